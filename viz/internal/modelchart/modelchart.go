package modelchart

import (
	"slices"

	"shoplab/instances"
	"shoplab/internal/mip"
	"shoplab/solver"
	"shoplab/viz/internal/drawing"
	"shoplab/viz/internal/graph"
	"shoplab/viz/internal/kit"
	"shoplab/viz/internal/overlay"
	"shoplab/viz/internal/phrase"
	"shoplab/viz/internal/scene"
	"shoplab/viz/internal/shops"
)

// Chart marks the edge that the view has chosen, and its constraints.
var Chart = drawing.Painter{Lacks: lacksModel, Draw: drawModel}

func lacksModel(s *scene.Scene) string {
	return phrase.Unless(s.HasJobs() && mip.Readable(s.Instance),
		"The model is shown for a small shop with machines. Save a larger one's as an .lp file.")
}

type chart struct {
	*drawing.Drawing
	model  *mip.Model
	values mip.Values // nil without a whole schedule
	starts solver.Schedule
	// usualHorizon is that of the model's file, which a poor schedule overruns.
	usualHorizon int64
	chosen       []*mip.Constraint
}

func drawModel(d *drawing.Drawing) {
	d.TurnToSchedule()
	if d.Scene.ShowsGiven() {
		d.Scene.Analysis = nil // that has other times
	}
	d.NarratedHeading(overlay.Subtitle(d))
	c := &chart{Drawing: d, starts: wholeSchedule(&d.Scene)}
	if err := c.build(); err != nil {
		d.Message(phrase.Capitalised(err.Error())+".", d.Room)
		return
	}
	c.chosen = c.constraintsOf(d.View.Chosen)
	d.Layout.Area = d.Room
	list := d.Room
	if list.W() > 50*d.Em { // a narrow sheet is all for the model
		side := list.CutLeft(min(max(list.W()-c.listWidth()-d.Em, 0.3*list.W()), 0.5*list.W()))
		list.CutLeft(d.Em)
		c.drawNotes(&side)
		c.drawGraph(side)
	}
	c.drawList(list)
}

// wholeSchedule returns the one on screen, feasible or not, or nil.
func wholeSchedule(s *scene.Scene) solver.Schedule {
	if s.Analysis != nil {
		return s.Analysis.Schedule
	}
	if slices.ContainsFunc(s.Given, func(row []int64) bool { return slices.Min(row) < 0 }) {
		return nil
	}
	return s.Given
}

// build widens the horizon to the end of the schedule, so that no big M cuts that off.
func (c *chart) build() (err error) {
	c.model, err = mip.Build(c.Shop, c.Objective)
	if err != nil {
		return err
	}
	c.usualHorizon = c.model.Horizon
	if c.starts == nil {
		return nil
	}
	var end int64
	for op, operation := range shops.Operations(c.In) {
		end = max(end, min(c.starts.Start(op), instances.MaxTotalTime)+operation.Duration)
	}
	c.model, err = mip.BuildUntil(c.Shop, c.Objective, end)
	if err == nil {
		c.values = c.model.Values(c.starts, c.Scene.ScheduleMachines())
	}
	return err
}

func (c *chart) drawGraph(box kit.Box) {
	if box.H() < 4*c.Em {
		return
	}
	g := graph.WithEveryEdge(c.Drawing)
	g.LayOut(box, drawing.Zoom{})
	g.Draw()
	if c.chosen != nil {
		g.Highlight(c.directed(solver.Arc(*c.chosen[0].Arc)), kit.Stroke(c.Accent, 3.2), c.starts != nil)
	}
	c.Hits.Retarget(c.choosing)
}

// drawNotes takes what the letters mean, and where M comes from, off the bottom of a box.
func (c *chart) drawNotes(from *kit.Box) {
	type line struct {
		text string
		font kit.Font
	}
	var lines []line
	add := func(text string, f kit.Font) {
		for _, part := range f.Wrap(text, from.W(), 3) {
			lines = append(lines, line{part, f})
		}
	}
	add(c.aboutChosen(), c.Small().In(c.Accent).Strong())
	for len(lines) < 2 { // so that choosing moves nothing
		lines = append(lines, line{font: c.Small()})
	}
	if c.model.Horizon > c.usualHorizon {
		add("This schedule ends after the .lp file's horizon, "+c.In.FormatTime(c.usualHorizon)+
			", so M is larger here than there.", c.Small().In(c.Ink))
	}
	add("Big M: the most that a constraint could fail by, up to time "+c.In.FormatTime(c.model.Horizon), c.Small())
	for _, text := range c.model.Glossary() {
		add(text, c.Small())
	}
	height := 1.3 * c.Small().Size
	for _, l := range slices.Backward(lines[:min(len(lines), int(0.45*from.H()/height))]) {
		c.Write(l.text, from.CutBottom(height), l.font)
	}
	from.CutBottom(0.5 * c.Em)
}
