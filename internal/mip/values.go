package mip

import (
	"cmp"
	"slices"

	"shoplab/instances"
)

// Values holds a number for each variable.
type Values map[*Variable]int64

// Values returns what a whole schedule, feasible or not, makes of the variables.
// Without machines, each operation is on its own.
func (m *Model) Values(starts [][]int64, machines instances.Assignment) Values {
	s := &schedule{shop: m.shop, in: m.Instance.Assigned(machines), starts: starts}
	s.findNeighbours()
	if m.Instance.Kind.OneOrder() {
		s.placeJobs()
	}
	values := Values{}
	for _, v := range m.Variables {
		values[v] = v.value(s)
	}
	return values
}

// Sum adds terms up.
func (v Values) Sum(terms []Term) (sum int64) {
	for _, term := range terms {
		if term.Variable == nil {
			sum += term.Factor
		} else {
			sum += term.Factor * v[term.Variable]
		}
	}
	return sum
}

// A State is how a constraint stands under some values.
type State int

// The states.
const (
	Tight    State = iota // its sides are equal
	Slack                 // it holds with room to spare
	Off                   // it holds, since a big M has switched it off
	Violated              // it does not hold
)

// Judge returns a constraint's state, and how far apart its sides are.
func (v Values) Judge(c *Constraint) (state State, gap int64) {
	var failed int64
	for _, condition := range c.If {
		failed += bit(v[condition.Variable] != condition.Is)
	}
	gap = v.Sum(c.Left) - v.Sum(c.Right) + failed*c.M
	if c.Relation == AtMost {
		gap = -gap
	}
	switch {
	case gap < 0:
		return Violated, -gap
	case gap > 0 && c.Relation == Equal:
		return Violated, gap
	case failed > 0:
		return Off, gap
	case gap > 0:
		return Slack, gap
	}
	return Tight, 0
}

func bit(holds bool) int64 {
	if holds {
		return 1
	}
	return 0
}

// A schedule answers what the variables ask.
type schedule struct {
	shop     *shop
	in       *instances.Instance // with each operation on its machine
	starts   [][]int64
	previous map[*operation]*operation // on its machine; nil for the first
	place    []int                     // by job, if all machines have one order
}

func (s *schedule) choice(op *operation) instances.Choice {
	own := s.in.Operation(op.Op)
	return instances.Choice{Machine: own.Machine, Duration: own.Duration}
}

func (s *schedule) start(op *operation) int64 { return s.starts[op.Job][op.Step] }

func (s *schedule) end(op *operation) int64 { return s.start(op) + s.choice(op).Duration }

func (s *schedule) setup(op *operation) int64 {
	if !holdsMachine(s.choice(op)) {
		return 0
	}
	return s.shop.setupBetween(s.previous[op], op, s.choice(op).Machine)
}

// compare orders operations by time.
func (s *schedule) compare(a, b *operation) int {
	return cmp.Or(cmp.Compare(s.start(a), s.start(b)), cmp.Compare(s.end(a), s.end(b)), cmp.Compare(a.number, b.number))
}

func (s *schedule) findNeighbours() {
	s.previous = map[*operation]*operation{}
	last := map[int]*operation{} // by machine
	for _, op := range slices.SortedFunc(slices.Values(s.shop.ops), s.compare) {
		if choice := s.choice(op); holdsMachine(choice) {
			s.previous[op], last[choice.Machine] = last[choice.Machine], op
		}
	}
}

// placeJobs finds an order of the jobs that every machine keeps, if there is one.
func (s *schedule) placeJobs() {
	s.place = make([]int, len(s.shop.byJob)) // from 1
	waits := func(op *operation) bool { return s.previous[op] != nil && s.place[s.previous[op].Job] == 0 }
	isNext := func(ops []*operation) bool { return s.place[ops[0].Job] == 0 && !slices.ContainsFunc(ops, waits) }
	for i := range s.place {
		next := slices.IndexFunc(s.shop.byJob, isNext)
		if next < 0 { // the machines disagree
			next = slices.Index(s.place, 0)
		}
		s.place[next] = i + 1
	}
}
