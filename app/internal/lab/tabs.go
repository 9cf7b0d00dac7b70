package lab

import (
	"shoplab/app/internal/lab/commonalities"
	"shoplab/app/internal/lab/display"
	"shoplab/app/internal/lab/logbook"
	"shoplab/app/internal/lab/runs"
	"shoplab/internal/mip"
	"shoplab/solver"
	"shoplab/viz"
)

func tabTable(s *State) []*display.Tab {
	return []*display.Tab{
		scheduleTab(s), graphTab(s), convergenceTab(s), commonalitiesTab(s),
		compareTab(s), sweepTab(s), treeTab(s), populationTab(s),
	}
}

func scheduleTab(s *State) *display.Tab {
	dated := func() bool { return s.Shop.Parts().DueDates }
	return &display.Tab{Name: display.ScheduleTab, Footer: true, Pages: []*display.Page{
		{Label: "Gantt", Chart: viz.Gantt, Hint: "The schedule over time."},
		{Label: "Due dates", Chart: viz.DueDates, Useful: dated, Hint: "Each job's end against its due date."},
		levelsPage(s),
		{
			Label: "Bound", Chart: viz.Relaxation, OnRequest: true, Useful: s.HasMachines,
			Hint: "The pre-emptive schedule of one machine that gives a lower bound. Click a machine for its own.",
		},
		workingPage(s),
	}}
}

// levelsPage comes to the front when the user chooses Hu's algorithm.
func levelsPage(s *State) *display.Page {
	linked := func() bool {
		in := s.Instance()
		return s.Shop.Parts().Precedence && in.OperationCount() == len(in.Jobs) && s.Shop.HasOrders()
	}
	s.Sliders.WhenMoved(func(before solver.Settings) {
		if s.Settings().Method == solver.Hu && before.Method != solver.Hu && linked() {
			s.Display.ShowChart(viz.Levels)
		}
	})
	return &display.Page{
		Label: "Levels", Chart: viz.Levels, Beside: viz.Gantt, Useful: linked,
		Hint: "Which job waits for which, and how far each is from the end.",
	}
}

func graphTab(s *State) *display.Tab {
	return &display.Tab{Name: display.GraphTab, Footer: true, Pages: []*display.Page{
		{
			Label: "Oriented", Chart: viz.Graph, Useful: s.Shop.HasOrders,
			Hint: "The edges as the schedule directs them.",
		},
		{
			Label: "Undirected", Chart: viz.GraphUndirected, Useful: s.Shop.HasOrders,
			Hint: "The problem before any choice is made.",
		},
		{
			Label: "Model", Chart: viz.Model, Useful: func() bool { return mip.Readable(s.Instance()) },
			Hint: "The mixed-integer model, with this schedule's values. Click an edge or a constraint.",
		},
		{
			Label: "Network", Chart: viz.Network, Useful: s.Shop.IsProject,
			Hint: "What each activity waits for, with its earliest and latest times.",
		},
		{
			Label: "Table", Chart: viz.Network, Name: "activities", Useful: s.Shop.IsProject,
			Table: s.Activities, Layout: display.TableAlone,
			Hint: "The earliest and latest times and the slack of every activity. Export saves it.",
		},
	}}
}

func convergenceTab(s *State) *display.Tab {
	proving := func() bool { return s.Settings().Method.Proves() }
	searching := func() bool { return !proving() }
	return &display.Tab{Name: display.ConvergenceTab, Footer: true, Useful: s.Sliders.Improves, Pages: []*display.Page{
		{Label: "Convergence", Chart: viz.Convergence, Useful: searching, Hint: "How the runs got to their results."},
		{
			Label: "Bounds", Chart: viz.Closing, Useful: proving,
			Hint: "How the best schedule and the lower bound closed in.",
		},
	}}
}

func commonalitiesTab(s *State) *display.Tab {
	flexible := func() bool { return s.Shop.Parts().Choices }
	several := func() bool { return runs.Several(s.Settings()) }
	return &display.Tab{Name: display.CommonalitiesTab, Footer: true, Useful: several, Pages: []*display.Page{
		{
			Label: "Agreement", Chart: viz.Agreement,
			Hint: "The elite's orders, one under the other. Point at a job, a seam or a bar; a click chooses it everywhere.",
		},
		{
			Label: "Map", Chart: viz.SearchMap,
			Hint: "All runs, near each other where their schedules are alike.",
		},
		{
			Label: "Heat maps", Chart: viz.Precedence,
			Hint: "How often one job precedes another in the elite. Click a cell to choose it, a name to enlarge.",
		},
		{
			Label: "Table", Chart: viz.Precedence, Name: "commonalities",
			Table: commonalities.NewTable(s.core, s.Display, s.Snapshot), Layout: display.TableAlone,
			Hint: "Every commonality. Click a row to choose it, or a heading to sort.",
		},
		{
			Label: "Machines", Chart: viz.Assignments, Useful: flexible,
			Hint: "How often the elite puts each operation on each of its machines.",
		},
		{Label: "Thresholds", Chart: viz.Thresholds, Hint: "How many of each kind there are at each threshold."},
		{
			Label: "Best four", Chart: viz.BestFour,
			Hint: "The four best different schedules, and how far apart they are.",
		},
		{
			Label: "Hypotheses", Chart: viz.Hypotheses,
			Hint: "Do good schedules share more, and better ones more still?",
		},
	}}
}

func compareTab(s *State) *display.Tab {
	return &display.Tab{Name: display.CompareTab, Useful: s.Sliders.Compares, Pages: []*display.Page{
		{
			Label: "Pins", Chart: viz.Compare, Table: s.Pins, Layout: display.TableAbove,
			Hint: "The results that you have pinned.",
		},
		{
			Label: "Log book", Chart: viz.Compare, Name: logbook.PageName,
			Table: s.LogBook, Layout: display.TableAlone, Useful: s.LogBook.Useful,
			Hint: "Every schedule kept so far against every objective (L). Click a heading to sort.",
		},
		{
			Label: "All methods", Chart: viz.Methods, Table: display.RowsFunc(s.Experiments.MethodRows),
			Hint: "Quality against time on this instance.",
		},
		{
			Label: "Table 2", Chart: viz.Table2, Table: display.RowsFunc(s.Experiments.TableRows),
			Useful: s.Sliders.Searches,
			Hint:   "Our figures beside the paper's.",
		},
		{
			Label: "League", Chart: viz.League, Table: s.League, Useful: s.HasMachines,
			Hint: "The rules, and your own, ranked over several instances.",
		},
	}}
}

func sweepTab(s *State) *display.Tab {
	useful := func() bool { return s.Sliders.CanSweep() || !s.Experiments.Awaited(viz.Sweep) }
	return &display.Tab{Name: display.SweepTab, Useful: useful, Pages: []*display.Page{{
		Label: "Sweep", Chart: viz.Sweep, Table: display.RowsFunc(s.Experiments.SweepRows),
		Hint: "What a setting does to the result.",
	}}}
}

// treeTab comes to the front when the user chooses branch and bound.
func treeTab(s *State) *display.Tab {
	branching := func() bool { return s.Settings().Method.Branches() }
	s.Sliders.WhenMoved(func(before solver.Settings) {
		if branching() && !before.Method.Branches() {
			s.Display.ShowChart(viz.Tree)
		}
	})
	return &display.Tab{Name: display.TreeTab, Footer: true, Pages: []*display.Page{
		{
			Label: "With the schedule", Chart: viz.Tree, Beside: viz.Gantt, Useful: branching,
			Hint: "Click a node to see its partial schedule.",
		},
		{
			Label: "With the graph", Chart: viz.Tree, Beside: viz.Graph, Name: "tree-graph", Useful: branching,
			Hint: "Click a node to see the arcs that it fixes.",
		},
		{
			Label: "With the bound", Chart: viz.Tree, Beside: viz.Relaxation, Name: "tree-relaxation", Useful: branching,
			Hint: "Click a node to see the pre-emptive schedule behind its bound.",
		},
		{
			Label: "Alone", Chart: viz.Tree, Name: "tree-alone", Useful: branching,
			Hint: "More of the tree, and the outline of a large one.",
		},
	}}
}

func populationTab(s *State) *display.Tab {
	breeds := func() bool { return s.Settings().Method.Breeds() }
	return &display.Tab{Name: display.PopulationTab, Footer: true, Pages: []*display.Page{
		{
			Label: "Population", Chart: viz.Population, Useful: breeds,
			Hint: "The schedules' values, and how much they differ, by generation.",
		},
		{
			Label: "Parents", Chart: viz.Parents, Useful: breeds,
			Hint: "Two parents and their child. Replay shows a birth in each generation.",
		},
		{
			Label: "Building blocks", Chart: viz.BuildingBlocks, Useful: breeds,
			Hint: "Does the population find the paper's commonalities by itself?",
		},
	}}
}
