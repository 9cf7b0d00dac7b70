package commonalities

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"gonum.org/v1/gonum/stat"

	"shoplab/instances"
	"shoplab/internal/pause"
	"shoplab/solver"
	"shoplab/viz/internal/drawing"
	"shoplab/viz/internal/hit"
	"shoplab/viz/internal/kit"
	"shoplab/viz/internal/phrase"
)

// similarity returns, for each run, the mean share of machine edges on which it
// agrees with the others. In a large experiment, the first runs stand for all.
func similarity(result *solver.Result) []float64 {
	const work, leastOthers = 4e6, 4
	runs := result.Phases[0].Runs
	affordable := int(work / float64(len(runs)*result.Instance.OperationCount()))
	others := make([]*solver.Analysis, min(len(runs), max(affordable, leastOthers)))
	shares, pairs := make([]float64, len(runs)), make([]float64, len(runs))
	for i, run := range runs {
		a, err := result.Analyze(run)
		if err != nil {
			return nil
		}
		for j, other := range others[:min(i, len(others))] {
			pause.IfDue()
			different, edges := a.Distance(other)
			alike := 1 - float64(different)/float64(max(edges, 1))
			shares[i] += alike
			pairs[i]++
			if i < len(others) {
				shares[j] += alike
				pairs[j]++
			}
		}
		if i < len(others) {
			others[i] = a
		}
	}
	for i := range shares {
		shares[i] *= 100 / pairs[i]
	}
	return shares
}

// correlationVerdict judges by Fisher's 95 % interval for Pearson's r.
func correlationVerdict(objective instances.Objective, values, alike []float64) (text string, defined bool) {
	if slices.Min(values) == slices.Max(values) {
		return "All runs have the same " + objective.Noun() + ", so this shows nothing.", false
	}
	if slices.Max(alike)-slices.Min(alike) < 1e-9 {
		return "All runs are equally alike, so this shows nothing.", false
	}
	r := min(max(stat.Correlation(values, alike, nil), -1), 1)
	margin := 1.96 / math.Sqrt(float64(len(alike)-3))
	low, high := math.Tanh(math.Atanh(r)-margin), math.Tanh(math.Atanh(r)+margin)
	text = "No clear link in " + phrase.Plural(len(alike), "run")
	if high < 0 {
		text = "Yes: better schedules are more like the others"
	} else if low > 0 {
		text = "No, the opposite: better schedules are less like the others"
	}
	figures := fmt.Sprintf(" (r = %.2f; 95 %% interval %.2f to %.2f).", r, low, high)
	return text + strings.ReplaceAll(figures, "-", "−"), true
}

func drawSimilarity(d *drawing.Drawing, box kit.Box) {
	result := d.Scene.Result
	d.Caption("2. Do better schedules share more?", &box)
	alike := similarities.Get(result, func() []float64 { return similarity(result) })
	if alike == nil {
		d.Message("The runs' schedules do not fit the instance.", box)
		return
	}
	values := result.Phases[0].Values()
	for i := range values {
		values[i] = d.Objective.Units(d.In, values[i])
	}
	text, defined := correlationVerdict(d.Objective, values, alike)
	writeVerdict(d, text, &box)
	fit := kit.Stroke(d.Ink, 1.4).With(kit.Dashed)
	d.Legend(&box, 2, []kit.Key{
		kit.Dot.Key("A run: its share of edges as in the others", d.Series(0)),
		fit.Key("Least-squares line"),
	})
	x, y := d.ValueAxis(d.Objective.Title()), kit.Span("Similarity (%)")
	x.Include(values...)
	y.Include(alike...)
	p := d.Axes(box, x.Padded(0.04), y.Padded(0.06))
	if defined {
		base, slope := stat.LinearRegression(values, alike, nil, false)
		p.Line([]float64{x.Min, x.Max}, []float64{base + slope*x.Min, base + slope*x.Max}, fit)
	}
	for i := range alike {
		at := p.At(values[i], alike[i])
		d.Disc(at, 0.32*d.Em, kit.Fade(d.Series(0), 0.75))
		d.Hits.Disc(at, 0.32*d.Em, p.Area, func(kit.Point) hit.Target {
			return hit.Target{
				Kind: hit.OnRun, Run: i,
				Text: fmt.Sprintf("%s\n%.1f %% of its edges are as in the others", phrase.Run(result, 0, i), alike[i]),
			}
		})
	}
	d.Layout.Area = p.Area
}
