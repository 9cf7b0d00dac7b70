package viz

import (
	"fmt"
	"slices"
	"strings"

	"shoplab/viz/internal/commonalities"
	"shoplab/viz/internal/convergence"
	"shoplab/viz/internal/drawing"
	"shoplab/viz/internal/experiments"
	"shoplab/viz/internal/gantt"
	"shoplab/viz/internal/genetic"
	"shoplab/viz/internal/graph"
	"shoplab/viz/internal/levelchart"
	"shoplab/viz/internal/modelchart"
	"shoplab/viz/internal/network"
	"shoplab/viz/internal/relaxation"
	"shoplab/viz/internal/searchmap"
	"shoplab/viz/internal/tree"
	"shoplab/viz/internal/working"
	"shoplab/viz/internal/worksheet"
)

// A Chart is a kind of picture. Its value is fit for a file's name.
type Chart string

// The charts. The zero value stands for Gantt.
const (
	Gantt           Chart = "gantt"
	Graph           Chart = "graph"
	GraphUndirected Chart = "graph-undirected"
	Network         Chart = "network" // a project's, in place of both graphs
	Model           Chart = "model"   // the mixed-integer one, beside the graph
	DueDates        Chart = "due-dates"
	Convergence     Chart = "convergence"
	Closing         Chart = "bounds"
	Tree            Chart = "tree"
	Relaxation      Chart = "relaxation" // the pre-emptive schedule behind a lower bound
	Levels          Chart = "levels"
	Working         Chart = "working"
	Population      Chart = "population"
	Parents         Chart = "parents"
	BuildingBlocks  Chart = "building-blocks"
	Runs            Chart = "runs"    // a strip when it is given little height
	Cooling         Chart = "cooling" // a thumbnail when it is given little height
	Agreement       Chart = "agreement"
	SearchMap       Chart = "search-map"
	Precedence      Chart = "precedence"
	Assignments     Chart = "assignments"
	Thresholds      Chart = "thresholds"
	BestFour        Chart = "best-four"
	Hypotheses      Chart = "hypotheses"
	Compare         Chart = "compare"
	Sweep           Chart = "sweep"
	Table2          Chart = "table2"
	Methods         Chart = "methods"
	League          Chart = "league"
	Worksheet       Chart = "worksheet"
	WorksheetAnswer Chart = "worksheet-answer"
)

type entry struct {
	chart   Chart
	title   string
	needs   Needs
	painter drawing.Painter
}

func chartTable() []entry {
	return []entry{
		{Gantt, "Gantt chart", NeedsSchedule, gantt.Schedule},
		{Graph, "Disjunctive graph", NeedsSchedule, network.Or(network.NoGraph, graph.Oriented)},
		{GraphUndirected, "Undirected graph", NeedsSchedule, network.Or(network.NoGraph, graph.Undirected)},
		{Network, "Network", NeedsSchedule, network.Chart},
		{Model, "Mixed-integer model", NeedsSchedule, modelchart.Chart},
		{DueDates, "Ends against due dates", NeedsSchedule, gantt.DueDates},
		{Convergence, "Convergence", NeedsRuns | NeedsFrame | NeedsBefore, convergence.Traces},
		{Closing, "Bounds closing in", NeedsRuns | NeedsFrame, tree.Bounds},
		{Tree, "Search tree", NeedsRuns | NeedsFrame, tree.Search},
		{Relaxation, "Pre-emptive bound", NeedsSchedule | NeedsSettings, relaxation.Chart},
		{Levels, "Levels of the jobs", NeedsSchedule, levelchart.Chart},
		{Working, "Working", NeedsRuns | NeedsFrame | NeedsWorked, working.Chart},
		{Population, "Population", NeedsRuns | NeedsFrame, genetic.Population},
		{Parents, "Parents and child", NeedsRuns | NeedsFrame, genetic.Parents},
		{BuildingBlocks, "Building blocks", NeedsRuns | NeedsBlocks, genetic.BuildingBlocks},
		{Runs, "Results of all runs", NeedsRuns | NeedsSettings | NeedsBefore, convergence.Runs},
		{Cooling, "Cooling curve", NeedsSettings | NeedsBefore, convergence.Cooling},
		{Agreement, "What the elite agrees on", needsResult, commonalities.Agreement},
		{SearchMap, "Map of the search", needsSearch, searchmap.Chart},
		{Precedence, "Precedence in the elite", needsResult, commonalities.Precedence},
		{Assignments, "Machines in the elite", needsResult, commonalities.Assignments},
		{Thresholds, "Commonalities by threshold", needsResult, commonalities.Thresholds},
		{BestFour, "Best different schedules", needsResult, commonalities.BestFour},
		{Hypotheses, "Schilham's hypotheses", needsResult, commonalities.Hypotheses},
		{Compare, "Comparison", NeedsRuns | NeedsPins, experiments.Compare},
		{Sweep, "Sweep", NeedsSweep | NeedsSettings, experiments.Sweep},
		{Table2, "The paper's Table 2", NeedsTable, experiments.Table},
		{Methods, "Quality against time", NeedsMethods, experiments.Methods},
		{League, "League table", NeedsLeague, experiments.League},
		{Worksheet, "Worksheet", needsResult, network.Or(network.Question, worksheet.Question)},
		{WorksheetAnswer, "Worksheet answer", needsResult, network.Or(network.Answer, worksheet.Answer)},
	}
}

func (c Chart) entry() (entry, error) {
	table := chartTable()
	if c == "" {
		return table[0], nil
	}
	i := slices.IndexFunc(table, func(e entry) bool { return e.chart == c })
	if i >= 0 {
		return table[i], nil
	}
	var names []string
	for _, e := range table {
		names = append(names, string(e.chart))
	}
	return entry{}, fmt.Errorf("there is no chart %.40q; choose from %s", string(c), strings.Join(names, ", "))
}

// Title returns the chart's name for people, or nothing if there is no such chart.
func (c Chart) Title() string {
	e, _ := c.entry()
	return e.title
}

// Lacks says in a sentence why a scene cannot be shown in the chart, or nothing if it can.
func (c Chart) Lacks(scene Scene) string {
	e, err := c.entry()
	if err != nil {
		return err.Error()
	}
	return e.painter.Lacks(new(scene.internal().Consistent()))
}

// Charts lists the charts for which a scene has the data.
func Charts(scene Scene) []Chart {
	data := scene.internal().Consistent()
	var charts []Chart
	for _, e := range chartTable() {
		if e.painter.Lacks(&data) == "" {
			charts = append(charts, e.chart)
		}
	}
	return charts
}
