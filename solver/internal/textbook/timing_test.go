package textbook

import (
	"math/rand/v2"
	"slices"
	"testing"

	"shoplab/instances"
	"shoplab/solver/internal/general"
)

// Taillard's acceleration of NEH is a fast kernel with its own copy of the timing rule.
// It handles the classic flow shop without durations of 0; others go to the rule itself.
func TestNEHsTrialsFollowTheTimingRule(t *testing.T) {
	for seed := range uint64(200) {
		rng := rand.New(rand.NewPCG(seed, 0))
		in := &instances.Instance{Machines: make([]string, 1+rng.IntN(4)), Jobs: make([]instances.Job, 6)}
		for j := range in.Jobs {
			for machine := range in.Machines {
				operation := instances.Operation{Machine: machine, Duration: rng.Int64N(30)}
				in.Jobs[j].Operations = append(in.Jobs[j].Operations, operation)
			}
			if seed%4 == 0 {
				in.Jobs[j].Release = rng.Int64N(40)
			}
		}
		shop, jobs := general.NewShop(in, instances.Makespan), rng.Perm(len(in.Jobs))
		trials := NewTrials(shop)
		for count := 1; count < len(jobs); count++ {
			order, job := jobs[:count], jobs[count]
			makespanAt := trials(order, job)
			for at := range count + 1 {
				builder := shop.Timing.NewBuilder()
				for _, op := range InOrder(shop, order[:at], []int{job}, order[at:]) {
					builder.Place(op, shop.Choices[op][0])
				}
				if got, want := makespanAt(at), slices.Max(builder.Ends); got != want {
					t.Fatalf("seed %d: job %d at place %d of %v gives %d, want %d", seed, job, at, order, got, want)
				}
			}
		}
	}
}
