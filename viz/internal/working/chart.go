package working

import (
	"slices"

	"shoplab/solver"
	"shoplab/viz/internal/drawing"
	"shoplab/viz/internal/kit"
	"shoplab/viz/internal/phrase"
	"shoplab/viz/internal/scene"
)

// Chart shows the tables of a replay's step, or else the finished working. A method without
// tables has the list of its steps.
var Chart = drawing.Painter{Lacks: lacksWorking, Draw: drawWorking}

func lacksWorking(s *scene.Scene) string {
	tabulates := s.Result != nil && s.Result.Settings.Method.Tabulates()
	return phrase.Unless(listsSteps(s) || tabulates && (s.Frame != nil || s.Worked != nil),
		"Run a textbook algorithm, a dispatch rule or the shifting bottleneck to see its working.")
}

// firstRound keeps the figures of the shifting bottleneck's first round from passing for the result's.
const firstRound = "This is the first round only. The replay has the later ones, which lead to the finished schedule."

func drawWorking(d *drawing.Drawing) {
	if listsSteps(&d.Scene) {
		drawSteps(d)
		return
	}
	frame := d.Scene.Frame
	switch {
	case frame == nil:
		frame = d.Scene.Worked
		d.Heading("")
		if len(frame.Sequenced) > 0 && frame.Analysis == nil {
			d.Paragraph(firstRound, &d.Room, d.Font(1, d.Ink).Strong(), 2)
		}
		d.Paragraph(frame.Text, &d.Room, d.Font(1, d.Ink), 4)
		d.Room.CutTop(0.4 * d.Em)
	case !d.View.Bare: // in the window, the chart beside this one has the step's words
		d.NarratedHeading("")
	}
	if len(frame.Workings) == 0 {
		d.Message("This step has no table.", d.Room)
		return
	}
	d.Legend(&d.Room, 2, Keys(d, frame.Workings))
	if !Draw(d, frame.Workings, d.Room, d.Small().Size) {
		d.Note("There is no room for all of the working. Make the picture larger.")
	}
}

// A cellStyle is how the cells of a role are marked.
type cellStyle struct {
	role   solver.Role
	key    string
	ground kit.Colour
	bold   bool
}

func styles(d *drawing.Drawing) []cellStyle {
	return []cellStyle{
		{solver.Written, "Worked out in this step", d.Tint(d.Warm, 0.3), true},
		{solver.Read, "Used for it", d.Tint(d.Accent, 0.22), false},
		{solver.Taken, "On the way to the answer", d.Tint(d.Good, 0.5), true},
	}
}

func chosenPen(d *drawing.Drawing) kit.Pen { return kit.Stroke(d.Bad, 2) }

// Keys explains the marks that some tables have.
func Keys(d *drawing.Drawing, workings []solver.Working) (keys []kit.Key) {
	for _, style := range styles(d) {
		hasRole := func(w solver.Working) bool {
			_, _, found := find(w.Rows, style.role)
			return found
		}
		if slices.ContainsFunc(workings, hasRole) {
			keys = append(keys, kit.Swatch.Key(style.key, style.ground))
		}
	}
	if slices.ContainsFunc(workings, func(w solver.Working) bool { return w.Chosen }) {
		keys = append(keys, kit.Outlined.Key("Decides the step", chosenPen(d).Colour))
	}
	return keys
}
