package experiment

import (
	"fmt"
	"strings"
	"testing"

	"shoplab/instances"
	"shoplab/internal/shoptest"
	"shoplab/solver"
)

func smallShop(tb testing.TB) *instances.Instance {
	in, err := instances.Generate(instances.Recipe{Jobs: 9, Machines: 8, MinDuration: 1, MaxDuration: 99, Seed: 3})
	if err != nil {
		tb.Fatal(err)
	}
	return in
}

// with changes settings by name=value pairs.
func with(tb testing.TB, settings solver.Settings, changes string) solver.Settings {
	for change := range strings.FieldsSeq(changes) {
		name, value, _ := strings.Cut(change, "=")
		if err := settings.SetText(name, value); err != nil {
			tb.Fatal(err)
		}
	}
	return settings
}

func quick(tb testing.TB, changes string) solver.Settings {
	return with(tb, solver.Paper.Settings(solver.SAC), "runs=6 step=4 "+changes)
}

func solve(tb testing.TB, in *instances.Instance, settings solver.Settings) *solver.Result {
	result, err := solver.Solve(tb.Context(), in, settings, solver.Options{})
	if err != nil {
		tb.Fatal(err)
	}
	return result
}

// falseAlarms holds the shares of all pairs of seeds that are called different:
// as pins of plain annealing, as pins with commonalities, and as those would be
// without the allowance for the elite.
type falseAlarms struct{ plain, guided, naive float64 }

func countFalseAlarms(tb testing.TB, in *instances.Instance, settings solver.Settings, seeds int) (shares falseAlarms) {
	var plain, guided []Pin
	for seed := range seeds {
		result := solve(tb, in, reseeded(settings, seed))
		first := *result
		first.Phases = first.Phases[:1]
		plain, guided = append(plain, Pin{"", &first}), append(guided, Pin{"", result})
	}
	count := func(share *float64, c Comparison) {
		if c.Clear() {
			*share += 2 / float64(seeds*(seeds-1))
		}
	}
	for i := range seeds {
		for j := range i {
			c, _ := ComparePins(plain[i], plain[j])
			count(&shares.plain, c)
			c, _ = ComparePins(guided[i], guided[j])
			count(&shares.guided, c)
			count(&shares.naive, Compare(guided[i].Sample(), guided[j].Sample()))
		}
	}
	return shares
}

func TestEqualSettingsDifferOneTimeInTwenty(t *testing.T) {
	t.Parallel()
	for _, preset := range solver.Presets() {
		// With 21 runs a side, the rank test takes its quick approximation.
		shares := countFalseAlarms(t, smallShop(t), with(t, preset.Settings(solver.SAC), "runs=21 step=10"), 50)
		t.Logf("%s: %+v", preset, shares)
		if min(shares.plain, shares.guided) < 0.01 || max(shares.plain, shares.guided) > 0.11 {
			t.Errorf("%s: shares called different: %+v", preset, shares)
		}
	}
}

func TestRepeatsOfEqualSettingsDifferOneTimeInTwenty(t *testing.T) {
	t.Parallel()
	const trials = 120
	in, settings, alarms := smallShop(t), with(t, solver.Tuned.Settings(solver.SAC), "runs=5 step=2"), 0
	for trial := range trials {
		other := with(t, settings, fmt.Sprint("seed=", 2*trial+1))
		plan := RepeatPlan{A: with(t, settings, fmt.Sprint("seed=", 2*trial)), B: &other, Seeds: 4}
		repeats, err := RunRepeats(t.Context(), in, plan, Options[Repeats]{})
		if err != nil {
			t.Fatal(err)
		}
		if repeats.Comparison().Clear() {
			alarms++
		}
	}
	if alarms < 1 || alarms > 13 {
		t.Errorf("%d of %d were called different", alarms, trials)
	}
}

func TestRepeatsNoteUnequalWork(t *testing.T) {
	repeats := Repeats{Plan: RepeatPlan{B: new(quick(t, ""))}, A: Outcomes{{Iterations: 100}}, B: Outcomes{{Iterations: 2000}}}
	want := "Iterations of all runs of a seed: 100 in A, and 2,000 in B."
	if got := strings.Join(repeats.Comparison().Notes, " "); got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestPinNotes(t *testing.T) {
	in := smallShop(t)
	pin := func(changes string) Pin { return Pin{changes, solve(t, in, quick(t, changes))} }
	for changes, want := range map[string]string{
		"step=400":      "Iterations of a run: 308 in seed=1, and 30,800 in step=400.",
		"runs=12":       "Iterations of all runs together: 3,696",
		"seed=2":        "any difference is luck",
		"dpc-penalty=9": "Both used the same elite",
		"elite=0.2":     "allowance for its luck",
	} {
		c, err := ComparePins(pin("seed=1"), pin(changes))
		if notes := strings.Join(c.Notes, " "); err != nil || !strings.Contains(notes, want) || !c.NeedsRepeats {
			t.Errorf("%s: %q, %v; want %q", changes, notes, err, want)
		}
		if changes == "step=400" && c.Verdict != Better {
			t.Errorf("a hundred times the work: %s", c.Sentence())
		}
	}
	other := Pin{"tiny", solve(t, shoptest.Tiny(), solver.Paper.Settings(solver.SPT))}
	if _, err := ComparePins(pin(""), other); err == nil {
		t.Error("pins of different instances were compared")
	}
	if got := PinRows([]Pin{pin(""), pin("elite=0.2"), other}); got[0][5].Text != "Mean" || got[2][4].Text != "0.2" || got[3][4].Text != "" {
		t.Errorf("the elite share alone differs:\n%s", got)
	}
}

func TestFiguresAreInTheFilesUnits(t *testing.T) {
	in := shoptest.Tiny()
	in.Decimals = 1
	result := solve(t, in, quick(t, ""))
	if c, ok := ComparePhases(result); !ok || c.B.Best != 1.1 || outcomeOf(result).Best != 1.1 {
		t.Errorf("the optimum is 1.1, but got %+v", c)
	}
}

func TestAPinsBestIsThatOfTheRunsInItsBoxPlot(t *testing.T) {
	phase := func(makespan int64) solver.Phase {
		return solver.Phase{Planned: 1, Runs: []solver.Run{{Makespan: makespan}}}
	}
	result := &solver.Result{Instance: smallShop(t), Settings: quick(t, ""), Phases: []solver.Phase{phase(942), phase(951)}}
	rows, cells := PinRows([]Pin{{"A", result}}), map[string]string{}
	for column, heading := range rows[0] {
		cells[heading.Text] = rows[1][column].Text
	}
	if cells["Best"] != "951" || cells["Best of any phase"] != "942" {
		t.Error(rows)
	}
}

func TestPaperPair(t *testing.T) {
	for _, method := range []solver.Method{solver.SA, solver.SAC, solver.Tabu} {
		sa, sac := PaperPair(solver.Paper.Settings(method))
		if sa != solver.Paper.Settings(solver.SA) || sac != solver.Paper.Settings(solver.SAC) || sa.Runs != 100 {
			t.Errorf("from %s: %v and %v", method, sa, sac)
		}
	}
}
