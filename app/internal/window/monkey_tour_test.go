package window

import (
	"math/rand/v2"
	"slices"
	"testing"

	"shoplab/app/internal/lab/display"
	"shoplab/app/internal/labtest"
	"shoplab/app/internal/window/chartpane"
	"shoplab/app/internal/window/uitest"
	"shoplab/instances"
)

// TestTour leads the monkey to what chance might miss: every method, and every page in every kind of shop.
func TestTour(t *testing.T) {
	m := &monkey{rig: newRig(t, t.TempDir(), "workshop"), rng: rand.New(rand.NewPCG(*monkeySeed, 0))}
	m.lab.Solving.SetLive(false)
	seenIn := map[*display.Page][]instances.Kind{}
	for _, stop := range labtest.Tour(t) {
		m.goTo(stop)
		for _, page := range m.pages() {
			if page.Offered() && !slices.Contains(seenIn[page], stop.Kind) {
				seenIn[page] = append(seenIn[page], stop.Kind)
				m.lab.Display.ShowPage(page)
				m.settle()
				pick(m.rng, uitest.ControlsIn[*chartpane.Pane](m.frame), m.usePane)
				m.check()
			}
		}
		m.lab.Display.ShowPage(m.pages()[0])
	}
	for _, page := range m.pages() {
		if seenIn[page] == nil {
			t.Errorf("the page %q was never on screen", page.Label)
		}
	}
}

func (m *monkey) goTo(stop labtest.Stop) {
	s := m.lab
	if s.Instance().Name != stop.Shop || s.Instance().Kind != stop.Kind {
		in, _ := instances.Builtin(stop.Shop)
		s.Library.Adopt(in)
		m.settle()
		s.SetKind(stop.Kind)
	}
	if s.HasMachines() {
		s.Display.ShowBound() // which is offered only once it has been asked for
		s.Display.ShowPage(m.pages()[0])
	}
	settings := s.Settings().WithMethod(stop.Method)
	settings.Objective, settings.Time, settings.Budget = stop.Objective, 0.1, 50
	s.Sliders.Apply(settings)
	s.Solving.Update()
	m.settle()
	m.check()
	if result := s.Result(); result == nil || result.Settings.Method != stop.Method || result.Instance.Kind != stop.Kind {
		m.t.Fatalf("%+v was not solved: %s", stop, s.Notices.Message())
	}
}

func (m *monkey) pages() (pages []*display.Page) {
	for _, tab := range m.lab.Display.AllTabs() {
		pages = append(pages, tab.Pages...)
	}
	return pages
}
