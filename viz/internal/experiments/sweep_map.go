package experiments

import (
	"math"

	"gonum.org/v1/plot"

	"shoplab/solver/experiment"
	"shoplab/viz/internal/drawing"
	"shoplab/viz/internal/kit"
)

// cellAxis has a cell for each of a sweep's values.
func cellAxis(axis experiment.Axis, values []float64) kit.Axis {
	cells := kit.Axis{Title: settingName(axis.Setting()), Max: float64(len(values)), NoGrid: true}
	for i, value := range values {
		cells.Ticks = append(cells.Ticks, plot.Tick{Value: float64(i) + 0.5, Label: axis.Setting().Format(value)})
	}
	return cells
}

func drawSweepMap(d *drawing.Drawing, sweep *experiment.Sweep) {
	scale, lowest, margin := kit.Span("Mean "+d.Objective.Noun()), -1, 0.0
	for i, point := range sweep.Points {
		o := point.Outcomes.Pooled()
		if len(point.Outcomes) > 0 {
			if o.Mean < scale.Min {
				lowest, margin = i, o.Margin
			}
			scale.Include(o.Mean)
		}
	}
	// A scale narrower than the noise would dress chance up as an effect.
	least := scale.Min
	scale.Include(least + 2*margin)
	scale = scale.Padded(0)
	shade := func(share float64) kit.Colour { return d.Ramp(1 - 0.92*share) }
	d.Legend(&d.Room, 2, []kit.Key{
		kit.Outlined.Key("Lowest mean", d.Series(1)),
		kit.Dot.Key("No clear difference from it (95 % for the whole map)", d.Series(1)),
		kit.Crossed.Key("Not solved yet", d.Faint),
	})
	if lowest >= 0 {
		d.ColourBar(&d.Room, scale, shade)
	}
	decimals := meanDecimals(max(math.Abs(least), math.Abs(scale.Max)))
	worse := sweep.ClearlyWorse()
	xs, ys := sweep.Values()
	x, y := cellAxis(sweep.Plan.X, xs), cellAxis(*sweep.Plan.Y, ys)
	p := d.Axes(d.Room, x, y)
	for i, point := range sweep.Points {
		column, row := float64(i%len(x.Ticks)), float64(i/len(x.Ticks))
		cell := kit.Rect(p.X(column), p.Y(row+1), p.X(column+1), p.Y(row))
		d.Hits.Box(cell, sweepTarget(sweep, i))
		cell.Left, cell.Bottom = cell.Left+1, cell.Bottom-1
		radius := min(0.25*d.Em, cell.H()/4, cell.W()/4)
		if len(point.Outcomes) == 0 {
			d.Cross(cell.Centre(), radius, kit.Stroke(d.Faint, 1))
			continue
		}
		o := point.Outcomes.Pooled()
		colour := shade((o.Mean - scale.Min) / (scale.Max - scale.Min))
		d.Fill(cell, colour)
		f := d.Small().In(kit.InkOn(colour)).Aligned(kit.Centre)
		if cell.H() > f.Size+4 {
			text := f.Choose(cell.W()-4*radius-6, kit.Fixed(o.Mean, decimals), kit.Rounded(o.Mean, 3))
			d.Text(text, cell.Centre(), f)
		}
		if i == lowest {
			d.Outline(cell, d.Series(1), 3)
		} else if !worse[i] {
			d.Disc(kit.Pt(cell.Right-radius-2, cell.Top+radius+2), radius, d.Series(1))
		}
	}
	d.Layout.Area = p.Area
}
