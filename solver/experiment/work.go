package experiment

import (
	"context"
	"errors"
	"fmt"
	"time"

	"shoplab/instances"
	"shoplab/solver"
)

const (
	// seedStride keeps the repeats of neighbouring seeds apart.
	seedStride = 1000
	// reportEvery spaces the reports from within one long result.
	reportEvery = 200 * time.Millisecond
)

// Options say how an experiment of type T is run. The zero value is fine.
type Options[T any] struct {
	// Workers is the number of runs at a time; 0 means one for each core.
	Workers int
	// Progress gets the experiment so far, one call at a time. Return quickly.
	Progress func(*T)
	// Reuse is a result whose phases are taken over where they fit.
	Reuse *solver.Result
	// RunProgram is as in [solver.Options].
	RunProgram solver.ProgramRunner
}

// Status says how far an experiment has come.
type Status struct {
	// Done is the share of the work that is done: 1 when complete.
	Done    float64 `json:"done"`
	Seconds float64 `json:"seconds"`
	Stopped bool    `json:"stopped,omitempty"`
}

// Complete reports whether all the work is done.
func (s Status) Complete() bool { return s.Done >= 1 }

// Left estimates the time to go. It is 0 while nothing is known.
func (s Status) Left() time.Duration {
	if s.Done <= 0 || s.Stopped {
		return 0
	}
	return time.Duration(min(s.Seconds*(1-s.Done)/s.Done, 1e9) * float64(time.Second))
}

func (s Status) validate() error {
	if s.Done > 1 {
		return errors.New("more than all the work is done")
	}
	return checkFigures(s.Done, s.Seconds)
}

// reseeded returns the settings of a repeat, counted from 0.
func reseeded(settings solver.Settings, repeat int) solver.Settings {
	settings.Seed += uint64(repeat) * seedStride
	return settings
}

// A worker solves an experiment's results one after another, each on all cores,
// and keeps the experiment's status.
type worker[T any] struct {
	Options[T]
	// state is the experiment, and status lies within it. A snapshot is a shallow
	// copy, so slices in state are replaced and never changed.
	state  *T
	status *Status
	// effort is what the result under way adds to done.
	effort, done, total int
	began, told         time.Time
}

func newWorker[T any](options Options[T], state *T, status *Status, total int) *worker[T] {
	w := &worker[T]{Options: options, state: state, status: status, effort: 1, total: total, began: time.Now()}
	w.report(0)
	return w
}

// solve hands a complete result to keep, and reports whether the work goes on.
func (w *worker[T]) solve(
	ctx context.Context, in *instances.Instance, settings solver.Settings,
	reuse *solver.Result, keep func(*solver.Result),
) (bool, error) {
	if w.Reuse.ReusablePhases(in, settings, nil) > reuse.ReusablePhases(in, settings, nil) {
		reuse = w.Reuse
	}
	options := solver.Options{Workers: w.Workers, Reuse: reuse, RunProgram: w.RunProgram, SkipCounts: true}
	options.Progress = func(r *solver.Result) {
		if time.Since(w.told) >= reportEvery {
			w.report(min(r.Done, 0.999))
		}
	}
	result, err := solver.Solve(ctx, in, settings, options)
	stoppedProgram := ctx.Err() != nil && errors.Is(err, ctx.Err())
	if err != nil && !stoppedProgram {
		return false, fmt.Errorf("%s: %w", in.Name, err)
	}
	if !stoppedProgram && result.Complete() {
		keep(result)
		w.done += w.effort
	}
	return w.goesOn(ctx), nil
}

// goesOn reports the status between two results, and whether there is to be another.
func (w *worker[T]) goesOn(ctx context.Context) bool {
	w.status.Stopped = ctx.Err() != nil && w.done < w.total
	w.report(0)
	return !w.status.Stopped
}

func (w *worker[T]) report(underWay float64) {
	w.told = time.Now()
	w.status.Done = (float64(w.done) + underWay*float64(w.effort)) / float64(w.total)
	w.status.Seconds = w.told.Sub(w.began).Seconds()
	if w.Progress != nil {
		snapshot := *w.state
		w.Progress(&snapshot)
	}
}
