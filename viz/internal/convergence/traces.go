package convergence

import (
	"fmt"
	"slices"
	"strings"

	"shoplab/solver"
	"shoplab/viz/internal/drawing"
	"shoplab/viz/internal/kit"
	"shoplab/viz/internal/phrase"
	"shoplab/viz/internal/plots"
	"shoplab/viz/internal/scene"
)

// Traces shows how one run improved, and how all did.
var Traces = drawing.Painter{Lacks: lacksTrace, Draw: drawConvergence}

func lacksTrace(s *scene.Scene) string {
	if s.Result == nil {
		return "Run a search to see how its schedules improve."
	}
	if slices.ContainsFunc(s.Result.Phases, traced) {
		return ""
	}
	if s.Result.Settings.Method.Anneals() || s.Result.BestRun().Ending == solver.AtBound {
		return "Every run ended where it started, so there is no convergence to show."
	}
	return s.Result.Settings.Title() +
		" has no course of improvement to show. Choose a search, such as annealing."
}

func traced(phase solver.Phase) bool {
	return slices.ContainsFunc(phase.Runs, func(run solver.Run) bool { return len(run.Trace) > 1 })
}

func drawConvergence(d *drawing.Drawing) {
	result := d.Scene.Result
	d.NarratedHeading(subtitle(&d.Scene, result.Settings.Title()+", seed "+fmt.Sprint(result.Settings.Seed)))
	switch {
	case d.View.AllRuns:
		drawAllRuns(d, d.Room)
	case d.View.OneRun || !d.Scene.HasSeveralRuns():
		drawOneRun(d, d.Room)
	default:
		one, all := d.Halves(d.Room, 0.56)
		drawAllRuns(d, all)
		drawOneRun(d, one)
	}
}

func drawAllRuns(d *drawing.Drawing, box kit.Box) {
	result, reference := d.Scene.Result, d.Reference()
	var ghosts, bands []plots.Band
	var keys []kit.Key
	// Only the last phase has its ghost here: that is the one whose effect is told.
	last := result.Settings.PhaseCount() - 1
	before, _ := ghostOf(&d.Scene, last)
	if b, ok := plots.BandOf(before.Runs, d.ValueUnits); ok {
		b.Name, b.Colour = drawing.GhostName+" "+strings.ToLower(phrase.PhaseName(result, last)), d.GhostColour()
		ghosts = append(ghosts, b)
	}
	for i, phase := range result.Phases {
		if b, ok := plots.BandOf(phase.Runs, d.ValueUnits); ok {
			b.Name, b.Colour = phrase.PhaseName(result, i), d.Series(i)
			bands = append(bands, b)
			keys = append(keys, kit.Stroke(b.Colour, 2.2).Key(b.Name))
		}
	}
	if len(ghosts) > 0 {
		keys = append(keys, kit.Stroke(d.GhostColour(), 2.2).Key(ghosts[0].Name))
	}
	d.Caption("All runs: median and middle half", &box)
	d.Legend(&box, 2, append(keys, d.ReferencePen().Key(d.ReferenceText(reference))))
	y, target := plots.BestSoFarAxis(d), d.ValueUnits(reference.Value)
	d.Layout.Area = plots.DrawBands(d, box, append(ghosts, bands...), y, target, d.Extent())
}
