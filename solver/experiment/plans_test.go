package experiment

import (
	"context"
	"encoding/json"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"shoplab/instances"
	"shoplab/internal/shoptest"
	"shoplab/solver"
)

var ignoreTime = cmp.Options{cmpopts.IgnoreFields(Outcome{}, "Seconds"), cmpopts.IgnoreFields(Status{}, "Seconds")}

func TestAxisValues(t *testing.T) {
	for axis, want := range map[Axis][]float64{
		{"start-t", 0.1, 0.5, 5}:      {0.1, 0.2, 0.3, 0.4, 0.5},
		{"dpc-penalty", 0.1, 100, 4}:  {0.1, 1, 10, 100},
		{"dpc-penalty", 0, 1, 4}:      {0, 0.01, 0.1, 1},
		{"dpc-penalty", 0, 1, 2}:      {0, 1},
		{"phases", 1, 3, 9}:           {1, 2, 3},
		{"cooling", 0.997, 0.998, 3}:  {0.997, 0.9975, 0.998},
		{"dpc-penalty", 0, 0.01, 3}:   {0, 0.01},
		{"penalty-decay", 0, 1.25, 3}: {0, 0.625, 1.25},
	} {
		if got := axis.Values(); axis.validate() != nil || !slices.Equal(got, want) {
			t.Errorf("%v: got %v, want %v", axis, got, want)
		}
	}
	for _, setting := range solver.AllSettings() {
		if _, err := NewAxis(setting.Name, 9); (err == nil) != (setting.Choices == nil) {
			t.Errorf("%s: %v", setting.Name, err)
		}
	}
}

func TestBadPlansSayWhy(t *testing.T) {
	settings, good := quick(t, ""), Axis{"elite", 0.1, 1, 3}
	for want, err := range map[string]error{
		"must rise":     SweepPlan{settings, Axis{"elite", 1, 0.1, 3}, nil, 1}.Validate(),
		"give 2 to 50":  SweepPlan{settings, Axis{"elite", 0.1, 1, 1 << 40}, nil, 1}.Validate(),
		"is a choice":   SweepPlan{settings, Axis{"fix", 0, 1, 2}, nil, 1}.Validate(),
		"both axes":     SweepPlan{settings, good, &good, 1}.Validate(),
		"has no effect": SweepPlan{settings.WithMethod(solver.SA), good, nil, 1}.Validate(),
		"give 1 to 100": SweepPlan{settings, good, nil, 0}.Validate(),
		"one phase":     RepeatPlan{A: settings.WithMethod(solver.SA), Seeds: 5}.Validate(),
		"instances":     PlanTable(nil, settings).Validate(),
	} {
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func TestSweepEqualsSolvingEachPoint(t *testing.T) {
	in := smallShop(t)
	plan := SweepPlan{quick(t, ""), Axis{"dpc-penalty", 0, 100, 3}, &Axis{"start-t", 0.2, 0.6, 2}, 2}
	sweep, err := RunSweep(t.Context(), in, plan, Options[Sweep]{Workers: 3})
	if err != nil || !sweep.Complete() || sweep.Validate() != nil || len(sweep.Rows()) != 7 {
		t.Fatal(sweep, err)
	}
	for i, point := range sweep.Points {
		want := Outcomes{}.with(solve(t, in, sweep.Settings(i))).with(solve(t, in, reseeded(sweep.Settings(i), 1)))
		if diff := cmp.Diff(want, point.Outcomes, ignoreTime); diff != "" {
			t.Error(diff)
		}
	}
}

func TestSweepFillsCoarseToFineAndKeepsWhatIsDone(t *testing.T) {
	ctx, stop := context.WithCancel(t.Context())
	defer stop()
	filled := func(s *Sweep) (indices []int) {
		for i, point := range s.Points {
			if len(point.Outcomes) > 0 {
				indices = append(indices, i)
			}
		}
		return indices
	}
	var snapshots []*Sweep
	plan := SweepPlan{quick(t, ""), Axis{"elite", 0.1, 0.9, 9}, nil, 2}
	sweep, err := RunSweep(ctx, smallShop(t), plan, Options[Sweep]{Progress: func(s *Sweep) {
		snapshots = append(snapshots, s)
		if len(filled(s)) == 3 {
			stop()
		}
	}})
	if err != nil || !sweep.Stopped || sweep.Complete() || !slices.Equal(filled(sweep), []int{0, 4, 8}) {
		t.Errorf("got %+v, %v", sweep, err)
	}
	if len(filled(snapshots[0])) != 0 || snapshots[len(snapshots)/2].Left() <= 0 {
		t.Error("a snapshot changed, or knew no time left")
	}
}

func TestTableFindsThePapersFiguresByContent(t *testing.T) {
	la02 := shoptest.Benchmark(t, "la02")
	la02.Name = "mine"
	plan := PlanTable([]*instances.Instance{la02, smallShop(t)}, quick(t, ""))
	one, err := RunTable(t.Context(), plan, Options[Table]{Workers: 1})
	many, _ := RunTable(t.Context(), plan, Options[Table]{Workers: 4})
	if diff := cmp.Diff(one, many, ignoreTime); err != nil || diff != "" {
		t.Fatal(err, diff)
	}
	rows := one.Rows()
	at := slices.Index(rows[0], text("Paper SA+C mean"))
	if rows[1][at].Text != "661" || rows[2][at].Text != "" || rows[3][at].Text != "" || rows[2][3].Text != "lower bound" {
		t.Error("\n", rows)
	}
	var read Table
	data, _ := json.Marshal(one)
	if err := json.Unmarshal(data, &read); err != nil || read.Validate() != nil || !cmp.Equal(one, &read) {
		t.Errorf("the table did not read back: %v", err)
	}
	read.Lines[0].Columns = nil
	if read.Validate() == nil {
		t.Error("a line without columns passed")
	}
}

func TestThePapersMeansAreReproduced(t *testing.T) {
	plan := PlanTable(benchmarks(t, PaperInstances()...), quick(t, "runs=1 step=1"))
	table, err := RunTable(t.Context(), plan, Options[Table]{})
	if err != nil {
		t.Fatal(err)
	}
	rows := table.Rows()
	for heading, want := range map[string]string{"Paper SA mean": "3.24", "Paper SA+C mean": "2.76", "Paper SA+C best": "0.69"} {
		if got := rows[len(rows)-1][slices.Index(rows[0], text(heading))].Text; got != want {
			t.Errorf("%s: %s %% above the optima, want %s", heading, got, want)
		}
	}
}

func TestCompareMethodsRecordsWhatRepeatsIt(t *testing.T) {
	t.Parallel()
	plan := PlanMethods(quick(t, "run-length=20"), 0.02)
	for _, in := range append(shoptest.Degenerate(), smallShop(t)) {
		first, err := CompareMethods(t.Context(), in, plan, Options[MethodTable]{})
		if err != nil || first.Validate() != nil || len(first.Rows()) != len(solver.Methods())+1 {
			t.Fatal(in.Name, first, err)
		}
		again, err := CompareMethods(t.Context(), in, first.Plan, Options[MethodTable]{Workers: 1})
		if diff := cmp.Diff(first, again, ignoreTime); err != nil || diff != "" {
			t.Error(in.Name, err, diff)
		}
	}
}

func TestRepeatsBetweenPhases(t *testing.T) {
	in, settings := smallShop(t), with(t, solver.Tuned.Settings(solver.SAC), "runs=20 step=10")
	repeats, err := RunRepeats(t.Context(), in, RepeatPlan{A: settings, Seeds: 10}, Options[Repeats]{})
	if err != nil || repeats.Validate() != nil || len(repeats.Rows()) != 11 {
		t.Fatal(repeats, err)
	}
	if got := repeats.Comparison().Sentence(); !strings.HasPrefix(got, "On average over 10 seeds, phase 2 is better than phase 1 by") {
		t.Error(got)
	}
}

func benchmarks(tb testing.TB, names ...string) (list []*instances.Instance) {
	for _, name := range names {
		list = append(list, shoptest.Benchmark(tb, name))
	}
	return list
}

func TestRulesThatAreDoneSayLittleOfTheWorkToCome(t *testing.T) {
	search := quick(t, "runs=2")
	plan, afterRules := []solver.Settings{search.WithMethod(solver.SPT), search.WithMethod(solver.LPT), search}, 1.0
	table, err := CompareMethods(t.Context(), smallShop(t), plan, Options[MethodTable]{Progress: func(partial *MethodTable) {
		if len(partial.Outcomes) == 2 {
			afterRules = min(afterRules, partial.Done)
		}
	}})
	if err != nil || !table.Complete() || afterRules > 0.01 {
		t.Errorf("%v; %g is done after the rules, and %g in the end", err, afterRules, table.Done)
	}
}
