package overlay

import (
	"strings"

	"shoplab/instances"
	"shoplab/viz/internal/drawing"
	"shoplab/viz/internal/kit"
	"shoplab/viz/internal/phrase"
	"shoplab/viz/internal/scene"
)

// Subtitle is the line under the title of a chart of the schedule on screen.
func Subtitle(d *drawing.Drawing) string {
	s := &d.Scene
	if s.Analysis == nil {
		return ""
	}
	text := d.JudgedValue(s.Analysis.Value, d.Reference())
	if showsSelectedRun(s) {
		text += " · " + s.Result.Settings.Title()
		if len(s.Result.Phases[0].Runs) > 1 {
			text += ", " + strings.ToLower(phrase.RunName(s.Result, s.Phase, s.Run))
		}
	}
	return text
}

// CriticalName is what the legend calls the critical part.
func CriticalName(d *drawing.Drawing) string {
	name := "Critical path"
	if d.View.AllCritical {
		name = "All critical paths"
	} else if d.Objective.Sum() {
		name += "s"
	}
	switch {
	case d.Objective == instances.Lateness:
		return name + " to the latest job"
	case d.Objective.NeedsDueDates():
		return name + " to late jobs"
	}
	return name
}

// Legend keeps its height while a replay or an orientation changes its keys, so that the chart stands still.
func Legend(d *drawing.Drawing, keys, optional []kit.Key) {
	rows := 2
	if d.Room.W() < 45*d.Em {
		rows = 3
	}
	before := d.Room
	d.Legend(&d.Room, rows, keys, optional...)
	if d.Scene.Frame != nil || d.Scene.Orientation != nil {
		d.Room.Bottom = before.Bottom - d.LegendHeight(before, rows)
	}
}

func showsSelectedRun(s *scene.Scene) bool {
	if s.Result == nil {
		return false
	}
	return s.AnalysesSelectedRun() && (s.Preemptive() || s.SelectedRun().Machines.Equal(s.Analysis.Assignment))
}

// WaitPen is that of the edge of an operation that has no machine.
func WaitPen(colour kit.Colour) kit.Pen { return kit.Stroke(colour, 1.3).With(kit.Dashed) }
