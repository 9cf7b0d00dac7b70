package task

import (
	"context"
	"sync"
	"time"
)

// progressEvery merges progress reports. Without a graphics card, repainting more
// often would take a good part of the processor from the work that is reported.
// On a web page, a repaint costs about ten times as much.
const (
	progressEvery     = 120 * time.Millisecond
	pageProgressEvery = 10 * progressEvery
)

// A Slot runs one task at a time. Starting another cancels the one before, and
// nothing of that one reaches the state afterwards. Only the UI thread uses it.
type Slot struct {
	Rank    Rank
	current *Task
}

// A Rank says whose progress is shown when several tasks are under way: the lowest.
type Rank int

// The ranks.
const (
	FileRank Rank = iota
	ExperimentRank
	SolveRank
)

// Busy reports whether a task is under way.
func (s *Slot) Busy() bool { return s.current != nil }

// Drop ends the task and disowns it.
func (s *Slot) Drop() {
	if s.current != nil {
		s.current.cancel()
	}
	s.current = nil
}

// A Task is work off the UI thread.
type Task struct {
	ctx      context.Context
	cancel   context.CancelFunc
	runner   *Runner
	slot     *Slot
	activity Activity

	mu      sync.Mutex
	waiting func() // the newest report that the UI thread has not seen
	told    time.Time
}

// Context ends when the task is stopped or superseded.
func (t *Task) Context() context.Context { return t.ctx }

// Sleep reports whether the delay ran out before the task was ended.
func (t *Task) Sleep(delay time.Duration) bool { return sleep(t.ctx, delay) }

// SetActivity changes what the progress bar says. Call it in a report.
func (t *Task) SetActivity(activity Activity) { t.activity = activity }

func (t *Task) deliver(apply func()) {
	if t.slot.current == t && !t.runner.Closed() {
		apply()
		t.runner.changed()
	}
}

// Report applies progress on the UI thread: the first at once, later ones
// merged, so that the toolkit's queue cannot grow.
func (t *Task) Report(apply func()) { t.ReportEvery(t.runner.progressEvery, apply) }

// Advance reports the share that is done.
func (t *Task) Advance(done float64) { t.Report(func() { t.activity.Done = done }) }

// ReportEvery is Report with an interval of the caller's.
func (t *Task) ReportEvery(interval time.Duration, apply func()) {
	t.mu.Lock()
	defer t.mu.Unlock()
	pending := t.waiting != nil
	t.waiting = apply
	if pending {
		return
	}
	t.runner.later(t.ctx, interval-time.Since(t.told), func() {
		t.mu.Lock()
		newest := t.waiting
		t.waiting, t.told = nil, time.Now()
		t.mu.Unlock()
		t.deliver(newest)
	})
}

// sleep reports whether the delay ran out before ctx ended.
func sleep(ctx context.Context, delay time.Duration) bool {
	select {
	case <-time.After(delay):
		return true
	case <-ctx.Done():
		return false
	}
}
