package experiments

import (
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/plot"

	"shoplab/solver"
	"shoplab/solver/experiment"
	"shoplab/viz/internal/drawing"
	"shoplab/viz/internal/hit"
	"shoplab/viz/internal/kit"
	"shoplab/viz/internal/phrase"
	"shoplab/viz/internal/scene"
)

// Sweep shows the results over a range of one setting, or of two.
var Sweep = drawing.Painter{Lacks: lacksSweep, Draw: drawSweep}

func lacksSweep(s *scene.Scene) string {
	return phrase.Unless(s.Sweep != nil && s.Sweep.Validate() == nil,
		"Choose a setting and a range, and start a sweep to see what it does.")
}

// progress returns words to add about an experiment that is not complete.
func progress(status experiment.Status) string {
	switch {
	case status.Complete():
		return ""
	case status.Stopped:
		return " · stopped at " + kit.Percent(math.Floor(status.Done*100)/100)
	}
	return " · " + kit.Percent(math.Floor(status.Done*100)/100) + " done"
}

// settingName tells apart the labels, such as "Threshold", that stand under several headings.
func settingName(setting solver.Setting) string {
	same := func(other solver.Setting) bool { return other.Label == setting.Label && other.Name != setting.Name }
	if slices.ContainsFunc(solver.AllSettings(), same) {
		return setting.Name
	}
	return setting.Title()
}

func drawSweep(d *drawing.Drawing) {
	sweep := d.Scene.Sweep
	d.Objective = sweep.Objective()
	d.Title = "Sweep of " + settingName(sweep.Plan.X.Setting())
	if sweep.Plan.Y != nil {
		d.Title += " and " + settingName(sweep.Plan.Y.Setting())
	}
	source := drawing.Source{Settings: sweep.Plan.Settings}
	for _, axis := range sweep.Plan.Axes() {
		source.Shown = append(source.Shown, axis.Name)
	}
	d.Sources = []drawing.Source{source}
	method := source.Settings.Method.Title()
	if own, ok := source.Settings.Method.TextSetting(); ok {
		method = own.Label + " " + own.Get(source.Settings) // without the values, which the axes vary
	}
	d.Heading(method + ", " + phrase.Plural(sweep.Plan.Seeds,
		"seed") + " for each point" + progress(sweep.Status))
	if sweep.Plan.Y != nil {
		drawSweepMap(d, sweep)
	} else {
		drawSweepCurve(d, sweep)
	}
}

func sweepTarget(sweep *experiment.Sweep, index int) func(kit.Point) hit.Target {
	return func(kit.Point) hit.Target {
		point, text := sweep.Points[index], ""
		for i, axis := range sweep.Plan.Axes() {
			text += settingName(axis.Setting()) + " " + axis.Setting().Format([]float64{point.X, point.Y}[i]) + "\n"
		}
		o := point.Outcomes.Pooled()
		if len(point.Outcomes) > 0 {
			text += fmt.Sprintf("Mean %s, best %s (%s)",
				withMargin(o.Mean, o.Margin), kit.Number(o.Best), phrase.Plural(len(point.Outcomes), "seed"))
		} else {
			text += "Not solved yet"
		}
		return hit.Target{Kind: hit.OnSweepPoint, Index: index, Text: text}
	}
}

// sweepAxis returns the level axis, and where each value stands on it. "Off" gets a place left of the rest.
func sweepAxis(sweep *experiment.Sweep) (kit.Axis, []float64) {
	setting := sweep.Plan.X.Setting()
	places, _ := sweep.Values()
	x := kit.Span(settingName(setting))
	x.Log = setting.Logarithmic
	if setting.Whole {
		x.Least = 1
	}
	if places[0] == 0 && setting.CanBeOff && len(places) > 1 {
		if x.Log {
			places[0] = places[1] / max(math.Pow(places[len(places)-1]/places[1], 1/8.0), 2)
		}
		x.Extra = []plot.Tick{{Value: places[0], Label: setting.Format(0)}}
	}
	x.Include(places...)
	return x.Padded(0.03), places
}

func drawSweepCurve(d *drawing.Drawing, sweep *experiment.Sweep) {
	x, places := sweepAxis(sweep)
	y := kit.Span(d.Objective.Title())
	var xs, means, lows, highs, firsts, bests []float64
	for i, point := range sweep.Points {
		o := point.Outcomes.Pooled()
		if len(point.Outcomes) > 0 {
			xs = append(xs, places[i])
			means = append(means, o.Mean)
			firsts = append(firsts, o.First)
			bests = append(bests, o.Best)
			lows = append(lows, o.Mean-o.Margin)
			highs = append(highs, o.Mean+o.Margin)
			y.Include(o.Mean-o.Margin, o.Mean+o.Margin, o.First, o.Best)
		}
	}
	phases := sweep.Settings(len(sweep.Points) - 1).PhaseCount()
	colour := d.Series(min(phases-1, 1))
	mean := kit.Stroke(colour, 2.2)
	first := kit.Stroke(d.Series(0), 1.5).With(kit.Dashed)
	best := kit.Stroke(d.Muted, 1.2)
	keys := []kit.Key{mean.Key("Mean"), kit.Swatch.Key("95 % confidence interval", d.Tint(colour, 0.22))}
	if phases > 1 {
		keys[0].Text, keys = "Mean of the last phase", append(keys, first.Key("Mean of phase 1"))
	}
	keys, target := append(keys, best.Key("Best")), math.NaN()
	if d.In != nil && d.Objective.Check(d.In) == nil {
		reference := d.Reference()
		target = d.ValueUnits(reference.Value)
		keys = append(keys, d.ReferencePen().Key(d.ReferenceText(reference)))
		y.Include(target)
	}
	now := kit.Stroke(d.Accent, 1.3).With(kit.Dotted)
	if d.Scene.Settings.Method != "" {
		keys = append(keys, now.Key("Now set"))
	}
	d.Legend(&d.Room, 2, keys)

	p := d.Axes(d.Room, x, y.Padded(0.06))
	p.Band(xs, lows, highs, kit.Fade(colour, 0.22))
	p.Level(target, d.ReferencePen())
	value := sweep.Plan.X.Setting().Get(d.Scene.Settings)
	if d.Scene.Settings.Method != "" && (value != 0 || sweep.Points[0].X == 0) {
		if value == 0 {
			value = places[0]
		}
		p.Upright(value, now)
	}
	if phases > 1 {
		p.Line(xs, firsts, first)
	}
	p.Line(xs, bests, best)
	p.Line(xs, means, mean)
	for i, point := range sweep.Points {
		at := kit.Pt(p.X(places[i]), p.Area.Bottom-0.5*d.Em)
		o := point.Outcomes.Pooled()
		if len(point.Outcomes) > 0 {
			d.Line(kit.Stroke(kit.Fade(colour, 0.5), 1),
				p.At(places[i], o.Mean-o.Margin), p.At(places[i], o.Mean+o.Margin))
			d.Disc(p.At(places[i], o.Best), 0.2*d.Em, d.Muted)
			d.Disc(p.At(places[i], o.Mean), 0.34*d.Em, colour)
		} else {
			d.Ring(at, 0.22*d.Em, kit.Stroke(d.Faint, 1))
		}
		// All of the column up to the neighbours means this point.
		column := p.Area
		if i > 0 {
			column.Left = (p.X(places[i-1]) + at.X) / 2
		}
		if i+1 < len(places) {
			column.Right = (p.X(places[i+1]) + at.X) / 2
		}
		d.Hits.Box(column, sweepTarget(sweep, i))
	}
	d.Layout.Area = p.Area
}
