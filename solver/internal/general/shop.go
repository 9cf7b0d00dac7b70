package general

import (
	"cmp"
	"context"
	"slices"

	"shoplab/instances"
	"shoplab/internal/timing"
	"shoplab/solver/internal/graph"
)

// An Op numbers an operation from 1, job by job.
type Op = graph.Op

// None is the sentinel operation.
const None = graph.None

// NoMachine is the machine of a wait.
const NoMachine = timing.NoMachine

// A Choice is a machine for an operation, with its duration there. Unless it
// needs the machine, the operation stands in no order and has no set-up.
type Choice = timing.Choice

// A Shop is an instance and an objective, laid out for speed. It never changes,
// so all workers share one.
type Shop struct {
	// The embedded shop has each operation on its quickest machine.
	*graph.Shop
	Instance  *instances.Instance
	Objective instances.Objective
	Parts     instances.Parts
	// These go by job. Due is 0 unless the objective is about due dates. Weight is
	// 1 unless it is weighted, and 0 for a job that does not count at all.
	Release, Due, Weight []int64
	// Choices goes by Op, and lists each one's in order of their machines.
	Choices [][]Choice

	// Timing is the rule for when operations can start. Setups and Opens, each
	// machine's release, are its own, and are repeated here for the inner loops.
	Timing *timing.Shop
	timing.Setups
	Opens []int64

	term instances.Term
	sum  bool
}

// NewShop lays out a valid instance for an objective that applies to it.
func NewShop(in *instances.Instance, objective instances.Objective) *Shop {
	s := &Shop{Shop: graph.NewShop(in), Instance: in, Parts: in.Parts(), Timing: timing.NewShop(in)}
	s.Setups, s.Opens = s.Timing.Setups, s.Timing.Opens
	s.readChoices(in)
	return s.For(objective)
}

// For returns the same shop under another objective.
func (s Shop) For(objective instances.Objective) *Shop {
	s.Objective, s.term, s.sum = objective, objective.Term(), objective.Sum()
	s.readJobs(s.Instance)
	return &s
}

// Classic reports whether package graph can do the work.
func (s *Shop) Classic() bool { return s.Objective == instances.Makespan && s.Parts.ClassicTimes() }

// quickOps is the size up to which a stage of a method takes a few milliseconds.
const quickOps = 1000

// FinishIfSmall returns the context for a stage that leaves little of use if it is cut short,
// such as a bound or a first schedule. On a small shop that context never ends.
func (s *Shop) FinishIfSmall(ctx context.Context) context.Context {
	if s.Ops() <= quickOps {
		return context.WithoutCancel(ctx)
	}
	return ctx
}

// Machines returns the number of machines.
func (s *Shop) Machines() int { return len(s.Opens) }

// Last returns a job's last operation. In an open shop, see [Graph.Last].
func (s *Shop) Last(job int) Op { return s.First[job+1] - 1 }

// DurationOn returns an operation's duration on one of its machines.
func (s *Shop) DurationOn(op Op, machine int32) int64 {
	for _, choice := range s.Choices[op] {
		if choice.Machine == machine {
			return choice.Duration
		}
	}
	panic("general: an operation is on a machine that cannot do it")
}

// ChoiceOn returns an operation's choice of one of its machines.
func (s *Shop) ChoiceOn(op Op, machine int32) Choice {
	return Choice{Machine: machine, Duration: s.DurationOn(op, machine)}
}

// ChoicesOn is ChoiceOn for all operations. Both slices go by Op.
func (s *Shop) ChoicesOn(machines []int32) []Choice {
	choices := make([]Choice, len(machines))
	for op := Op(1); int(op) < len(choices); op++ {
		choices[op] = s.ChoiceOn(op, machines[op])
	}
	return choices
}

// On returns the classic shop that has each operation on the given machine.
func (s *Shop) On(machines []int32) *graph.Shop {
	if !s.Parts.Choices {
		return s.Shop
	}
	on := *s.Shop
	on.Machine, on.Duration, on.OnMachine = machines, make([]int64, len(machines)), make([][]Op, len(s.OnMachine))
	for op := Op(1); int(op) < len(machines); op++ {
		on.Duration[op] = s.DurationOn(op, machines[op])
		if on.NeedsMachine(op) {
			on.OnMachine[machines[op]] = append(on.OnMachine[machines[op]], op)
		}
	}
	return &on
}

func (s *Shop) readJobs(in *instances.Instance) {
	s.Release, s.Due, s.Weight = make([]int64, s.Jobs()), make([]int64, s.Jobs()), make([]int64, s.Jobs())
	for j, job := range in.Jobs {
		s.Release[j], s.Weight[j] = job.Release, 1
		if s.Objective.Weighted() {
			s.Weight[j] = in.Weight(j)
		}
		switch {
		case !s.Objective.NeedsDueDates():
		case job.Due == nil:
			s.Weight[j] = 0
		default:
			s.Due[j] = *job.Due
		}
	}
}

func byDuration(a, b Choice) int { return cmp.Compare(a.Duration, b.Duration) }

func choiceCount(in *instances.Instance) (count int) {
	for _, job := range in.Jobs {
		count += len(job.Operations)
		for _, others := range job.Alternatives {
			count += len(others)
		}
	}
	return count
}

func (s *Shop) readChoices(in *instances.Instance) {
	s.Choices = make([][]Choice, len(s.Duration))
	all, quickest := make([]Choice, 0, choiceCount(in)), slices.Clone(s.Machine)
	for op := Op(1); int(op) < len(s.Choices); op++ {
		name, from := s.Name(op), len(all)
		all = append(all, Choice{Machine: s.Machine[op], Duration: s.Duration[op]})
		if others := in.Jobs[name.Job].Alternatives; others != nil {
			for _, choice := range others[name.Step] {
				all = append(all, Choice{Machine: int32(choice.Machine), Duration: choice.Duration})
			}
			slices.SortFunc(all[from:], func(a, b Choice) int { return cmp.Compare(a.Machine, b.Machine) })
			quickest[op] = slices.MinFunc(all[from:], byDuration).Machine
		}
		s.Choices[op] = slices.Clip(all[from:])
	}
	s.Shop = s.On(quickest)
}
