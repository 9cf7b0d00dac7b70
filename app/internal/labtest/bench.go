package labtest

import (
	"testing"

	"shoplab/app/internal/lab/core"
	"shoplab/instances"
	"shoplab/solver"
)

// A Bench is a core on its own, for a part that is tested without the whole state.
type Bench struct {
	*core.Core
	Queue
	// Failures are the errors that the user would have been shown.
	Failures []error
	tb       testing.TB
}

type benchScreen struct{ bench *Bench }

func (benchScreen) Changed()                   {}
func (benchScreen) Tell(_, _ string)           {}
func (s benchScreen) Fail(_ string, err error) { s.bench.Failures = append(s.bench.Failures, err) }

// NewBench has a built-in instance on screen.
func NewBench(tb testing.TB, instance string) *Bench {
	b := &Bench{tb: tb}
	b.Core = core.New(benchScreen{b}, b.Dispatch)
	in, ok := instances.Builtin(instance)
	if !ok {
		tb.Fatalf("%s is not built in", instance)
	}
	b.Shop.Set(in)
	tb.Cleanup(func() { b.Tasks.Close() })
	return b
}

// Settle waits for all tasks to end.
func (b *Bench) Settle() {
	b.tb.Helper()
	b.Until(b.tb, "the tasks to end", b.Tasks.Idle)
}

// Do acts, waits, and expects no failure.
func (b *Bench) Do(act func()) {
	b.tb.Helper()
	act()
	b.Settle()
	if len(b.Failures) > 0 {
		b.tb.Fatal(b.Failures)
	}
}

// Solve returns a result for the instance on screen.
func (b *Bench) Solve(settings solver.Settings) *solver.Result {
	b.tb.Helper()
	result, err := solver.Solve(b.tb.Context(), b.Instance(), settings, solver.Options{})
	if err != nil {
		b.tb.Fatal(err)
	}
	return result
}

// ShortRuns returns the paper's method with a few runs that take no time.
func ShortRuns() solver.Settings {
	settings := solver.Paper.Settings(solver.SAC)
	settings.Runs, settings.StepLength = 6, 5
	return settings
}

// Live stands for the preference of that name.
type Live struct{ Off bool }

// Live reports whether it is on.
func (l *Live) Live() bool { return !l.Off }

// SetLive turns it on or off.
func (l *Live) SetLive(live bool) { l.Off = !live }
