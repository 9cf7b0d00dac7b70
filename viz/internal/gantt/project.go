package gantt

import (
	"shoplab/instances"
	"shoplab/viz/internal/drawing"
	"shoplab/viz/internal/kit"
)

// projectView has a row for each activity with its slack, and nothing that is about machines.
func projectView(view drawing.View) drawing.View {
	view.ByJob, view.AllCritical = true, true
	view.Idle, view.Slack, view.Swaps, view.Commonalities = false, false, false, false
	return view
}

// activityColour tells the critical activities from the others; their rows tell which is which.
func (g *Chart) activityColour(critical bool) kit.Colour {
	if critical {
		return kit.JobColour(1)
	}
	return kit.JobColour(0)
}

func (g *Chart) projectKeys() []kit.Key {
	if g.analysis == nil {
		return nil
	}
	return []kit.Key{
		kit.Swatch.Key("Critical: no slack", g.activityColour(true)),
		kit.Swatch.Key("Not critical", g.activityColour(false)),
		g.slackPen().Key("Slack, up to the latest end"),
	}
}

// labelActivities writes each one's duration in its bar, where it fits.
func (g *Chart) labelActivities(visible []instances.Op) {
	for _, op := range visible {
		box := g.Place(op).Within(g.panel.Area)
		f := g.labelFont(box.H()).In(kit.InkOn(g.barColour(op)))
		text := g.In.FormatTime(g.In.Operation(op).Duration)
		if f.Size >= g.LeastSize(8) && f.Width(text) <= box.W()-4 {
			g.Try(text, box.Centre(), f)
		}
	}
}
