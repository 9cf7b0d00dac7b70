package tabu

import (
	"context"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"
	"pgregory.net/rapid"

	"shoplab/instances"
	"shoplab/internal/shoptest"
	"shoplab/solver/internal/general"
	"shoplab/solver/internal/graph"
	"shoplab/solver/internal/sequencetest"
)

// brief has short tasks, so that a small budget fills the elite and relinks.
func brief(budget int64, workers int) Options {
	return Options{Seed: 3, Budget: budget, Tenure: DefaultTenure, Patience: 2, Elite: 4, Workers: workers}
}

func benchmark(tb testing.TB, name string) *general.Shop {
	return general.NewShop(shoptest.Benchmark(tb, name), instances.Makespan)
}

func TestEveryResultIsFeasible(t *testing.T) {
	check := func(t rapid.TB, in *instances.Instance, budget int64) {
		shop := general.NewShop(in, instances.Makespan)
		result := Solve(context.Background(), shop, brief(budget, 2))
		makespan := sequencetest.Makespan(t, in, result.Solution.Sequence)
		if makespan != result.Value || makespan != result.Records[len(result.Records)-1].Value {
			t.Fatalf("the schedule has makespan %d, but the result is %+v", makespan, result)
		}
		if result.Iterations != budget && makespan > 0 {
			t.Fatalf("stopped above the bound after %d of %d iterations", result.Iterations, budget)
		}
	}
	for _, in := range shoptest.Degenerate() {
		check(t, in, 100)
	}
	rapid.Check(t, func(t *rapid.T) {
		check(t, shoptest.Any().Draw(t, "shop"), rapid.Int64Range(1, 2000).Draw(t, "budget"))
	})
}

func TestWorkersDoNotChangeTheResult(t *testing.T) {
	shop := benchmark(t, "la21")
	want := Solve(t.Context(), shop, brief(20_000, 1))
	for _, workers := range []int{2, 7} {
		if diff := cmp.Diff(want, Solve(t.Context(), shop, brief(20_000, workers))); diff != "" {
			t.Errorf("%d workers: %s", workers, diff)
		}
	}
}

func TestABudgetRepeatsAStoppedRun(t *testing.T) {
	shop := benchmark(t, "ta41")
	for _, limit := range []time.Duration{0, 3 * time.Millisecond, 60 * time.Millisecond} {
		ctx, cancel := context.WithTimeout(t.Context(), limit)
		stopped := Solve(ctx, shop, brief(0, 3))
		cancel()
		if diff := cmp.Diff(stopped, Solve(t.Context(), shop, brief(stopped.Iterations, 2))); diff != "" {
			t.Errorf("stopped after %v: %s", limit, diff)
		}
	}
}

func TestStopsAtTheBound(t *testing.T) {
	options := brief(0, 2)
	options.Bound = 1784
	if result := Solve(t.Context(), benchmark(t, "la31"), options); result.Value != 1784 {
		t.Errorf("makespan %d, want 1784", result.Value)
	}
}

func TestTheEliteDropsTheCrowdedBeforeTheWorst(t *testing.T) {
	for spacing, want := range map[int64][]int64{0: {10, 11}, 2: {10, 12}} {
		var e elite
		for _, m := range []*member{{value: 12, place: []int32{9}}, {value: 11, place: []int32{1}}, {value: 10, place: []int32{0}}} {
			e.add(m, 2, spacing)
		}
		if diff := cmp.Diff(want, []int64{e.members[0].value, e.members[1].value}); diff != "" {
			t.Errorf("spacing %d: %s", spacing, diff)
		}
	}
}

func TestJobsWithLateWorkRankHighest(t *testing.T) {
	flow := graph.NewShop(shoptest.Shop("flow", []int64{0, 9, 1, 1}, []int64{0, 1, 1, 9}, []int64{0, 5, 1, 5}))
	if diff := cmp.Diff([]int64{0, 2, 1}, slopeRanks(flow)); diff != "" {
		t.Error(diff)
	}
}

func TestANewRoundIsLongerAndStartsAfresh(t *testing.T) {
	shop := benchmark(t, "ta21")
	p := newPlan(newStarts(t.Context(), shop, 1), Options{Tenure: DefaultTenure, Patience: DefaultPatience})
	for range p.size {
		s := started(shop.Shop, p.next().seed)
		p.accept(newMember(shop, s.Best(), s.Record()), 1)
	}
	size, length := p.size, p.length
	if !p.next().pace.StayNearStart {
		t.Error("a full elite is not relinked")
	}
	p.accept(p.elite.members[0], length)
	if p.size <= size || p.length <= length || p.next().pace.StayNearStart {
		t.Errorf("the second round has size %d and length %d, after %d and %d", p.size, p.length, size, length)
	}
}
