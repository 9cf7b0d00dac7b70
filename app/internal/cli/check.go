package cli

import (
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"unicode"

	"github.com/alecthomas/kong"

	"shoplab/app/internal/labfile"
	"shoplab/instances"
	"shoplab/solver"
)

// errInfeasible sets the exit status; the faults have been printed.
var errInfeasible = errors.New("the schedule is not feasible")

type checkCommand struct {
	Input     instanceFlags       `embed:""`
	Schedules []string            `arg:"" name:"schedule" help:"The JSON that solve prints, a table of starts, each machine's order of jobs, LEKIN's .seq, or a folder of such files."`
	Objective instances.Objective `default:"makespan" help:"What to hold against the best known value: ${objectives}."`
	Proof     checkProofFlags     `embed:""`
	JSON      bool                `group:"Output" help:"Print JSON instead of text."`
	Export    exportFlags         `embed:""`
	Charts    chartFlags          `embed:""`
}

func (*checkCommand) Help() string {
	return `The exit status is 1 unless every schedule is feasible. --charts draws each with its faults marked. ` +
		`Several schedules get one table, in which a file that cannot be read has a line too.

Examples:

	shoplab check ta01 answer.json
	shoplab check week3.csv homework.csv --prove --charts marked
	shoplab check week3.csv handed-in --objective tardiness --xlsx marks.xlsx`
}

func (c *checkCommand) Run(s *session, parsed *kong.Context) error {
	in, err := c.Input.one(s)
	if _, notFound := s.library.Find(c.Schedules[0]); err != nil && notFound == nil {
		return fmt.Errorf("%s is an instance; give it first, and then the schedule", c.Schedules[0])
	} else if err != nil {
		return err
	}
	if err := c.Objective.Check(in); err != nil {
		return err
	}
	s.noteStatedObjective(in, c.Objective)
	m := marking{instance: in, objective: c.Objective, oneFile: len(c.Schedules) == 1 && !isFolder(c.Schedules[0])}
	for _, path := range c.Schedules {
		files, err := filesIn(path, c.Input.Instance)
		if err != nil {
			return err
		}
		for _, file := range files {
			m.add(readAnswers(file, in))
		}
	}
	if m.single() && m.marks[0].err != nil {
		return m.marks[0].err
	}
	var unproved error
	if proofFlags(c.Proof).asked() {
		unproved = c.Proof.prove(s, &m)
	}
	err = errors.Join(unproved, c.print(s, m), c.Export.export(s, m.rows()), c.draw(s, m))
	if !c.JSON && !c.Export.takeStandardOutput() {
		s.remark(m.hints(parsed)...)
	}
	if err != nil || m.allFeasible() {
		return err
	}
	return errInfeasible
}

func (c *checkCommand) print(s *session, m marking) error {
	for _, mark := range m.marks {
		for _, note := range mark.notes {
			if !m.single() {
				note = mark.name + ": " + note
			}
			s.remark(note)
		}
	}
	switch {
	case c.Export.takeStandardOutput():
	case c.JSON:
		return printJSON(s, m.toJSON())
	case m.single():
		in := m.marks[0].given.Instance
		s.printf("%s", verdictText(in, m.objective, m.marks[0].report, m.proved(in)))
	default:
		s.printf("%s\n%s\n", m.rows(), m.summary())
	}
	return nil
}

// draw gives each of several schedules a folder of its own.
func (c *checkCommand) draw(s *session, m marking) error {
	var errs []error
	var folders []string
	for _, mark := range m.marks {
		if mark.err != nil || c.Charts.Charts == "" {
			continue
		}
		charts := c.Charts
		if !m.single() {
			folders = append(folders, folderFor(mark.name, folders))
			charts.Charts = filepath.Join(charts.Charts, folders[len(folders)-1])
		}
		lab := labfile.Lab{Instance: m.instance, Settings: solver.Paper.Settings(solver.SAC)}
		lab.Given, lab.Settings.Objective = mark.given, m.objective
		lab.Proved = m.proved(mark.given.Instance)
		errs = append(errs, charts.write(s, lab, mark.given.Chart()))
	}
	return errors.Join(errs...)
}

// folderFor makes a name that any file system takes, and that is not taken.
func folderFor(name string, taken []string) string {
	words := strings.FieldsFunc(name, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) })
	letters := []rune(strings.ToLower(strings.Join(words, "-")))
	folder := strings.Trim(string(letters[max(len(letters)-60, 0):]), "-")
	for folder == "" || slices.Contains(taken, folder) {
		folder += "_"
	}
	return folder
}
