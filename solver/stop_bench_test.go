package solver_test

import (
	"context"
	"fmt"
	"testing"
	"time"

	"shoplab/instances"
	"shoplab/solver"
)

// BenchmarkStop stops every method at several moments on each shape that it takes, and
// reports the longest wait for its result. The row "mining" begins after the runs of phase 1.
func BenchmarkStop(b *testing.B) {
	for _, operations := range []int{300, 3000, 30_000} {
		b.Run(fmt.Sprint(operations), func(b *testing.B) {
			shops := make([]*instances.Instance, len(stopShapes))
			for i, shape := range stopShapes {
				shops[i] = shape.shop(b, operations)
			}
			for _, method := range solver.AllMethods() {
				b.Run(string(method), func(b *testing.B) { reportWaits(b, shops, method, waitInMethod) })
			}
			b.Run("mining", func(b *testing.B) { reportWaits(b, shops, solver.SAC, waitInMining) })
		})
	}
}

type waitFunc func(*testing.B, *instances.Instance, solver.Settings) time.Duration

func reportWaits(b *testing.B, shops []*instances.Instance, method solver.Method, waitIn waitFunc) {
	const target = 300 * time.Millisecond
	var worst time.Duration
	for i, shape := range stopShapes {
		settings, suits := shape.settings(method, shops[i])
		if !suits {
			continue
		}
		wait := waitIn(b, shops[i], settings)
		if wait > target {
			b.Errorf("%s: a Stop took %v", shape.name, wait)
		}
		worst = max(worst, wait)
	}
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(worst.Seconds()*1000, "ms-late")
}

func waitInMethod(b *testing.B, in *instances.Instance, settings solver.Settings) time.Duration {
	if settings.Method.Timed() { // its iterations begin only after several first schedules
		return longestWait(b, in, settings, nil, 0, 4, 25)
	}
	return longestWait(b, in, settings, nil, 0, 5)
}

func waitInMining(b *testing.B, in *instances.Instance, settings solver.Settings) time.Duration {
	settings.Runs, settings.StepLength, settings.Cooling, settings.Fix = 20, 1, 0.5, "all"
	runs := mustSolve(b, in, settings, solver.Options{Phases: 1, SkipCounts: true})
	return longestWait(b, in, settings, runs, 3, 15)
}

// longestWait takes its moments in microseconds for each operation, since a larger shop has longer stages.
func longestWait(
	b *testing.B, in *instances.Instance, settings solver.Settings, reuse *solver.Result, moments ...int,
) (worst time.Duration) {
	for _, perOperation := range moments {
		moment := time.Duration(perOperation*in.OperationCount()) * time.Microsecond
		ctx, cancel := context.WithTimeout(b.Context(), moment)
		began := time.Now()
		result, err := solver.Solve(ctx, in, settings, solver.Options{Reuse: reuse, Progress: func(*solver.Result) {}})
		worst = max(worst, time.Since(began)-moment)
		cancel()
		if err != nil {
			b.Fatalf("%s: %v", in.Name, err)
		}
		if !result.Stopped {
			break
		}
	}
	return worst
}
