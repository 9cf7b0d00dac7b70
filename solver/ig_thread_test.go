package solver_test

import (
	"runtime"
	"testing"

	"shoplab/solver"
)

// The window's library locks the program's first goroutine, on which the command line solves.
func TestIteratedGreedyRunsOnAGoroutineThatIsLockedToItsThread(t *testing.T) {
	runtime.LockOSThread()
	defer runtime.UnlockOSThread()
	settings := solver.Paper.Settings(solver.IG)
	settings.Budget = 20000
	for _, workers := range []int{1, 2} {
		result, err := solver.Solve(t.Context(), builtin("pottery"), settings, solver.Options{Workers: workers})
		if err != nil {
			t.Fatal(err)
		}
		if got := result.BestRun().Makespan; got != 41 {
			t.Errorf("%d workers end at %d, want 41", workers, got)
		}
	}
}
