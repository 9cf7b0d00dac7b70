package timing

import (
	"cmp"
	"slices"

	"shoplab/instances"
)

// SetupsBefore returns the set-up before each operation of a given schedule, in the
// same rows as its starts. Every operation is on its [instances.Operation.Machine],
// and follows the one that starts before it there; ties go by job and step.
//
// The schedule need not be feasible. Nor need it be whole: an operation for which
// scheduled is false stands in no order and gets 0. A nil scheduled takes them all.
func SetupsBefore(in *instances.Instance, starts [][]int64, scheduled func(instances.Op) bool) [][]int64 {
	setups := make([][]int64, len(starts))
	var ops []instances.Op
	for job, row := range starts {
		setups[job] = make([]int64, len(row))
		for step := range row {
			op := instances.Op{Job: job, Step: step}
			if scheduled == nil || scheduled(op) {
				ops = append(ops, op)
			}
		}
	}
	if !in.Parts().Setups {
		return setups
	}
	slices.SortStableFunc(ops, func(a, b instances.Op) int {
		return cmp.Compare(starts[a.Job][a.Step], starts[b.Job][b.Step])
	})
	shop := NewShop(in)
	builder := shop.NewBuilder()
	for _, op := range ops {
		operation := in.Operation(op)
		choice := Choice{Machine: int32(operation.Machine), Duration: operation.Duration}
		setups[op.Job][op.Step] = builder.Setup(shop.Number(op), choice)
		builder.PlaceAt(shop.Number(op), choice, starts[op.Job][op.Step])
	}
	return setups
}
