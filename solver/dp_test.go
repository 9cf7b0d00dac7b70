package solver_test

import (
	"context"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"shoplab/instances"
	"shoplab/internal/shoptest"
	"shoplab/solver"
)

func dpFor(objective instances.Objective) solver.Settings {
	s := solver.Paper.Settings(solver.DP)
	s.Objective = objective
	return s
}

// awkwardJobs has zero durations and weights, negative and missing due dates, decimals,
// a common divisor that the due dates lack, and an idle machine.
func awkwardJobs(seed uint64, jobs int) *instances.Instance {
	rng := rand.New(rand.NewPCG(seed, 1))
	in := &instances.Instance{Machines: []string{"Idle", "Busy"}, Decimals: rng.IntN(2), WeightDecimals: rng.IntN(2)}
	unit := 1 + rng.Int64N(3)
	for j := range jobs {
		job := instances.Job{
			Operations: []instances.Operation{{Machine: 1, Duration: unit * rng.Int64N(7)}}, Weight: new(rng.Int64N(6)),
		}
		if j == 0 || rng.IntN(5) > 0 {
			job.Due = new(rng.Int64N(3*unit*int64(jobs)) - 3)
		}
		in.Jobs = append(in.Jobs, job)
	}
	return in
}

func onCopies(t *testing.T, in *instances.Instance, count int) *instances.Instance {
	t.Helper()
	in, err := in.WithCopies(in.Jobs[0].Operations[0].Machine, count)
	if err != nil {
		t.Fatal(err)
	}
	return in
}

// jobsOf has jobs on one machine that are all due at half of the work.
func jobsOf(durations ...int64) *instances.Instance {
	var rows [][]int64
	for _, duration := range durations {
		rows = append(rows, []int64{0, duration})
	}
	in := shoptest.Shop("jobs", rows...)
	for j := range in.Jobs {
		in.Jobs[j].Due = new(in.TotalTime() / 2)
	}
	return in
}

// checkTableReplay holds each frame to a sheet's size, and each bar to its place in the result.
func checkTableReplay(t *testing.T, result *solver.Result) {
	t.Helper()
	all, best := frames(t, result), result.BestRun()
	if len(all) != best.Iterations+1 || !strings.Contains(all[0].Text, " states, against ") {
		t.Fatalf("%d frames for %d steps, and first %q", len(all), best.Iterations, all[0].Text)
	}
	for _, f := range all {
		marked := f.Step == 0
		for _, working := range f.Workings {
			for _, row := range working.Rows {
				if len(row) != len(working.Rows[0]) || len(row) > 17 || len(working.Rows) > 17 {
					t.Fatalf("step %d has %d rows, one of %d cells", f.Step, len(working.Rows), len(row))
				}
				marked = marked || slices.ContainsFunc(row, func(c solver.Cell) bool {
					return c.Role == solver.Written || c.Role == solver.Taken
				})
			}
		}
		if !marked {
			t.Fatalf("step %d marks no cell: %s", f.Step, f.Text)
		}
		for j, starts := range f.Schedule {
			moved := starts[0] != best.Schedule[j][0] || f.Machines != nil && f.Machines[j][0] != best.Machines[j][0]
			if starts[0] != solver.NotStarted && moved {
				t.Fatalf("step %d has job %d where the result has not", f.Step, j)
			}
		}
	}
}

func TestDynamicProgrammingFindsTheEnumeratedOptimum(t *testing.T) {
	t.Parallel()
	proofs := map[string]int{}
	for seed := range someShops(180) {
		in := awkwardJobs(seed, 1+int(seed/3%6))
		switch {
		case seed%3 == 1 && len(in.Jobs) > 1:
			shoptest.LinkJobs(in, 3, seed)
			in.Jobs[0].Weight = nil
		case seed%3 == 2:
			in = onCopies(t, in, 2)
		}
		for objective, optimum := range shoptest.Optima(in) {
			if in.Parts().Choices && objective != instances.Makespan {
				continue
			}
			result := mustSolve(t, in, dpFor(objective), solver.Options{})
			if got := result.BestRun().Value(); got != optimum || result.LowerBound != optimum || !result.Complete() {
				t.Fatalf("seed %d, %v: value %d, bound %d, optimum %d", seed, objective, got, result.LowerBound, optimum)
			}
			proofs[result.Proof+" "+objective.Symbol()]++
			checkTableReplay(t, result)
		}
	}
	// Subsets for all eight objectives, and time for three.
	if len(proofs) != 11 {
		t.Errorf("the proofs were %v", proofs)
	}
}

func TestLargeTablesAreReplayedByLayersAndAgreeWithTheExactSearch(t *testing.T) {
	linked := awkwardJobs(5, 10)
	shoptest.LinkJobs(linked, 5, 1)
	for _, c := range []struct {
		in        *instances.Instance
		objective instances.Objective
	}{
		{awkwardJobs(1, 8), instances.WeightedTardiness},
		{awkwardJobs(2, 16), instances.Lateness},
		{linked, instances.WeightedCompletion},
		{awkwardJobs(3, 16), instances.WeightedLateJobs},
		{onCopies(t, awkwardJobs(4, 16), 2), instances.Makespan},
	} {
		result := mustSolve(t, c.in, dpFor(c.objective), solver.Options{})
		checkTableReplay(t, result)
		proof := mustProve(t.Context(), t, c.in, c.objective, solver.ProofOptions{Budget: 2_000_000})
		run := result.BestRun()
		if run.Value() < proof.LowerBound || run.Value() > proof.BestRun().Value() || run.Iterations > 2*len(c.in.Jobs)+1 {
			t.Errorf("%v: %d in %d steps, against %d", c.objective, run.Value(), run.Iterations, proof.BestRun().Value())
		}
	}
}

func TestDynamicProgrammingSaysWhichTableAndHowLarge(t *testing.T) {
	for _, c := range []struct {
		in        *instances.Instance
		objective instances.Objective
		want      string
	}{
		{builtin("atelier"), instances.WeightedTardiness, "subsets: 16 states, against 24 orders."},
		{builtin("florist"), instances.WeightedLateJobs, "time: 45 states, against 24 orders."},
		{builtin("carwash"), instances.Makespan, "time: 72 states, against 32 assignments."},
		{jobsOf(1000, 2000, 3000), instances.LateJobs, "time: 16 states, against 6 orders."},
		{jobsOf(1001, 2000, 3000), instances.LateJobs, "subsets: 8 states, against 6 orders."},
		{jobsOf(slices.Repeat([]int64{5}, 100)...), instances.LateJobs, "time: 5,151 states, against 9.3 × 10¹⁵⁷ orders."},
	} {
		result := mustSolve(t, c.in, dpFor(c.objective), solver.Options{})
		if got := result.Remark(); got != "Optimal by dynamic programming over "+c.want {
			t.Errorf("got %q, want %q", got, c.want)
		}
	}
}

func TestEachExerciseDefeatsTheObviousRule(t *testing.T) {
	for name, c := range map[string]struct {
		rule            solver.Method
		optimum, byRule int64
	}{"atelier": {solver.EDD, 18, 25}, "florist": {solver.Moore, 5, 7}, "carwash": {solver.LPT, 11, 12}} {
		in := builtin(name)
		settings := dpFor(in.StatedObjective)
		result := mustSolve(t, in, settings, solver.Options{})
		byRule := mustSolve(t, in, settings.WithMethod(c.rule), solver.Options{}).BestRun().Value()
		if run := result.BestRun(); run.Value() != c.optimum || byRule != c.byRule || result.Exercise() == "" {
			t.Errorf("%s: %d in %d steps, and %d by %s", name, run.Value(), run.Iterations, byRule, c.rule)
		}
	}
}

func TestATableThatIsShownInPartIsNoExercise(t *testing.T) {
	for jobs, want := range map[int]bool{5: true, 6: false} {
		result := mustSolve(t, awkwardJobs(1, jobs), dpFor(instances.Tardiness), solver.Options{})
		if got := result.Exercise(); (got != "") != want {
			t.Errorf("%d jobs: got %q", jobs, got)
		}
	}
}

func TestWhereDynamicProgrammingStops(t *testing.T) {
	ones := func(count int) *instances.Instance { return jobsOf(slices.Repeat([]int64{1}, count)...) }
	released, linked := ones(3), onCopies(t, ones(3), 2)
	released.Jobs[0].Release = 1
	shoptest.LinkJobs(linked, 1, 1)
	for _, c := range []struct {
		in        *instances.Instance
		objective instances.Objective
		want      string
	}{
		{ones(26), instances.Tardiness, "would need 67,108,864 states over subsets (against 4.0 × 10²⁶ orders)"},
		{ones(2000), instances.Tardiness, "would need 1.1 × 10⁶⁰² states"},
		{onCopies(t, jobsOf(1e8, 1e8+1), 2), instances.Makespan, "300,000,003 states over time (against 4 assignments)"},
		{released, instances.Makespan, "takes no release times"},
		{shoptest.Tiny(), instances.Makespan, "needs one machine or two equal ones"},
		{onCopies(t, ones(3), 3), instances.Makespan, "needs one machine or two equal ones"},
		{onCopies(t, ones(3), 2), instances.Completion, "takes only the makespan on two machines"},
		{linked, instances.Makespan, "takes precedence only on one machine"},
	} {
		_, err := solver.Solve(t.Context(), c.in, dpFor(c.objective), solver.Options{})
		if err == nil || !strings.Contains(err.Error(), c.want) || solver.DP.Useful(c.in, c.objective) {
			t.Errorf("got %v, want %q", err, c.want)
		}
	}
	if err := solver.DP.Suits(ones(25), instances.Tardiness); err != nil {
		t.Error(err)
	}
}

func TestAStoppedTableProvesNothing(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	for _, in := range []*instances.Instance{builtin("atelier"), builtin("carwash")} {
		result, err := solver.Solve(ctx, in, dpFor(in.StatedObjective), solver.Options{})
		if err != nil {
			t.Fatal(err)
		}
		if !result.Stopped || result.Optimal() || result.Proof != "" || !strings.HasPrefix(result.Remark(), "Stopped") {
			t.Errorf("%s: stopped %v, optimal %v: %s", in.Name, result.Stopped, result.Optimal(), result.Remark())
		}
		frames(t, result)
	}
}
