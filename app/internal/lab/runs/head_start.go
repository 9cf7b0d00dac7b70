package runs

import (
	"context"
	"time"
)

// The longest that the runs wait for the first picture: briefly if the last solve had
// none, since then no chart of results may be in sight.
const (
	shortHeadStart = 35 * time.Millisecond
	longHeadStart  = 300 * time.Millisecond
)

// A headStart holds the runs up after the first, which leaves the cores to its picture.
// Without a graphics card, the window needs them all.
type headStart struct {
	// pictured is closed once the solve under way has a picture on screen, and is then nil.
	pictured chan struct{}
	// watched says that the last solve has had one.
	watched bool
}

// begin returns the wait of a new solve, for its own goroutine.
func (h *headStart) begin() (await func(context.Context) time.Duration) {
	limit, pictured := shortHeadStart, make(chan struct{})
	if h.watched {
		limit = longHeadStart
	}
	h.pictured = pictured
	return func(ctx context.Context) time.Duration {
		began := time.Now()
		select {
		case <-pictured:
		case <-time.After(limit):
		case <-ctx.Done():
		}
		return time.Since(began)
	}
}

// end follows a solve that has run its course.
func (h *headStart) end() { h.watched = h.pictured == nil }

// AwaitsPicture reports whether the solve under way has a result that no chart has shown yet.
func (s *Solving) AwaitsPicture() bool {
	return s.headStart.pictured != nil && s.Busy() && s.runs.growing && !s.Stale()
}

// Pictured hears that a chart of the present settings' result has reached the screen.
func (s *Solving) Pictured() {
	h := &s.headStart
	if h.pictured != nil {
		close(h.pictured)
	}
	h.pictured, h.watched = nil, true
}
