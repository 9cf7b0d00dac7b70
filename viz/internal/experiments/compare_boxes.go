package experiments

import (
	"fmt"
	"slices"

	"shoplab/solver/experiment"
	"shoplab/viz/internal/drawing"
	"shoplab/viz/internal/hit"
	"shoplab/viz/internal/kit"
	"shoplab/viz/internal/phrase"
	"shoplab/viz/internal/plots"
)

func drawBoxPlots(d *drawing.Drawing, box kit.Box, pins []comparedPhase, x kit.Axis, target float64) {
	values := make([][]float64, len(pins))
	for i, pin := range pins {
		for _, run := range pin.runs {
			values[i] = append(values[i], pin.value(run.Value()))
		}
		x.Include(values[i]...)
	}
	x.Include(target)
	name := func(i int) string { return pins[i].shownName }
	box.CutBottom(d.AxisHeight(x))
	box.CutRight(0.6 * d.Em)
	// Names tend to be long, so they stand above their boxes while there is height for that.
	above := box.H()/float64(len(pins)) >= 3.4*d.Em
	var names kit.Box
	if !above {
		names = box.CutLeft(d.NamesWidth(len(pins), name, box.W()*0.36))
	}
	p := d.NewPanel(box, x.Padded(0.03), kit.Axis{Max: 1})
	rows := d.ListRows(p.Area, len(pins), 1.8*d.Em)
	rows.ScrollBar(p.Area.Right + 0.6*d.Em)
	rows.Stripe()
	p.DrawXAxis()
	p.Vertical(target, d.ReferencePen())
	if !above {
		rows.WriteNames(names.W(), name)
	}
	for i, pin := range pins {
		if !rows.Shows(i) {
			continue
		}
		colour, row, summary := pin.colour, rows.Box(i), experiment.Summarize(values[i])
		d.Hits.Box(row, hit.Always(pin.at(slices.Index(values[i], slices.Min(values[i])), pin.describe())))
		row = row.Inset(0, max(row.H()/2-4*d.Em, 0))
		if above {
			line, f := row.CutTop(1.5*d.Em), d.Font(1, colour).Strong()
			left := max(p.X(target), line.Left) + 6
			d.Write(pin.shownName, kit.Rect(left, line.Top, line.Right, line.Bottom), f)
		}
		p.BoxPlot(values[i], (p.Area.Bottom-row.Centre().Y)/p.Area.H(), row.H()*0.72, colour)
		xs := make([]float64, len(values[i]))
		for r, value := range values[i] {
			xs[r] = p.X(value)
		}
		plots.Swarm(d, xs, row.Inset(0, row.H()*0.14), colour, func(r int) hit.Target {
			text := phrase.Run(pin.Result, pin.target.Phase, pin.indices[r])
			if pin.target.Kind == hit.OnPin {
				text = pin.Name + "\n" + text
			}
			return pin.at(r, text)
		})
		mean, radius := kit.Pt(p.X(summary.Mean), row.Centre().Y), min(0.42*d.Em, row.H()/3)
		d.RimmedDiamond(mean, radius, 1.5)
	}
	d.Layout.Area = p.Area
}

func (c comparedPhase) describe() string {
	var values []float64
	for _, run := range c.runs {
		values = append(values, c.Result.Settings.Objective.Units(c.Result.Instance, float64(run.Value())))
	}
	s := experiment.Summarize(values)
	return fmt.Sprintf("%s\n%s: mean %s, median %s\nBest %s, worst %s", c.Name, phrase.Plural(s.Count, "run"),
		withMargin(s.Mean, s.Margin), kit.Number(s.Median), kit.Number(s.Best), kit.Number(s.Worst))
}
