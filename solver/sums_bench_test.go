package solver_test

import (
	"flag"
	"fmt"
	"maps"
	"math"
	"slices"
	"testing"

	"gonum.org/v1/gonum/stat"

	"shoplab/instances"
	"shoplab/internal/shoptest"
	"shoplab/solver"
)

var sumsSeed = flag.Uint64("seed", 1, "the seed of BenchmarkSums")

// manyJobs names a generated shop, with twice the jobs of the largest benchmark.
const manyJobs = "200x10"

// These are weighted tardiness with Singer and Pinedo's due dates (factor 1.3) and weights.
var (
	// publishedTardiness is from data/dd of github.com/Marci172/schweminOPT-schedules (November 2026). It has a
	// schedule for each value, and credits all but la38, which it improves, to Bierwirth and Kuhpfahl (2017).
	publishedTardiness = map[string]int64{"la37": 2290, "la38": 2058, "la39": 1676, "la40": 2078}
	// ownTardiness is from ig, and not published. With seed 1, it beats two of the values above. For
	// Taillard's shops we know of none, so these are the best of 10 s with seeds 1 to 3 and 30 s with seed 101.
	ownTardiness = map[string]int64{"la38": 1990, "la39": 1646, "ta04": 2900, "ta05": 3022, "ta06": 2718}
)

// BenchmarkSums gives iterated greedy and tabu search 10 s each on two workers. Where no
// value is known, or one of them beats it, they are held against the better of the two.
func BenchmarkSums(b *testing.B) {
	known := bestKnown(b, "tardiness.csv")
	six := slices.Sorted(maps.Keys(known))
	maps.Copy(known, publishedTardiness)
	maps.Copy(known, ownTardiness)
	tardiness := []instances.Objective{instances.WeightedTardiness}
	for _, family := range []struct {
		name       string
		shops      []string
		objectives []instances.Objective
	}{
		{"six", six, tardiness},
		{"tuning", []string{"la37", "ta01", "ta02", "ta03"}, tardiness},
		{"held-out", []string{"la38", "la39", "la40", "ta04", "ta05", "ta06"}, tardiness},
		{"sizes", []string{"ft10", "ta21", "yn1", "la32", "ta41", "ta51", "ta71", manyJobs}, tardiness},
		{"objectives", []string{"la27", "ta09"}, []instances.Objective{
			instances.Completion, instances.Tardiness, instances.WeightedLateJobs,
		}},
	} {
		b.Run(family.name, func(b *testing.B) {
			for b.Loop() {
				const row = "%-8s %-20s %8v %8v %8.2f %8v %8.2f\n"
				fmt.Printf("\n%-8s %-20s %8s %8s %8s %8s %8s\n", "instance", "objective", "best", "ig", "above %", "tabu", "above %")
				var igGaps, tabuGaps []float64
				for _, objective := range family.objectives {
					for _, name := range family.shops {
						ig, tabu, best := igBesideTabu(b, name, objective, known)
						igGap, tabuGap := 100*float64(ig-best)/float64(best), 100*float64(tabu-best)/float64(best)
						igGaps, tabuGaps = append(igGaps, igGap), append(tabuGaps, tabuGap)
						fmt.Printf(row, name, objective, best, ig, igGap, tabu, tabuGap)
					}
				}
				b.ReportMetric(stat.Mean(igGaps, nil), "%ig")
				b.ReportMetric(stat.Mean(tabuGaps, nil), "%tabu")
			}
		})
	}
}

func datedShop(b *testing.B, name string) *instances.Instance {
	if name != manyJobs {
		return shoptest.Dated(b, name)
	}
	return stopShape{recipe: instances.Recipe{Machines: 10, Seed: 7}}.shop(b, 2000)
}

// igBesideTabu ends a run early only at a known value.
func igBesideTabu(
	b *testing.B, name string, objective instances.Objective, known map[string]int64,
) (ig, tabu, best int64) {
	in, target := datedShop(b, name), int64(0)
	best = math.MaxInt64
	if value, ok := known[name]; ok && objective == instances.WeightedTardiness {
		best, target = value, value
	}
	ig = tabuTrial{solver.IG, in, objective, 10, target}.solve(b, *sumsSeed).BestRun().Value()
	tabu = tabuTrial{solver.Tabu, in, objective, 10, target}.solve(b, *sumsSeed).BestRun().Value()
	return ig, tabu, min(best, ig, tabu)
}
