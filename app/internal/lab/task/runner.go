package task

import (
	"context"
	"slices"
	"sync"
	"time"

	"shoplab/internal/pause"
	"shoplab/internal/workers"
)

// A Runner runs the tasks of all parts.
type Runner struct {
	dispatch      func(func())
	changed       func()
	progressEvery time.Duration

	ctx     context.Context
	end     context.CancelFunc
	running sync.WaitGroup
	tasks   int     // started and not yet back on the UI thread
	shown   []*Task // those in the progress bar, the latest first
}

// An Activity is work under way, for the progress bar.
type Activity struct {
	Text string
	Done float64
	Left time.Duration // 0 if unknown
}

// NewRunner takes a function that queues another for the UI thread, and one to call
// there whenever a task has begun or delivered something.
func NewRunner(dispatch func(func()), changed func()) *Runner {
	r := &Runner{dispatch: dispatch, changed: changed, progressEvery: progressEvery}
	r.ctx, r.end = context.WithCancel(context.Background())
	return r
}

// SolveOn sends the solves of all later tasks to a web page's pool of workers, unless that is nil.
func (r *Runner) SolveOn(pool *workers.Pool) {
	if pool != nil {
		r.ctx, r.progressEvery = workers.With(r.ctx, pool), pageProgressEvery
	}
}

// Start runs work in the background, and then what it returns on the UI thread.
func (r *Runner) Start(slot *Slot, work func(*Task) (finish func())) {
	slot.Drop()
	t := &Task{runner: r, slot: slot}
	t.ctx, t.cancel = context.WithCancel(r.ctx)
	slot.current = t
	r.tasks++
	r.running.Go(func() {
		defer t.cancel()
		pause.IfDue()
		finish := work(t)
		pause.IfDue()
		r.dispatch(func() {
			r.tasks--
			t.deliver(func() {
				slot.current = nil
				finish()
			})
		})
	})
}

// Spawn is Start for work that nothing supersedes.
func (r *Runner) Spawn(work func(*Task) (finish func())) { r.Start(new(Slot), work) }

// After runs f on the UI thread after a delay, unless the runner is closed by then.
func (r *Runner) After(delay time.Duration, f func()) {
	r.later(r.ctx, delay, func() {
		if !r.Closed() {
			f()
		}
	})
}

// later runs f on the UI thread after a delay, unless ctx ends first.
func (r *Runner) later(ctx context.Context, delay time.Duration, f func()) {
	r.running.Go(func() {
		if sleep(ctx, delay) {
			r.dispatch(f)
		}
	})
}

// Idle reports whether no task is under way.
func (r *Runner) Idle() bool { return r.tasks == 0 }

// StartShown is Start for work that stands in the progress bar, and that Stop ends.
func (r *Runner) StartShown(slot *Slot, text string, work func(*Task) (finish func())) {
	r.Start(slot, work)
	slot.current.activity.Text = text
	r.shown = slices.Insert(r.underWay(), 0, slot.current)
	r.changed()
}

func (r *Runner) underWay() []*Task {
	r.shown = slices.DeleteFunc(r.shown, func(t *Task) bool { return t.slot.current != t })
	return r.shown
}

// Activity returns the work that the user most likely waits for, if there is any.
func (r *Runner) Activity() (Activity, bool) {
	if len(r.underWay()) == 0 {
		return Activity{}, false
	}
	byRank := func(a, b *Task) int { return int(a.slot.Rank - b.slot.Rank) }
	return slices.MinFunc(r.shown, byRank).activity, true
}

// Stop asks the tasks in the progress bar to end. What they have so far still arrives.
func (r *Runner) Stop() {
	for _, t := range r.shown {
		t.cancel()
	}
}

// Close waits for all tasks to end, and reports whether this is the first call.
func (r *Runner) Close() bool {
	if r.Closed() {
		return false
	}
	r.end()
	r.running.Wait()
	return true
}

// Closed reports whether Close has been called.
func (r *Runner) Closed() bool { return r.ctx.Err() != nil }
