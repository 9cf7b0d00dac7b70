package dispatch

import (
	"context"
	"math"
	"slices"

	"shoplab/solver/internal/general"
	"shoplab/solver/internal/graph"
)

// A Walk is a policy's pass in which the caller makes the choices. Every operation
// that has a machine must take time.
type Walk struct {
	// Forced are the placements so far that followed without a choice.
	Forced []Choice

	d *dispatcher
}

// A Turn is a machine that may choose next.
type Turn struct {
	Machine int32
	// Candidates go in the rule's order.
	Candidates []Candidate
}

// Walk returns the pass before its first choice. The rule must not be Random.
func (p Policy) Walk(shop *general.Shop) *Walk {
	w := &Walk{d: newDispatcher(shop, p, nil)}
	w.d.begin(w.note)
	return w
}

func (w *Walk) note(forced Choice) bool {
	w.Forced = append(w.Forced, forced)
	return true
}

// Floor holds what is placed. It is read-only.
func (w *Walk) Floor() *general.Floor { return w.d.floor }

// Turns lists the machines that tie for the earliest horizon. At the end there are none.
func (w *Walk) Turns() (turns []Turn) {
	for machine, horizon := range w.d.horizons {
		if horizon != never && horizon == slices.Min(w.d.horizons) {
			turns = append(turns, w.turn(int32(machine)))
		}
	}
	return turns
}

func (w *Walk) turn(machine int32) Turn {
	winner := w.d.compareAll(context.Background(), machine)
	return Turn{machine, w.d.list(Choice{Op: winner, CompetedFor: machine})}
}

// Destinations lists where an operation may go that has won a machine's turn.
func (w *Walk) Destinations(op graph.Op, machine int32) []general.Choice {
	to := w.d.destination(op, machine)
	if to.Machine == machine {
		return []general.Choice{to}
	}
	end := func(on general.Choice) int64 { return w.d.floor.Start(op, on) + on.Duration }
	endsLater := func(on general.Choice) bool { return end(on) > end(to) }
	return slices.DeleteFunc(slices.Clone(w.d.shop.Choices[op]), endsLater)
}

// Take places a candidate, and all that follows without a choice.
func (w *Walk) Take(op graph.Op, on general.Choice) { w.d.take(op, on, w.note) }

// Near is Ties for a reckoning by hand, in which no rounding parts equal figures.
func (p Priority) Near(other Priority) bool {
	const rounding = 1e-12
	if gap := math.Abs(p.Log - other.Log); gap <= rounding*max(1, min(math.Abs(p.Log), math.Abs(other.Log))) {
		other.Log = p.Log
	}
	return p.Ties(other)
}
