package experiments

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"shoplab/solver"
	"shoplab/solver/experiment"
	"shoplab/viz/internal/drawing"
	"shoplab/viz/internal/hit"
	"shoplab/viz/internal/kit"
	"shoplab/viz/internal/phrase"
	"shoplab/viz/internal/plots"
	"shoplab/viz/internal/scene"
)

// Compare holds pins, phases or repeats against each other.
var Compare = drawing.Painter{Lacks: lacksComparison, Draw: drawCompare}

func hasRuns(pin experiment.Pin) bool { return pin.Result != nil && len(pin.Result.Phases) > 0 }

func lacksComparison(s *scene.Scene) string {
	return phrase.Unless(slices.ContainsFunc(s.Pins, hasRuns) || s.HasSeveralRuns() || hasRepeats(s),
		"Pin a result, change something and pin again, to compare the two here.")
}

// A comparedPhase is one phase of a result, as a row of the comparison.
type comparedPhase struct {
	experiment.Pin
	shownName string
	colour    kit.Colour
	target    hit.Target // without its run and text
	runs      []solver.Run
	indices   []int // of those runs in their phase
	value     func(int64) float64
}

// comparedPhases returns the last phase of each pin or, without pins, the phases of the result.
func comparedPhases(d *drawing.Drawing) []comparedPhase {
	var list []comparedPhase
	add := func(pin experiment.Pin, index int, target hit.Target) {
		c := comparedPhase{
			Pin:       pin,
			shownName: d.Readable(pin.Name, fmt.Sprint("Pin ", index+1)),
			colour:    d.Series(index),
			target:    target,
		}
		// As in the statistics, a run that was cut short counts only if there is no other.
		all := pin.Result.Phases[target.Phase].Runs
		anyWhole := slices.ContainsFunc(all, func(run solver.Run) bool { return run.Ending != solver.Interrupted })
		for r, run := range all {
			if run.Ending != solver.Interrupted || !anyWhole {
				c.runs = append(c.runs, run)
				c.indices = append(c.indices, r)
			}
		}
		list = append(list, c)
	}
	for i, pin := range d.Scene.Pins {
		if hasRuns(pin) {
			add(pin, i, hit.Target{Kind: hit.OnPin, Index: i, Phase: len(pin.Result.Phases) - 1})
		}
	}
	result := d.Scene.Result
	if len(list) == 0 && result != nil {
		for i := range result.Phases {
			phase := experiment.Pin{Name: phrase.PhaseName(result, i), Result: result}
			add(phase, i, hit.Target{Kind: hit.OnRun, Phase: i})
		}
	}
	return list
}

// at returns the target of one of its runs.
func (c comparedPhase) at(run int, text string) hit.Target {
	target := c.target
	target.Run, target.Text = c.indices[run], text
	return target
}

// conclusion is the sentence on the repeats, on the phases or on a pair of pins.
func conclusion(d *drawing.Drawing, pins []comparedPhase) string {
	switch {
	case d.View.Bare:
	case hasRepeats(&d.Scene):
		return d.Scene.Repeats.Comparison().Sentence()
	case pins[0].target.Kind == hit.OnRun:
		if c, ok := experiment.ComparePhases(pins[0].Result); ok {
			return c.Sentence()
		}
	case len(pins) == 2:
		a := experiment.Pin{Name: pins[0].shownName, Result: pins[0].Result}
		b := experiment.Pin{Name: pins[1].shownName, Result: pins[1].Result}
		if c, err := experiment.ComparePins(a, b); err == nil {
			return c.Sentence()
		}
	}
	return ""
}

func repeatSources(plan experiment.RepeatPlan) []drawing.Source {
	if plan.B == nil {
		return []drawing.Source{{Settings: plan.A}}
	}
	return []drawing.Source{
		{Name: cmp.Or(plan.NameA, "A"), Settings: plan.A}, {Name: cmp.Or(plan.NameB, "B"), Settings: *plan.B},
	}
}

func drawCompare(d *drawing.Drawing) {
	pins := comparedPhases(d)
	if len(pins) == 0 {
		d.Sources = repeatSources(d.Scene.Repeats.Plan)
		d.Heading(conclusion(d, nil))
		drawRepeats(d, d.Room)
		return
	}
	pins, mixed, omitted := onOneScale(pins)
	d.Shop, d.Objective = pins[0].Result.Instance, pins[0].Result.Settings.Objective
	d.Assign(nil)
	var scale comparisonScale
	if mixed {
		scale = scaleOfGaps(pins)
		d.In = nil // no one shop belongs in the heading
	} else {
		scale = scaleOfValues(d, pins)
	}
	if pins[0].target.Kind == hit.OnPin {
		d.Sources = nil
		for _, pin := range pins {
			d.Sources = append(d.Sources, drawing.Source{Name: pin.shownName, Settings: pin.Result.Settings})
		}
		d.Heading(strings.TrimSpace("Every run of each pin's last phase. " + conclusion(d, pins)))
	} else {
		d.Heading(strings.TrimSpace(pins[0].Result.Settings.Title() + ", phase by phase. " + conclusion(d, pins)))
	}

	keys := []kit.Key{
		kit.Lozenge.Key("Mean", d.Ink),
		kit.Outlined.Key("Middle half and median", d.Muted),
		d.ReferencePen().Key(scale.targetName),
	}
	if omitted > 0 {
		text := "Left out: " + phrase.Plural(omitted, "pin") + " on another scale than the latest"
		keys = append(keys, kit.NoMark.Key(text, d.Ink))
	}
	var bands []plots.Band
	for _, p := range pins {
		if b, ok := plots.BandOf(p.runs, p.value); ok {
			b.Name, b.Colour = p.Name, p.colour
			bands = append(bands, b)
		}
	}
	d.Legend(&d.Room, 2, keys)
	if hasRepeats(&d.Scene) {
		var repeats kit.Box
		d.Room, repeats = d.Halves(d.Room, 0.7)
		drawRepeats(d, repeats)
	}
	boxes := d.Room
	if len(bands) > 0 {
		var curves kit.Box
		boxes, curves = d.Halves(d.Room, 0.56)
		d.Caption("Median and middle half", &curves)
		plots.DrawBands(d, curves, bands, scale.bestSoFar, scale.target, drawing.Extent{})
	}
	d.Caption("Results: one dot for each run", &boxes)
	drawBoxPlots(d, boxes, pins, scale.results, scale.target)
}
