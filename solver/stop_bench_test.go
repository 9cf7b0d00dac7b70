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
// reports the longest wait for its result.
func BenchmarkStop(b *testing.B) {
	const target = 300 * time.Millisecond
	for _, operations := range []int{300, 3000, 30_000} {
		b.Run(fmt.Sprint(operations), func(b *testing.B) {
			shops := make([]*instances.Instance, len(stopShapes))
			for i, shape := range stopShapes {
				shops[i] = shape.shop(b, operations)
			}
			for _, method := range solver.AllMethods() {
				b.Run(string(method), func(b *testing.B) {
					var worst time.Duration
					for i, shape := range stopShapes {
						wait := longestWait(b, shape, shops[i], method)
						if wait > target {
							b.Errorf("%s: a Stop took %v", shape.name, wait)
						}
						worst = max(worst, wait)
					}
					b.ReportMetric(0, "ns/op")
					b.ReportMetric(worst.Seconds()*1000, "ms-late")
				})
			}
		})
	}
}

// longestWait stops later on a larger shop, whose stages are longer: at 30,000 operations
// after 0, 0.03, 0.12 and 0.45 s.
func longestWait(b *testing.B, shape stopShape, in *instances.Instance, method solver.Method) (worst time.Duration) {
	settings, suits := shape.settings(method, in)
	if !suits {
		return 0
	}
	for _, perOperation := range []time.Duration{0, 1, 4, 15} {
		moment := perOperation * time.Microsecond * time.Duration(in.OperationCount())
		ctx, cancel := context.WithTimeout(b.Context(), moment)
		began := time.Now()
		result, err := solver.Solve(ctx, in, settings, solver.Options{Progress: func(*solver.Result) {}})
		worst = max(worst, time.Since(began)-moment)
		cancel()
		if err != nil {
			b.Fatalf("%s: %v", shape.name, err)
		}
		if !result.Stopped {
			break
		}
	}
	return worst
}
