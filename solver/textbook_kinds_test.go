package solver_test

import (
	"context"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/google/go-cmp/cmp"

	"shoplab/instances"
	"shoplab/internal/shoptest"
	"shoplab/solver"
)

func ofKind(name string, kind instances.Kind) *instances.Instance {
	in := builtin(name)
	in.Kind = kind
	return in
}

func TestClassifyKinds(t *testing.T) {
	released := func(in *instances.Instance) *instances.Instance {
		in.Jobs[0].Release = 2
		return in
	}
	comesBack, late := builtin("salon"), builtin("salon")
	comesBack.Jobs[0].Operations[1].Machine = 0
	late.Details = []instances.MachineDetail{{Release: 3}, {}}
	for _, c := range []struct {
		in        *instances.Instance
		objective instances.Objective
		want      string
	}{
		{builtin("salon"), instances.Makespan, "O2||Cmax: easy, by the LAPT rule"},
		{builtin("salon"), instances.Completion, "O2||ΣC: NP-hard"},
		{builtin("salon"), instances.Lateness, "O2||Lmax: NP-hard"},
		{released(builtin("salon")), instances.Makespan, "O2|r|Cmax: NP-hard"},
		{comesBack, instances.Makespan, "O2|rcrc|Cmax"},
		{late, instances.Makespan, "O2|a|Cmax"},
		{ofKind("cannery", instances.Open), instances.Makespan, "O3||Cmax: NP-hard"},
		{ofKind("joinery", instances.Open), instances.Makespan, "FO||Cmax: NP-hard"},
		{builtin("pottery"), instances.Makespan, "F4|prmu|Cmax: NP-hard"},
		{ofKind("laundry", instances.Permutation), instances.Makespan, "F2|prmu|Cmax: easy, by Johnson's rule"},
		{ofKind("laundry", instances.NoWait), instances.Makespan, "F2|nwt|Cmax: easy, by Gilmore and Gomory's algorithm"},
		{released(ofKind("laundry", instances.NoWait)), instances.Makespan, "F2|nwt,r|Cmax: NP-hard"},
		{ofKind("cannery", instances.NoWait), instances.Makespan, "F3|nwt|Cmax: NP-hard"},
		{ofKind("garage", instances.NoWait), instances.Completion, "1|nwt|ΣC"},
	} {
		if got := solver.Classify(c.in, c.objective).String(); got != c.want {
			t.Errorf("%s: got %q, want %q", c.in.Name, got, c.want)
		}
	}
}

// onTwoMachines draws a flow shop with many ties and zeros.
func onTwoMachines(seed uint64, jobs int, kind instances.Kind) *instances.Instance {
	rng, longest := rand.New(rand.NewPCG(seed, 3)), 3+int64(seed%10)
	var routes [][]int64
	for range jobs {
		routes = append(routes, []int64{int64(seed % 2), rng.Int64N(longest), int64(1 - seed%2), rng.Int64N(longest)})
	}
	in := shoptest.Shop("two machines", routes...)
	in.Kind = kind
	return in
}

func TestTheTheoremsOnKindsAgainstEnumeration(t *testing.T) {
	t.Parallel()
	for seed := range someShops(240) {
		for method, in := range map[solver.Method]*instances.Instance{
			solver.LAPT:    onTwoMachines(seed, 1+int(seed%3), instances.Open),
			solver.Johnson: onTwoMachines(seed, 1+int(seed%6), instances.Permutation),
		} {
			optimum := shoptest.Optima(in)[instances.Makespan]
			result := mustSolve(t, in, solver.Paper.Settings(method), solver.Options{})
			if result.Proof == "" || result.BestRun().Makespan != optimum {
				t.Fatalf("%s, seed %d: %d by %q, and the optimum is %d", method, seed, result.BestRun().Makespan, result.Proof, optimum)
			}
			frames(t, result)
			in.Jobs[0].Release = 1
			if proof := mustSolve(t, in, solver.Paper.Settings(method), solver.Options{}).Proof; proof != "" {
				t.Fatalf("%s, seed %d: %s speaks of a release time", method, seed, proof)
			}
		}
	}
}

func TestLAPTMeetsTheLongestJobOrTheBusiestMachine(t *testing.T) {
	t.Parallel()
	for seed := range someShops(2000) {
		in := onTwoMachines(seed, 3+int(seed%7), instances.Open)
		got := mustSolve(t, in, solver.Paper.Settings(solver.LAPT), solver.Options{}).BestRun().Makespan
		if want := solver.ReferenceFor(in).LowerBound; got != want {
			t.Fatalf("seed %d: got %d, want %d", seed, got, want)
		}
	}
}

func TestThePotteryTellsTheFlowShopMethodsApart(t *testing.T) {
	in := builtin("pottery")
	optimum := shoptest.Optima(in)[instances.Makespan]
	reference := solver.ReferenceFor(in).WithOptimum(optimum)
	for method, want := range map[solver.Method]string{
		solver.NEH: "optimal", solver.CDS: "1 above the optimum 41", solver.Palmer: "6 above the optimum 41",
	} {
		result := mustSolve(t, in, solver.Paper.Settings(method), solver.Options{})
		if got := reference.Describe(result.BestRun().Makespan); got != want || result.Remark() != "" {
			t.Errorf("%s: got %q and the remark %q, want %q", method, got, result.Remark(), want)
		}
	}
	overtaking := mustSolve(t, ofKind("pottery", instances.Plain), solver.Paper.Settings(solver.Exact), solver.Options{})
	noWait := shoptest.Optima(ofKind("pottery", instances.NoWait))[instances.Makespan]
	if !overtaking.Optimal() || overtaking.BestRun().Makespan != 39 || noWait != 44 {
		t.Errorf("it takes %d with overtaking and %d without waits, want 39 and 44", overtaking.BestRun().Makespan, noWait)
	}
}

func TestWorkedStepsOnKinds(t *testing.T) {
	for _, c := range []struct{ got, want []string }{
		{texts(t, "pottery", solver.Palmer)[:2], []string{
			"A job's slope is the sum of its times, each with its machine's weight: −3, −1, 1, 3.",
			"The slope of Vases is −3×2 − 1×8 + 1×9 + 3×8 = 19.",
		}},
		{texts(t, "pottery", solver.CDS)[2:4], []string{
			"Round 2 takes the times on the first 2 machines and on the last 2: " +
				"Vases (10, 17), Jugs (9, 13), Cups (7, 8), Bowls (6, 11).",
			"Johnson's rule gives Bowls, Cups, Jugs, Vases: makespan 42 on all machines.",
		}},
		{texts(t, "salon", solver.LAPT)[1:3], []string{
			"At 0, Hair takes Cleo (7 to do on the other), ahead of Eve (5), Bea (4), Ada (3), Dan (2).",
			"At 0, Nails takes Bea (6 to do on the other), ahead of Dan (5), Eve (4), Ada (2).",
		}},
		{texts(t, "pottery", solver.SPT), []string{
			"Cups goes next, at 0: the shortest (15), ahead of Bowls (17), Jugs (22) and Vases (27).",
			"Bowls goes next, at 6: the shortest (17), ahead of Jugs (22) and Vases (27).",
			"Jugs goes next, at 8: the shortest (22), ahead of Vases (27).",
			"Vases goes next, at 10, the only candidate.",
		}},
		// At 0, Eyes takes Max, Ears Kim, Heart Lou and Lungs Noor. Noor is free at 3, and Lou at 4.
		{texts(t, "clinic", solver.MWKR)[3:6], []string{
			"Lungs takes Noor at 0, the only candidate.",
			"Heart takes Noor at 4, the only candidate.",
			"Lungs takes Lou at 4, the only candidate.",
		}},
		{texts(t, "salon", solver.MWKR)[2:3], []string{
			"Hair takes Eve at 6: most work left (9), ahead of Dan (7) and Ada (5).",
		}},
	} {
		if diff := cmp.Diff(c.want, c.got); diff != "" {
			t.Error(diff)
		}
	}
}

// A release of 1 for all jobs takes NEH off its fast evaluations, and changes no choice.
func TestNEHsEvaluationsAgreeWithOneOrder(t *testing.T) {
	for seed := range uint64(40) {
		in, _ := instances.Generate(instances.Recipe{Jobs: 9, Machines: 4, MinDuration: 1, MaxDuration: 20, Seed: seed, FlowShop: true})
		in.Kind = []instances.Kind{instances.Permutation, instances.NoWait}[seed%2]
		fast := mustSolve(t, in, solver.Paper.Settings(solver.NEH), solver.Options{}).BestRun()
		for j := range in.Jobs {
			in.Jobs[j].Release = 1
		}
		plain := mustSolve(t, in, solver.Paper.Settings(solver.NEH), solver.Options{}).BestRun()
		if !slices.EqualFunc(fast.Schedule, plain.Schedule, func(a, b []int64) bool { return a[0]+1 == b[0] }) {
			t.Fatalf("seed %d: makespans %d and %d", seed, fast.Makespan, plain.Makespan)
		}
	}
}

func TestMethodsForKindsStayOutOfTheWay(t *testing.T) {
	for method, home := range map[solver.Method]string{solver.Palmer: "pottery", solver.CDS: "pottery", solver.LAPT: "salon"} {
		if method.Offered(builtin("workshop"), instances.Makespan) || method.Useful(builtin("laundry"), instances.Makespan) {
			t.Errorf("%s comes up for a plain shop", method)
		}
		if !method.Useful(builtin(home), instances.Makespan) {
			t.Errorf("%s is of no use for %s", method, home)
		}
	}
	if !solver.LAPT.Offered(builtin("clinic"), instances.Makespan) || solver.CDS.Offered(builtin("clinic"), instances.Makespan) {
		t.Error("an open shop's menu should have lapt, if only to say why not, and no cds")
	}
}

func TestAStoppedMethodStillHeedsTheKind(t *testing.T) {
	in, _ := instances.Generate(instances.Recipe{Jobs: 600, Machines: 2, MinDuration: 1, MaxDuration: 9, FlowShop: true})
	ctx, stop := context.WithCancel(t.Context())
	stop()
	for _, in.Kind = range shoptest.OrderKinds {
		for _, method := range []solver.Method{solver.SPT, solver.Johnson, solver.NEH, solver.Palmer, solver.CDS, solver.LAPT} {
			// Solve verifies its schedule.
			_, err := solver.Solve(ctx, in, solver.Paper.Settings(method), solver.Options{})
			if err != nil && method.Suits(in, instances.Makespan) == nil {
				t.Errorf("%s shop: %v", in.Kind, err)
			}
		}
	}
}
