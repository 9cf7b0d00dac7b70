package solver_test

import (
	"testing"
	"time"

	"shoplab/instances"
	"shoplab/solver"
)

func generatedShop(tb testing.TB, jobs, machines int) *instances.Instance {
	tb.Helper()
	in, err := instances.Generate(instances.Recipe{Jobs: jobs, Machines: machines, MinDuration: 1, MaxDuration: 99, Seed: 1})
	if err != nil {
		tb.Fatal(err)
	}
	return in
}

// briefRuns has runs of six iterations, so that most of the time goes into what surrounds them.
func briefRuns(method solver.Method, runs int) solver.Settings {
	s := solver.Paper.Settings(method)
	s.Runs, s.StepLength, s.Cooling = runs, 1, 0.5
	return s
}

// BenchmarkPhaseTwoAgainstRuns alternates 50 runs and 250 on 30 jobs × 1,000 machines, with all
// their mining. A cost in step with the runs gives a ratio of 5 or less.
func BenchmarkPhaseTwoAgainstRuns(b *testing.B) {
	in, runs := generatedShop(b, 30, 1000), [2]int{50, 250}
	var first [2]*solver.Result
	for i := range runs {
		first[i] = mustSolve(b, in, briefRuns(solver.SAC, runs[i]), solver.Options{Phases: 1, SkipCounts: true})
	}
	var spent [2]time.Duration
	for b.Loop() {
		for i := range runs {
			began := time.Now()
			mustSolve(b, in, first[i].Settings, solver.Options{Reuse: first[i]})
			spent[i] += time.Since(began)
		}
	}
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(spent[0].Seconds()/float64(b.N), "s-for-50")
	b.ReportMetric(spent[1].Seconds()/float64(b.N), "s-for-250")
	b.ReportMetric(spent[1].Seconds()/spent[0].Seconds(), "times-50")
}

// BenchmarkCounts mines the best 150 of 300 runs on 2,000 jobs × 15 machines.
func BenchmarkCounts(b *testing.B) {
	in, settings := generatedShop(b, 2000, 15), briefRuns(solver.SA, 300)
	runs := mustSolve(b, in, settings, solver.Options{SkipCounts: true})
	for b.Loop() {
		mustSolve(b, in, settings, solver.Options{Reuse: runs})
	}
}
