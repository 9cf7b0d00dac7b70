package dispatch

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"
	"time"

	"shoplab/instances"
	"shoplab/internal/shoptest"
	"shoplab/solver/internal/formula"
	"shoplab/solver/internal/general"
)

func ownRule(tb testing.TB, text string) Policy {
	tb.Helper()
	parsed, err := formula.Parse(text)
	if err != nil {
		tb.Fatal(err)
	}
	return Policy{Rule: Formula, Formula: parsed}
}

// anyShop draws each kind in turn, and plain shops with all parts or with neither due dates nor set-ups.
func anyShop(seed uint64) *general.Shop {
	in := shoptest.Small(seed, 30, shoptest.AllParts)
	switch turn := int(seed / 2 % 6); {
	case turn < len(shoptest.OrderKinds):
		in = shoptest.OfKind(seed, 30, shoptest.OrderKinds[turn])
	case turn == len(shoptest.OrderKinds):
		in = shoptest.Small(seed, 30, instances.Parts{Choices: true, Releases: true, Weights: true})
	}
	return general.NewShop(in, instances.Makespan)
}

func choicesOf(t *testing.T, d *dispatcher) (choices [][4]int64) {
	t.Helper()
	d.run(t.Context(), func(c Choice) bool {
		choices = append(choices, [4]int64{int64(c.Op), int64(c.Machine), c.Start, c.Horizon})
		return true
	})
	return choices
}

func TestRankingChoosesAsComparingAllWould(t *testing.T) {
	var policies []Policy
	for _, rule := range []Rule{SPT, LPT, FIFO, MWKR, MOR, EDD, WSPT, MS, CR, ATC} {
		policies = append(policies, Policy{Rule: rule, LookAhead: 2, SetupScale: 1})
	}
	// The last has values that tie with their neighbours, but not with the next but one.
	for _, text := range []string{"d - R + arrival/n", "sqrt(p)/w - r", "p/(t+1) + s", "sqrt(2) - p/10^13"} {
		policies = append(policies, ownRule(t, text))
	}
	for seed := range uint64(180) {
		shop := anyShop(seed)
		for i, policy := range policies {
			policy.Active = seed%2 == 0
			plain := newDispatcher(shop, policy, nil)
			plain.steady = false
			got, want := choicesOf(t, newDispatcher(shop, policy, nil)), choicesOf(t, plain)
			if !slices.Equal(got, want) {
				t.Fatalf("seed %d, policy %d: got %v, want %v", seed, i, got, want)
			}
		}
	}
}

func TestAQueuesHorizonIsTheEarliestOfAllThatWait(t *testing.T) {
	for seed := range uint64(600) {
		shop := anyShop(seed)
		d := newDispatcher(shop, Policy{Rule: Random, Active: seed%2 == 0}, rand.New(rand.NewPCG(seed, 0)))
		d.run(t.Context(), func(c Choice) bool {
			if c.lister == nil {
				return true
			}
			want := int64(never)
			for machine := range int32(len(d.queues)) {
				for _, q := range d.queues[machine].all() {
					use, horizon := shop.ChoiceOn(q.op, machine), max(d.arrivals[q.op], d.floor.Free[machine])
					if d.Active {
						horizon += d.floor.Setup(q.op, use) + use.Duration
					}
					want = min(want, horizon)
				}
			}
			if c.Horizon != want {
				t.Fatalf("seed %d: the horizon is %d, want %d", seed, c.Horizon, want)
			}
			return true
		})
	}
}

// BenchmarkGrowth reports how many times longer 10,000 jobs take than 1,000, on five equal machines.
// That is about 13 for n log n, and 100 for n².
func BenchmarkGrowth(b *testing.B) {
	small, large := equalMachines(b, 1000), equalMachines(b, 10_000)
	policies := []struct {
		name string
		Policy
	}{
		{"spt", Policy{Rule: SPT}}, {"lpt", Policy{Rule: LPT}}, {"fifo", Policy{Rule: FIFO}},
		{"mwkr", Policy{Rule: MWKR}}, {"mor", Policy{Rule: MOR}}, {"wspt", Policy{Rule: WSPT}},
		{"edd", Policy{Rule: EDD}}, {"formula", ownRule(b, "d+p/w")},
	}
	for _, policy := range policies {
		for _, policy.Active = range []bool{false, true} {
			b.Run(fmt.Sprintf("%s/active=%v", policy.name, policy.Active), func(b *testing.B) {
				var spent [2]time.Duration
				for b.Loop() {
					for i, shop := range []*general.Shop{small, large} {
						began := time.Now()
						times := large.Jobs() / shop.Jobs() // so that both suffer alike from other programs
						for range times {
							policy.Solve(b.Context(), shop, nil)
						}
						spent[i] += time.Since(began) / time.Duration(times)
					}
				}
				b.ReportMetric(float64(spent[1])/float64(spent[0]), "ratio")
			})
		}
	}
}

func equalMachines(b *testing.B, jobs int) *general.Shop {
	b.Helper()
	rng, in := rand.New(rand.NewPCG(1, 2)), &instances.Instance{Name: "equal", Machines: []string{""}}
	for range jobs {
		in.Jobs = append(in.Jobs, instances.Job{
			Operations: []instances.Operation{{Duration: 1 + rng.Int64N(99)}},
			Release:    rng.Int64N(int64(jobs)), Due: new(rng.Int64N(int64(10 * jobs))), Weight: new(1 + rng.Int64N(9)),
		})
	}
	in, err := in.WithCopies(0, 5)
	if err != nil {
		b.Fatal(err)
	}
	return general.NewShop(in, instances.Makespan)
}
