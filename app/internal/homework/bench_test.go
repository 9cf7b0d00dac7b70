package homework

import (
	"slices"
	"testing"
	"time"

	"shoplab/internal/storage"
	"shoplab/solver"
)

// BenchmarkClassSize reports how much longer 600 students take than 60.
func BenchmarkClassSize(b *testing.B) {
	seconds := func(size int) float64 {
		start := time.Now()
		must(Make(b.Context(), storage.Disk(), b.TempDir(), class(size), sptPlan(), Options{}))
		return time.Since(start).Seconds()
	}
	seconds(1) // loads the fonts
	for b.Loop() {
		small, large := seconds(60), seconds(600)
		b.ReportMetric(small, "s/60")
		b.ReportMetric(large, "s/600")
		b.ReportMetric(large/small, "ratio")
	}
}

// BenchmarkSpread logs the range of each measure of difficulty over 200 students, with the band and without.
func BenchmarkSpread(b *testing.B) {
	for _, request := range []Request{{}, following(solver.SPT), following(solver.SRPT)} {
		plan := must(request.Plan())
		band := must(bandOf(b.Context(), plan))
		var within, free []exercise
		for _, identity := range identities(class(200)) {
			within = append(within, must(band.exerciseFor(b.Context(), identity)))
			free = append(free, must(plan.solve(b.Context(), must(plan.draw(streamOf(plan.Seed, identity))))))
		}
		b.Log(plan)
		logSpread(b, "without the band", free)
		logSpread(b, "with it", within)
	}
}

func logSpread(b *testing.B, label string, exercises []exercise) {
	var values [len(difficulty{})][]int64
	trivial := 0
	for _, e := range exercises {
		for measure, value := range e.difficulty() {
			values[measure] = append(values[measure], value)
		}
		if e.trivial(b.Context()) {
			trivial++
		}
	}
	span := func(measure int) [2]int64 { return [2]int64{slices.Min(values[measure]), slices.Max(values[measure])} }
	b.Logf("%s: work %v, decisions %v, gap %v, %d trivial", label, span(work), span(decisions), span(gap), trivial)
}
