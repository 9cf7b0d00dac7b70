package dispatch

import (
	"context"
	"slices"

	"shoplab/internal/pause"
	"shoplab/solver/internal/graph"
)

// A candidateSet holds those that compete for one machine at one time, and sums them up.
type candidateSet struct {
	machine                 int32
	time                    int64
	members                 []queuedOperation
	durations, setups       int64
	meanDuration, meanSetup float64
}

// choose returns the winner among a machine's candidates, or None if ctx has ended.
func (d *dispatcher) choose(ctx context.Context, machine int32) graph.Op {
	switch {
	case pause.Err(ctx) != nil:
		return graph.None
	case d.Rule == Random:
		members := d.findCandidates(machine).members
		return members[d.rng.IntN(len(members))].op
	case d.steady:
		if op := d.queues[machine].best(ctx); op != graph.None {
			return op
		}
	}
	return d.compareAll(ctx, machine)
}

// compareAll is the plain way to choose, which does for any rule that has priorities.
func (d *dispatcher) compareAll(ctx context.Context, machine int32) graph.Op {
	set := d.findCandidates(machine)
	var winner, candidate Candidate
	for i, queued := range set.members {
		if stopped(ctx, i) {
			return graph.None
		}
		d.value(&candidate, queued, &set)
		if i == 0 || d.Rule.compare(&candidate, &winner) < 0 {
			winner = candidate
		}
	}
	return winner.Op
}

// stopped looks at ctx in every so many turns of a loop, since a long formula can make one choice take a second.
func stopped(ctx context.Context, turn int) bool { return turn%256 == 0 && pause.Err(ctx) != nil }

// findCandidates lists those that can begin within a machine's horizon. The list holds until the next call.
func (d *dispatcher) findCandidates(machine int32) candidateSet {
	queue := &d.queues[machine]
	set := candidateSet{machine: machine, time: queue.firstBegin()}
	members, latest := d.candidates[:0], queue.latestArrival()
	for _, queued := range queue.all() {
		if d.arrivals[queued.op] > latest {
			continue
		}
		members = append(members, queued)
		set.durations += queued.duration
		if d.shop.Parts.Setups {
			set.setups += d.floor.Setup(queued.op, queued.on(machine))
		}
	}
	d.candidates, set.members = members, members
	set.meanDuration = float64(set.durations) / float64(len(members))
	set.meanSetup = float64(set.setups) / float64(len(members))
	return set
}

// list values all the candidates of a choice that is not yet taken. Only those who show a choice pay for that.
func (d *dispatcher) list(choice Choice) []Candidate {
	set := d.findCandidates(choice.CompetedFor)
	candidates := make([]Candidate, len(set.members))
	for i, queued := range set.members {
		c := &candidates[i]
		d.value(c, queued, &set)
		c.Start = d.floor.Start(c.Op, d.shop.ChoiceOn(c.Op, set.machine))
		if d.Rule == Formula {
			c.Own = &Evaluation{d.inputs, c.result}
		}
	}
	winner := slices.IndexFunc(candidates, func(c Candidate) bool { return c.Op == choice.Op })
	candidates[0], candidates[winner] = candidates[winner], candidates[0]
	slices.SortFunc(candidates[1:], func(a, b Candidate) int { return d.Rule.compare(&a, &b) })
	return candidates
}
