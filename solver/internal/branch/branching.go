package branch

import (
	"cmp"
	"slices"

	"shoplab/solver/internal/general"
)

// A Decision says what comes next on a machine.
type Decision struct {
	// Op is None if the machine passes over all the operations that wait for it.
	Op      general.Op
	Machine int32
	// Declined says that Op, which would take no time on the machine, goes elsewhere.
	Declined bool
}

// decisions returns the branches of a schedule that is neither whole nor stuck.
//
// They are Giffler and Thompson's: find the operation that could end first, and
// try each one that could start on its machine before then. That gives the active
// schedules, among which is an optimal one, because the operation could fill any
// gap that is left before that time, and delay nothing.
//
// With set-ups it could delay something, both where it comes and where it leaves.
// So every waiting operation is tried then, and so is none of them.
func (p *Partial) decisions() []Decision {
	first, horizon := p.firstToEnd()
	harmless := p.movesHarmlessly(first.op)
	if first.Duration == 0 {
		decisions := []Decision{{Op: first.op, Machine: first.Machine}}
		if !harmless {
			decisions = append(decisions, Decision{first.op, first.Machine, true})
		}
		return decisions
	}
	var rivals []candidate
	for c := range p.candidates() {
		if c.competesWith(first) && (!harmless || p.floor.Start(c.op, c.Choice) < horizon) {
			rivals = append(rivals, c)
		}
	}
	slices.SortStableFunc(rivals, func(a, b candidate) int { return cmp.Compare(p.end(a), p.end(b)) })
	decisions := make([]Decision, len(rivals), len(rivals)+1)
	for i, c := range rivals {
		decisions[i] = Decision{Op: c.op, Machine: c.Machine}
	}
	if !harmless && p.mayPass(first.Machine, rivals) {
		decisions = append(decisions, Decision{Machine: first.Machine})
	}
	return decisions
}

// Decide takes one of the decisions.
func (p *Partial) Decide(d Decision) {
	if d.Op == general.None {
		for c := range p.candidates() {
			if c.Machine == d.Machine && c.Duration > 0 {
				p.barred = append(p.barred, c)
			}
		}
		return
	}
	c := candidate{d.Op, p.shop.ChoiceOn(d.Op, d.Machine)}
	if d.Declined {
		p.barred = append(p.barred, c)
	} else {
		p.place(c)
	}
}

func (p *Partial) end(c candidate) int64 { return p.floor.Start(c.op, c.Choice) + c.Duration }

// firstToEnd prefers a candidate without duration among equals: its successor may
// then compete too.
func (p *Partial) firstToEnd() (first candidate, horizon int64) {
	horizon = Unreachable
	for c := range p.candidates() {
		end := p.end(c)
		winsTie := c.Duration == 0 && first.Duration > 0
		if end < horizon || end == horizon && winsTie {
			first, horizon = c, end
		}
	}
	return first, horizon
}

// movesHarmlessly reports whether an operation can be brought forward, from
// whichever machine it would have had, without changing a set-up or leaving a
// barred operation first in line.
func (p *Partial) movesHarmlessly(op general.Op) bool {
	return !slices.ContainsFunc(p.shop.Choices[op], func(choice general.Choice) bool {
		if !choice.NeedsMachine() {
			return false
		}
		return p.setups[choice.Machine] || slices.ContainsFunc(p.barred, candidate{op, choice}.competesWith)
	})
}

// mayPass reports whether a machine can take none of the rivals next: another
// job is still to come, or all of them can go elsewhere.
func (p *Partial) mayPass(machine int32, rivals []candidate) bool {
	if !slices.ContainsFunc(rivals, func(c candidate) bool { return len(p.shop.Choices[c.op]) == 1 }) {
		return true
	}
	on := func(choice general.Choice) bool { return choice.Machine == machine && choice.Duration > 0 }
	for _, op := range p.next {
		if p.isReady(op) {
			if choices := p.shop.Choices[op]; len(choices) == 1 && on(choices[0]) {
				continue // the rest of its job is behind it
			}
			op = p.shop.JobSucc[op]
		}
		for ; op != general.None; op = p.shop.JobSucc[op] {
			if slices.ContainsFunc(p.shop.Choices[op], on) {
				return true
			}
		}
	}
	return false
}
