package drawing

import (
	"shoplab/viz/internal/kit"
	"shoplab/viz/internal/scene"
)

// A Painter is one kind of chart.
type Painter struct {
	// Lacks returns a sentence that says what the scene needs, or nothing.
	Lacks func(*scene.Scene) string
	// Draw is called only if the scene lacks nothing.
	Draw func(*Drawing)
	// OfRuns says that the chart is one of the scene's result, whose settings its heading then names.
	OfRuns bool
}

// Paint draws the chart on a sheet, or else the sentence on what the scene lacks.
func (p Painter) Paint(sheet *kit.Sheet, title string, s scene.Scene, view View) *Drawing {
	d := newDrawing(sheet, s.Consistent(), view)
	d.Title = title
	sentence := p.Lacks(&d.Scene)
	if sentence == "" {
		if p.OfRuns {
			d.Sources = d.resultSource()
		}
		p.Draw(d)
	} else {
		d.Heading("")
		d.Message(sentence, d.Room)
	}
	return d
}
