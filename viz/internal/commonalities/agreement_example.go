package commonalities

import (
	"math"
	"slices"

	"shoplab/instances"
	"shoplab/solver"
	"shoplab/viz/internal/drawing"
	"shoplab/viz/internal/memo"
)

var examples memo.Latest[eliteKey, solver.Element]

// example returns the pair in view that teaches most, or nothing if there is no pair.
// The thresholds have no say, so that it stays while they are dragged.
func example(d *drawing.Drawing) solver.Element {
	const mostOperations, searchedCells = 20, 20_000
	elite := d.Scene.Elite
	mostMachines := min(searchedCells/(len(elite.Runs)*len(d.In.Jobs))+1, 20)
	return examples.Get(eliteKey{elite, d.View.Machine}, func() (best solver.Element) {
		machines := machinesInView(d)
		highest, threshold := math.Inf(-1), solver.Paper.Settings(solver.SAC).APC.Threshold
		for _, all := range machines[:min(len(machines), mostMachines)] {
			// The last is of another job than the first, so there is a pair.
			ops := append(sample(all[:len(all)-1], mostOperations-1), all[len(all)-1])
			places := placesOf(ops, ordersOn(d, elite.Machine(ops[0])))
			for i, a := range ops {
				for j, b := range ops {
					score := instructiveness(elite.Precedence(a, b), threshold, places[i], places[j])
					if a.Job != b.Job && score > highest {
						best, highest = elementOf(solver.APC, a, b), score
					}
				}
			}
		}
		return best
	})
}

// placesOf returns where each operation stands in each order, or -1.
func placesOf(ops []instances.Op, orders [][]instances.Op) [][]int {
	places := make([][]int, len(ops))
	for i, op := range ops {
		for _, order := range orders {
			places[i] = append(places[i], slices.Index(order, op))
		}
	}
	return places
}

// instructiveness rates "a before b" as a first example. It should be a commonality and
// yet have an exception, and hold although both jobs move about.
func instructiveness(share, threshold float64, placesOfA, placesOfB []int) float64 {
	if share < threshold {
		return share - 1
	}
	variety := func(places []int) float64 {
		return float64(len(slices.Compact(slices.Sorted(slices.Values(places)))))
	}
	score := min(variety(placesOfA), variety(placesOfB)) + (variety(placesOfA)+variety(placesOfB))/10
	if share < 1 {
		score *= 2
	}
	return score
}
