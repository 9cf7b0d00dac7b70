package experiments

import (
	"fmt"

	"gonum.org/v1/gonum/stat"
	"gonum.org/v1/plot"

	"shoplab/solver/experiment"
	"shoplab/viz/internal/drawing"
	"shoplab/viz/internal/hit"
	"shoplab/viz/internal/kit"
	"shoplab/viz/internal/phrase"
	"shoplab/viz/internal/scene"
)

func hasRepeats(s *scene.Scene) bool {
	if s.Repeats == nil || s.Repeats.Validate() != nil {
		return false
	}
	_, b := s.Repeats.Samples()
	return len(b.Values) > 0
}

// drawRepeats joins the two means of each seed, as the statistics pair them.
func drawRepeats(d *drawing.Drawing, box kit.Box) {
	repeats := d.Scene.Repeats
	a, b := repeats.Samples()
	lower := 0
	for seed := range b.Values {
		if b.Values[seed] < a.Values[seed] {
			lower++
		}
	}
	d.Caption("Repeats: a line for each seed", &box)
	d.Write(fmt.Sprintf("Falls for %d of %s%s", lower, phrase.Plural(len(b.Values), "seed"), progress(repeats.Status)),
		box.CutTop(1.4*d.Em), d.Small().In(d.Ink))
	x, y := kit.Axis{Max: 1, NoGrid: true}, kit.Span("Mean "+repeats.Objective().Noun())
	y.Include(a.Values...)
	y.Include(b.Values...)
	y = y.Padded(0.06)
	places, sides := [2]float64{0.25, 0.75}, [2]experiment.Sample{a, b}
	for i, side := range sides {
		name := d.Readable(side.Name, "AB"[i:i+1])
		x.Ticks = append(x.Ticks, plot.Tick{
			Value: places[i],
			Label: d.Small().Fit(name, (box.W()-d.AxisWidth(y, box.H()))/2-d.Em),
		})
	}
	p := d.Axes(box, x, y)
	for seed := range b.Values {
		line := kit.Bow(p.At(places[0], a.Values[seed]), p.At(places[1], b.Values[seed]), 0)
		d.Curve(line, kit.Stroke(kit.Fade(d.Muted, 0.6), 1.1))
		d.Disc(line.From, 0.28*d.Em, d.Muted)
		d.Disc(line.To, 0.28*d.Em, d.Muted)
		text := fmt.Sprintf("Repeat %d\n%s: mean %s\n%s: mean %s",
			seed+1, a.Name, meanText(a.Values[seed]), b.Name, meanText(b.Values[seed]))
		d.Hits.Curve(line, 0, p.Area, hit.Always(hit.Text(text)))
	}
	from, to := p.At(places[0], stat.Mean(a.Values, nil)), p.At(places[1], stat.Mean(b.Values, nil))
	d.Line(kit.Stroke(d.Ink, 2.4), from, to)
	d.Diamond(from, 0.5*d.Em, d.Ink)
	d.Diamond(to, 0.5*d.Em, d.Ink)
}
