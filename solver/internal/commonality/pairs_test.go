package commonality

import (
	"context"
	"math/rand/v2"
	"slices"
	"testing"

	"shoplab/instances"
	"shoplab/solver/internal/general"
)

// longElite has more schedules than a batch, and more operations on a machine than a word has bits.
// Its starts in rounds keep some pairs apart and mix the others.
func longElite(t *testing.T, choices int) (*Elite, *general.Graph) {
	t.Helper()
	in, err := instances.Generate(
		instances.Recipe{Jobs: 70, Machines: 3, MinDuration: 1, MaxDuration: 9, Seed: 1, Choices: choices})
	if err != nil {
		t.Fatal(err)
	}
	shop, rng := general.NewShop(in, instances.Makespan), rand.New(rand.NewPCG(1, 1))
	schedules := make([]general.Solution, 2*batch+3)
	for i := range schedules {
		schedules[i] = shop.Greedy(shop.InRounds(rng))
	}
	return NewElite(t.Context(), shop, schedules), general.New(shop, shop.Greedy(shop.Interleaved(rng)))
}

func TestShortCutsFindThePairsThatAskingEveryScheduleFinds(t *testing.T) {
	for _, choices := range []int{0, 2} {
		elite, _ := longElite(t, choices)
		want := map[Element]int{}
		for _, ops := range elite.shop.OnMachine {
			for _, a := range ops {
				for _, b := range ops {
					for schedule := range elite.Size() {
						if pair := (Element{Kind: APC, A: a, B: b}); elite.shop.Job[a] != elite.shop.Job[b] && elite.HeldBy(pair, schedule) {
							want[pair]++
						}
					}
				}
			}
		}
		for _, quorum := range []int{1, 20, elite.Size()} {
			number := 0
			for _, count := range want {
				if count >= quorum {
					number++
				}
			}
			found := slices.Collect(elite.Elements(t.Context(), APC, quorum))
			miscounted := slices.ContainsFunc(found, func(m Mined) bool { return m.Count != want[m.Element] })
			if miscounted || len(found) != number || elite.Number(t.Context(), APC, quorum) != number {
				t.Errorf("%d choices, quorum %d: %d pairs, want %d; miscounted: %v", choices, quorum, len(found), number, miscounted)
			}
		}
	}
}

func TestATotalIsTheSumOfWhatIsBroken(t *testing.T) {
	for i := range 4 {
		elite, g := longElite(t, i/2*2)
		rules := Rules{ByFrequency: i%2 == 1, Unit: 1, Of: [Kinds]Rule{
			APC: {0.5, 1}, SEC: {0.05, 3}, DPC: {0.05, 7}, CPC: {0.05, 13}, Chain: {0.01, 19}, MAC: {0.5, 41},
		}}
		p := NewPenalties(t.Context(), elite, rules)
		var want Weight
		for kind := range Kinds {
			for mined := range elite.Elements(t.Context(), kind, 1) {
				if !elite.Has(g, mined.Element) {
					want += p.Of(mined.Element)
				}
			}
		}
		if got := p.TotalOf(g); got != want || want == 0 {
			t.Errorf("case %d: the total is %d, want %d", i, got, want)
		}
	}
}

func TestMiningEndsWithItsContext(t *testing.T) {
	elite, g := longElite(t, 0)
	for _, kind := range []Kind{APC, DPC, Chain} {
		ctx, stop := context.WithCancel(t.Context())
		visited := 0
		for range elite.Elements(ctx, kind, 1) {
			stop()
			visited++
		}
		stop()
		if ofOneOperation := 2 * 70; visited == 0 || visited > ofOneOperation {
			t.Errorf("kind %d: %d elements were visited", kind, visited)
		}
	}
	ended, stop := context.WithCancel(t.Context())
	stop()
	if NewElite(ended, g.Shop, []general.Solution{g.Solution()}) != nil || NewPenalties(ended, elite, rulesByHand) != nil {
		t.Error("an elite or its penalties were made after the end")
	}
	fixed := Fix(t.Context(), elite, Rules{Of: [Kinds]Rule{APC: {1, 0}, SEC: {1, 0}, DPC: {1, 0}}}, AllMachines)
	if !slices.Equal(fixed.Around(ended, g.Solution().Sequence), fixed.witness) {
		t.Error("a start was built after the end")
	}
}
