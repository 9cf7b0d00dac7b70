package watch

import (
	"os"
	"path/filepath"
	"slices"
	"sync"
	"testing"
	"time"

	"shoplab/app/internal/window"
)

// A Watcher collects the reports of one window. Any goroutine may add to them.
type Watcher struct {
	testing.TB
	// Patience only turns a hang into a failure.
	Patience time.Duration
	// Screenshot writes the PNG that explains a failure.
	Screenshot func(path string)

	mu      sync.Mutex
	reports []window.Report
}

// Add takes the newest report.
func (w *Watcher) Add(report window.Report) {
	w.mu.Lock()
	defer w.mu.Unlock()
	w.reports = append(w.reports, report)
}

// Forget is for a window that starts again.
func (w *Watcher) Forget() {
	w.mu.Lock()
	defer w.mu.Unlock()
	w.reports = nil
}

// Reports returns all so far, the newest last.
func (w *Watcher) Reports() []window.Report {
	w.mu.Lock()
	defer w.mu.Unlock()
	return slices.Clip(w.reports)
}

// Last returns the newest report. Before the first, the window counts as busy.
func (w *Watcher) Last() window.Report {
	reports := w.Reports()
	if len(reports) == 0 {
		return window.Report{Busy: true}
	}
	return reports[len(reports)-1]
}

// Poll waits until something holds.
func (w *Watcher) Poll(what string, holds func() bool) {
	w.Helper()
	for deadline := time.Now().Add(w.Patience); !holds(); time.Sleep(20 * time.Millisecond) {
		if time.Now().After(deadline) {
			path := filepath.Join(os.TempDir(), "shoplab-failure.png")
			w.Errorf("still waiting for %s; see %s. The window says %+v", what, path, w.Last())
			w.Screenshot(path)
			w.FailNow()
		}
	}
}

// Await waits for the window to be at rest in a state that holds.
func (w *Watcher) Await(what string, holds func(window.Report) bool) (report window.Report) {
	w.Helper()
	w.Poll(what, func() bool {
		report = w.Last()
		return !report.Busy && holds(report)
	})
	return report
}

// Locate waits for a control, and returns a pixel in it by fractions of its width and height.
func (w *Watcher) Locate(name string, across, down float64) (x, y int) {
	w.Helper()
	var place [4]int
	w.Poll("the control "+name, func() bool {
		place = w.Last().Places[name]
		return place[2] > 0
	})
	return place[0] + int((across-0.5)*float64(place[2])), place[1] + int((down-0.5)*float64(place[3]))
}
