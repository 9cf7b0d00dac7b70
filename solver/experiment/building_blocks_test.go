package experiment

import (
	"fmt"
	"testing"

	"shoplab/solver"
)

// BenchmarkBuildingBlocks asks whether a genetic algorithm spreads the paper's
// commonalities more than arcs that start as common. Without selection it should not.
func BenchmarkBuildingBlocks(b *testing.B) {
	const seeds = 3
	for b.Loop() {
		rows := Rows{texts("Tournament", "Start, %", "Commonalities, %", "Other arcs, %", "Lead, points", "Runs in which they lead")}
		for _, tournament := range []int{2, 1} {
			var start, matched, others, lead []float64
			ahead := 0
			for _, in := range benchmarks(b, PaperInstances()...) {
				for seed := range uint64(seeds) {
					settings := solver.Paper.Settings(solver.GA)
					settings.Tournament, settings.Seed = tournament, seed+1
					blocks, err := solver.FindBuildingBlocks(b.Context(), solve(b, in, settings))
					if err != nil {
						b.Fatal(err)
					}
					last := blocks.Generations[len(blocks.Generations)-1]
					start, matched, others = append(start, 100*blocks.Generations[0].Matched), append(matched, 100*last.Matched), append(others, 100*last.Others)
					lead = append(lead, 100*(last.Matched-last.Others))
					if last.Matched > last.Others {
						ahead++
					}
				}
			}
			s := Summarize(lead)
			rows = append(rows, []Cell{
				count(tournament), percent(meanOf(start)), percent(meanOf(matched)), percent(meanOf(others)),
				text(fmt.Sprintf("%+.1f ± %.1f", s.Mean, s.Margin)), text(fmt.Sprintf("%d of %d", ahead, len(lead))),
			})
		}
		fmt.Print(rows.Markdown())
	}
}
