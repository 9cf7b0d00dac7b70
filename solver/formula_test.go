package solver_test

import (
	"encoding/json"
	"errors"
	"slices"
	"strings"
	"testing"

	"shoplab/instances"
	"shoplab/internal/shoptest"
	"shoplab/solver"
)

// byFormula takes the formula and then pairs of a name and a value.
func byFormula(t *testing.T, formula string, changes ...string) solver.Settings {
	t.Helper()
	settings := solver.Paper.Settings(solver.Formula)
	for pair := range slices.Chunk(append([]string{"formula", formula}, changes...), 2) {
		if err := settings.SetText(pair[0], pair[1]); err != nil {
			t.Fatal(err)
		}
	}
	return settings
}

func resultOf(t *testing.T, in *instances.Instance, settings solver.Settings) *solver.Result {
	t.Helper()
	result, err := solver.Solve(t.Context(), in, settings, solver.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return result
}

const spelledATC = "-w/p * exp(-max(d - R - t, 0)/(k*mean_p)) * exp(-s/(k2*mean_s))"

func TestAFormulaThatSpellsARuleGivesItsSchedule(t *testing.T) {
	if testing.Short() {
		t.Skip("this dispatches 100 shops by every rule")
	}
	t.Parallel()
	spellings := map[solver.Method]string{
		solver.SPT: "p", solver.LPT: "-p", solver.MWKR: "-R", solver.MOR: "-n", solver.FIFO: "arrival", solver.EDD: "d",
		solver.WSPT: "p/w", solver.MS: "d - R - t", solver.CR: "(d - t)/R", solver.ATC: spelledATC,
	}
	kinds := []instances.Kind{instances.Open, instances.Permutation, instances.NoWait}
	compared := map[solver.Method]int{}
	for seed := range uint64(100) {
		in := shoptest.Small(seed, 24, shoptest.Full().Parts())
		switch seed % 4 {
		case 1:
			in = shoptest.OfKind(seed, 24, kinds[seed%3])
		case 2:
			in = shoptest.Small(seed, 24, instances.Parts{DueDates: true, Weights: true})
		}
		someUndated := slices.ContainsFunc(in.Jobs, func(job instances.Job) bool { return job.Due == nil })
		for method, formula := range spellings {
			// ATC ranks the jobs without a due date among themselves, where a formula with d has no value.
			if method.Suits(in, instances.Makespan) != nil || method == solver.ATC && someUndated {
				continue
			}
			for _, dispatch := range []solver.Choice{"non-delay", "active"} {
				rule, own := solver.Paper.Settings(method), byFormula(t, formula, "k", "2")
				rule.Dispatch, own.Dispatch = dispatch, dispatch
				want, got := resultOf(t, in, rule).BestRun(), resultOf(t, in, own).BestRun()
				if !got.Schedule.Equal(want.Schedule) || !got.Machines.Equal(want.Machines) {
					t.Fatalf("seed %d, %s: %s gives %v, and %s %v", seed, dispatch, formula, got.Schedule, method, want.Schedule)
				}
			}
			compared[method]++
		}
	}
	for method := range spellings {
		if compared[method] < 8 {
			t.Errorf("%s was compared on only %d shops", method, compared[method])
		}
	}
}

// inTenths has three jobs on one machine, of 0.2, 0.3 and 0.1, due at 0.1, at 0 and never.
func inTenths() *instances.Instance {
	in := shoptest.Shop("tenths", []int64{0, 2}, []int64{0, 3}, []int64{0, 1})
	in.Decimals, in.Jobs[0].Due, in.Jobs[1].Due = 1, new(int64(1)), new(int64(0))
	return in
}

func TestAFormulaCountsInTheFilesUnits(t *testing.T) {
	for formula, want := range map[string]solver.Schedule{
		"p + d":              {{0}, {2}, {5}}, // 0.2 + 0.1 ties with 0.3 + 0
		"-d":                 {{0}, {2}, {5}}, // no due date is last all the same
		"abs(p - 0.3)":       {{3}, {0}, {5}},
		"1/(p - 0.2)":        {{4}, {1}, {0}}, // −10, 10 and ∞
		"exp(-100000*p)":     {{3}, {0}, {5}},
		"t < 0.1 ? p : -k*p": {{4}, {1}, {0}},
	} {
		if got := resultOf(t, inTenths(), byFormula(t, formula)).BestRun().Schedule; !got.Equal(want) {
			t.Errorf("%s gives %v, want %v", formula, got, want)
		}
	}
}

func TestTheSlowMotionOfAFormulaHasEachValue(t *testing.T) {
	result := resultOf(t, inTenths(), byFormula(t, "p + k*d", "k", "-2"))
	frames, err := solver.WorkedFrames(t.Context(), result, 1)
	if err != nil {
		t.Fatal(err)
	}
	if want := "the lowest value (0), ahead of J2 (0.3) and J3 (no value)"; !strings.Contains(frames[0].Text, want) {
		t.Errorf("%q lacks %q", frames[0].Text, want)
	}
	var cells []string
	for _, cell := range slices.Concat(frames[0].Workings[0].Rows...) {
		cells = append(cells, cell.Text)
	}
	if got, want := strings.Join(cells, " "), "Job p d Value J1 0.2 0.1 0 J2 0.3 0 0.3 J3 0.1 no value no value"; got != want {
		t.Errorf("the working is %q, want %q", got, want)
	}
	if question := result.Exercise(); !strings.Contains(question, "p + k*d") || !strings.Contains(question, "k is -2") {
		t.Errorf("the exercise does not say the rule: %s", question)
	}
}

func TestAFormulaIsRefusedWithItsReason(t *testing.T) {
	_, err := solver.Solve(t.Context(), shoptest.Tiny(), byFormula(t, "d - R"), solver.Options{})
	if unsuited, ok := errors.AsType[*solver.UnsuitedError](err); !ok || !strings.Contains(unsuited.Reason, "due dates") {
		t.Errorf("d without due dates: %v", err)
	}
	settings := byFormula(t, "p")
	err = settings.SetText("formula", " R − P")
	if fault, ok := errors.AsType[*solver.FormulaError](err); !ok || fault.From != 5 || fault.To != 6 || settings.Formula != "p" {
		t.Errorf("%#v, and the formula is now %q", err, settings.Formula)
	}
	settings.Formula = "p +"
	if _, err := solver.Solve(t.Context(), shoptest.Tiny(), settings, solver.Options{}); err == nil {
		t.Error("a faulty formula was solved")
	}
}

func TestAValueFollowsItsName(t *testing.T) {
	settings := byFormula(t, "a*p + k*R", "k", "-0.001", "a", "1e6", "formula", "k*R < b ? p : n")
	if got, want := settings.Title(), "Formula k*R < b ? p : n, k = -0.001, b = 1"; got != want {
		t.Errorf("the title is %q, want %q", got, want)
	}
	var read solver.Settings
	data, err := json.Marshal(settings)
	if err := errors.Join(err, json.Unmarshal(data, &read)); err != nil || read != settings {
		t.Errorf("%s comes back as %v: %v", data, read, err)
	}
	crowded := byFormula(t, "a + z", "a", "2", "b", "2", "c", "2", "f", "2", "g", "2", "h", "2", "z", "3")
	if got, want := crowded.Title(), "Formula a + z, a = 2, z = 3"; got != want {
		t.Errorf("names that are out of use must make room: %q, want %q", got, want)
	}
	if byFormula(t, "k*p", "k", "5", "k", "1") != byFormula(t, "k*p") {
		t.Error("a value that is back at 1 leaves a trace")
	}
}
