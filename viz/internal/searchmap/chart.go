package searchmap

import (
	"math"
	"slices"

	"shoplab/viz/internal/drawing"
	"shoplab/viz/internal/kit"
	"shoplab/viz/internal/phrase"
	"shoplab/viz/internal/scene"
)

// Chart has a panel for each phase. All show the same part of one plane, with the elite.
var Chart = drawing.Painter{Lacks: lacksRuns, Draw: draw}

func lacksRuns(s *scene.Scene) string {
	return phrase.Unless(s.Result != nil && len(s.Result.Phases[0].Runs) > 1,
		"A map takes at least two independent runs. Run annealing to get them.")
}

func draw(d *drawing.Drawing) {
	d.Heading("One dot for each run; similar schedules lie close")
	e := newEmbedding(&d.Scene)
	all := slices.Concat(e.phases...)
	if !differ(all) {
		d.Message("All runs have ended with the same orders on the machines, so the map is a single point.", d.Room)
		return
	}
	// The frame is that of phase 1, so that it holds still too.
	framed := e.phases[0]
	if !differ(framed) {
		framed = all
	}
	count := max(len(e.phases), d.Scene.Result.Settings.PhaseCount())
	box := d.Room
	d.Legend(&box, 3, keys(d, e, count))
	d.Layout.Area = box
	extent := d.Extent()
	for phase, tile := range box.SquareTiles(count, 0.6*d.Em, 0.6*d.Em, 0) {
		p := panel{Drawing: d, embedding: e, phase: phase, best: extent.Best, worst: extent.Worst}
		p.writeCaption(tile.CutTop(1.6 * d.Em))
		p.viewport = viewportOn(framed, tile, 1.3*d.Em)
		p.draw()
	}
}

func keys(d *drawing.Drawing, e *embedding, phases int) []kit.Key {
	var keys []kit.Key
	kept := e.explainedVariance()
	if !math.IsNaN(kept) {
		keys = append(keys, kit.NoMark.Key("Alike schedules lie close: the plane keeps "+kit.Percent(kept)+" of the distances.",
			d.Muted))
	}
	if e.sampled() {
		keys = append(keys, kit.NoMark.Key("They come from a sample.", d.Muted))
	}
	elite := "Elite"
	if phases > 2 {
		elite = "Elite of phase 1"
	}
	keys = append(keys, kit.Swatch.Key(elite, eliteColour(d)), kit.Dot.Key("A run: the better, the larger", d.Series(0)))
	if len(d.Scene.Path) > 0 {
		keys = append(keys, pathPen(d).ArrowKey("Selected run's path"))
	}
	if e.ghost != nil {
		keys = append(keys, kit.Dot.Key(drawing.GhostName, ghostColour(d)))
	}
	return keys
}

func eliteColour(d *drawing.Drawing) kit.Colour { return kit.Mix(d.Panel, d.Accent, 0.24) }

func ghostColour(d *drawing.Drawing) kit.Colour { return kit.Fade(d.GhostColour(), 0.6) }

func pathPen(d *drawing.Drawing) kit.Pen { return kit.Stroke(d.Muted, 1.1) }
