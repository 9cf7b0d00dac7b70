package runs

import (
	"reflect"
	"runtime"
	"slices"
	"testing"
	"testing/synctest"
	"time"

	"shoplab/app/internal/lab/sliders"
	"shoplab/app/internal/labtest"
	"shoplab/instances"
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

func TestAValueTriedBeforeNeedsNoSolving(t *testing.T) {
	b, runs, solving := solved(t, labtest.ShortRuns())
	first := runs.Result()
	b.Do(func() { solving.sliders.Type("cooling", "0.8") })
	solving.sliders.Go(-1)
	if runs.Result() != first || solving.Busy() || solving.Stale() {
		t.Fatalf("busy %v, stale %v", solving.Busy(), solving.Stale())
	}
	b.Do(func() { solving.sliders.Type("cooling", "0.7") })
	b.Do(func() {
		settings := labtest.ShortRuns()
		settings.PenaltyScale = 50
		solving.sliders.Apply(settings)
	})
	if &runs.Result().Phases[0].Runs[0] != &first.Phases[0].Runs[0] {
		t.Error("a phase 1 that the cache has was made again")
	}
}

func TestTheCacheDropsWhatWasUsedLongestAgo(t *testing.T) {
	in, _ := instances.Builtin("bakery")
	point := int(reflect.TypeFor[solver.TracePoint]().Size())
	run := solver.Run{Trace: make([]solver.TracePoint, cacheBytes*2/9/point)} // four fit
	result := &solver.Result{Instance: in, Phases: []solver.Phase{{Runs: []solver.Run{run}}}}
	seeded := func(seed uint64) solver.Settings { return solver.Settings{Seed: seed} }
	var c cache
	for _, seed := range []uint64{1, 2, 3, 4, 1, 5} {
		c.put(seeded(seed), result)
	}
	if c.get(seeded(2)) != nil || c.get(seeded(1)) == nil || len(c.entries) != 4 || c.bytes != 4*sizeOf(result) {
		t.Errorf("%d entries of %d bytes", len(c.entries), c.bytes)
	}
}

func TestASettingOfPhase2ShowsPhase2(t *testing.T) {
	b, runs, solving := solved(t, labtest.ShortRuns())
	b.Do(func() { solving.sliders.Type("step", "50") })
	b.Do(func() { solving.sliders.Type("penalty-scale", "30") })
	if phase, _ := runs.Result().Best(); phase != 0 {
		t.Fatal("the test needs a best run in phase 1")
	}
	if at := runs.Place(); at.Phase != 1 || at.Run != at.Result.Phases[1].Best() || runs.Steady() != at {
		t.Errorf("%s is on screen", runs.Name())
	}
	b.Do(func() { solving.sliders.Type("step", "6") })
	if phase, run := runs.Result().Best(); runs.Place().Phase != phase || runs.Place().Run != run {
		t.Errorf("after a setting of both phases, %s is on screen", runs.Name())
	}
}

func TestTheRunsWaitLongOnlyForAPictureThatIsLikelyToCome(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		var s Solving
		for i, step := range []struct {
			pictureAfter, want time.Duration
		}{
			{time.Hour, shortHeadStart}, {100 * time.Millisecond, shortHeadStart},
			{100 * time.Millisecond, 100 * time.Millisecond}, {time.Hour, longHeadStart}, {time.Hour, shortHeadStart},
		} {
			await, waited := s.headStart.begin(), make(chan time.Duration, 1)
			go func() { waited <- await(t.Context()) }()
			time.Sleep(step.pictureAfter)
			if step.pictureAfter < time.Hour {
				s.Pictured()
			}
			s.headStart.end()
			if got := <-waited; got != step.want {
				t.Errorf("solve %d waits %v, want %v", i+1, got, step.want)
			}
		}
	})
}
