package solver_test

import (
	"context"
	"math/rand/v2"
	"strings"
	"testing"

	"shoplab/instances"
	"shoplab/internal/shoptest"
	"shoplab/solver"
)

// linked returns jobs with due dates and precedence on equal machines.
func linked(t *testing.T, seed uint64, structure instances.Structure, jobs, machines int, shortest, longest int64) *instances.Instance {
	t.Helper()
	in, err := instances.Generate(instances.Recipe{
		Jobs: jobs, Machines: 1, Copies: machines, MinDuration: shortest, MaxDuration: longest,
		Precedence: structure, Seed: seed,
	})
	if err != nil {
		t.Fatal(err)
	}
	rng := rand.New(rand.NewPCG(seed, 3))
	for j := range in.Jobs {
		in.Jobs[j].Weight = new(int64(1 + j))
		if j == 0 || rng.IntN(6) > 0 {
			in.Jobs[j].Due = new(rng.Int64N(6 * longest))
		}
	}
	return in
}

func TestClassifyWithPrecedence(t *testing.T) {
	one := func(s instances.Structure) *instances.Instance { return linked(t, 2, s, 6, 1, 1, 9) }
	released, waiting, laundry := builtin("studio"), builtin("garage"), builtin("laundry")
	released.Jobs[0].Release = 2
	waiting.Jobs[0].Operations = append(waiting.Jobs[0].Operations, instances.Operation{Machine: instances.NoMachine, Duration: 9})
	laundry.AddAfter(instances.Op{Job: 1}, instances.Op{Step: 1})
	midway := builtin("smithy")
	midway.AddAfter(instances.Op{Job: 1, Step: 1}, instances.Op{})
	for _, c := range []struct {
		in        *instances.Instance
		objective instances.Objective
		want      string
	}{
		{one(instances.Network), instances.Lateness, "1|prec|Lmax: easy, by Lawler's algorithm"},
		{one(instances.Network), instances.Completion, "1|prec|ΣC: NP-hard"},
		{one(instances.Chains), instances.WeightedCompletion, "1|chains|ΣwC: easy, by Horn's algorithm for trees"},
		{one(instances.OutTree), instances.Completion, "1|outtree|ΣC: easy, by Horn's algorithm for trees"},
		{one(instances.Chains), instances.LateJobs, "1|chains|ΣU: NP-hard"},
		{released, instances.Makespan, "1|intree,r|Cmax: easy, by list scheduling"},
		{released, instances.Lateness, "1|intree,r|Lmax: NP-hard"},
		{builtin("clockmaker"), instances.Makespan, "P3|intree,p=1|Cmax: easy, by Hu's algorithm"},
		{linked(t, 2, instances.Network, 6, 2, 4, 4), instances.Makespan, "P2|prec,p=p|Cmax: easy, by Coffman and Graham's algorithm"},
		{linked(t, 2, instances.Network, 6, 3, 1, 1), instances.Makespan, "P3|prec,p=1|Cmax"}, // an open problem
		{linked(t, 2, instances.Network, 6, 1, 1, 1), instances.Completion, "1|prec,p=1|ΣC"},
		{builtin("two-cooks"), instances.Completion, "P2|outtree|ΣC: NP-hard"},
		{waiting, instances.Lateness, "1|wait|Lmax"},
		{laundry, instances.Makespan, "F2|chains|Cmax: NP-hard"},
		{midway, instances.Makespan, "J2|nᵢ≤2,prec|Cmax: NP-hard"},
		{builtin("assembly"), instances.Makespan, "J4|intree,wait|Cmax: NP-hard"},
		{builtin("project"), instances.Completion, "P∞|prec|ΣC: easy, by the critical path method"},
	} {
		if got := solver.Classify(c.in, c.objective).String(); got != c.want {
			t.Errorf("%s: got %q, want %q", c.in.Name, got, c.want)
		}
	}
	if got := solver.Classify(builtin("smithy"), instances.Makespan).Notation; got != "J2|n≤2|Cmax" {
		t.Errorf("the notation for programs has become %q", got)
	}
}

func TestTheoremsOnPrecedenceAgainstEnumeration(t *testing.T) {
	t.Parallel()
	if testing.Short() {
		t.Skip("this enumerates 144 shops")
	}
	proved := map[string]int{}
	for seed := range uint64(144) {
		machines, durations := 1+int(seed%3), [][2]int64{{0, 7}, {1, 1}, {3, 3}}[seed/3%3]
		in := linked(t, seed, instances.Structures()[seed/9%4], 7-min(machines, 2), machines, durations[0], durations[1])
		if seed >= 108 {
			in.Jobs[seed%5].Release = 5
		}
		for objective, optimum := range shoptest.Optima(in) {
			for _, method := range []solver.Method{solver.Lawler, solver.Hu, solver.List, solver.EDD, solver.SPT, solver.WSPT, solver.LPT} {
				promised := solver.Classify(in, objective).Method == method
				if err := method.Suits(in, objective); err != nil {
					if promised {
						t.Fatalf("%s: %v", in.Name, err)
					}
					continue
				}
				s := solver.Paper.Settings(method)
				s.Objective = objective
				result := mustSolve(t, in, s, solver.Options{})
				value, m := result.BestRun().Value(), int64(machines)
				if result.Optimal() && value != optimum || promised && result.Proof == "" {
					t.Fatalf("%s, %s for %v: value %d, optimum %d, proof %q", in.Name, method, objective, value, optimum, result.Proof)
				}
				if method == solver.List && objective == instances.Makespan && m*value > (2*m-1)*optimum {
					t.Fatalf("%s: the list gives %d, and the optimum is %d", in.Name, value, optimum)
				}
				proved[result.Proof]++
			}
		}
	}
	if len(proved) != 4 {
		t.Errorf("only Lawler, Hu and the list should have theorems here: %v", proved)
	}
}

func TestMethodsForPrecedenceSayWhatTheyNeed(t *testing.T) {
	for _, c := range []struct {
		method solver.Method
		in     *instances.Instance
		want   string
	}{
		{solver.Lawler, builtin("laundry"), "needs one machine"},
		{solver.Lawler, builtin("orders"), "takes no release times"},
		{solver.Hu, builtin("two-cooks"), "all take the same time"},
		{solver.Hu, linked(t, 2, instances.Network, 6, 3, 1, 1), "an in-tree or an out-tree"},
		{solver.List, builtin("workshop"), "needs equal machines"},
	} {
		if err := c.method.Suits(c.in, instances.Makespan); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%s on %s: got %v, want %q", c.method, c.in.Name, err, c.want)
		}
		if c.method.Offered(builtin("workshop"), instances.Makespan) || c.method.Useful(builtin("garage"), instances.Lateness) {
			t.Errorf("%s comes up without precedence", c.method)
		}
	}
}

func TestAStoppedAlgorithmStillHeedsPrecedence(t *testing.T) {
	in, err := instances.Generate(instances.Recipe{Jobs: 400, Machines: 1, MinDuration: 1, MaxDuration: 1, Precedence: instances.InTree})
	if err != nil {
		t.Fatal(err)
	}
	in.Jobs[0].Due = new(int64(1))
	ctx, stop := context.WithCancel(t.Context())
	stop()
	for _, method := range []solver.Method{solver.Lawler, solver.Hu, solver.List} {
		// Solve verifies its schedule.
		if _, err := solver.Solve(ctx, in, solver.Paper.Settings(method), solver.Options{}); err != nil {
			t.Error(err)
		}
	}
}
