// Package cli is Shoplab's command line. Results go to standard output; progress,
// notes and errors go to standard error.
package cli

import (
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/alecthomas/kong"

	"shoplab/instances/library"
	"shoplab/solver"
)

// The exit statuses.
const (
	success  = 0
	badInput = 1
	badUsage = 2
)

type grammar struct {
	Version kong.VersionFlag `help:"Print the version."`

	Open     openCommand     `cmd:"" default:"withargs" help:"Open the window. The word 'open' may be left out."`
	Info     infoCommand     `cmd:"" help:"Say what was read from a file."`
	Solve    solveCommand    `cmd:"" help:"Find a schedule."`
	Check    checkCommand    `cmd:"" help:"Say whether a schedule is feasible, and its values. Takes several, or a folder."`
	Show     showCommand     `cmd:"" help:"Bring back a lab file, or the experiment behind an exported PNG or a link."`
	Compare  compareCommand  `cmd:"" help:"Compare methods or settings on one instance, or rank them over several."`
	Repeat   repeatCommand   `cmd:"" help:"Repeat an experiment over several seeds, to tell an effect from luck."`
	Sweep    sweepCommand    `cmd:"" help:"Vary one or two settings over a range."`
	Table    tableCommand    `cmd:"" help:"Make the paper's Table 2, on its ten instances or on others."`
	Convert  convertCommand  `cmd:"" help:"Write an instance in another format, or with due dates."`
	Generate generateCommand `cmd:"" help:"Make a random instance."`
	Homework homeworkCommand `cmd:"" help:"Set a class an instance each, and mark what they hand in."`
	Library  libraryCommand  `cmd:"" help:"Keep instances, so that they work by name."`
}

const description = `A laboratory for job-shop scheduling.

INSTANCE is a file, a link, or a name that is built in or in your library.

Examples:

	shoplab
	shoplab ta01
	shoplab info jobshop1.txt
	shoplab solve jobshop1.txt --name ft10 --charts charts
	shoplab solve ta21 --method tabu --time 10s --json
	shoplab show charts/gantt.png`

// Run carries out a command line, given without the program's name, and returns
// the exit status. openWindow gets what to open, or "" for nothing.
func Run(args []string, stdout, stderr io.Writer, version string, openWindow func(path string) error) int {
	out := &checkedWriter{to: stdout}
	s := &session{out: out, err: stderr, library: library.Open(library.DefaultDir()), openWindow: openWindow}
	err := run(args, s, version)
	if err == nil && out.err != nil {
		err = fmt.Errorf("cannot write the output: %w", out.err)
	}
	if err == nil {
		return success
	}
	if !errors.Is(err, errInfeasible) {
		s.note("shoplab: " + err.Error())
	}
	if fault, ok := errors.AsType[*solver.FormulaError](err); ok {
		s.note(pointAt(fault))
	}
	if _, isUsage := errors.AsType[usageError](err); isUsage {
		s.note("Try: " + s.command + " --help")
		return badUsage
	}
	return badInput
}

func run(args []string, s *session, version string) error {
	var g grammar
	withSettings := []*settingFlags{
		&g.Solve.Settings, &g.Compare.Settings, &g.Repeat.Settings, &g.Sweep.Settings, &g.Table.Settings,
	}
	for _, flags := range withSettings {
		flags.declare()
	}
	// After --help or --version kong would exit; here it parses on, in vain.
	var answered bool
	parser, err := kong.New(&g, kong.Name("shoplab"), kong.Description(description), kong.Writers(s.out, s.err),
		kong.Exit(func(int) { answered = true }),
		kong.ConfigureHelp(kong.HelpOptions{Compact: true, WrapUpperBound: 110}),
		helpVariables(version))
	if err != nil {
		return err
	}
	if len(args) > 0 && args[0] == "help" {
		args = slices.Concat(args[1:], []string{"--help"})
	}
	s.command = "shoplab"
	isCommand := func(n *kong.Node) bool { return n.Name == args[0] }
	if len(args) > 0 && slices.ContainsFunc(parser.Model.Children, isCommand) {
		s.command += " " + args[0]
	}
	parsed, err := parser.Parse(args)
	switch {
	case answered:
		return nil
	case err != nil && s.command == "shoplab" && startsWithTwoWords(args):
		return usagef("there is no command %q", args[0])
	case err != nil:
		return usage(err)
	}
	for _, flags := range []*settingFlags{&g.Solve.Settings, &g.Repeat.Settings, &g.Sweep.Settings} {
		if err := flags.takeOwnMethod(parsed); err != nil {
			return err
		}
	}
	s.wholeJobs = asksForWholeJobs(parsed)
	err = parsed.Run(s)
	return withWayOut(err, s.shop)
}

// isGiven tells a flag on the command line from its default.
func isGiven(parsed *kong.Context, flag string) bool {
	return slices.ContainsFunc(parsed.Path, func(word *kong.Path) bool { return word.Flag != nil && word.Flag.Name == flag })
}

// A usageError is a fault in the command line itself, and not in a file.
type usageError struct{ error }

func (e usageError) Unwrap() error { return e.error }

func usage(err error) error {
	if err == nil {
		return nil
	}
	return usageError{err}
}

func usagef(format string, args ...any) error { return usage(fmt.Errorf(format, args...)) }

// startsWithTwoWords reports whether the first two arguments are no flags. The window
// takes only one, so the first was meant as a command.
func startsWithTwoWords(args []string) bool {
	return len(args) > 1 && !strings.HasPrefix(args[0], "-") && !strings.HasPrefix(args[1], "-")
}
