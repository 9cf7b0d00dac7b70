package experiments

import (
	"math"
	"slices"

	"gonum.org/v1/plot"

	"shoplab/solver"
	"shoplab/solver/experiment"
	"shoplab/viz/internal/drawing"
	"shoplab/viz/internal/kit"
)

// sweepAxis returns the horizontal axis, and where each value stands on it. "Off" gets a place left of the rest.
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
		keys[0].Text = "Mean of the last phase"
		keys = append(keys, first.Key("Mean of phase 1"))
	}
	keys = append(keys, best.Key("Best"))
	target := math.NaN()
	if d.In != nil && d.Objective.Check(d.In) == nil {
		reference := sweepReference(d, bests)
		target = d.ValueUnits(reference.Value)
		keys = append(keys, d.ReferencePen().Key(d.ReferenceText(reference)))
		y.Include(target)
	}
	now := kit.Stroke(d.Accent, 1.3).With(kit.Dotted)
	showsNow := d.Scene.Settings.Method != "" && changeSince(sweep, d.Scene.Settings) == ""
	if showsNow {
		keys = append(keys, now.Key("Now set"))
	}
	d.Legend(&d.Room, 2, keys)

	p := d.Axes(d.Room, x, y.Padded(0.06))
	p.Band(xs, lows, highs, kit.Fade(colour, 0.22))
	p.Horizontal(target, d.ReferencePen())
	value := sweep.Plan.X.Setting().Get(d.Scene.Settings)
	if showsNow && (value != 0 || sweep.Points[0].X == 0) {
		if value == 0 {
			value = places[0]
		}
		p.Vertical(value, now)
	}
	if phases > 1 {
		p.Line(xs, firsts, first)
	}
	p.Line(xs, bests, best)
	p.Line(xs, means, mean)
	for i := range sweep.Points {
		drawSweepPoint(d, p, places, i, colour)
	}
	d.Layout.Area = p.Area
}

// drawSweepPoint has a ring on the axis for a point that is not solved yet.
func drawSweepPoint(d *drawing.Drawing, p *kit.Panel, places []float64, i int, colour kit.Colour) {
	place, outcomes := places[i], d.Scene.Sweep.Points[i].Outcomes
	x := p.X(place)
	if len(outcomes) > 0 {
		o := outcomes.Pooled()
		d.Line(kit.Stroke(kit.Fade(colour, 0.5), 1), p.At(place, o.Mean-o.Margin), p.At(place, o.Mean+o.Margin))
		d.Disc(p.At(place, o.Best), 0.2*d.Em, d.Muted)
		d.Disc(p.At(place, o.Mean), 0.34*d.Em, colour)
	} else {
		d.Ring(kit.Pt(x, p.Area.Bottom-0.5*d.Em), 0.22*d.Em, kit.Stroke(d.Faint, 1))
	}
	// All of the column up to the neighbours means this point.
	column := p.Area
	if i > 0 {
		column.Left = (p.X(places[i-1]) + x) / 2
	}
	if i+1 < len(places) {
		column.Right = (p.X(places[i+1]) + x) / 2
	}
	d.Hits.Box(column, sweepTarget(d.Scene.Sweep, i))
}

// sweepReference is the optimum if one of the best values has reached the lower bound.
func sweepReference(d *drawing.Drawing, bests []float64) solver.Reference {
	reference := d.Reference()
	if slices.Contains(bests, d.ValueUnits(reference.LowerBound)) {
		return reference.WithOptimum(reference.LowerBound)
	}
	return reference
}
