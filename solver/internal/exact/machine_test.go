package exact

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"shoplab/solver/internal/lcg"
)

// A window is a task for one machine. It may be optional, and may stretch.
type window struct {
	from, to, length    int64
	optional, stretches bool
}

func drawWindows(seed uint64) []window {
	rng := rand.New(rand.NewPCG(seed, 0))
	windows := make([]window, 4+rng.IntN(4))
	span := int64(3*len(windows)) + rng.Int64N(10)
	for i := range windows {
		windows[i] = window{
			from: rng.Int64N(span / 2), to: span + 6 - rng.Int64N(span/2), length: 1 + rng.Int64N(7),
			optional: seed%3 == 0 && rng.IntN(3) == 0, stretches: rng.IntN(4) == 0,
		}
	}
	return windows
}

// feasibleOrders tries every order of every set of tasks that has the required ones.
func feasibleOrders(windows []window, order []int, free int64, into map[string]bool) {
	complete := true
	for i, w := range windows {
		if slices.Contains(order, i) {
			continue
		}
		complete = complete && w.optional
		if end := max(free, w.from) + w.length; end <= w.to {
			feasibleOrders(windows, append(order, i), end, into)
		}
	}
	if complete {
		into[fmt.Sprint(order)] = true
	}
}

// oneMachine is the least model that a propagator can work in.
type oneMachine struct {
	*lcg.Solver
	tasks  []task
	before [][]lcg.Lit
}

func newOneMachine(windows []window, style lcg.Style, kinds ...func(*machine)) oneMachine {
	m := oneMachine{Solver: lcg.New(1000, style)}
	for _, w := range windows {
		t := task{head: point{side: m.NewInt(w.from, w.to-w.length)}, length: w.length, present: lcg.True}
		t.tail = (point{t.head.side, w.length}).mirror()
		if w.stretches {
			t.tail = point{side: m.NewInt(0, w.to)}.mirror()
			m.AddArc(lcg.True, t.head.side, t.tail.side.Mirror(), w.length)
			t.rungs = []option{{m.NewDecision(), w.length + 3}}
			m.AddArc(t.rungs[0].chosen, t.head.side, t.tail.side.Mirror(), w.length+3)
		}
		if w.optional {
			t.present = m.NewDecision()
		}
		for _, rung := range t.rungs {
			m.AddClause(m.Not(rung.chosen), t.present)
		}
		m.tasks, m.before = append(m.tasks, t), append(m.before, slices.Repeat([]lcg.Lit{m.Not(lcg.True)}, len(windows)))
	}
	for i, a := range m.tasks {
		for j, b := range m.tasks {
			if i != j {
				m.before[i][j] = m.NewDecision()
				m.AddArc(m.before[i][j], a.tail.side.Mirror(), b.head.side, -a.tail.offset)
			}
			if j < i {
				m.AddClause(m.Not(a.present), m.Not(b.present), m.before[i][j], m.before[j][i])
			}
		}
	}
	addMachine(m.Solver, m.tasks, m.before, kinds...)
	m.Start()
	return m
}

// allOrders forbids each order that it finds, and searches on with all it has learnt.
func (m oneMachine) allOrders() map[string]bool {
	found := map[string]bool{}
	for m.Search(math.MaxInt64) == lcg.Solved {
		var order []int
		var differs []lcg.Lit
		for i, t := range m.tasks {
			if m.Holds(t.present) {
				order, differs = append(order, i), append(differs, m.Not(t.present))
			} else {
				differs = append(differs, t.present)
			}
		}
		slices.SortFunc(order, func(a, b int) int { return int(m.Min(m.tasks[a].head.side) - m.Min(m.tasks[b].head.side)) })
		for k := 1; k < len(order); k++ {
			differs = append(differs, m.Not(m.before[order[k-1]][order[k]]))
		}
		found[fmt.Sprint(order)] = true
		m.AddClause(differs...)
		m.Require(lcg.True)
	}
	return found
}

// A wrong conclusion would lose a schedule at once, and a wrong reason through the
// clauses that are learnt from it.
func TestNoPropagatorRemovesAFeasibleSchedule(t *testing.T) {
	t.Parallel()
	kinds := map[string]func(*machine){"predecessors": addPredecessors, "edges": addEdgeFinder, "not last": addNotLast, "none": func(*machine) {}}
	failures := map[string]int64{}
	for seed := range shopCount() / 4 {
		windows, want := drawWindows(seed), map[string]bool{}
		feasibleOrders(windows, nil, 0, want)
		if len(want) > 200 {
			continue
		}
		for name, kind := range kinds {
			m := newOneMachine(windows, lcg.Style{Seed: seed, FailFirst: seed%2 == 0}, kind)
			found := m.allOrders()
			for order := range want {
				if !found[order] {
					t.Fatalf("%s loses the order %s of %+v", name, order, windows)
				}
			}
			failures[name] += m.Failures
			if len(found) != len(want) {
				t.Fatalf("%s: %d orders of %+v, not %d", name, len(found), windows, len(want))
			}
		}
	}
	for name, count := range failures {
		if name != "none" && count >= failures["none"] {
			t.Errorf("%s saves no failures: %d against %d", name, count, failures["none"])
		}
	}
}

func TestEachPropagatorDrawsItsConclusion(t *testing.T) {
	for name, c := range map[string]struct {
		kinds   []func(*machine)
		windows []window
		want    int64 // the first task's earliest begin
	}{
		"predecessors": {[]func(*machine){addPredecessors}, []window{{from: 2, to: 30, length: 9}, {to: 12, length: 4}, {from: 1, to: 12, length: 4}}, 8},
		"edges":        {[]func(*machine){addEdgeFinder}, []window{{to: 30, length: 4}, {from: 1, to: 10, length: 3}, {from: 1, to: 10, length: 4}}, 5},
		"not first":    {[]func(*machine){addNotLast}, []window{{from: 2, to: 30, length: 2}, {to: 10, length: 3}, {to: 10, length: 4}}, 3},
	} {
		with, without := newOneMachine(c.windows, lcg.Style{}, c.kinds...), newOneMachine(c.windows, lcg.Style{})
		for _, m := range []oneMachine{with, without} {
			for paused := true; paused && m.Failures == 0; {
				paused = m.Search(m.Work+1) == lcg.Paused
			}
		}
		if got, plain := with.RootMin(with.tasks[0].head.side), without.RootMin(without.tasks[0].head.side); got != c.want || plain >= got {
			t.Errorf("%s: begins from %d, and from %d without it; want %d", name, got, plain, c.want)
		}
	}
}
