package classroom

import (
	"context"
	"time"

	"shoplab/app/internal/lab/task"
	"shoplab/viz"
)

// A Sheet is a page that is worked out, and then drawn, in the background.
type Sheet struct {
	tasks            *task.Runner
	working, drawing task.Slot

	page    *viz.Page
	err     error
	asked   look // of the picture, or of the one under way
	picture *viz.Picture
}

// A look is all that a picture depends on.
type look struct {
	page *viz.Page
	size viz.Size
	dark bool
}

// clear leaves the sheet empty, with the reason if there is one.
func (s *Sheet) clear(reason error) {
	s.working.Drop()
	s.drawing.Drop()
	s.page, s.err, s.asked, s.picture = nil, reason, look{}, nil
}

// show replaces the page, unless another is asked for within the delay.
func (s *Sheet) show(delay time.Duration, work func(context.Context) (viz.Page, error)) {
	s.clear(nil)
	s.tasks.Start(&s.working, func(t *task.Task) func() {
		if !t.Sleep(delay) {
			return func() {}
		}
		page, err := work(t.Context())
		return func() { s.page, s.err = &page, err }
	})
}

// Busy reports whether the page or its picture is under way.
func (s *Sheet) Busy() bool { return s.working.Busy() || s.drawing.Busy() }

// Err says why there is no page.
func (s *Sheet) Err() error { return s.err }

// Picture returns the page's chart, or nil, and draws it anew if it was drawn otherwise.
func (s *Sheet) Picture(size viz.Size, dark bool) *viz.Picture {
	wanted := look{s.page, size, dark}
	hasChart := s.page != nil && s.err == nil && s.page.Scene.Instance != nil
	hasRoom := size.Width > 0 && size.Height > 0
	if !hasChart || !hasRoom || wanted == s.asked {
		return s.picture
	}
	s.asked = wanted
	scene, view := s.page.Scene, s.page.View
	view.Dark = dark
	s.tasks.Start(&s.drawing, func(*task.Task) func() {
		picture, err := viz.Render(scene, view, size)
		return func() { s.picture, s.err = picture, err }
	})
	return s.picture
}
