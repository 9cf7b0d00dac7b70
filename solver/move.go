package solver

import (
	"fmt"
	"slices"
	"strings"

	"shoplab/instances"
	"shoplab/internal/timing"
	"shoplab/solver/internal/general"
	"shoplab/solver/internal/graph"
	"shoplab/solver/internal/phrase"
)

// A CycleError refuses machine orders under which operations would wait for
// each other for ever.
type CycleError struct {
	// Ops lists the cycle: each is before the next, and the last before the first.
	Ops []instances.Op

	instance *instances.Instance
}

func (e *CycleError) Error() string {
	const shown = 6
	var names []string
	for _, op := range e.Ops[:min(len(e.Ops), shown)] {
		names = append(names, e.instance.OpName(op))
	}
	if len(e.Ops) > shown {
		names = append(names, "…")
	}
	return "that would close a cycle" + e.since() + ": " + strings.Join(append(names, names[0]), " → ")
}

// since names the precedence between jobs that is part of the cycle, if any is.
func (e *CycleError) since() string {
	var links []string
	for i, pred := range e.Ops {
		if op := e.Ops[(i+1)%len(e.Ops)]; slices.Contains(e.instance.After(op), pred) {
			links = append(links, comesAfter(e.instance, op, pred))
		}
	}
	if links == nil {
		return ""
	}
	return ", since " + phrase.FirstFew(len(links), func(i int) string { return links[i] })
}

// Move returns the schedule in which op has another position on its machine.
// The error is a [*CycleError] if that order cannot be worked. Where all machines have
// one order, the whole job moves.
func (a *Analysis) Move(op instances.Op, position int) (*Analysis, error) {
	machine := a.Instance.Operation(op).Machine
	if machine != instances.NoMachine && a.Timing(op).Position < 0 {
		return nil, fmt.Errorf("%s takes no time, so it has no place on its machine", a.Instance.OpName(op))
	}
	return a.MoveTo(op, machine, position)
}

// MoveTo is [Analysis.Move] to a position on any of the operation's machines.
func (a *Analysis) MoveTo(op instances.Op, machine, position int) (*Analysis, error) {
	in, shop, orders := a.Instance, a.graph.Shop, slices.Clone(a.Machines)
	if in.Operation(op).Machine == instances.NoMachine {
		return nil, fmt.Errorf("%s needs no machine, so it starts as soon as it can", in.OpName(op))
	}
	if machine < 0 || machine >= len(orders) {
		return nil, fmt.Errorf("machine index %d is outside 0 to %d", machine, len(orders)-1)
	}
	duration, ok := in.DurationOn(op, machine)
	if !ok {
		return nil, fmt.Errorf("%s cannot run on %s", in.OpName(op), in.MachineName(machine))
	}
	if in.Kind.OneOrder() {
		return a.moveJob(op.Job, machine, position), nil
	}
	if from, at := in.Operation(op).Machine, a.Timing(op).Position; at >= 0 {
		orders[from] = slices.Delete(slices.Clone(orders[from]), at, at+1)
	}
	if others := orders[machine]; duration > 0 {
		orders[machine] = slices.Insert(slices.Clone(others), min(max(position, 0), len(others)), op)
	}
	machines := slices.Clone(a.graph.Solution().Machine)
	machines[shop.Number(op)] = int32(machine)
	return a.reordered(machines, orders, a.routes())
}

// reordered analyses other orders of the machines and, in an open shop, of the jobs.
func (a *Analysis) reordered(machines []int32, orders, routes [][]instances.Op) (*Analysis, error) {
	shop := a.graph.Shop
	moved := timing.Orders{
		Choices: shop.ChoicesOn(machines), OnMachine: numberOrders(shop, orders), InJob: numberOrders(shop, routes),
	}
	times, cycle := shop.Timing.Time(moved)
	if cycle != nil {
		assigned := shop.Instance.Assigned(assignmentOf(shop, machines))
		return nil, &CycleError{Ops: nameOps(shop, cycle), instance: assigned}
	}
	return analyze(shop, general.Solution{Sequence: times.Sequence, Machine: machines}, nil), nil
}

// numberOrders turns each machine's operations into their numbers.
func numberOrders(shop *general.Shop, orders [][]instances.Op) [][]general.Op {
	numbers := make([][]general.Op, len(orders))
	for machine, order := range orders {
		for _, op := range order {
			numbers[machine] = append(numbers[machine], shop.Number(op))
		}
	}
	return numbers
}

// nameOps turns numbers into the instance's names.
func nameOps(shop *general.Shop, numbers []general.Op) (ops []instances.Op) {
	for _, op := range numbers {
		ops = append(ops, shop.Name(op))
	}
	return ops
}

// A Swap exchanges two neighbours on a machine, and gives this Makespan and Value. If
// the two are of one job, the shop is open and they are neighbours within that job.
type Swap struct {
	Arc
	Makespan, Value int64
}

// A Transfer moves an operation From one machine To another, and gives this Value.
type Transfer struct {
	Op       instances.Op
	From, To int
	Value    int64
}

// Swaps returns the N5 swaps along Path, which under set-ups are those of any two
// neighbours. Each takes a pass over the graph. Where all machines have one order, they
// exchange whole jobs.
func (a *Analysis) Swaps() (swaps []Swap) {
	if len(a.paths) == 0 {
		return nil
	}
	if a.Instance.Kind.OneOrder() {
		return a.jobSwaps()
	}
	trial := general.New(a.graph.Shop, a.graph.Solution())
	for _, seat := range slices.Backward(trial.Swaps(nil, a.paths[0], graph.N5)) {
		swap := trial.SwapAt(seat)
		arc := Arc{trial.Shop.Name(swap.Op), trial.Shop.Name(swap.After)}
		if !slices.ContainsFunc(swaps, func(s Swap) bool { return s.Arc == arc }) && trial.Apply(swap) {
			swaps = append(swaps, Swap{arc, trial.Makespan(), trial.Value()})
			trial.Undo()
		}
	}
	return swaps
}
