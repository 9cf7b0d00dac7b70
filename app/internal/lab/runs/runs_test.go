package runs

import (
	"runtime"
	"slices"
	"testing"

	"shoplab/app/internal/lab/sliders"
	"shoplab/app/internal/labtest"
	"shoplab/solver"
)

func solved(t *testing.T, settings solver.Settings) (*labtest.Bench, *Runs, *Solving) {
	b := labtest.NewBench(t, "workshop")
	set, runs := sliders.New(b.Core), New(b.Core)
	set.Adopt(settings)
	solving := NewSolving(b.Core, new(labtest.Live), set, runs)
	b.Do(solving.Update)
	return b, runs, solving
}

func TestTheSelectionGoesRoundBothPhases(t *testing.T) {
	_, runs, _ := solved(t, labtest.ShortRuns())
	runs.Select(0, 5)
	runs.Select(2, 0) // there is none
	for _, step := range []struct {
		direction int
		want      string
	}{{1, "run 1 of phase 2"}, {-1, "run 6 of phase 1"}, {-1, "run 5 of phase 1"}} {
		runs.SelectNeighbour(step.direction)
		if runs.Name() != step.want {
			t.Errorf("%s, want %s", runs.Name(), step.want)
		}
	}
}

func TestTheListenerHearsOfARestartBeforeItsResult(t *testing.T) {
	b, runs, solving := solved(t, labtest.ShortRuns())
	var heard []string
	note := func(event string) func() { return func() { heard = append(heard, event) } }
	runs.Listen(Listener{Selected: note("selected"), Replaced: note("replaced"), Restarted: note("restarted")})
	runs.Select(0, 0)
	b.Do(solving.RunAll)
	if want := []string{"selected", "restarted", "replaced"}; !slices.Equal(slices.Compact(heard), want) {
		t.Errorf("heard %v, want %v", heard, want)
	}
}

func TestAnHourOfReplayDoesNotGrowMemory(t *testing.T) {
	if testing.Short() {
		t.Skip("this makes 108,000 frames")
	}
	settings := labtest.ShortRuns()
	settings.StepLength = 500
	_, runs, _ := solved(t, settings)
	rerun := &Rerun{Place: runs.Place()}
	heapAfter := func(frames int) int64 {
		for step := range frames {
			if _, _, err := rerun.Frame(t.Context(), step%runs.Selected().Iterations, false); err != nil {
				t.Fatal(err)
			}
		}
		var memory runtime.MemStats
		runtime.GC()
		runtime.ReadMemStats(&memory)
		return int64(memory.HeapAlloc)
	}
	const framesInAnHour = 3600 * 30
	if before, after := heapAfter(1000), heapAfter(framesInAnHour); after-before > 256<<10 {
		t.Errorf("the heap grew from %d to %d bytes", before, after)
	}
	runtime.KeepAlive(rerun)
}
