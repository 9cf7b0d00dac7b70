package igjobs

import (
	"context"
	"testing"

	"github.com/google/go-cmp/cmp"

	"shoplab/instances"
	"shoplab/internal/shoptest"
	"shoplab/solver/internal/general"
	"shoplab/solver/internal/graph"
	"shoplab/solver/internal/ig"
	"shoplab/solver/internal/sequencetest"
)

func TestAJobPassesAnotherOnlyWhereThatPays(t *testing.T) {
	// J1 has the machine from 0 to 4, and J2 needs it for 2. J2 is due at once, and J1 weighs 3.
	for due, want := range map[int64]struct{ end, value int64 }{
		6: {2, 2}, // J1 has the slack
		5: {2, 5}, // its delay of 1 costs 3, and saves 4
		4: {6, 6}, // its delay of 2 would cost 6
	} {
		in := shoptest.Shop("pair", []int64{0, 4}, []int64{0, 2})
		in.Jobs[0].Due, in.Jobs[0].Weight, in.Jobs[1].Due = new(due), new(int64(3)), new(int64(0))
		w := newWalk(general.NewShop(in, instances.WeightedTardiness), ig.Options{}, 0)
		w.load(graph.Sequence{1, 2})
		w.remove(1)
		w.time()
		if w.insert(1, want.value-1) {
			t.Errorf("due %d: it passes a limit that it cannot meet", due)
		}
		if !w.insert(1, want.value) || w.end[2] != want.end || w.value != want.value {
			t.Errorf("due %d: J2 ends at %d for a value of %d, want %+v", due, w.end[2], w.value, want)
		}
	}
}

func TestItFindsTheEnumeratedOptimum(t *testing.T) {
	for seed := range uint64(100) {
		in := shoptest.Small(seed, 8, knownParts)
		optima := shoptest.Optima(in)
		for _, shop := range underEachSum(in) {
			want := optima[shop.Objective]
			options := ig.Options{Seed: seed, Budget: 5000, Bound: want, Temperature: ig.DefaultTemperature}
			result := Solve(t.Context(), shop, options)
			if got := sequencetest.Value(t, in, shop, result.Solution); got != want || result.Value != want {
				t.Errorf("seed %d, %s: %d, given as %d, want %d", seed, shop.Objective, got, result.Value, want)
			}
		}
	}
}

func TestTheStepsRepeatAStoppedRunOnAnyNumberOfWorkers(t *testing.T) {
	for _, c := range []struct{ jobs, rounds int }{{7, 3}, {70, 1}} { // several generations; shared columns
		in := shoptest.Mould{Jobs: c.jobs, Machines: 4, Steps: 5}.Cast(1)
		shop, rounds := general.NewShop(in, instances.Completion), 0
		ctx, stop := context.WithCancel(t.Context())
		options := ig.Options{Seed: 3, Temperature: ig.DefaultTemperature, Workers: 3, Progress: func(ig.Result) {
			if rounds++; rounds == c.rounds {
				stop()
			}
		}}
		stopped := Solve(ctx, shop, options)
		stop()
		if got := sequencetest.Value(t, in, shop, stopped.Solution); got != stopped.Value {
			t.Errorf("%d jobs: the value is %d, given as %d", c.jobs, got, stopped.Value)
		}
		options.Budget, options.Workers, options.Progress = stopped.Steps, 1, nil
		if diff := cmp.Diff(stopped, Solve(t.Context(), shop, options)); diff != "" {
			t.Errorf("%d jobs: %s", c.jobs, diff)
		}
	}
}

func TestARoundThatIsCutShortDoesNotCount(t *testing.T) {
	shop := general.NewShop(shoptest.Mould{Jobs: 8, Machines: 5, Steps: 5}.Cast(1), instances.Completion)
	ctx, stop := context.WithCancel(t.Context())
	s := newSearch(ctx, shop, ig.Options{Temperature: ig.DefaultTemperature})
	before := s.result
	s.beginWalks(100)
	stop()
	s.round(ctx)
	if diff := cmp.Diff(before, s.result); diff != "" {
		t.Error(diff)
	}
}

func TestTheStepsRepeatARunThatReachesTheBound(t *testing.T) {
	shop := general.NewShop(shoptest.Mould{Jobs: 8, Machines: 5, Steps: 5}.Cast(1), instances.Completion)
	options := ig.Options{Seed: 1, Budget: 1000, Temperature: ig.DefaultTemperature}
	options.Bound = Solve(t.Context(), shop, options).Value
	reached := Solve(t.Context(), shop, options)
	options.Budget = reached.Steps
	if diff := cmp.Diff(reached, Solve(t.Context(), shop, options)); diff != "" || reached.Steps == 1000 {
		t.Errorf("after %d steps: %s", reached.Steps, diff)
	}
}

func TestThePopulationKeepsTheBetterOfTwoThatAreAlike(t *testing.T) {
	p := population{shop: general.NewShop(shoptest.Shop("pair", []int64{0, 10}, []int64{0, 10}), instances.Completion)}
	best := general.Timetable{Starts: []int64{0, 0, 10}, Value: 1}
	alike := general.Timetable{Starts: []int64{0, 0, 11}, Value: 2}
	other := general.Timetable{Starts: []int64{0, 10, 0}, Value: 3}
	p.add([]general.Timetable{other, alike, best})
	if diff := cmp.Diff([]general.Timetable{best, other}, p.members); diff != "" {
		t.Error(diff)
	}
}
