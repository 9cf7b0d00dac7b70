package textbook

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/google/go-cmp/cmp"

	"shoplab/instances"
	"shoplab/internal/shoptest"
	"shoplab/solver/internal/general"
	"shoplab/solver/internal/graph"
	"shoplab/solver/internal/sequencetest"
)

// worked returns an algorithm's lines, and the verifier's value of its last sequence.
func worked(t *testing.T, algorithm Algorithm, shop *general.Shop) (lines []string, value int64) {
	t.Helper()
	var sequence graph.Sequence
	for step := range algorithm(shop) {
		lines, sequence = append(lines, step.Text()), step.Sequence()
	}
	return lines, sequencetest.Value(t, shop.Instance, shop, shop.Greedy(sequence))
}

func checkExercise(t *testing.T, algorithm Algorithm, shop *general.Shop, wantValue int64, wantLines ...string) {
	t.Helper()
	lines, value := worked(t, algorithm, shop)
	if diff := cmp.Diff(wantLines, lines); diff != "" || value != wantValue {
		t.Errorf("the value is %d, want %d\n%s", value, wantValue, diff)
	}
	// A replay stops at any step, and an iterator that goes on from there panics.
	for stop := range lines {
		seen := 0
		for range algorithm(shop) {
			if seen == stop {
				break
			}
			seen++
		}
	}
}

func forMakespan(jobs ...[]int64) *general.Shop {
	return general.NewShop(shoptest.Shop("exercise", jobs...), instances.Makespan)
}

func forLateJobs(durations, dueDates []int64) *general.Shop {
	in := &instances.Instance{Machines: []string{""}}
	for j, duration := range durations {
		in.Jobs = append(in.Jobs, instances.Job{Operations: []instances.Operation{{Duration: duration}}, Due: &dueDates[j]})
	}
	return general.NewShop(in, instances.LateJobs)
}

func TestJohnsonByHand(t *testing.T) {
	shop := forMakespan([]int64{0, 3, 1, 6}, []int64{0, 5, 1, 2}, []int64{0, 1, 1, 2}, []int64{0, 6, 1, 6})
	// M1 ends J3, J1, J4 and J2 at 1, 4, 10 and 15, and M2 at 3, 10, 16 and 18.
	checkExercise(t, Johnson, shop, 18,
		"Set I has the jobs that take less time on M1 than on M2: J1, J3. Set II has the others: J2, J4.",
		"Set I goes first, by increasing time on M1: next is J3 (1).",
		"Set I goes first, by increasing time on M1: next is J1 (3).",
		"Set II follows, by decreasing time on M2: next is J4 (6).",
		"Set II follows, by decreasing time on M2: next is J2 (2).")
}

func TestJacksonByHand(t *testing.T) {
	shop := forMakespan([]int64{0, 2, 1, 3}, []int64{1, 4, 0, 1}, []int64{0, 3})
	// M1 ends J1, J3 and J2 at 2, 5 and 6, and M2 ends J2 and J1 at 4 and 7.
	checkExercise(t, Johnson, shop, 7,
		"Sort the jobs by route. M1, then M2: J1. Only M1: J3. M2, then M1: J2.",
		"Set I has the jobs that take less time on M1 than on M2: J1. Set II has the others: none.",
		"Set I goes first, by increasing time on M1: next is J1 (2).",
		"Set I has the jobs that take less time on M2 than on M1: none. Set II has the others: J2.",
		"Set II follows, by decreasing time on M1: next is J2 (1).",
		"J3 needs only M1, so it goes after the jobs that begin there and before those that arrive.")
}

func TestMooreByHand(t *testing.T) {
	checkExercise(t, Moore, forLateJobs([]int64{4, 7, 8, 6}, []int64{18, 9, 17, 19}), 1,
		"Take the jobs in order of their due dates: J2, J3, J1, J4.",
		"Add J2: it ends at 7 and is due at 9, so it is on time.",
		"Add J3: it ends at 15 and is due at 17, so it is on time.",
		"Add J1: it ends at 19 and is due at 18, so it is late.",
		"Throw out J3, the longest so far (8): that gains the most time for one late job.",
		"Add J4: it ends at 17 and is due at 19, so it is on time.",
		"On time: J2, J1, J4. The rest follow in any order: J3.")
}

func TestMooreWaitsForARelease(t *testing.T) {
	in := forLateJobs([]int64{2, 3}, []int64{6, 8}).Instance
	in.Jobs[0].Release = 4
	checkExercise(t, Moore, general.NewShop(in, instances.LateJobs), 1,
		"Take the jobs in order of their due dates: J1, J2.",
		"Add J1: it ends at 6 and is due at 6, so it is on time.",
		"Add J2: it ends at 9 and is due at 8, so it is late.",
		"Throw out J2, the longest so far (3): that gains the most time for one late job.",
		"On time: J1. The rest follow in any order: J2.")
}

func TestNEHTellsOfATie(t *testing.T) {
	checkExercise(t, NEH, forMakespan([]int64{0, 2, 1, 2}, []int64{0, 1, 1, 1}), 5,
		"Take the jobs by total time, the longest first: J1 (4), J2 (2). Begin with J1.",
		"Try J2 in place 1 (J2, J1): makespan 5.",
		"Try J2 in place 2 (J1, J2): makespan 5.",
		"Keep J2 in place 1, the first of those that tie (J2, J1): makespan 5.")
}

func TestNEHByHand(t *testing.T) {
	checkExercise(t, NEH, forMakespan([]int64{0, 3, 1, 6}, []int64{0, 5, 1, 2}, []int64{0, 1, 1, 2}), 12,
		"Take the jobs by total time, the longest first: J1 (9), J2 (7), J3 (3). Begin with J1.",
		"Try J2 in place 1 (J2, J1): makespan 14.",
		"Try J2 in place 2 (J1, J2): makespan 11.",
		"Keep J2 in place 2, the best (J1, J2): makespan 11.",
		"Try J3 in place 1 (J3, J1, J2): makespan 12.",
		"Try J3 in place 2 (J1, J3, J2): makespan 13.",
		"Try J3 in place 3 (J1, J2, J3): makespan 13.",
		"Keep J3 in place 1, the best (J3, J1, J2): makespan 12.")
}

func TestJohnsonAndMooreFindTheOptimum(t *testing.T) {
	for seed := range uint64(150) {
		rng := rand.New(rand.NewPCG(seed, 1))
		var routes [][]int64
		var durations, dueDates []int64
		for range 4 {
			route := []int64{rng.Int64N(2), rng.Int64N(9), rng.Int64N(2), rng.Int64N(9)}
			routes = append(routes, route[:2+2*rng.IntN(2)])
			durations, dueDates = append(durations, rng.Int64N(9)), append(dueDates, rng.Int64N(16))
		}
		for shop, algorithm := range map[*general.Shop]Algorithm{
			forMakespan(routes...): Johnson, forLateJobs(durations, dueDates): Moore,
		} {
			lines, value := worked(t, algorithm, shop)
			if optimum := shoptest.Optima(shop.Instance)[shop.Objective]; value != optimum {
				t.Fatalf("seed %d: %q gives %d, and the optimum is %d", seed, lines, value, optimum)
			}
		}
	}
}

// Odd seeds have a release time, which Taillard's shortcut does not take.
func TestNEHsTrialsAgreeWithPlainTiming(t *testing.T) {
	for seed := range uint64(20) {
		recipe := instances.Recipe{Jobs: 6, Machines: 4, MinDuration: 1, MaxDuration: 9, FlowShop: true, Seed: seed}
		in, err := instances.Generate(recipe)
		if err != nil {
			t.Fatal(err)
		}
		in.Jobs[1].Release = int64(seed % 2 * 12)
		shop := general.NewShop(in, instances.Makespan)
		trials, jobs := NewTrials(shop), rand.New(rand.NewPCG(seed, 1)).Perm(recipe.Jobs)
		for count := 1; count < len(jobs); count++ {
			order, job := jobs[:count], jobs[count]
			makespanAt := trials(order, job)
			for at := range count + 1 {
				tried := slices.Insert(slices.Clone(order), at, job)
				if got, want := makespanAt(at), shop.Time(shop.Greedy(InOrder(shop, tried))).Makespan; got != want {
					t.Fatalf("seed %d: the order %v is said to take %d, and takes %d", seed, tried, got, want)
				}
			}
		}
	}
}

func TestALongListOfJobsIsCutShort(t *testing.T) {
	shop := forLateJobs(make([]int64, 10), make([]int64, 10))
	if got, want := names(shop, allJobs(shop)), "J1, J2, J3, J4, J5, J6, J7, J8, 2 more"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}
