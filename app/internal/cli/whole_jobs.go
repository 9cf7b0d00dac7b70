package cli

import (
	"slices"

	"github.com/alecthomas/kong"

	"shoplab/instances"
	"shoplab/instances/formats"
	"shoplab/internal/leftout"
	"shoplab/solver"
)

// asksForWholeJobs reports whether the command line needs a method that takes no pre-emption.
func asksForWholeJobs(parsed *kong.Context) bool {
	var command string
	var method solver.Method
	var searches bool
	for _, word := range parsed.Path {
		switch {
		case word.Command != nil:
			command = word.Command.Name
		case word.Flag == nil:
		case word.Flag.Name == "method":
			method, _ = solver.ParseMethod(word.Flag.Target.String()) // the command reports a wrong one
		case slices.Contains([]string{"paper", "before", "prove", "prove-time"}, word.Flag.Name):
			searches = command != "check"
		}
	}
	if method == "" {
		return searches || slices.Contains([]string{"repeat", "sweep", "table"}, command)
	}
	if method == solver.SRPT || method == solver.McNaughton {
		return false // they take nothing else
	}
	shop, _ := instances.Builtin("helpdesk")
	return searches || method.Suits(shop, instances.Makespan) != nil
}

// leaveOutPreemption keeps scripts working that were written when a file's pre-emption was
// always left out: those that ignore it, or need a method that cannot take it.
func (f readFlags) leaveOutPreemption(s *session, file *formats.File, inLibrary bool) {
	ignored := slices.ContainsFunc(f.Ignore, func(name string) bool { return leftout.Answers(leftout.Preemption, name) })
	note := slices.Index(file.Notes, leftout.KindNote(instances.Preemptive.String()))
	if f.Kind.As != "" || !ignored && !s.wholeJobs || note < 0 && !inLibrary {
		return
	}
	for i, in := range file.Instances {
		if plain, err := in.As(instances.Plain); err == nil && in.Kind == instances.Preemptive {
			plain.LeftOut = slices.Concat([]string{leftout.Preemption}, in.LeftOut)
			file.Instances[i] = plain
		}
	}
	if note >= 0 {
		file.Notes[note] = "Left out: the " + leftout.Preemption + ", which only srpt, edd and mcnaughton take."
	}
}
