package labfile

import (
	"cmp"
	"slices"

	"shoplab/instances"
	"shoplab/internal/parts"
	"shoplab/solver"
	"shoplab/viz"
)

// A file gets the lowest version whose programs read it rightly. They overlook
// fields that they do not know, so an addition alone does not raise it.
//
// The table lists what each version added, and a released row never changes. A new part,
// method or chart needs a new row: without one, the program refuses its own files.
const (
	latestVersion = 6
	nextVersion   = latestVersion + 1
)

type format struct {
	parts   parts.Set
	methods []solver.Method
	charts  []viz.Chart
	// isNeededFor finds whatever else came with the version.
	isNeededFor func(contents) bool
}

var releasedFormats = [nextVersion]format{
	1: {
		methods: []solver.Method{
			"", solver.SAC, solver.SA, solver.Tabu, solver.TabuC, solver.Bottleneck,
			solver.SPT, solver.LPT, solver.FIFO, solver.MWKR, solver.MOR, solver.Random,
		},
		charts: []viz.Chart{
			"", viz.Gantt, viz.Graph, viz.GraphUndirected, viz.Convergence, viz.Runs, viz.Cooling, viz.Precedence,
			viz.Thresholds, viz.BestFour, viz.Hypotheses, viz.Compare, viz.Sweep, viz.Table2, viz.Methods,
			viz.Worksheet, viz.WorksheetAnswer,
		},
	},
	2: {
		parts: parts.JobTerms | parts.Choices | parts.Setups | parts.MachineReleases,
		methods: []solver.Method{
			solver.GTS, solver.GA, solver.Branch, solver.Exact, solver.Johnson, solver.Moore, solver.NEH,
			solver.EDD, solver.WSPT, solver.MS, solver.CR, solver.ATC,
		},
		charts: []viz.Chart{
			viz.DueDates, viz.Closing, viz.Tree, viz.Population, viz.Parents, viz.BuildingBlocks, viz.Assignments,
		},
		isNeededFor: contents.needVersion2,
	},
	3: {charts: []viz.Chart{viz.Agreement, viz.SearchMap}, isNeededFor: contents.scalePenalties},
	4: {
		parts: parts.Precedence | parts.Waits | parts.Open | parts.Permutation | parts.NoWait,
		methods: []solver.Method{
			solver.IG, solver.Palmer, solver.CDS, solver.LAPT, solver.Lawler, solver.Hu, solver.List, solver.CPM,
		},
		charts: []viz.Chart{viz.Network, viz.Levels},
	},
	5: {
		parts:       parts.Preemptive,
		methods:     []solver.Method{solver.SRPT, solver.McNaughton, solver.DP, solver.Formula, solver.Program},
		charts:      []viz.Chart{viz.Model, viz.Relaxation, viz.Working, viz.League},
		isNeededFor: contents.haveOwnMethod,
	},
	6: {isNeededFor: func(c contents) bool { return c.igInJobShop }},
}

// contents are all of a lab that bears on its version.
type contents struct {
	shops    []*instances.Instance
	settings []solver.Settings
	Screen
	igInJobShop bool
}

func (l *Lab) version() int {
	c := l.contents()
	version := firstVersion(func(f format) bool { return slices.Contains(f.charts, c.View.Chart) })
	for _, settings := range c.settings {
		version = max(version, firstVersion(func(f format) bool { return slices.Contains(f.methods, settings.Method) }))
	}
	var unknown parts.Set
	for _, in := range c.shops {
		unknown |= parts.Of(in.Parts())
	}
	for number, f := range releasedFormats {
		if unknown&f.parts != 0 || f.isNeededFor != nil && f.isNeededFor(c) {
			version = max(version, number)
		}
		unknown &^= f.parts
	}
	if unknown != 0 {
		return nextVersion
	}
	return version
}

func firstVersion(has func(format) bool) int {
	if version := slices.IndexFunc(releasedFormats[:], has); version >= 0 {
		return version
	}
	return nextVersion
}

func (c contents) needVersion2() bool {
	leftOut := slices.ContainsFunc(c.shops, func(in *instances.Instance) bool { return len(in.LeftOut) > 0 })
	newGiven := c.Given != nil && (c.Given.Machines != nil || c.Given.Deadlock != nil)
	return leftOut || newGiven || slices.ContainsFunc(c.settings, solver.Settings.NeedsVersion2)
}

// isIGInJobShop finds a use of that method which the release that brought it refuses.
func isIGInJobShop(in *instances.Instance, settings ...solver.Settings) bool {
	isIGForSum := func(s solver.Settings) bool { return s.Method == solver.IG && s.Objective.Sum() }
	if !slices.ContainsFunc(settings, isIGForSum) {
		return false
	}
	_, notFlow := in.As(instances.Permutation)
	return notFlow != nil
}

func (c contents) scalePenalties() bool {
	return slices.ContainsFunc(c.settings, func(s solver.Settings) bool { return cmp.Or(s.PenaltyScale, 1) != 1 })
}

func (c contents) haveOwnMethod() bool {
	return slices.ContainsFunc(c.settings, solver.Settings.HasOwn)
}

func (l *Lab) contents() contents {
	c := contents{shops: []*instances.Instance{l.Instance}, settings: append(l.settings(), l.Settings), Screen: l.Screen}
	c.igInJobShop = isIGInJobShop(l.Instance, c.settings...)
	add := func(result *solver.Result) {
		c.shops, c.settings = append(c.shops, result.Instance), append(c.settings, result.Settings)
		c.igInJobShop = c.igInJobShop || isIGInJobShop(result.Instance, result.Settings)
	}
	if l.hasRuns() {
		add(l.Result)
	}
	if l.Before != nil {
		add(l.Before)
	}
	for _, pin := range l.Pins {
		add(pin.Result)
	}
	if l.Given != nil {
		c.shops = append(c.shops, l.Given.Instance)
	}
	if l.Table != nil {
		c.shops = append(c.shops, l.Table.Plan.Instances...)
		for _, in := range l.Table.Plan.Instances {
			c.igInJobShop = c.igInJobShop || isIGInJobShop(in, l.Table.Plan.Columns...)
		}
	}
	return c
}

// settings lists all that the experiments have used or will use.
func (e Experiments) settings() (all []solver.Settings) {
	if e.Sweep != nil {
		all = append(all, e.Sweep.Plan.Settings, e.Sweep.Settings(0), e.Sweep.Settings(len(e.Sweep.Points)-1))
	}
	if e.Table != nil {
		all = append(all, e.Table.Plan.Columns...)
	}
	if e.Methods != nil {
		all = append(all, e.Methods.Plan...)
	}
	if e.Repeats != nil {
		all = append(all, e.Repeats.Plan.A)
		if e.Repeats.Plan.B != nil {
			all = append(all, *e.Repeats.Plan.B)
		}
	}
	return all
}
