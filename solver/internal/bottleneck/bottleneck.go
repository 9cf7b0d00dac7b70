package bottleneck

import (
	"cmp"
	"context"
	"slices"

	"shoplab/internal/pause"
	"shoplab/solver/internal/bounds"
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

// A Subproblem is an open machine's one-machine problem, solved.
type Subproblem struct {
	Machine int
	// Tasks go by the shop's OnMachine. Length is that of the longest path, in the terms of their tails.
	Tasks  []bounds.Task
	Length int64
	// Order is the best that was found, and Exact says that none is better.
	Order []graph.Op
	Exact bool
	// Before is the value without the machine's arcs, and Value the one that Order would cause alone.
	Before, Value int64
	// Fixed is the order that the machine then got, if any, and After the value with it.
	Fixed []graph.Op
	After int64
}

// A Step reports the sequencing of one machine, or a re-optimisation that changed
// the machines sequenced so far. Its slices are valid until the next step.
type Step struct {
	Machine int // the latest bottleneck
	// Candidates has the bottleneck first. It is nil for a re-optimisation.
	Candidates []Subproblem
	// Changes are the subproblems by which a re-optimisation changed an order, in turn.
	Changes []Subproblem
	Orders  [][]graph.Op // by machine; nil for an open one
	Starts  []int64      // by Op; operations on open machines may overlap
	Value   int64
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
	report := func(machine int, candidates, changes []Subproblem) bool {
		step := Step{machine, candidates, changes, p.orders, p.heads, p.makespan - p.offset, p.result.Subproblems}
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
		p.adopt(&candidates[0], order)
		open, done = slices.DeleteFunc(open, func(m int) bool { return m == machine }), append(done, machine)
		if !report(machine, candidates, nil) {
			break
		}
		before := slices.Clone(p.machPred)
		changes := p.reoptimise(done, cycles, len(open) == 0)
		if !slices.Equal(p.machPred, before) && !report(machine, nil, changes) {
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
func (p *procedure) findBottleneck(open []int) (candidates []Subproblem, order []graph.Op) {
	var worst int64
	for _, machine := range open {
		if p.spent(totalWork) {
			return nil, nil
		}
		solved := p.solveMachine(machine)
		if makespan := solved.Value + p.offset; makespan > worst {
			worst, order = makespan, solved.Order
		}
		candidates = append(candidates, solved)
	}
	slices.SortStableFunc(candidates, func(a, b Subproblem) int { return cmp.Compare(b.Value, a.Value) })
	return candidates, order
}

// reoptimise sequences each machine afresh, given all the others. Every cycle
// sorts the machines for the next, the most constraining first.
func (p *procedure) reoptimise(machines []int, cycles int, last bool) (changes []Subproblem) {
	if len(machines) < 2 || cycles == 0 {
		return nil
	}
	value := make(map[int]int64, len(machines))
	for cycle, gained := 0, false; cycle < cycles || last && gained; cycle++ {
		start := p.makespan
		for _, machine := range machines {
			if p.spent(reoptimiseWork) {
				return changes
			}
			old, before := p.orders[machine], p.makespan
			p.open(machine)
			solved := p.solveMachine(machine)
			value[machine] = solved.Value
			p.adopt(&solved, solved.Order)
			if p.makespan > before {
				p.open(machine)
				p.fix(machine, old)
			} else if !slices.Equal(solved.Fixed, old) {
				changes = append(changes, solved)
			}
		}
		slices.SortStableFunc(machines, func(a, b int) int { return cmp.Compare(value[b], value[a]) })
		gained = p.makespan < start
	}
	return changes
}

// adopt gives a subproblem's machine an order, and notes what came of it.
func (p *procedure) adopt(solved *Subproblem, order []graph.Op) {
	p.fix(solved.Machine, order)
	solved.Fixed, solved.After = p.orders[solved.Machine], p.makespan-p.offset
}

func (p *procedure) solveMachine(machine int) Subproblem {
	solved := Subproblem{Machine: machine, Tasks: p.tasks(machine), Length: p.makespan, Before: p.makespan - p.offset}
	p.carlier.solve(p.ctx, solved.Tasks)
	solved.Value, solved.Exact = p.carlier.value-p.offset, p.carlier.exact
	ops := p.shop.OnMachine[machine]
	for _, i := range p.carlier.best {
		solved.Order = append(solved.Order, ops[i])
	}
	p.work += int64(p.carlier.branches * (branchCost + taskCost*len(ops)))
	p.result.Subproblems++
	p.result.Shortened = p.result.Shortened || !p.carlier.exact
	return solved
}

func (p *procedure) spent(limit int64) bool {
	spent := p.work > limit || pause.Err(p.ctx) != nil
	p.result.Shortened = p.result.Shortened || spent
	return spent
}
