package experiment

import (
	"strings"
	"testing"

	"shoplab/instances"
	"shoplab/solver"
)

// resultOfValues has a run of so many iterations for each value.
func resultOfValues(settings solver.Settings, iterations int, values ...int64) *solver.Result {
	in, _ := instances.Builtin("bakery")
	phase := solver.Phase{Planned: len(values)}
	for _, value := range values {
		run := solver.Run{Makespan: value, Iterations: iterations, Schedule: solver.Schedule{{value}}}
		phase.Runs = append(phase.Runs, run)
	}
	return &solver.Result{Instance: in, Settings: settings, Phases: []solver.Phase{phase}, Done: 1}
}

func TestAnEffectIsOneSentence(t *testing.T) {
	paper := solver.Paper.Settings(solver.SA)
	before := resultOfValues(paper, 38500, 10, 11, 12, 13, 14)
	// Both samples have a variance of 2.5, so the margin is t(8) × 1 = 2.3.
	for _, test := range []struct {
		changes    string
		iterations int
		values     []int64
		want       string
	}{
		{"cooling=0.72", 6000, []int64{50, 51, 52, 53, 54},
			"Cooling 0.95 → 0.72: the mean is 40.0 ± 2.3 worse, on a sixth of the iterations"},
		{"cooling=0.72 step=3208", 38496, []int64{5, 6, 7, 8, 9},
			"Cooling 0.95 → 0.72: the mean is 5.0 ± 2.3 better, on the same work"},
		{"step=1000", 77000, []int64{11, 12, 13, 14, 15},
			"Step length 500 → 1000: no clear difference in the mean (12.0 → 13.0, within ± 2.3), " +
				"on twice the iterations"},
		{"size-scale=2", 38500, []int64{10, 11, 12, 13, 14},
			"Size scale 1.4 → 2: nothing changes; every run is the same"},
		{"seed=2 runs=1 start=spt", 192500, []int64{9},
			"Seed 1 → 2 and 2 more: makespan 12 → 9, in too few runs to rule out luck"},
	} {
		settings := paper
		for change := range strings.FieldsSeq(test.changes) {
			name, value, _ := strings.Cut(change, "=")
			if err := settings.SetText(name, value); err != nil {
				t.Fatal(err)
			}
		}
		effect, err := EffectOf(before, resultOfValues(settings, test.iterations, test.values...))
		if err != nil || effect.Sentence() != test.want {
			t.Errorf("%q (%v), want %q", effect.Sentence(), err, test.want)
		}
	}
}

func TestAPresetOrAMethodIsOneChange(t *testing.T) {
	paper := solver.Paper.Settings(solver.SAC)
	for want, after := range map[string]solver.Settings{
		"Preset paper → tuned":                                     solver.Tuned.Settings(solver.SAC),
		"Method " + solver.SAC.Title() + " → " + solver.SA.Title(): paper.WithMethod(solver.SA),
	} {
		if got := ChangeOf(paper, after); got != want {
			t.Errorf("%q, want %q", got, want)
		}
	}
}

func TestMultiples(t *testing.T) {
	for ratio, want := range map[float64]string{
		0.5: "half", 0.42: "42 % of", 0.126: "an eighth of", 0.004: "0.4 % of", 1.38: "1.4 times", 153: "150 times",
	} {
		if got := multiple(ratio); got != want {
			t.Errorf("%v is %q, want %q", ratio, got, want)
		}
	}
}

func TestAnEffectNamesThePhaseWhoseMeanItGives(t *testing.T) {
	paper := solver.Paper.Settings(solver.SAC)
	before, after := resultOfValues(paper, 1, 10, 11, 12, 13, 14), resultOfValues(paper, 1, 10, 11, 12, 13, 14)
	before.Phases = append(before.Phases, before.Phases[0])
	after.Phases = append(after.Phases, resultOfValues(paper, 1, 5, 6, 7, 8, 9).Phases[0])
	after.Settings.DPC.Penalty = 30
	const want = "Next to (DPC) penalty 1 → 30: phase 2's mean is 5.0 ± 2.3 better"
	if effect, err := EffectOf(before, after); err != nil || effect.Sentence() != want {
		t.Errorf("%q (%v), want %q", effect.Sentence(), err, want)
	}
}
