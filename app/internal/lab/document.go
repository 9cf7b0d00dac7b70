package lab

import (
	"shoplab/app/internal/lab/display"
	"shoplab/app/internal/lab/painter"
	"shoplab/app/internal/labfile"
	"shoplab/viz"
)

// document returns the work as it is stored, with a chart in view. It shares
// nothing that changes.
func (s *State) document(chart viz.Chart) *labfile.Lab {
	doc := &labfile.Lab{Instance: s.Instance(), Memo: s.core.Memo}
	doc.View = s.Display.View(chart)
	s.Stage.Adjust(&doc.View)
	for _, p := range s.parts {
		p.SaveTo(doc)
	}
	return doc
}

// wholeWork is the document with the chart in front, as it is to come back.
func (s *State) wholeWork() *labfile.Lab {
	doc := s.document(s.Display.Chart())
	doc.Result = s.Runs.IfStopped()
	return doc
}

// Pictured is the document as a chart shows it: repeats go only with their pair.
func (s *State) Pictured(chart viz.Chart) *labfile.Lab {
	doc := s.document(chart)
	doc.Repeats, doc.Before = s.Pins.Repeats(), s.Explorer.Before()
	return doc
}

// restore replaces the work by a document that labfile has checked.
func (s *State) restore(doc *labfile.Lab) {
	doc = atRest(doc)
	s.setInstance(doc.Instance)
	for _, p := range s.parts {
		p.LoadFrom(doc)
	}
}

// replaceWork is restore for a lab file that the user opens.
func (s *State) replaceWork(doc *labfile.Lab) {
	s.keepHandiwork()
	s.restore(doc)
	s.Lessons.Abandon()
}

// keepHandiwork saves what took the user's time, before a lab file or a link replaces it.
func (s *State) keepHandiwork() {
	if s.wholeWork().Handiwork() != nil {
		s.keeper.KeepPrevious()
	}
}

// onScreen gives a view the window's look.
func (s *State) onScreen(view viz.View) viz.View {
	view.Dark, view.Large, view.Bare = s.Prefs.Dark(), s.Display.On(display.Presenting), true
	return view
}

// NewPainter returns a painter of the state's charts, without a picture.
func (s *State) NewPainter() *painter.Painter { return painter.New(s.Work, s) }

// Snapshot returns a chart as the window is to draw it. Its scene never takes long.
func (s *State) Snapshot(chart viz.Chart) labfile.Snapshot {
	doc := s.Pictured(chart)
	doc.View = s.onScreen(doc.View)
	s.Explorer.Hold(&doc.View)
	s.Display.AddPointed(&doc.View)
	if doc.Frame == nil {
		doc.Replay = nil // the player is at work on it
	}
	ofRuns := doc.View.Needs().Any(viz.NeedsRuns | viz.NeedsElite)
	if !ofRuns || s.Runs.Awaiting() && chart != viz.Runs {
		steady := s.Runs.Steady()
		doc.Result, doc.Phase, doc.Run = steady.Result, steady.Phase, steady.Run
	}
	return doc.Snapshot()
}

// Matches reports whether a snapshot has a result of the instance on screen and
// the settings on the sliders.
func (s *State) Matches(v labfile.Snapshot) bool {
	return v.Instance() == s.Instance() && v.Result() != nil && v.Result().Settings == s.Settings()
}
