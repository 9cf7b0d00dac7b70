package plots

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"gonum.org/v1/gonum/stat"

	"shoplab/instances"
	"shoplab/solver"
	"shoplab/viz/internal/drawing"
	"shoplab/viz/internal/hit"
	"shoplab/viz/internal/kit"
)

// A Band is the best value so far of a set of runs: its median and quartiles.
type Band struct {
	Name                         string
	Colour                       kit.Colour
	iteration, low, median, high []float64
}

// BandOf converts values to the axis with value.
func BandOf(runs []solver.Run, value func(int64) float64) (b Band, ok bool) {
	const points = 150
	last := 0
	for _, run := range runs {
		if len(run.Trace) > 1 {
			last = max(last, run.Trace[len(run.Trace)-1].Iteration)
		}
	}
	for i := 0; i <= points && last > 0; i++ {
		iteration := int(float64(last) * float64(i) / points)
		values := make([]float64, len(runs))
		for r, run := range runs {
			values[r] = value(drawing.BestAt(run, iteration))
		}
		slices.Sort(values)
		b.iteration = append(b.iteration, float64(iteration))
		b.low = append(b.low, stat.Quantile(0.25, stat.Empirical, values, nil))
		b.high = append(b.high, stat.Quantile(0.75, stat.Empirical, values, nil))
		b.median = append(b.median, (values[(len(values)-1)/2]+values[len(values)/2])/2)
	}
	return b, last > 0
}

// BestSoFarAxis returns the vertical axis for bands.
func BestSoFarAxis(d *drawing.Drawing) kit.Axis {

	if d.Objective.Term() == instances.LateTerm {
		return d.ValueAxis("Fewest " + d.Objective.Noun() + " so far")
	}
	return d.ValueAxis("Best " + d.Objective.Noun() + " so far")

}

// DrawBands cuts off the high start of the runs, so that their end can be seen. The axes
// also hold the extent, unless that is the zero value.
func DrawBands(
	d *drawing.Drawing, box kit.Box, bands []Band, y kit.Axis, reference float64, held drawing.Extent,
) kit.Box {
	var last, start, early float64
	y.Include(reference)
	if held.Known {
		y.Include(d.ValueUnits(held.Best), d.ValueUnits(held.End))
		last, start, early = float64(held.Iterations), d.ValueUnits(held.Start), d.ValueUnits(held.Halfway)
	}
	for _, b := range bands {
		end := len(b.iteration) - 1
		y.Include(b.low[end], b.high[end])
		last = max(last, b.iteration[end])
		start = max(start, b.high[0])
		early = max(early, b.high[end/2])
	}
	// The axis gets twice the range of the ends, or up to six times to hold the runs halfway.
	ends := y.Max - y.Min
	top := max(y.Min+2*ends, min(early, y.Min+6*ends))
	y.Include(min(start, top))
	if y.Max == y.Min {
		y.Include(start)
	}
	p := d.Axes(box, IterationAxis(int(last)), y.Padded(0.04))
	p.Horizontal(reference, d.ReferencePen())
	for _, b := range bands {
		p.Band(b.iteration, b.low, b.high, kit.Fade(b.Colour, 0.4/math.Sqrt(float64(len(bands)+2))))
	}
	for _, b := range bands {
		p.Line(b.iteration, b.median, kit.Stroke(b.Colour, 2.2))
		// A run that is shorter than the axis would seem to break off.
		if end := len(b.iteration) - 1; b.iteration[end] < 0.97*last && b.median[end] <= p.YAxis.Max {
			d.Disc(p.At(b.iteration[end], b.median[end]), 0.33*d.Em, b.Colour)
		}
	}
	d.Hits.Box(p.Area, func(at kit.Point) hit.Target {
		iteration := min(max(p.ValueAt(at.X), 0), last)
		lines := []string{"Near iteration " + kit.Count(iteration)}
		for _, b := range bands {
			i, _ := slices.BinarySearch(b.iteration[:len(b.iteration)-1], iteration)
			lines = append(lines, fmt.Sprintf("%s: median %s, middle half %s to %s", b.Name,
				kit.Rounded(b.median[i], 6), kit.Rounded(b.low[i], 6), kit.Rounded(b.high[i], 6)))
		}
		return hit.Text(strings.Join(lines, "\n"))
	})
	return p.Area
}
