package stage

import (
	"fmt"

	"shoplab/app/internal/lab/core"
	"shoplab/app/internal/lab/history"
	"shoplab/app/internal/labfile"
	"shoplab/instances"
	"shoplab/solver"
	"shoplab/viz"
)

// Orienting shows the graph as the user directs its edges.
const Orienting Mode = "orienting"

// Orienter holds that graph, and its longest-path calculation.
type Orienter struct {
	core  *core.Core
	stage *Stage

	graphs   history.History[*solver.Orientation]
	machines instances.Assignment // the choices that the graph is drawn for
	visited  int                  // how many nodes the calculation has done
}

func (o *Orienter) onScreen() bool { return o.stage.mode == Orienting }

// StartBlank shows the graph with no edge directed, and every operation on the
// machine that it has on screen.
func (o *Orienter) StartBlank() {
	if o.stage.refusesPreemptive() {
		return
	}
	machines := o.machines
	if a := o.stage.Analysis(); a != nil {
		machines = a.Assignment
	}
	graph, err := solver.NewOrientation(o.core.Instance().Assigned(machines))
	o.begin(graph, machines, err)
}

// StartLongestPath steps through the calculation for the graph on screen.
func (o *Orienter) StartLongestPath() {
	if o.stage.refusesPreemptive() {
		return
	}
	if a := o.stage.Analysis(); !o.onScreen() && a != nil {
		graph, err := a.Orientation()
		o.begin(graph, a.Assignment, err)
	}
	if o.onScreen() {
		o.visited = 0
		o.StepBy(1)
	}
}

func (o *Orienter) begin(graph *solver.Orientation, machines instances.Assignment, err error) {
	if err != nil {
		o.core.Fail("This graph cannot be worked by hand", err)
		return
	}
	o.stage.enter(Orienting)
	o.reset()
	o.machines = machines
	o.graphs.Push(graph, history.Steps)
	o.stage.display.ShowChart(viz.Graph)
}

// Orient gives an edge a direction. On the undirected graph, it starts the exercise.
func (o *Orienter) Orient(arc solver.Arc) {
	if !o.onScreen() {
		o.StartBlank()
	}
	if !o.onScreen() {
		return
	}
	graph, err := o.graphs.Current().With(arc)
	if err != nil {
		o.stage.refuse(err)
		return
	}
	o.graphs.Push(graph, history.Steps)
	o.visited = 0
	o.stage.forgetRefusal()
	second := graph.Instance.JobName(arc.To.Job)
	if arc.From.Job == arc.To.Job {
		second = graph.Instance.OpName(arc.To)
	}
	o.core.Say(graph.Instance.OpName(arc.From) + " goes before " + second + ".")
}

// StepBy takes the longest-path calculation some nodes on, or back.
func (o *Orienter) StepBy(nodes int) {
	if o.onScreen() {
		o.visited = min(max(o.visited+nodes, 0), len(o.graphs.Current().Order)+1)
		o.stage.forgetRefusal()
		o.core.Say("")
	}
}

func (*Orienter) name() Mode               { return Orienting }
func (o *Orienter) can(direction int) bool { return o.graphs.CanGo(direction) }

func (o *Orienter) goBy(direction int) {
	o.graphs.Go(direction)
	o.visited = 0
}

// click turns an arc round.
func (o *Orienter) click(target viz.Target) bool {
	onArc := target.Kind == viz.OnSwap || target.Kind == viz.OnArc
	if onArc {
		o.Orient(solver.Arc{From: target.Arc.To, To: target.Arc.From})
	}
	return onArc
}

func (o *Orienter) analysis() *solver.Analysis {
	if graph := o.graphs.Current(); len(graph.Open) == 0 {
		return o.core.Analyse(o.stage.objective(), graph.Heads, o.machines)
	}
	return nil
}

func (o *Orienter) headline() (first, second string) {
	g := o.graphs.Current()
	switch {
	case o.visited > 0:
		return fmt.Sprintf("Longest path, node %d of %d", o.visited, len(g.Order)+1), g.Explain(o.visited - 1)
	case len(g.Open) == 0:
		a := o.analysis()
		return a.Objective.Title() + " " + o.core.Shop.Worth(a.Objective, a.Value),
			"Every edge has a direction, so this is a schedule. Click an arc to turn it round."
	}
	length, edges := g.Instance.FormatTime(g.Length), len(g.Arcs)+len(g.Open)
	return fmt.Sprintf("Longest path %s · %d of %d edges oriented", length, len(g.Arcs), edges),
		"Click a dotted edge near the operation that is to go first. Click an arc to turn it round."
}

func (o *Orienter) bar() Bar {
	return Bar{
		Hint: always("Give each edge a direction, or step through the longest-path calculation."), Answers: true,
		Controls: o.stage.undoControls(
			core.Control{Label: "Clear", Hint: "Take all directions away.", Act: o.StartBlank},
			core.Control{Label: "  Longest path"},
			core.Control{
				Label: "Back", Hint: "Take the last node of the calculation back (←).", Icon: core.BackIcon,
				Act: func() { o.StepBy(-1) }, Enabled: func() bool { return o.visited > 0 },
			},
			core.Control{
				Label: "Next node", Hint: "Work out the longest path to the next node (→).", Icon: core.NextIcon,
				Act: func() { o.StepBy(1) }, Enabled: func() bool { return o.visited <= len(o.graphs.Current().Order) },
			}),
	}
}

func (o *Orienter) reset() {
	o.graphs, o.machines, o.visited = history.History[*solver.Orientation]{}, nil, 0
}

func (o *Orienter) save(doc *labfile.Lab) {
	if o.onScreen() {
		graph := o.graphs.Current()
		doc.Orienting = &labfile.Orienting{Arcs: graph.Arcs, Machines: o.machines, Visited: o.visited, Graph: graph}
	}
}

func (o *Orienter) restore(doc *labfile.Lab) {
	if doc.Orienting != nil {
		graph, err := doc.Orienting.Orientation(o.core.Instance())
		o.begin(graph, doc.Orienting.Machines, err)
		o.visited = doc.Orienting.Visited
	}
}
