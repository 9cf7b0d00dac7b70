package searchmap

import (
	"math/bits"
	"math/rand/v2"
	"slices"

	"shoplab/instances"
	"shoplab/internal/pause"
	"shoplab/solver"
	"shoplab/viz/internal/shops"
)

// mostEdges holds all of a 20×20 shop's. A larger shop is measured on a sample.
const mostEdges = 4096

// An edge joins two operations that may take time on one machine, in either order. In an
// open shop so may two of one job, and their edge has no machine.
type edge struct {
	a, b    instances.Op
	machine int
}

// edges measures as [solver.Analysis.Distance] does, but quickly enough for thousands of distances.
type edges struct {
	list     []edge
	machines int // the lists of operations after so many are jobs
	sampled  bool
	tied     func(solver.Arc) bool
}

func edgesOf(in *instances.Instance) edges {
	machines, total := operationsByMachine(in), 0
	if in.Kind == instances.Open {
		machines = append(machines, operationsByJob(in)...)
	}
	for _, ops := range machines {
		total += pairs(len(ops))
	}
	e := edges{sampled: total > mostEdges, tied: shops.FixedOrder(in), machines: len(in.Machines)}
	rng := rand.New(rand.NewPCG(1, 1))
	due := 0.0 // the part of the sample that the machines so far are still owed
	for machine, ops := range machines {
		if !e.sampled {
			e.addAll(ops, machine)
			continue
		}
		for due += mostEdges * float64(pairs(len(ops))) / float64(total); due >= 1; due-- {
			e.add(ops[rng.IntN(len(ops))], ops[rng.IntN(len(ops))], machine)
		}
	}
	return e
}

func operationsByMachine(in *instances.Instance) [][]instances.Op {
	machines := make([][]instances.Op, len(in.Machines))
	for op := range shops.Operations(in) {
		for _, choice := range in.Choices(op) {
			if choice.Duration > 0 && choice.Machine != instances.NoMachine {
				machines[choice.Machine] = append(machines[choice.Machine], op)
			}
		}
	}
	return machines
}

func operationsByJob(in *instances.Instance) [][]instances.Op {
	jobs := shops.Listed(in).Of
	for j := range jobs {
		jobs[j] = slices.DeleteFunc(jobs[j], func(op instances.Op) bool { return in.Operation(op).Duration == 0 })
	}
	return jobs
}

func pairs(count int) int { return count * (count - 1) / 2 }

func (e *edges) addAll(ops []instances.Op, machine int) {
	for i, a := range ops {
		for _, b := range ops[:i] {
			e.add(a, b, machine)
		}
	}
}

func (e *edges) add(a, b instances.Op, machine int) {
	if machine >= e.machines && a != b {
		e.list = append(e.list, edge{a, b, instances.NoMachine})
	} else if !e.tied(solver.Arc{From: a, To: b}) {
		e.list = append(e.list, edge{a, b, machine})
	}
}

// arcs says how a schedule directs the edges. Each has a bit for either direction,
// and neither is set unless both its operations are on its machine.
type arcs struct {
	bits  []uint64
	count int
}

func (e *edges) arcsOf(starts solver.Schedule, machines instances.Assignment) arcs {
	pause.IfDue()
	set := arcs{bits: make([]uint64, (2*len(e.list)+63)/64)}
	for i, edge := range e.list {
		if machines != nil && !edge.existsUnder(machines) {
			continue
		}
		bit := 2 * i
		if starts[edge.a.Job][edge.a.Step] < starts[edge.b.Job][edge.b.Step] {
			bit++
		}
		set.bits[bit/64] |= 1 << (bit % 64)
		set.count++
	}
	return set
}

func (e edge) existsUnder(machines instances.Assignment) bool {
	if e.machine == instances.NoMachine {
		return true
	}
	return machines[e.a.Job][e.a.Step] == e.machine && machines[e.b.Job][e.b.Step] == e.machine
}

// distance returns the share of two schedules' arcs that the other one lacks.
func (a arcs) distance(other arcs) float64 {
	different := 0
	for i, word := range a.bits {
		different += bits.OnesCount64(word ^ other.bits[i])
	}
	return float64(different) / float64(max(a.count+other.count, 1))
}
