package hit

import (
	"fmt"
	"strings"

	"shoplab/instances"
	"shoplab/solver"
	"shoplab/viz/internal/kit"
)

// ArcTarget describes an arc by a format that takes its two jobs and its machine.
// Within a job of an open shop, jobs and machines change places.
func ArcTarget(in *instances.Instance, kind Kind, arc solver.Arc, format string) Target {
	machine := in.Operation(arc.From).Machine
	text := fmt.Sprintf(format, in.JobName(arc.From.Job), in.JobName(arc.To.Job), in.MachineName(machine))
	if in.Kind == instances.Open && arc.From.Job == arc.To.Job {
		text = fmt.Sprintf(strings.Replace(format, " on ", " within ", 1),
			placeOf(in, arc.From), placeOf(in, arc.To), in.JobName(arc.From.Job))
	}
	if in.Kind.OneOrder() && kind != OnEdge {
		text += ", and on every other machine"
	}
	return Target{Kind: kind, Arc: arc, Machine: machine, Text: text}
}

func placeOf(in *instances.Instance, op instances.Op) string {
	if machine := in.Operation(op).Machine; machine != instances.NoMachine {
		return in.MachineName(machine)
	}
	return "the wait"
}

// A Kind says what is at a point, and so which fields of a Target count.
type Kind int

// The kinds of target, which package viz explains.
const (
	OnNothing Kind = iota
	OnOperation
	OnSwap
	OnArc
	OnEdge
	OnCommonality
	OnRun
	OnIteration
	OnCell
	OnPin
	OnSweepPoint
	OnRow
	OnValue
	OnNode
	OnEliteCut
	OnMachine
)

// A Target is the thing at a point of a picture.
type Target struct {
	Kind Kind
	// Text describes it in a few lines, for a hover box.
	Text       string
	Op         instances.Op
	Arc        solver.Arc
	Machine    int
	Phase, Run int
	Iteration  int
	Index      int
	Element    solver.Element
}

// Text returns a target that is nothing but a hover text.
func Text(text string) Target { return Target{Kind: OnValue, Text: text} }

// Always is for targets that are cheap to describe ahead of time.
func Always(target Target) func(kit.Point) Target { return func(kit.Point) Target { return target } }
