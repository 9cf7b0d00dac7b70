package stage

import (
	"path/filepath"
	"strings"

	"shoplab/app/internal/lab/core"
	"shoplab/app/internal/lab/task"
	"shoplab/app/internal/labfile"
	"shoplab/app/internal/phrase"
	"shoplab/instances"
	"shoplab/instances/formats"
	"shoplab/internal/storage"
	"shoplab/solver"
	"shoplab/solver/experiment"
	"shoplab/solver/verify"
)

// Checking shows somebody's schedule from a file.
const Checking Mode = "checking"

// Checker holds that schedule, with the verdict on it.
type Checker struct {
	core      *core.Core
	stage     *Stage
	documents storage.Store
	ask       func()
	keep      func([]*formats.Schedule)

	// given's instance is the shop's, or else a copy of it in finer ticks.
	given  *labfile.Given
	report verify.Report
}

// Open shows a schedule for the instance on screen, with its faults. Of a file
// that has several, it shows the first and puts all into the log book.
func (c *Checker) Open(path string) {
	in := c.core.Instance()
	c.core.Tasks.StartShown(&c.core.Opening, "Reading "+filepath.Base(path), func(*task.Task) func() {
		all, notes, err := labfile.ReadGiven(c.documents, path, in)
		if err != nil {
			return func() { c.core.Fail("This schedule cannot be read", err) }
		}
		var named []*formats.Schedule // for the log book, by their own names
		if len(all) > 1 {
			named, _ = formats.ReadSchedulesFS(c.documents, path, in)
		}
		report := all[0].Report()
		return func() {
			c.show(*all[0], report)
			c.core.Notices.SetNotes(notes)
			c.keep(named)
			c.stage.display.ShowChart(all[0].Chart())
		}
	})
}

// Show puts a schedule of the shop on screen, with the verdict on it.
func (c *Checker) Show(given labfile.Given) { c.show(given, given.Report()) }

func (c *Checker) show(given labfile.Given, report verify.Report) {
	if given.Instance.Decimals == c.core.Instance().Decimals {
		given.Instance = c.core.Instance()
	}
	c.stage.enter(Checking)
	c.given, c.report = &given, report
}

func (c *Checker) hasFinerTicks() bool { return c.given.Instance != c.core.Instance() }

func (*Checker) name() Mode { return Checking }

func (c *Checker) analysis() *solver.Analysis {
	if c.hasFinerTicks() || !c.report.Feasible() {
		return nil
	}
	return c.core.Analyse(c.stage.objective(), c.given.Starts, c.given.Machines, c.given.Pieces...)
}

func (c *Checker) entry() experiment.Entry {
	return experiment.Entry{Name: c.given.Name, Schedule: c.given.Starts, Machines: c.given.Machines, Pieces: c.given.Pieces}
}

// values count any needless waiting, which the analysis takes out.
func (c *Checker) values() (*instances.Instance, map[instances.Objective]int64) {
	if !c.report.Feasible() {
		return nil, nil
	}
	return c.given.Instance, c.report.Values
}

func (c *Checker) headline() (first, second string) {
	report, in := c.report, c.given.Instance
	if !report.Feasible() {
		count := len(report.Faults) + int(report.Omitted)
		return c.given.Name + " is not feasible: " + phrase.Count(count, "fault"), report.Faults[0].Message
	}
	objective := c.stage.objective()
	value := report.Values[objective]
	first, second = objective.Title()+" "+phrase.Value(in, objective, value), c.given.Name+" is feasible."
	if !c.hasFinerTicks() {
		first = objective.Title() + " " + c.core.Shop.Worth(objective, value)
	}
	tight, err := c.core.Memo.Analysis(in, objective, c.given.Starts, c.given.Machines, c.given.Pieces...)
	if err == nil && tight.Value < value {
		second += " Without needless waiting, the same machine orders would give " +
			phrase.Value(in, objective, tight.Value) + "."
	}
	return first, second
}

func (c *Checker) bar() Bar {
	return Bar{Hint: always("The schedule is shown as it stands in its file."), Controls: []core.Control{
		{
			Label: "List the faults…", Hint: "Everything that is wrong with the schedule.",
			Act: c.listFaults, Enabled: func() bool { return len(c.report.Faults) > 0 },
		},
		{Label: "Open another schedule…", Act: c.ask},
	}}
}

func (c *Checker) listFaults() {
	var lines []string
	for _, fault := range c.report.Faults {
		lines = append(lines, fault.Message)
	}
	c.core.Tell("Faults", strings.Join(lines, "\n"))
}

func (c *Checker) reset() { c.given, c.report = nil, verify.Report{} }

func (c *Checker) save(doc *labfile.Lab) {
	if c.stage.mode == Checking {
		doc.Given = c.given
	}
}

func (c *Checker) restore(doc *labfile.Lab) {
	if doc.Given != nil {
		c.Show(*doc.Given)
	}
}
