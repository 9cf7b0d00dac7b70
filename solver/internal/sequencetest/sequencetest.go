package sequencetest

import (
	"slices"

	"pgregory.net/rapid"

	"shoplab/instances"
	"shoplab/solver/internal/general"
	"shoplab/solver/internal/graph"
	"shoplab/solver/verify"
)

// Makespan fails the test unless the sequence has every operation once and gives
// a feasible schedule.
func Makespan(t rapid.TB, in *instances.Instance, sequence graph.Sequence) int64 {
	t.Helper()
	shop := general.NewShop(in, instances.Makespan)
	return Value(t, in, shop, general.Solution{Sequence: sequence, Machine: shop.Machine})
}

// Value is Makespan for any shop: it returns the verifier's value under
// the shop's objective.
func Value(t rapid.TB, in *instances.Instance, shop *general.Shop, solution general.Solution) int64 {
	t.Helper()
	sequence := solution.Sequence
	seen := make([]bool, len(shop.Duration))
	unseen := func(op graph.Op) bool { return !seen[op] }
	for _, op := range sequence {
		if seen[op] || slices.ContainsFunc(shop.Timing.Predecessors(op), unseen) {
			t.Fatalf("operation %d comes twice, or before a predecessor", op)
		}
		seen[op] = true
	}
	if len(sequence) != shop.Ops() {
		t.Fatalf("the sequence has %d of %d operations", len(sequence), shop.Ops())
	}
	starts := shop.Time(solution).Starts
	rows, machines := make([][]int64, shop.Jobs()), make(instances.Assignment, shop.Jobs())
	for job := range rows {
		rows[job] = starts[shop.First[job]:shop.First[job+1]]
		for _, machine := range solution.Machine[shop.First[job]:shop.First[job+1]] {
			machines[job] = append(machines[job], int(machine))
		}
	}
	report := verify.CheckOn(in, rows, machines)
	if !report.Feasible() {
		t.Fatalf("infeasible: %v", report.Faults)
	}
	return report.Values[shop.Objective]
}
