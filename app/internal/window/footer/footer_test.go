package footer

import (
	"testing"

	"shoplab/app/internal/lab/stage"
	"shoplab/app/internal/window/trail"
	"shoplab/app/internal/window/uitest"
	"shoplab/viz"
)

func TestAModesBarTakesThePlaceOfTheStrip(t *testing.T) {
	r := uitest.New(t, "workshop")
	s := r.State
	f := New(Env{Host: r, Charts: r.NewCharts(), Display: s.Display, Stage: s.Stage, Notices: s.Notices,
		Current: s, Trail: trail.New(trail.Env{Host: r, Sliders: s.Sliders, Explorer: s.Explorer})})
	r.Show(f.Content, f.Update)
	if f.Strip().Chart() != viz.Runs || f.Strip().Picture() == nil {
		t.Fatal("a result has no strip of runs")
	}

	s.Hand.Resume()
	r.Settle()
	first := s.Stage.Analysis().Schedule
	s.Hand.StartFromRandom()
	r.Settle()
	if f.Strip().Picture() != nil || !f.ShowsMessage() {
		t.Error("the strip stays during work by hand")
	}
	r.Press("Undo")
	if !s.Stage.Analysis().Schedule.Equal(first) {
		t.Error("Undo does not bring the first schedule back")
	}

	r.Press("Done")
	if s.Stage.Mode() != stage.Results || f.Strip().Picture() == nil {
		t.Errorf("Done leads to %v", s.Stage.Mode())
	}
}
