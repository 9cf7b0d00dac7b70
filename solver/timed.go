package solver

import (
	"context"
	"time"

	"shoplab/solver/internal/general"
)

// searchSeconds is the usual length of a search by the clock.
const searchSeconds = 10

// maxTime is the longest search by the clock, in seconds.
const maxTime = 86_400

// runTimed makes one long run. The result's settings get the budget that repeats
// it, also when the clock or the caller ended it, unless that was before its first
// iteration. solve's progress may be nil.
func runTimed[Found any](
	ctx context.Context, s *search, runOf func(Found) Run, solve func(ctx context.Context, progress func(Found)) Found,
) {
	s.beginPhase(1)
	began, settings := s.called, s.settings
	limited := ctx
	if settings.Budget == 0 {
		var cancel context.CancelFunc
		limited, cancel = context.WithDeadline(ctx, began.Add(time.Duration(settings.Time*float64(time.Second))))
		defer cancel()
	}
	var progress func(Found)
	if s.options.Progress != nil {
		var shown time.Time
		progress = func(found Found) {
			if time.Since(shown) < reportEvery {
				return
			}
			shown = time.Now()
			run, share := runOf(found), shown.Sub(began).Seconds()/settings.Time
			if settings.Budget > 0 {
				share = float64(run.Iterations) / float64(settings.Budget)
			}
			s.advance(0, share)
			s.record(run.interrupted())
		}
	}
	run := runOf(solve(limited, progress))
	stopped := ctx.Err() != nil && (run.Iterations == 0 || run.Iterations != settings.Budget)
	switch {
	case run.Iterations == 0 && run.Ending != AtBound:
		run.Ending = WorkLimit
	case run.Iterations > 0 && (settings.Budget == 0 || stopped):
		s.update(func(r *Result) { r.Settings.Budget = run.Iterations })
	}
	if stopped {
		run = run.interrupted()
	}
	s.record(run)
}

// interrupted marks a run as cut short, unless it has reached the bound.
func (r Run) interrupted() Run {
	if r.Ending != AtBound {
		r.Ending = Interrupted
	}
	return r
}

// A trace keeps the last records, which matter most, and as many of the rest.
const tracedRecords = 75

// staircase draws the best value against iterations, in a few hundred points.
func staircase(records []general.Record, iterations int) []TracePoint {
	trace := []TracePoint{{Current: records[0].Value, Best: records[0].Value}}
	extend := func(iteration int, best int64) {
		if iteration > trace[len(trace)-1].Iteration {
			trace = append(trace, TracePoint{Iteration: iteration, Current: best, Best: best})
		}
	}
	stride := len(records)/tracedRecords + 1
	for i, record := range records {
		if i > 0 && (i%stride == 0 || i >= len(records)-tracedRecords) {
			extend(int(record.Iteration)-1, records[i-1].Value)
			extend(int(record.Iteration), record.Value)
		}
	}
	extend(iterations, records[len(records)-1].Value)
	return trace
}

// programSeconds is the time that LEKIN gives a plug-in.
const programSeconds = 60

// timeAfterChangeTo swaps one method's usual time for the other's, and keeps a time that was set.
func (s Settings) timeAfterChangeTo(method Method) float64 {
	usual := func(m Method) float64 {
		if m == Program {
			return programSeconds
		}
		return searchSeconds
	}
	if s.Time == usual(s.Method) {
		return usual(method)
	}
	return s.Time
}
