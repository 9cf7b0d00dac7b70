package exact

import (
	"math"
	"testing"

	"shoplab/instances"
	"shoplab/internal/shoptest"
	"shoplab/solver/internal/general"
	"shoplab/solver/internal/lcg"
)

// BenchmarkReasoning has one search refute one less than the optimum, with more and
// more kinds of propagator. Its counts are the same on every computer.
func BenchmarkReasoning(b *testing.B) {
	for _, name := range []string{"ft10", "orb03", "orb06", "la36"} {
		in := shoptest.Benchmark(b, name)
		optimum := solve(b.Context(), b, in, instances.Makespan, Options{Workers: 2}).Value
		for count, added := range []string{"pairs", "precedences", "edges", "not-last"} {
			b.Run(name+"/"+added, func(b *testing.B) {
				for b.Loop() {
					m := newModel(general.NewShop(in, instances.Makespan), lcg.Style{FailFirst: true}, allKinds[:count]...)
					m.aim(optimum - 1)
					if m.Search(math.MaxInt64) != lcg.Refuted {
						b.Fatalf("%d is not the optimum", optimum)
					}
					b.ReportMetric(float64(m.Failures), "failures")
					b.ReportMetric(float64(m.Work/stepsPerUnit), "steps")
				}
			})
		}
	}
}
