package dp

import (
	"context"
	"math"
	"slices"

	"shoplab/internal/pause"
	"shoplab/solver/internal/general"
)

// unreachable is the value of a state that no schedule passes through.
const unreachable = math.MaxInt64

// pageSize is how many states are allocated and filled between two looks at the context.
const pageSize = 1 << 12

// A Table is a plan with the value of every state.
type Table struct {
	Plan
	pages [][]int64
	// adds is set if costs add up; otherwise the largest counts.
	adds bool
	// way leads from the start to the state end, with a choice for each layer.
	way []choice
	end int
	// singles are the states in the order of their steps, or nil if a step fills a whole layer.
	singles []int
}

// Fill works out a plan that has no [Plan.Refusal], and tells progress the share that
// is done. It fails only if ctx ends.
func (p Plan) Fill(ctx context.Context, progress func(share float64)) (*Table, error) {
	t := &Table{Plan: p, adds: p.shop.Objective.Sum() || p.shop.Parts.Choices}
	states := int(p.States())
	var choices []choice
	for first := 0; first < states; first += pageSize {
		if err := pause.Err(ctx); err != nil {
			return nil, err
		}
		progress(float64(first) / float64(states))
		page := make([]int64, min(pageSize, states-first))
		t.pages = append(t.pages, page)
		for i := range page {
			choices = t.choices(first+i, choices[:0])
			_, page[i] = t.best(choices)
			if first+i == 0 {
				page[i] = t.valueOfNoJobs()
			}
		}
	}
	t.findWay()
	t.singles = t.singleSteps()
	return t, nil
}

func (t *Table) valueOfNoJobs() int64 {
	if t.adds {
		return 0
	}
	return general.NoCost
}

func (t *Table) value(state int) int64 { return t.pages[uint(state)/pageSize][uint(state)%pageSize] }

func (t *Table) reachable(state int) bool { return t.value(state) != unreachable }

// valueBy returns what a choice would give its state.
func (t *Table) valueBy(c *choice) int64 {
	before := t.value(c.from)
	if t.adds && before != unreachable {
		return before + c.cost
	}
	return max(before, c.cost)
}

// best returns the index of the best choice, and its value.
func (t *Table) best(choices []choice) (at int, least int64) {
	least = unreachable
	for i := range choices {
		if value := t.valueBy(&choices[i]); value < least {
			at, least = i, value
		}
	}
	return at, least
}

// openChoices lists the choices into a state that come from a reachable one.
func (t *Table) openChoices(state int) []choice {
	return slices.DeleteFunc(t.choices(state, nil), func(c choice) bool { return !t.reachable(c.from) })
}

func (t *Table) bestChoice(state int) choice {
	choices := t.choices(state, nil)
	at, _ := t.best(choices)
	return choices[at]
}

func (t *Table) findWay() {
	t.end = t.goal(t)
	for state := t.end; state != 0; {
		c := t.bestChoice(state)
		t.way, state = append(t.way, c), c.from
	}
	slices.Reverse(t.way)
}

// Optimum returns the least value that the objective can have.
func (t *Table) Optimum() int64 { return t.value(t.end) }

// Solution returns a schedule that has the optimum.
func (t *Table) Solution() general.Solution { return t.solution(t.way) }

func (t *Table) format(value int64) string {
	switch value {
	case unreachable:
		return "∞"
	case general.NoCost:
		return "-∞"
	}
	return t.shop.Objective.Format(t.shop.Instance, value)
}
