package commonality

import (
	"context"
	"math/rand/v2"
	"slices"
	"testing"

	"shoplab/instances"
	"shoplab/internal/shoptest"
	"shoplab/solver/internal/general"
	"shoplab/solver/internal/graph"
)

// The tests by hand have a flow shop of the jobs a, b and c. These are their
// operations on the first machine and on the second.
const a1, a2, b1, b2, c1, c2 graph.Op = 1, 2, 3, 4, 5, 6

var flowShop = general.NewShop(
	shoptest.Shop("flow", []int64{0, 2, 1, 3}, []int64{0, 1, 1, 2}, []int64{0, 3, 1, 1}), instances.Makespan)

// jobsInOrder turns "bac" into the sequence in which both machines take b, a and c.
func jobsInOrder(jobs string) (sequence graph.Sequence) {
	for _, job := range jobs {
		first := flowShop.First[job-'a']
		sequence = append(sequence, first, first+1)
	}
	return sequence
}

func eliteOfOrders(orders ...string) *Elite {
	var schedules []general.Solution
	for _, order := range orders {
		schedules = append(schedules, flowShop.Greedy(jobsInOrder(order)))
	}
	return NewElite(context.Background(), flowShop, schedules)
}

// eliteByHand has three schedules. A star marks a critical arc.
//
//	     first machine            second machine
//	bac  b 0–1 * a 1–3 * c 3–6    b 1–3 * a 3–6 * c 6–7
//	abc  a 0–2   b 2–3   c 3–6    a 2–5 * b 5–7 * c 7–8
//	acb  a 0–2 * c 2–5 * b 5–6    a 2–5 * c 5–6 * b 6–8
func eliteByHand() *Elite { return eliteOfOrders("bac", "abc", "acb") }

func TestCountsByHand(t *testing.T) {
	elite := eliteByHand()
	for element, want := range map[Element]int{
		{Kind: APC, A: a1, B: c1}: 3, {Kind: APC, A: a1, B: b1}: 2, {Kind: APC, A: c2, B: a2}: 0,
		{Kind: SEC, B: a1}: 2, {Kind: SEC, A: b2}: 1, {Kind: SEC, A: a1}: 0,
		{Kind: DPC, A: a1, B: c1}: 2, {Kind: DPC, A: a1, B: b1}: 1,
		{Kind: CPC, A: a1, B: c1}: 2, {Kind: CPC, A: a1, B: b1}: 0, {Kind: CPC, A: a2, B: b2}: 1,
		{Chain, a1, b1, c1}: 1, {Chain, b1, c1, a1}: 0,
	} {
		if got := elite.Count(element); got != want {
			t.Errorf("%+v is in %d schedules, want %d", element, got, want)
		}
	}
	// On each machine one schedule or more have five of the six ordered pairs, two or
	// more have three, and all have a before c.
	if got, want := elite.Tally(APC), []int{10, 10, 6, 2}; !slices.Equal(got, want) {
		t.Errorf("the tally of APCs is %v, want %v", got, want)
	}
	want := []Mined{
		{Element{Kind: APC, A: a1, B: c1}, 3}, {Element{Kind: APC, A: a2, B: c2}, 3}, {Element{Kind: APC, A: a1, B: b1}, 2},
	}
	if got := MostFrequent(elite.Elements(t.Context(), APC, 1), 3); !slices.Equal(got, want) {
		t.Errorf("the most frequent APCs are %v, want %v", got, want)
	}
}

func TestAQuorumIsRoundedUp(t *testing.T) {
	for _, c := range []struct {
		share   float64
		n, want int
	}{{0.6, 3, 2}, {0.7, 3, 3}, {1, 3, 3}, {0, 3, 1}, {0.07, 100, 7}} {
		if got := AtLeast(c.share, c.n); got != c.want {
			t.Errorf("%v of %d is %d, want %d", c.share, c.n, got, c.want)
		}
	}
}

func TestHomeIsWhereMostSchedulesHaveAnOperation(t *testing.T) {
	in, _ := shoptest.Shop("parallel", []int64{0, 1}, []int64{0, 2}).WithCopies(0, 2)
	order := graph.Sequence{1, 2}
	elite := NewElite(t.Context(), general.NewShop(in, instances.Makespan), []general.Solution{
		{Sequence: order, Machine: []int32{-1, 0, 1}},
		{Sequence: order, Machine: []int32{-1, 1, 1}},
		{Sequence: order, Machine: []int32{-1, 1, 1}},
	})
	if got := elite.Homes()[1:]; !slices.Equal(got, []int32{1, 1}) {
		t.Errorf("the homes are %v", got)
	}
	want := []Mined{{Element{Kind: MAC, A: 1}, 2}, {Element{Kind: MAC, A: 2}, 3}}
	if got := slices.Collect(elite.Elements(t.Context(), MAC, 1)); !slices.Equal(got, want) {
		t.Errorf("the MACs are %v, want %v", got, want)
	}
}

func randomSolution(shop *general.Shop, rng *rand.Rand) general.Solution {
	solution := general.Solution{Sequence: shop.Interleaved(rng), Machine: slices.Clone(shop.Machine)}
	for _, op := range solution.Sequence {
		solution.Machine[op] = shop.Choices[op][rng.IntN(len(shop.Choices[op]))].Machine
	}
	return solution
}

func randomSolutions(shop *general.Shop, rng *rand.Rand) (solutions []general.Solution) {
	for range 4 {
		solutions = append(solutions, randomSolution(shop, rng))
	}
	return solutions
}

// plainElements lists a schedule's elements, given each operation's home.
func plainElements(shop *general.Shop, solution general.Solution, homes []int32) (elements []Element) {
	g, queues := general.New(shop, solution), make([][]graph.Op, shop.Machines())
	for _, op := range solution.Sequence {
		if len(shop.Choices[op]) > 1 {
			elements = append(elements, Element{Kind: MAC, A: op})
		}
		if machine := solution.Machine[op]; shop.ChoiceOn(op, machine).NeedsMachine() {
			queues[machine] = append(queues[machine], op)
		}
	}
	for _, queue := range queues {
		if len(queue) > 0 {
			elements = append(elements, Element{Kind: SEC, B: queue[0]}, Element{Kind: SEC, A: queue[len(queue)-1]})
		}
		for i, a := range queue {
			later := queue[i+1:]
			for _, b := range later {
				if !shop.Tied(a, b) {
					elements = append(elements, Element{Kind: APC, A: a, B: b})
				}
			}
			if len(later) > 0 {
				elements = append(elements, Element{Kind: DPC, A: a, B: later[0]})
			}
			if len(later) > 0 && g.CriticalArc(a, later[0]) {
				elements = append(elements, Element{Kind: CPC, A: a, B: later[0]})
			}
			if len(later) > 1 {
				elements = append(elements, Element{Chain, a, later[0], later[1]})
			}
		}
	}
	isAway := func(op graph.Op) bool { return op != graph.None && solution.Machine[op] != homes[op] }
	return slices.DeleteFunc(elements, func(e Element) bool { return isAway(e.A) || isAway(e.B) || isAway(e.C) })
}

func TestMiningAgreesWithListingEverySchedulesElements(t *testing.T) {
	for seed := range uint64(150) {
		shop := general.NewShop(shoptest.Small(seed, 12, shoptest.AllParts), instances.Objectives()[seed%8])
		schedules := randomSolutions(shop, rand.New(rand.NewPCG(seed, 1)))
		elite, counts := NewElite(t.Context(), shop, schedules), map[Element]int{}
		for _, solution := range schedules {
			for _, element := range plainElements(shop, solution, elite.Homes()) {
				counts[element]++
			}
		}
		for kind := range Kinds {
			for mined := range elite.Elements(t.Context(), kind, 1) {
				if mined.Count != counts[mined.Element] {
					t.Fatalf("seed %d: %+v is in %d schedules", seed, mined, counts[mined.Element])
				}
				delete(counts, mined.Element)
			}
		}
		if len(counts) > 0 {
			t.Fatalf("seed %d: %v were not mined", seed, counts)
		}
	}
}
