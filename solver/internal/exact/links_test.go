package exact

import (
	"fmt"
	"math/rand/v2"
	"testing"

	"shoplab/instances"
	"shoplab/internal/shoptest"
	"shoplab/solver/internal/general"
)

func TestPrecedenceGoesThroughOtherJobs(t *testing.T) {
	in := shoptest.Shop("chain", []int64{0, 1}, []int64{instances.NoMachine, 2}, []int64{0, 3}, []int64{0, 4})
	in.AddAfter(instances.Op{Job: 0}, instances.Op{Job: 1})
	in.AddAfter(instances.Op{Job: 1}, instances.Op{Job: 2})
	precedes := precedenceAmong(general.NewShop(in, instances.Makespan), []task{{op: 1}, {op: 3}, {op: 4}})
	for i := range 3 {
		for j := range 3 {
			if want := i == 1 && j == 0; i != j && precedes(i, j) != want {
				t.Errorf("task %d precedes task %d: %v", i, j, !want)
			}
		}
	}
}

// addNetwork gives about every second job a wait and a predecessor. A link leads to a
// later step, so none closes a cycle.
func addNetwork(rng *rand.Rand, in *instances.Instance) {
	for j, job := range in.Jobs {
		step := 1 + rng.IntN(len(job.Operations)-1)
		if other := rng.IntN(len(in.Jobs)); other != j && rng.IntN(3) > 0 {
			in.AddAfter(instances.Op{Job: j, Step: step}, instances.Op{Job: other, Step: rng.IntN(step)})
		}
		if step = rng.IntN(2 * len(job.Operations)); step < len(job.Operations) {
			job.Operations[step].Machine, job.Operations[step].Family = instances.NoMachine, ""
			if job.Alternatives != nil {
				job.Alternatives[step] = nil
			}
		}
	}
}

// linkedSingles draws jobs of one operation each, on one machine or equal ones, with
// links among them. Some are waits or on a second machine, and some are just like the one before.
func linkedSingles(tb testing.TB, seed uint64) *instances.Instance {
	rng := rand.New(rand.NewPCG(seed, 0))
	in := &instances.Instance{Name: fmt.Sprint("singles-", seed), Machines: make([]string, 2)}
	copies := 1 + rng.IntN(3)
	for j := range 7 - copies {
		op := instances.Operation{Duration: rng.Int64N(6)}
		due, weight := rng.Int64N(12), rng.Int64N(4)
		if j > 0 && rng.IntN(3) == 0 {
			last := in.Jobs[j-1]
			op, due, weight = last.Operations[0], *last.Due, *last.Weight
		} else if j > 0 && rng.IntN(3) == 0 {
			op.Machine = []int{instances.NoMachine, 1}[rng.IntN(2)]
		}
		in.Jobs = append(in.Jobs, instances.Job{Operations: []instances.Operation{op}, Due: &due, Weight: &weight})
	}
	order := rng.Perm(len(in.Jobs))
	for range 1 + rng.IntN(4) {
		later := 1 + rng.IntN(len(order)-1)
		in.AddAfter(instances.Op{Job: order[later]}, instances.Op{Job: order[rng.IntN(later)]})
	}
	in, err := in.WithCopies(0, copies)
	if err != nil {
		tb.Fatal(err)
	}
	return in
}

// Without its links, such a shop would be one for dominance and twins.
func TestShortcutsHeedLinks(t *testing.T) {
	t.Parallel()
	for seed := range shopCount() / 2 {
		holdAgainstEnumeration(t, linkedSingles(t, seed), seed)
	}
}

func TestAProjectNeedsNoDecision(t *testing.T) {
	const none = instances.NoMachine
	in := shoptest.Shop("project", []int64{none, 2}, []int64{none, 0}, []int64{none, 3}, []int64{none, 4})
	in.AddAfter(instances.Op{Job: 0}, instances.Op{Job: 1})
	in.AddAfter(instances.Op{Job: 1}, instances.Op{Job: 2})
	holdAgainstEnumeration(t, in, 3)
	if r := solve(t.Context(), t, in, instances.Makespan, Options{}); r.Value != 5 || r.Bound != 5 {
		t.Errorf("from %d to %d, want 3 + 0 + 2", r.Bound, r.Value)
	}
}
