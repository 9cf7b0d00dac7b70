package experiment

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"shoplab/solver"
)

// idleMap is a sweep whose settings change nothing but the random draws: its
// outcomes are dealt out from those of different seeds.
func idleMap(settings solver.Settings, side, seeds int, pool Outcomes, rng *rand.Rand) *Sweep {
	plan := SweepPlan{settings, Axis{"cpc-threshold", 0.1, 1, side}, &Axis{"chain-threshold", 0.1, 1, side}, seeds}
	sweep, deck := &Sweep{Plan: plan}, rng.Perm(len(pool))
	sweep.Points, _ = gridOf(plan.X.Values(), plan.Y.Values())
	for i := range sweep.Points {
		for _, drawn := range deck[i*seeds : (i+1)*seeds] {
			sweep.Points[i].Outcomes = append(sweep.Points[i].Outcomes, pool[drawn])
		}
	}
	return sweep
}

// judgedAlone is what a 95 % interval for each point would say.
func judgedAlone(s *Sweep) bool {
	lowest := s.Points[s.lowest()].Outcomes.Pooled()
	return slices.ContainsFunc(s.Points, func(p Point) bool {
		o := p.Outcomes.Pooled()
		return o.Mean-lowest.Mean > math.Hypot(lowest.Margin, o.Margin)
	})
}

func TestAWholeMapRaisesAFalseAlarmAtMostOneTimeInTwenty(t *testing.T) {
	t.Parallel()
	const maps = 200
	in, rng := smallShop(t), rand.New(rand.NewPCG(1, 1))
	for _, preset := range solver.Presets() {
		settings := with(t, preset.Settings(solver.SAC), "runs=8 step=2")
		var pool Outcomes
		for seed := range 300 {
			pool = append(pool, outcomeOf(solve(t, in, reseeded(settings, seed))))
		}
		for _, side := range []int{2, 5} {
			for _, seeds := range []int{1, 2, 3, 5} {
				var alarms, alone int
				for range maps {
					sweep := idleMap(settings, side, seeds, pool, rng)
					if slices.Contains(sweep.ClearlyWorse(), true) {
						alarms++
					}
					if side == 5 && seeds == 3 && judgedAlone(sweep) {
						alone++
					}
				}
				t.Logf("%s, %d×%[2]d, %d seeds: %d of %d maps", preset, side, seeds, alarms, maps)
				// At a true rate of 5 %, over 17 of 200 has a chance of about 1 %.
				if alarms > 17 || side == 5 && seeds == 3 && alone < maps/4 {
					t.Errorf("%s, %d×%[2]d, %d seeds: %d false alarms, and %d without the allowance", preset, side, seeds, alarms, alone)
				}
			}
		}
	}
}

func TestARealEffectIsStillFound(t *testing.T) {
	for _, seeds := range []int{1, 3} {
		plan := SweepPlan{quick(t, "runs=12"), Axis{"step", 1, 60, 2}, &Axis{"cpc-threshold", 0.1, 1, 2}, seeds}
		sweep, err := RunSweep(t.Context(), smallShop(t), plan, Options[Sweep]{})
		if got := sweep.ClearlyWorse(); err != nil || !slices.Equal(got, []bool{true, false, true, false}) {
			t.Errorf("%d seeds: %v, %v", seeds, got, err)
		}
	}
}

func TestOneRunOfOneSeedProvesNothing(t *testing.T) {
	plan := SweepPlan{quick(t, "runs=1"), Axis{"step", 1, 60, 2}, nil, 1}
	if sweep, err := RunSweep(t.Context(), smallShop(t), plan, Options[Sweep]{}); err != nil || slices.Contains(sweep.ClearlyWorse(), true) {
		t.Error(sweep, err)
	}
}
