package genetic

import (
	"fmt"

	"shoplab/viz/internal/drawing"
	"shoplab/viz/internal/hit"
	"shoplab/viz/internal/kit"
	"shoplab/viz/internal/phrase"
	"shoplab/viz/internal/scene"
)

// BuildingBlocks shows how commonalities spread through a population.
var BuildingBlocks = drawing.Painter{Lacks: lacksBlocks, Draw: drawBuildingBlocks}

func lacksBlocks(s *scene.Scene) string {
	if s.Result == nil || s.Blocks == nil || len(s.Blocks.Generations) < 2 {
		return "Run the genetic algorithm to see whether it finds the commonalities by itself."
	}
	return phrase.Unless(s.Blocks.Commonalities > 0,
		"Phase 1 finds no APC on this shop, so there is nothing to follow.")
}

func drawBuildingBlocks(d *drawing.Drawing) {
	blocks := d.Scene.Blocks
	d.Heading("How the APCs of the paper's phase 1 spread through a population that has never heard of them.")
	var numbers, all, matched, others []float64
	for _, g := range blocks.Generations {
		numbers = append(numbers, float64(g.Generation))
		all = append(all, g.All)
		matched = append(matched, g.Matched)
		others = append(others, g.Others)
	}
	allPen := kit.Stroke(d.Series(0), 1.4).With(kit.Dashed)
	matchedPen := kit.Stroke(d.Series(0), 2.4)
	othersPen := kit.Stroke(d.Series(1), 2.4)
	keys := []kit.Key{allPen.Key("All " + phrase.Plural(blocks.Commonalities, "commonality arc"))}
	y := kit.Span("Share of the population that has an arc")
	y.Format, y.Least = kit.Percent, 0.01
	y.Include(1)
	y.Include(all...)
	last := len(numbers) - 1
	verdict := "No other arc starts out as common as these, so there is no fair comparison."
	if blocks.Matched > 0 {
		keys = append(keys, matchedPen.Key("The "+kit.Count(blocks.Matched)+" that can be compared"),
			othersPen.Key("Other arcs that start as common"))
		y.Include(matched...)
		y.Include(others...)
		verdict = fmt.Sprintf("From a start at %s, commonalities end in %s of the population and other arcs in %s."+
			" This is one seed.",
			kit.Percent(matched[0]), kit.Percent(matched[last]), kit.Percent(others[last]))
	}
	d.Paragraph(verdict, &d.Room, d.Font(1, d.Ink), 2)
	d.Legend(&d.Room, 2, keys)
	y = y.Padded(0.05)
	y.Max = min(y.Max, 1.005)
	p := d.Axes(d.Room, generationAxis(blocks.Generations[last].Generation), y)
	p.Line(numbers, all, allPen)
	if blocks.Matched > 0 {
		p.Line(numbers, others, othersPen)
		p.Line(numbers, matched, matchedPen)
	}
	d.Layout.Area = p.Area
	d.Hits.Box(p.Area, func(at kit.Point) hit.Target {
		g := blocks.Generations[lastNotAfter(numbers, p.ValueAt(at.X))]
		text := fmt.Sprintf("Generation %s\nAll commonalities %s", kit.Count(g.Generation), kit.Percent(g.All))
		return hit.Text(text + phrase.If(blocks.Matched != 0,
			fmt.Sprintf("\nCompared %s, other arcs %s", kit.Percent(g.Matched), kit.Percent(g.Others))))
	})
}
