package solver

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"

	"shoplab/instances"
	"shoplab/solver/internal/general"
	"shoplab/solver/internal/graph"
)

// A Schedule holds each operation's start in ticks, with a row for each job.
type Schedule [][]int64

// Start returns the start of an operation.
func (s Schedule) Start(op instances.Op) int64 { return s[op.Job][op.Step] }

// Equal reports whether two schedules start everything at the same times.
func (s Schedule) Equal(other Schedule) bool { return slices.EqualFunc(s, other, slices.Equal) }

// RandomSchedule returns a schedule of the kind that a run starts from, with every
// operation on its [instances.Operation.Machine].
func RandomSchedule(in *instances.Instance, seed uint64) Schedule {
	shop := general.NewShop(in, instances.Makespan)
	sequence := shop.InRounds(rand.New(rand.NewPCG(mix(seed), mix(0))))
	return runOf(shop, general.Solution{Sequence: sequence, Machine: machinesOf(shop, nil)}).Schedule
}

// runOf returns a run that has the solution's schedule and its values.
func runOf(shop *general.Shop, solution general.Solution) Run {
	times := shop.Time(solution)
	run := Run{
		Schedule: inRows(shop.Shop, times.Starts),
		Machines: assignmentOf(shop, solution.Machine),
		Makespan: times.Makespan,
	}
	if shop.Objective != instances.Makespan {
		run.Cost = new(times.Value)
	}
	return run
}

// assignmentOf is nil for a shop without choices.
func assignmentOf(shop *general.Shop, machines []int32) instances.Assignment {
	if !shop.Parts.Choices {
		return nil
	}
	byOp := make([]int, len(machines))
	for op, machine := range machines {
		byOp[op] = int(machine)
	}
	return inRows(shop.Shop, byOp)
}

// machinesOf turns an assignment that fits the shop into a slice by graph.Op.
func machinesOf(shop *general.Shop, assignment instances.Assignment) []int32 {
	if !shop.Parts.Choices {
		return shop.Machine
	}
	machines := slices.Clone(shop.Machine)
	for op := graph.Op(1); int(op) < len(machines); op++ {
		name := shop.Name(op)
		machines[op] = int32(shop.Instance.Operation(name).Machine)
		if assignment != nil {
			machines[op] = int32(assignment[name.Job][name.Step])
		}
	}
	return machines
}

// inRows cuts a slice indexed by graph.Op into a row for each job.
func inRows[T int | int64 | Timing](shop *graph.Shop, byOp []T) [][]T {
	rows := make([][]T, shop.Jobs())
	for job := range rows {
		rows[job] = slices.Clip(byOp[shop.First[job]:shop.First[job+1]])
	}
	return rows
}

// solution returns the machine orders of a schedule that fits the shop.
func (s Schedule) solution(shop *general.Shop, assignment instances.Assignment) general.Solution {
	starts := make([]int64, 1, len(shop.Duration))
	for _, row := range s {
		starts = append(starts, row...)
	}
	machines := machinesOf(shop, assignment)
	return general.Solution{Sequence: shop.On(machines).ByStart(starts), Machine: machines}
}

// fits checks what it takes to read machine orders from a schedule.
func (s Schedule) fits(in *instances.Instance, machines instances.Assignment) error {
	sameLength := func(row []int64, job instances.Job) bool { return len(row) == len(job.Operations) }
	if !slices.EqualFunc(s, in.Jobs, sameLength) {
		return errors.New("the schedule does not have one start for each operation of the instance")
	}
	for job, row := range s {
		if in.Kind != instances.Open && !slices.IsSorted(row) {
			return errors.New("the schedule starts the operations of " + in.JobName(job) + " out of order")
		}
		for step, start := range row {
			op := instances.Op{Job: job, Step: step}
			for _, pred := range in.After(op) {
				if s.Start(pred) > start {
					return fmt.Errorf("the schedule starts %s before %s, which it comes after",
						in.OpName(op), in.OpName(pred))
				}
			}
		}
	}
	oneEach := func(row []int, starts []int64) bool { return len(row) == len(starts) }
	if machines != nil && !slices.EqualFunc(machines, s, oneEach) {
		return errors.New("the schedule does not have one machine for each operation of the instance")
	}
	for job, row := range machines {
		for step, machine := range row {
			if _, ok := in.DurationOn(instances.Op{Job: job, Step: step}, machine); !ok {
				return fmt.Errorf("the schedule has step %d of %s on a machine that cannot do it",
					step+1, in.JobName(job))
			}
		}
	}
	return s.keepsOneOrder(in)
}
