package solver

import (
	"errors"
	"slices"
	"testing"

	"github.com/google/go-cmp/cmp"

	"shoplab/instances"
	"shoplab/internal/pieces"
	"shoplab/internal/shoptest"
	"shoplab/solver/verify"
)

var preemptiveMethods = []Method{SRPT, McNaughton, EDD}

func solveInPieces(t *testing.T, in *instances.Instance, method Method, objective instances.Objective) *Result {
	t.Helper()
	s := Paper.Settings(method)
	s.Objective = objective
	result, err := Solve(t.Context(), in, s, Options{})
	if err != nil {
		t.Fatal(in.Name, method, objective, err)
	}
	return result
}

func TestPreemptiveClaimsAgainstEnumeration(t *testing.T) {
	if testing.Short() {
		t.Skip("this enumerates 150 shops")
	}
	t.Parallel()
	proofs, misses := map[string]int{}, map[Method]int{}
	for seed := range uint64(150) {
		machines := 1 + int(seed%3)
		in := shoptest.Preemptive(seed, min(6-machines, 3+int(seed%2)+2/machines), machines)
		for _, objective := range in.Objectives() {
			optimum := shoptest.PreemptiveOptimum(in, objective)
			proof, err := Prove(t.Context(), in, objective, ProofOptions{})
			if err != nil || Classify(in, objective).Method != "" && proof.LowerBound != optimum {
				t.Fatalf("%s, %s: Prove gives %+v, %v", in.Name, objective, proof, err)
			}
			for _, method := range preemptiveMethods {
				if method.Suits(in, objective) != nil {
					continue
				}
				result := solveInPieces(t, in, method, objective)
				value := result.BestRun().Value()
				if result.LowerBound > optimum || value < optimum || result.Optimal() && value != optimum {
					t.Fatalf("%s, %s, %s: %d with the bound %d, but the optimum is %d",
						in.Name, method, objective, value, result.LowerBound, optimum)
				}
				if Classify(in, objective).Method == method && !result.Optimal() {
					t.Errorf("%s, %s: %s is said to solve it, but proves nothing", in.Name, objective, method)
				}
				proofs[result.Proof]++
				if value > optimum {
					misses[method]++
				}
			}
		}
	}
	for _, e := range easyProblems {
		if e.knows.Covers(instances.Parts{Kind: instances.Preemptive}) && e.method != "" && proofs[e.by] < 3 {
			t.Errorf("only %d shops tried %s", proofs[e.by], e.by)
		}
	}
	if len(misses) < len(preemptiveMethods) {
		t.Errorf("outside its theorem each rule should miss the optimum somewhere: %v", misses)
	}
}

func TestPreemptiveReplaysEndInTheResult(t *testing.T) {
	for seed := range uint64(60) {
		in := shoptest.Preemptive(seed, 9, 1+int(seed%4))
		for _, method := range preemptiveMethods {
			if method.Suits(in, instances.Lateness) != nil {
				continue
			}
			result := solveInPieces(t, in, method, instances.Lateness)
			run, frames := result.BestRun(), framesInPieces(t, result)
			last := frames[len(frames)-1]
			_, starts := pieces.Cut(in, run.Pieces)
			if !slices.Equal(last.Pieces, run.Pieces) || !last.Analysis.Schedule.Equal(starts) {
				t.Fatalf("%s, %s: the replay ends in %v, not %v", in.Name, method, last.Pieces, run.Pieces)
			}
			if diff := cmp.Diff(verify.CheckPieces(in, run.Pieces).Values, last.Analysis.Values()); diff != "" {
				t.Error(in.Name, method, diff)
			}
		}
	}
}

func framesInPieces(t *testing.T, result *Result) (frames []*Frame) {
	t.Helper()
	replay, err := NewReplay(t.Context(), result, 0, 0)
	for step := 1; err == nil && step <= replay.Steps(); step++ {
		var frame *Frame
		frame, err = replay.Frame(t.Context(), step)
		frames = append(frames, frame)
	}
	if err != nil {
		t.Fatal(err)
	}
	return frames
}

func TestThePreemptiveExercisesWorkedByHand(t *testing.T) {
	for _, c := range []struct {
		shop      string
		method    Method
		objective instances.Objective
		value     string
		steps     []string
	}{
		{"helpdesk", SRPT, instances.Completion, "58", []string{
			"At 0, Server arrives: Server (7 left) runs.",
			"At 2, Printer arrives: Printer (4 left) interrupts Server (5 left).",
			"At 4, Login arrives: Login (1 left) interrupts Printer (2 left), ahead of Server (5 left).",
			"At 5, Login ends: Printer (2 left) runs, ahead of Server (5 left).",
			"At 7, Printer ends: Server (5 left) runs.",
			"At 8, Laptop arrives: Server (4 left) goes on, ahead of Laptop (5 left).",
			"At 12, Server ends: Laptop (5 left) runs.",
			"At 13, Phone arrives: Phone (2 left) interrupts Laptop (4 left).",
			"At 15, Phone ends: Laptop (4 left) runs.",
		}},
		{"helpdesk", EDD, instances.Lateness, "2", nil},
		{"chargers", McNaughton, instances.Makespan, "7⅓", []string{
			"The longest job takes 6, and the work for each machine is 22 / 3 = 7⅓: fill each up to 7⅓.",
			"Milk (5) fits on Charger.1 from 0 to 5.",
			"Post (4) runs on Charger.1 from 5 to 7⅓, and the rest wraps round: on Charger.2 from 0 to 1⅔.",
			"Bread (6) runs on Charger.2 from 1⅔ to 7⅓, and the rest wraps round: on Charger.3 from 0 to ⅓.",
			"Fish (3) fits on Charger.3 from ⅓ to 3⅓.",
			"Fruit (4) fits on Charger.3 from 3⅓ to 7⅓.",
		}},
	} {
		in, _ := instances.Builtin(c.shop)
		result := solveInPieces(t, in, c.method, c.objective)
		if got := c.objective.Format(in, result.BestRun().Value()); got != c.value || result.Proof == "" {
			t.Errorf("%s by %s gives %s, by %q; want %s with a proof", c.shop, c.method, got, result.Proof, c.value)
		}
		var steps []string
		for _, frame := range framesInPieces(t, result) {
			steps = append(steps, frame.Text)
		}
		if diff := cmp.Diff(c.steps, steps); c.steps != nil && diff != "" {
			t.Error(diff)
		}
	}
}

func TestAllOtherMethodsRefusePreemption(t *testing.T) {
	in, _ := instances.Builtin("helpdesk")
	for _, method := range AllMethods() {
		_, err := Solve(t.Context(), in, Paper.Settings(method), Options{})
		unsuited, refused := errors.AsType[*UnsuitedError](err)
		if !slices.Contains(preemptiveMethods, method) && (!refused || unsuited.Reason != "takes no pre-emption") {
			t.Errorf("%s gives %v", method, err)
		}
	}
}
