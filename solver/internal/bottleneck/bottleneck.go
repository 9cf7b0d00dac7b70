package bottleneck

import (
	"cmp"
	"context"
	"slices"

	"shoplab/solver/internal/dispatch"
	"shoplab/solver/internal/general"
	"shoplab/solver/internal/graph"
)

// The work grows with the square of the machines, so it is limited, in operations
// visited. A count, unlike a clock, gives the same result every time.
const (
	reoptimiseWork = 200_000_000 // beyond this, sequenced machines stay as they are
	totalWork      = 400_000_000 // beyond this, the open machines are filled in at once
	// A branch of Carlier costs taskCost visits for each task, and branchCost more.
	taskCost, branchCost = 8, 64
)

// A Candidate is an open machine with the value that it would cause alone.
type Candidate struct {
	Machine int
	Value   int64
}

// A Step reports the sequencing of one machine, or a re-optimisation that changed
// the machines sequenced so far. Its slices are valid until the next step.
type Step struct {
	Machine int // the latest bottleneck
	// Candidates has the bottleneck first. It is nil for a re-optimisation.
	Candidates []Candidate
	Orders     [][]graph.Op // by machine; nil for an open one
	Starts     []int64      // by Op; operations on open machines may overlap
	Value      int64
	// Subproblems counts the one-machine problems solved so far.
	Subproblems int64
}

// A Result is a feasible schedule.
type Result struct {
	Sequence graph.Sequence
	// Subproblems counts the one-machine problems solved.
	Subproblems int64
	// Shortened says that a limit on work, or the context, cut something short.
	Shortened bool
}

type procedure struct {
	*partial
	ctx     context.Context
	carlier carlier
	result  Result
}

// Solve runs the procedure, with up to cycles rounds of re-optimisation after each
// machine. After the last machine they go on while they gain, unless cycles is 0.
// If observe is not nil it sees each step, and ends the run by returning false.
func Solve(ctx context.Context, shop *general.Shop, cycles int, observe func(Step) bool) Result {
	p := &procedure{partial: newPartial(shop), ctx: ctx}
	report := func(machine int, candidates []Candidate) bool {
		step := Step{machine, candidates, p.orders, p.heads, p.makespan - p.offset, p.result.Subproblems}
		return observe == nil || observe(step)
	}
	var open, done []int
	for machine, ops := range shop.OnMachine {
		if len(ops) > 0 {
			open = append(open, machine)
		}
	}
	for len(open) > 0 {
		candidates, order := p.findBottleneck(open)
		if candidates == nil {
			break
		}
		machine := candidates[0].Machine
		p.fix(machine, order)
		open, done = slices.DeleteFunc(open, func(m int) bool { return m == machine }), append(done, machine)
		if !report(machine, candidates) {
			break
		}
		before := slices.Clone(p.machPred)
		p.reoptimise(done, cycles, len(open) == 0)
		if !slices.Equal(p.machPred, before) && !report(machine, nil) {
			break
		}
	}
	p.result.Sequence = shop.ByStart(p.heads)
	if len(open) > 0 {
		byRule := dispatch.Build(shop.Shop, dispatch.MWKR, false, nil)
		if shop.Time(shop.Greedy(byRule)).Value < shop.Time(shop.Greedy(p.result.Sequence)).Value {
			p.result.Sequence = byRule
		}
		p.result.Shortened = true
	}
	return p.result
}

// findBottleneck ranks the open machines and returns the best order of the first.
// It returns nil if the run must end.
func (p *procedure) findBottleneck(open []int) (candidates []Candidate, order []graph.Op) {
	var worst int64
	for _, machine := range open {
		if p.spent(totalWork) {
			return nil, nil
		}
		best, makespan := p.solveMachine(machine)
		if makespan > worst {
			worst, order = makespan, best
		}
		candidates = append(candidates, Candidate{machine, makespan - p.offset})
	}
	slices.SortStableFunc(candidates, func(a, b Candidate) int { return cmp.Compare(b.Value, a.Value) })
	return candidates, order
}

// reoptimise sequences each machine afresh, given all the others. Every cycle
// sorts the machines for the next, the most constraining first.
func (p *procedure) reoptimise(machines []int, cycles int, last bool) {
	if len(machines) < 2 || cycles == 0 {
		return
	}
	value := make(map[int]int64, len(machines))
	for cycle, gained := 0, false; cycle < cycles || last && gained; cycle++ {
		start := p.makespan
		for _, machine := range machines {
			if p.spent(reoptimiseWork) {
				return
			}
			old, before := p.orders[machine], p.makespan
			p.open(machine)
			var order []graph.Op
			order, value[machine] = p.solveMachine(machine)
			p.fix(machine, order)
			if p.makespan > before {
				p.open(machine)
				p.fix(machine, old)
			}
		}
		slices.SortStableFunc(machines, func(a, b int) int { return cmp.Compare(value[b], value[a]) })
		gained = p.makespan < start
	}
}

func (p *procedure) solveMachine(machine int) (order []graph.Op, makespan int64) {
	p.carlier.solve(p.ctx, p.tasks(machine))
	ops := p.shop.OnMachine[machine]
	for _, i := range p.carlier.best {
		order = append(order, ops[i])
	}
	p.work += int64(p.carlier.branches * (branchCost + taskCost*len(ops)))
	p.result.Subproblems++
	p.result.Shortened = p.result.Shortened || !p.carlier.exact
	return order, p.carlier.value
}

func (p *procedure) spent(limit int64) bool {
	spent := p.work > limit || p.ctx.Err() != nil
	p.result.Shortened = p.result.Shortened || spent
	return spent
}
