package searchmap

import (
	"math"
	"slices"
	"testing"

	"shoplab/instances"
	"shoplab/internal/shoptest"
	"shoplab/solver"
	"shoplab/viz/internal/charttest"
	"shoplab/viz/internal/kit"
	"shoplab/viz/internal/scene"
)

// trueDistance is the solver's, from both sides: with a choice of machines, the two differ.
func trueDistance(result *solver.Result, one, other solver.Run) float64 {
	a, b := charttest.Must(result.Analyze(one)), charttest.Must(result.Analyze(other))
	there, ofA := a.Distance(b)
	back, ofB := b.Distance(a)
	return float64(there+back) / float64(max(ofA+ofB, 1))
}

func TestDistancesAreTheSolvers(t *testing.T) {
	const sampleError = 0.016 // three standard errors of a share of 0.13 among 4,096
	tolerances := map[*instances.Instance]float64{charttest.Shop(t, "printshop"): 0, charttest.Shop(t, "ta71"): sampleError}
	for seed := range uint64(30) {
		tolerances[shoptest.Small(seed, 14, shoptest.AllParts)] = 0
	}
	settings := charttest.Quick(solver.SA)
	settings.Runs, settings.StepLength, settings.Start = 2, 1, "random"
	for in, tolerance := range tolerances {
		result, e := charttest.Solved(t, in, settings).Result, edgesOf(in)
		a, b := result.Phases[0].Runs[0], result.Phases[0].Runs[1]
		got, want := e.arcsOf(a.Schedule, a.Machines).distance(e.arcsOf(b.Schedule, b.Machines)), trueDistance(result, a, b)
		if math.Abs(got-want) > tolerance || e.sampled != (tolerance > 0) || len(e.list) > mostEdges {
			t.Errorf("%s: the distance is %v on %d edges, want %v", in.Size(), got, len(e.list), want)
		}
	}
}

// oneMachine returns a result in which each run gives the starts of three jobs of length 1.
func oneMachine(phases ...[][3]int64) scene.Scene {
	in := shoptest.Shop("", []int64{0, 1}, []int64{0, 1}, []int64{0, 1})
	result := &solver.Result{Instance: in, Settings: solver.Paper.Settings(solver.SAC)}
	result.Settings.Phases = len(phases)
	for _, runs := range phases {
		var phase solver.Phase
		for number, s := range runs {
			starts := solver.Schedule{{s[0]}, {s[1]}, {s[2]}}
			phase.Runs = append(phase.Runs, solver.Run{Number: number, Makespan: 3, Schedule: starts})
		}
		result.Phases = append(result.Phases, phase)
	}
	return scene.Scene{Result: result}.Consistent()
}

func TestSchedulesOnALineKeepTheirDistances(t *testing.T) {
	// Each is one swap further from the first. The first two are the elite.
	s := oneMachine([][3]int64{{0, 1, 2}, {1, 0, 2}, {2, 0, 1}, {2, 1, 0}}, [][3]int64{{2, 0, 1}})
	e := newEmbedding(&s)
	first := e.phases[0]
	for run, sixths := range []float64{2, 2, 3, 5} {
		if got := first[run].at.Distance(first[0].at); math.Abs(got-float64(run)/3) > 1e-3 {
			t.Errorf("run %d lies %v from the first", run, got)
		}
		if math.Abs(first[run].fromElite-sixths/6) > 1e-9 {
			t.Errorf("run %d is %v from the elite, want %v/6", run, first[run].fromElite, sixths)
		}
	}
	if e.phases[1][0].at != first[2].at || e.explainedVariance() < 0.999 || first[0].at.X > 0 {
		t.Errorf("phase 1 is at %v and phase 2 at %v, which keeps %v", first, e.phases[1], e.explainedVariance())
	}
}

// spread is the mean distance in the plane from some runs to the other ones of phase 1.
func spread(e *embedding, phase int) float64 {
	sum, count := 0.0, 0.0
	for run, s := range e.phases[phase] {
		for other, o := range e.phases[0] {
			if phase > 0 || run != other {
				sum, count = sum+s.at.Distance(o.at), count+1
			}
		}
	}
	return sum / count
}

func TestWithoutPenaltiesPhaseTwoIsNotDrawnInwards(t *testing.T) {
	// Short runs on a large shop differ in many dimensions, which is where a projection would mislead.
	settings := charttest.Quick(solver.SAC)
	settings.Runs, settings.APC.Penalty, settings.SEC.Penalty, settings.DPC.Penalty = 50, 0, 0, 0
	const seeds = 4
	ratio := 0.0
	for seed := range uint64(seeds) {
		settings.Seed = seed + 1
		s := charttest.Solved(t, charttest.Shop(t, "ta21"), settings)
		e := newEmbedding(&s)
		ratio += spread(e, 1) / spread(e, 0) / seeds
	}
	t.Logf("phase 2 has %.3f of phase 1's spread", ratio)
	if math.Abs(ratio-1) > 0.05 {
		t.Fail()
	}
}

// penalised returns the scene after a move of the penalty scale from 1 to 300.
func penalised(t *testing.T) (before, after scene.Scene) {
	settings := charttest.Quick(solver.SAC)
	settings.Runs, settings.StepLength = 20, 50
	in := charttest.Shop(t, "factory")
	before = charttest.Solved(t, in, settings)
	settings.PenaltyScale = 300
	after = charttest.Solved(t, in, settings)
	after.Before = before.Result
	return before, after
}

func TestPenaltiesDrawPhaseTwoInwardsOnAPlaneThatHoldsStill(t *testing.T) {
	before, after := penalised(t)
	weak, strong := newEmbedding(&before), newEmbedding(&after)
	samePlace := func(a, b placedRun) bool { return a.at == b.at }
	if !slices.EqualFunc(weak.phases[0], strong.phases[0], samePlace) ||
		!slices.EqualFunc(weak.phases[1], strong.ghost, samePlace) {
		t.Error("phase 1 or the ghost has moved")
	}
	var centre kit.Point
	elite := after.Result.Elite(0, after.Settings.EliteShare).Runs
	for run, s := range strong.phases[0] {
		if s.elite != slices.Contains(elite, run) {
			t.Errorf("run %d is taken for elite: %v", run, s.elite)
		}
		if s.elite {
			centre = centre.Add(s.at.X/float64(len(elite)), s.at.Y/float64(len(elite)))
		}
	}
	away := func(runs []placedRun) (sum float64) {
		for _, s := range runs {
			sum += s.at.Distance(centre)
		}
		return sum
	}
	if away(strong.phases[1]) > 0.7*away(strong.ghost) || meanFromElite(strong.phases[1]) >= meanFromElite(strong.ghost) {
		t.Errorf("phase 2 went from %v to %v in the plane", away(strong.ghost), away(strong.phases[1]))
	}
}
