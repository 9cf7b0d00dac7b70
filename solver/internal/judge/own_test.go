package judge_test

import (
	"math/rand/v2"
	"testing"

	"shoplab/solver"
)

func TestAMethodsOwnScheduleIsRightHoweverTheShopIsNumbered(t *testing.T) {
	judged := map[solver.Method]int{}
	for seed := range uint64(10) {
		rng := rand.New(rand.NewPCG(seed, 1))
		for i, in := range tieRich(seed) {
			if err := in.Validate(); err != nil {
				t.Fatalf("seed %d, shop %d: %v", seed, i, err)
			}
			jobs, machines := rng.Perm(len(in.Jobs)), rng.Perm(len(in.Machines))
			for _, method := range solver.AllMethods() {
				settings := solver.Paper.Settings(method)
				if seed%2 == 1 {
					settings.Dispatch, settings.Reoptimise = "active", 0
				}
				if method == solver.Formula && seed%3 > 0 {
					settings.Formula = "R/3 - p/3 + s - t"
				}
				if method.Proves() && (seed > 0 || i > 4) || solver.CanJudge(in, settings) != nil {
					continue
				}
				judged[method]++
				if slip := verdict(t, in, settings, solve(t, in, settings)); slip != "" {
					t.Errorf("seed %d, shop %d, %s: %s", seed, i, method, slip)
				}
				if method == solver.List {
					continue
				}
				other := numberedBack(solve(t, renumbered(in, jobs, machines), settings), jobs, machines)
				if slip := verdict(t, in, settings, other); slip != "" {
					t.Errorf("seed %d, shop %d, %s renumbered: %s", seed, i, method, slip)
				}
			}
		}
	}
	for _, method := range solver.AllMethods() {
		byHand := (!method.UsesSeed() || method.Proves()) && method != "program"
		if byHand != (judged[method] > 0) {
			t.Errorf("%s was judged %d times", method, judged[method])
		}
	}
}
