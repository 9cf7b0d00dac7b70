package branch

import (
	"iter"
	"slices"

	"shoplab/solver/internal/general"
	"shoplab/solver/internal/graph"
)

// A Partial is the schedule of a node: the first operations of each job and
// machine, and what may not come next. A wait is no decision, so it is placed as
// soon as its predecessors are.
type Partial struct {
	// Starts goes by Op, for those that are placed.
	Starts []int64

	shop     *general.Shop
	floor    *general.Floor
	sequence graph.Sequence
	machine  []int32
	next     []general.Op // by job; None once it is finished
	// links and unmet go by Op: its predecessors in other jobs, and those still to be placed.
	links, unmet []int32
	// barred holds the choices that have been passed over. One that takes time is
	// allowed again once its machine has taken something else.
	barred []candidate
	setups []bool // by machine: whether it has any
	path   []Decision
}

// A candidate is an operation on one of its machines.
type candidate struct {
	op general.Op
	general.Choice
}

// NewPartial returns the root's schedule, which has only the waits that follow no machine.
func NewPartial(shop *general.Shop) *Partial {
	p := &Partial{
		Starts:  make([]int64, len(shop.Duration)),
		shop:    shop,
		floor:   shop.NewFloor(),
		machine: slices.Clone(shop.Machine),
		next:    slices.Clone(shop.First[:shop.Jobs()]),
		links:   make([]int32, len(shop.Duration)),
		unmet:   make([]int32, len(shop.Duration)),
		setups:  make([]bool, shop.Machines()),
	}
	for machine := range p.setups {
		p.setups[machine] = shop.HasSetups(int32(machine))
	}
	for op := range p.links {
		p.links[op] = int32(len(shop.OtherPreds(general.Op(op))))
	}
	p.reset()
	return p
}

func (p *Partial) reset() {
	p.floor.Reset()
	copy(p.next, p.shop.First)
	copy(p.unmet, p.links)
	p.sequence, p.barred = p.sequence[:0], p.barred[:0]
	if p.shop.Parts.Waits {
		for _, op := range p.next {
			p.placeIfWait(op)
		}
	}
}

// reach makes p the schedule of a node.
func (p *Partial) reach(node *Node) {
	for p.path = p.path[:0]; node.Parent != nil; node = node.Parent {
		p.path = append(p.path, node.Decision)
	}
	p.reset()
	for _, decision := range slices.Backward(p.path) {
		p.Decide(decision)
	}
}

func (p *Partial) copyFrom(other *Partial) {
	copy(p.floor.Ends, other.floor.Ends)
	copy(p.floor.Free, other.floor.Free)
	copy(p.floor.Family, other.floor.Family)
	copy(p.next, other.next)
	copy(p.unmet, other.unmet)
	p.sequence, p.barred = append(p.sequence[:0], other.sequence...), append(p.barred[:0], other.barred...)
}

// Whole reports whether every operation is placed.
func (p *Partial) Whole() bool { return len(p.sequence) == p.shop.Ops() }

// Solution returns the operations that are placed, until the next change.
func (p *Partial) Solution() general.Solution {
	return general.Solution{Sequence: p.sequence, Machine: p.machine}
}

func (p *Partial) place(c candidate) {
	p.Starts[c.op], p.machine[c.op] = p.floor.Place(c.op, c.Choice), c.Machine
	p.sequence, p.next[p.shop.Job[c.op]] = append(p.sequence, c.op), p.shop.JobSucc[c.op]
	p.barred = slices.DeleteFunc(p.barred, func(b candidate) bool { return b.op == c.op || c.competesWith(b) })
	for _, succ := range p.shop.OtherSuccs(c.op) {
		p.unmet[succ]--
		p.placeIfWait(succ)
	}
	p.placeIfWait(p.shop.JobSucc[c.op])
}

func (p *Partial) placeIfWait(op general.Op) {
	if p.shop.Machine[op] == general.NoMachine && p.isReady(op) {
		p.place(candidate{op, p.shop.Choices[op][0]})
	}
}

// isReady reports whether an operation is not placed, but all its predecessors are.
func (p *Partial) isReady(op general.Op) bool {
	return op != general.None && p.unmet[op] == 0 && p.next[p.shop.Job[op]] == op
}

func (p *Partial) isPlaced(op general.Op) bool {
	next := p.next[p.shop.Job[op]]
	return next == general.None || op < next
}

// Ends goes by Op, and holds for those that are placed.
func (p *Partial) Ends() []int64 { return p.floor.Ends }

func (c candidate) competesWith(other candidate) bool {
	return c.Machine == other.Machine && c.NeedsMachine() && other.NeedsMachine()
}

func (p *Partial) isBarred(c candidate) bool { return slices.Contains(p.barred, c) }

// candidates yields all that could be placed now.
func (p *Partial) candidates() iter.Seq[candidate] {
	return func(yield func(candidate) bool) {
		for _, op := range p.next {
			if p.unmet[op] > 0 {
				continue
			}
			for _, choice := range p.shop.Choices[op] {
				if c := (candidate{op, choice}); !p.isBarred(c) && !yield(c) {
					return
				}
			}
		}
	}
}

func (p *Partial) stuck() bool {
	for range p.candidates() {
		return false
	}
	return true
}

// completed places the rest in rounds, each operation where it ends first.
func (p *Partial) completed() general.Solution {
	list := slices.Clone(p.sequence)
	for round := slices.Clone(p.next); len(round) > 0; {
		round = slices.DeleteFunc(round, func(op general.Op) bool { return op == general.None })
		for i, op := range round {
			list, round[i] = append(list, op), p.shop.JobSucc[op]
		}
	}
	for _, op := range p.shop.Repaired(list) {
		if !p.isPlaced(op) {
			p.place(candidate{op, p.floor.Quickest(op)})
		}
	}
	return p.Solution().Clone()
}

// Ahead yields the arcs from the last operation on each machine to those that must
// still come there, one for each job.
func (p *Partial) Ahead() iter.Seq2[general.Op, general.Op] {
	return func(yield func(from, to general.Op) bool) {
		last := make([]general.Op, p.shop.Machines())
		for _, op := range p.sequence {
			if p.shop.ChoiceOn(op, p.machine[op]).NeedsMachine() {
				last[p.machine[op]] = op
			}
		}
		reached := make([]general.Op, len(last)) // by the latest arc
		for _, first := range p.next {
			for op := first; op != general.None; op = p.shop.JobSucc[op] {
				if len(p.shop.Choices[op]) > 1 || !p.shop.NeedsMachine(op) {
					continue
				}
				machine := p.shop.Machine[op]
				from := last[machine]
				fromOtherJob := from != general.None && p.shop.Job[from] != p.shop.Job[op]
				if !fromOtherJob || reached[machine] >= first {
					continue
				}
				reached[machine] = op
				if !yield(from, op) {
					return
				}
			}
		}
	}
}
