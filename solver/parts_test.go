package solver_test

import (
	"context"
	"errors"
	"maps"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"shoplab/instances"
	"shoplab/internal/shoptest"
	"shoplab/solver"
	"shoplab/solver/verify"
)

func builtin(name string) *instances.Instance {
	in, _ := instances.Builtin(name)
	return in
}

// checkRun holds a run and its analysis against the verifier.
func checkRun(t *testing.T, result *solver.Result, run solver.Run) {
	t.Helper()
	report := verify.CheckOn(result.Instance, run.Schedule, run.Machines)
	analysis, err := result.Analyze(run)
	if err != nil {
		t.Fatalf("%s, %v: run %d: %v", result.Instance.Name, result.Settings, run.Number, err)
	}
	claimsHold := report.Makespan == run.Makespan && report.Values[result.Settings.Objective] == run.Value()
	analysisAgrees := maps.Equal(report.Values, analysis.Values()) && analysis.Schedule.Equal(run.Schedule)
	if !report.Feasible() || !claimsHold || !analysisAgrees {
		t.Fatalf("%s, %v: run %d claims %d: %+v",
			result.Instance.Name, result.Settings, run.Number, run.Value(), report)
	}
}

func checkReplay(t *testing.T, result *solver.Result) {
	t.Helper()
	phase, index := result.Best()
	replay, err := solver.NewReplay(t.Context(), result, phase, index)
	if err != nil {
		t.Fatal(err)
	}
	for _, step := range []int{replay.Steps(), 0, 1, replay.Steps() / 2} {
		frame, err := replay.Frame(t.Context(), step)
		if err != nil || frame.Text == "" || step == replay.Steps() && frame.Best != result.BestRun().Value() {
			t.Fatalf("%s, %v: step %d gives %+v, %v", result.Instance.Name, result.Settings, step, frame, err)
		}
	}
}

func TestEveryMethodOnShopsWithAllParts(t *testing.T) {
	t.Parallel()
	for seed := range someShops(96) {
		checkEveryMethod(t, shoptest.Small(seed, 7, shoptest.AllParts), seed)
	}
}

func TestEveryMethodOnEachKind(t *testing.T) {
	t.Parallel()
	for seed := range someShops(48) {
		checkEveryMethod(t, shoptest.OfKind(seed, 6, instances.Open), seed)
		checkEveryMethod(t, shoptest.OfKind(seed, 12, instances.Permutation), seed)
		checkEveryMethod(t, shoptest.OfKind(seed, 12, instances.NoWait), seed)
	}
}

// checkEveryMethod holds those that take the shop against the verifier and the optimum.
// The seed picks the objective and the settings.
func checkEveryMethod(t *testing.T, in *instances.Instance, seed uint64) {
	t.Helper()
	objective := instances.Objectives()[seed%8]
	optimum := shoptest.Optima(in)[objective]
	for _, method := range solver.AllMethods() {
		s := briefSettings(method)
		s.Objective, s.Seed, s.StepLength, s.Budget = objective, seed, 2, 200
		s.Dispatch, s.Fix = []solver.Choice{"non-delay", "active"}[seed/8%2], []solver.Choice{"none", "all", "bottleneck"}[seed%3]
		result, err := solver.Solve(t.Context(), in, s, solver.Options{Workers: 1})
		if unsuited := (*solver.UnsuitedError)(nil); errors.As(err, &unsuited) && method.Suits(in, objective) != nil {
			continue
		} else if err != nil {
			t.Fatal(err)
		}
		for _, phase := range result.Phases {
			for _, run := range phase.Runs {
				checkRun(t, result, run)
			}
		}
		if best := result.BestRun().Value(); result.LowerBound > optimum || best < optimum || result.Optimal() && best != optimum {
			t.Fatalf("%s, %v: value %d and bound %d, but the optimum is %d", in.Name, s, best, result.LowerBound, optimum)
		}
		if method.CanReplay() {
			checkReplay(t, result)
		}
	}
}

func TestAnnealingFindsSmallOptima(t *testing.T) {
	const shops = 400
	missed := 0
	for seed := range uint64(shops) {
		in, s := shoptest.Small(seed, 7, shoptest.AllParts), solver.Tuned.Settings(solver.SAC)
		s.Objective, s.Runs, s.StepLength = instances.Objectives()[seed%8], 6, 3
		if mustSolve(t, in, s, solver.Options{Workers: 1}).BestRun().Value() != shoptest.Optima(in)[s.Objective] {
			missed++
		}
	}
	if missed > shops/25 {
		t.Errorf("%d of %d optima were missed", missed, shops)
	}
}

func TestRunsWithChoicesAndSetupsDoNotDependOnTheWorkers(t *testing.T) {
	in, _ := instances.Generate(instances.Recipe{Jobs: 8, Machines: 5, MinDuration: 1, MaxDuration: 30, Choices: 3, Families: 3, MaxSetup: 9})
	in, _ = in.WithDueDates(1.3)
	s := quickSettings()
	s.Objective = instances.WeightedTardiness
	one, three := mustSolve(t, in, s, solver.Options{Workers: 1}), mustSolve(t, in, s, solver.Options{Workers: 3})
	if diff := cmp.Diff(one.Phases, three.Phases, ignoreClock); diff != "" || one.Phases[0].Commonalities.MAC == 0 {
		t.Errorf("%d MACs; %s", one.Phases[0].Commonalities.MAC, diff)
	}
}

func TestRulesExplainTheirPriorities(t *testing.T) {
	for method, want := range map[solver.Method]string{
		solver.EDD:  "Saw takes Table at 0: due first (22), ahead of Stool (24) and Bench (26).",
		solver.WSPT: "Saw takes Table at 0: most weight per time (0.571), ahead of Stool (0.5) and Bench (0.5).",
		solver.MS:   "Saw takes Table at 0: least slack (4), ahead of Bench (9) and Stool (17).",
		solver.CR:   "Saw takes Table at 0: the lowest critical ratio (1.22), ahead of Bench (1.53) and Stool (3.43).",
		// The mean duration is 5: 4/7 × exp(−4/10), 3/6 × exp(−9/10) and 1/2 × exp(−17/10).
		solver.ATC: "Saw takes Table at 0: the highest index (0.383), ahead of Bench (0.203) and Stool (0.0913).",
	} {
		if got := frames(t, mustSolve(t, builtin("orders"), solver.Paper.Settings(method), solver.Options{}))[1].Text; got != want {
			t.Errorf("%s: got %q, want %q", method, got, want)
		}
	}
}

func TestATCKeepsFamiliesTogether(t *testing.T) {
	in, s := builtin("dyeworks"), solver.Paper.Settings(solver.ATC)
	setups := func(scale float64) (total int64) {
		s.SetupScale = scale
		result := mustSolve(t, in, s, solver.Options{})
		analysis, _ := result.Analyze(result.BestRun())
		for _, ops := range analysis.Machines {
			for _, op := range ops {
				total += analysis.Timing(op).Setup
			}
		}
		return total
	}
	if keen, blind := setups(0.05), setups(100); keen >= blind {
		t.Errorf("set-ups take %d with a small k₂, and %d with a large one", keen, blind)
	}
}

func TestALargeDispatchAnswersAnEndedContext(t *testing.T) {
	in, _ := instances.Generate(instances.Recipe{Jobs: 300, Machines: 5, MinDuration: 1, MaxDuration: 30, Choices: 2})
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	result, _ := solver.Solve(ctx, in, solver.Paper.Settings(solver.SPT), solver.Options{})
	if checkRun(t, result, result.BestRun()); !result.Stopped {
		t.Error("a schedule that was finished in a hurry passes for the rule's")
	}
}

func TestTheBottleneckSolvesOneMachineForLateness(t *testing.T) {
	for seed := range uint64(200) {
		in := shoptest.Small(seed, 7, instances.Parts{Releases: true, DueDates: true})
		for j := range in.Jobs {
			in.Jobs[j].Operations = []instances.Operation{{Duration: 1 + in.JobTime(j)}}
		}
		s := solver.Paper.Settings(solver.Bottleneck)
		s.Objective = instances.Lateness
		if got, want := mustSolve(t, in, s, solver.Options{}).BestRun().Value(), shoptest.Optima(in)[s.Objective]; got != want {
			t.Fatalf("seed %d: got %d, want %d", seed, got, want)
		}
	}
}

func TestMovingToAnotherMachine(t *testing.T) {
	in := builtin("joinery")
	start, _ := solver.Analyze(in, solver.RandomSchedule(in, 1))
	chair := instances.Op{}
	moved, err := start.MoveTo(chair, 1, 0)
	if err != nil || moved.Instance.OpName(chair) != "Chair on Router" || moved.Timing(chair).End != 7 ||
		verify.CheckOn(in, moved.Schedule, moved.Assignment).Makespan != moved.Value {
		t.Fatalf("got %+v, %v", moved, err)
	}
	if different, edges := start.Distance(moved); different < int64(len(start.Machines[0])-1) || different > edges {
		t.Errorf("%d of %d edges differ", different, edges)
	}
	if _, err := start.MoveTo(chair, 3, 0); err == nil || !strings.Contains(err.Error(), "cannot run on Sander") {
		t.Errorf("got %v", err)
	}
}

func TestAProgramForRelease1LeavesNewSettingsAtZero(t *testing.T) {
	s := quickSettings()
	want := mustSolve(t, ta01(), s, solver.Options{}).BestRun()
	s.MAC.Threshold, s.LookAhead, s.SetupScale = 0, 0, 0
	if got := mustSolve(t, ta01(), s, solver.Options{}).BestRun(); !got.Schedule.Equal(want.Schedule) || s.NeedsVersion2() {
		t.Errorf("got %d, want %d", got.Makespan, want.Makespan)
	}
}

func TestDistancesAreInPerCentOnlyWhereThatMeansSomething(t *testing.T) {
	la01 := shoptest.Dated(t, "la01")
	for _, c := range []struct {
		reference solver.Reference
		value     int64
		want      string
	}{
		{solver.ReferenceOf(la01, instances.WeightedTardiness), 2414, "5.0 % above the optimum 2299"},
		{solver.ReferenceOf(la01, instances.Makespan), 666, "optimal"},
		{solver.ReferenceOf(builtin("orders"), instances.Lateness).WithOptimum(-2), 1, "3 above the optimum −2"},
		{solver.ReferenceOf(builtin("orders"), instances.Tardiness).WithOptimum(0), 4, "4 above the optimum 0"},
		{solver.ReferenceFor(shoptest.Flexible(t, "mk01")), 42, "5.0 % above the optimum 40"},
	} {
		if got := c.reference.Describe(c.value); got != c.want {
			t.Errorf("got %q, want %q", got, c.want)
		}
	}
}
