package dispatch

import (
	"math/rand/v2"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"shoplab/instances"
	"shoplab/internal/shoptest"
	"shoplab/solver/internal/graph"
)

// textbook follows a build with the plain quadratic definitions.
type textbook struct {
	shop           *graph.Shop
	next           []graph.Op
	jobFree, freed []int64
}

func (s *textbook) start(op graph.Op) int64 {
	return max(s.jobFree[s.shop.Job[op]], s.freed[s.shop.Machine[op]])
}

func (s *textbook) candidates(active bool) (ops []graph.Op) {
	horizon, machine := int64(never), int32(0)
	waiting := slices.DeleteFunc(slices.Clone(s.next), func(op graph.Op) bool { return op == graph.None })
	for _, op := range waiting {
		time := s.start(op)
		if active {
			time += s.shop.Duration[op]
		}
		if time < horizon || time == horizon && s.shop.Machine[op] < machine {
			horizon, machine = time, s.shop.Machine[op]
		}
	}
	for _, op := range waiting {
		if s.shop.Machine[op] == machine && (s.start(op) < horizon || !active && s.start(op) == horizon) {
			ops = append(ops, op)
		}
	}
	return ops
}

// cost is lowest for the operation that the rule prefers.
func (s *textbook) cost(rule Rule, op graph.Op) int64 {
	var work, count int64
	for rest := op; rest != graph.None; rest = s.shop.JobSucc[rest] {
		work, count = work+s.shop.Duration[rest], count+1
	}
	duration := s.shop.Duration[op]
	return []int64{SPT: duration, LPT: -duration, FIFO: s.jobFree[s.shop.Job[op]], MWKR: -work, MOR: -count, Random: 0}[rule]
}

func TestChoicesFollowTheDefinitions(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		shop := graph.NewShop(shoptest.Any().Draw(t, "shop"))
		rule, active := Rule(rapid.IntRange(0, int(Random)).Draw(t, "rule")), rapid.Bool().Draw(t, "active")
		plain := textbook{shop, slices.Clone(shop.First[:shop.Jobs()]), make([]int64, shop.Jobs()), make([]int64, len(shop.OnMachine))}
		starts, _ := shop.Starts(Build(shop, rule, active, rand.New(rand.NewPCG(1, 2))))
		for choice := range choices(shop, rule, active, rand.New(rand.NewPCG(1, 2))) {
			op, job := choice.Op, shop.Job[choice.Op]
			if op != plain.next[job] || choice.Start != starts[op] {
				t.Fatalf("placed %d at %d; its job is at %d and its start is %d", op, choice.Start, plain.next[job], starts[op])
			}
			if shop.Duration[op] > 0 {
				var got []graph.Op
				for _, c := range choice.Candidates() {
					got = append(got, c.Op)
					if c.Start != plain.start(c.Op) || plain.cost(rule, c.Op) < plain.cost(rule, op) {
						t.Fatalf("chose %d over %+v", op, c)
					}
				}
				slices.Sort(got)
				if !slices.Equal(got, plain.candidates(active)) {
					t.Fatalf("candidates %v, want %v", got, plain.candidates(active))
				}
				plain.freed[shop.Machine[op]] = choice.Start + shop.Duration[op]
			}
			plain.next[job], plain.jobFree[job] = shop.JobSucc[op], choice.Start+shop.Duration[op]
		}
		if slices.Max(plain.next) != graph.None {
			t.Fatalf("operations left over: %v", plain.next)
		}
	})
}

func TestLargestQueue(t *testing.T) {
	jobs := make([][]int64, instances.MaxOperations)
	var total int64
	for j := range jobs {
		jobs[j] = []int64{0, int64(1 + j%97)}
		total += jobs[j][1]
	}
	shop := graph.NewShop(shoptest.Shop("queue", jobs...))
	if _, makespan := shop.Starts(Build(shop, SPT, true, nil)); makespan != total {
		t.Errorf("makespan %d, want %d", makespan, total)
	}
}
