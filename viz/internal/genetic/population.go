package genetic

import (
	"fmt"
	"math"
	"slices"
	"sort"

	"shoplab/solver"
	"shoplab/viz/internal/drawing"
	"shoplab/viz/internal/hit"
	"shoplab/viz/internal/kit"
	"shoplab/viz/internal/phrase"
	"shoplab/viz/internal/plots"
	"shoplab/viz/internal/scene"
)

// Population shows the values and the diversity of each generation.
var Population = drawing.Painter{Lacks: lacksPopulation, Draw: drawPopulation}

func lacksPopulation(s *scene.Scene) string {
	return phrase.Unless(s.Result != nil && len(s.SelectedRun().Generations) > 1,
		"Run the genetic algorithm to see its population.")
}

func generationAxis(last int) kit.Axis {
	axis := plots.IterationAxis(last)
	axis.Title = "Generation"
	return axis
}

func drawPopulation(d *drawing.Drawing) {
	settings := d.Scene.Result.Settings
	generations := d.Scene.SelectedRun().Generations
	reference := d.Reference()
	if d.Scene.Frame == nil { // a replay's words take the subtitle's place
		d.Sources = []drawing.Source{{
			Settings: settings, Shown: []string{"individuals", "tournament", "crossover", "mutation"},
		}}
	}
	d.NarratedHeading(fmt.Sprintf("%s, tournaments of %d, crossover %s, mutation %s, seed %d."+
		" Without diversity, crossover has nothing left to mix.",
		phrase.Plural(settings.Individuals, "schedule"), settings.Tournament,
		kit.Number(settings.Crossover), kit.Number(settings.Mutation), settings.Seed))
	var numbers, diversity []float64
	var quartiles [5][]float64
	for _, g := range generations {
		numbers = append(numbers, float64(g.Number))
		diversity = append(diversity, 100*g.Diversity)
		for i, value := range g.Quartiles {
			quartiles[i] = append(quartiles[i], d.ValueUnits(value))
		}
	}
	all, half := kit.Fade(d.Series(0), 0.16), kit.Fade(d.Series(0), 0.36)
	best := kit.Stroke(d.Ink, 2)
	median := kit.Stroke(d.Series(0), 1.6)
	spread := kit.Stroke(d.Series(1), 2)
	d.Legend(&d.Room, 2, []kit.Key{
		best.Key("Best"), median.Key("Median"), kit.Stroke(half, 8).Key("Middle half"), kit.Stroke(all, 8).Key("All"),
		d.ReferencePen().Key(d.ReferenceText(reference)), spread.Key("Diversity: edges in which two schedules differ"),
	})
	value := d.ValueAxis(d.Objective.Title())
	value.Include(slices.Min(quartiles[0]), slices.Max(quartiles[4]), d.ValueUnits(reference.Value))
	diversityAxis := kit.Axis{Title: "Diversity, %", Max: max(slices.Max(diversity)*1.05, 1)}
	top := plots.Stack(d, d.Room, generationAxis(generations[len(generations)-1].Number), []plots.Strip{
		{Axis: value.Padded(0.04), Weight: 2, Draw: func(p *kit.Panel) {
			p.Band(numbers, quartiles[0], quartiles[4], all)
			p.Band(numbers, quartiles[1], quartiles[3], half)
			p.Horizontal(d.ValueUnits(reference.Value), d.ReferencePen())
			p.Line(numbers, quartiles[2], median)
			p.Line(numbers, quartiles[0], best)
		}},
		{Axis: diversityAxis, Weight: 1, Draw: func(p *kit.Panel) { p.Line(numbers, diversity, spread) }},
	})
	d.Hits.Box(d.Layout.Area, func(at kit.Point) hit.Target {
		g := generations[lastNotAfter(numbers, top.ValueAt(at.X))]
		return hit.Target{Kind: hit.OnIteration, Iteration: g.Number, Text: describeGeneration(d, g)}
	})
}

// lastNotAfter returns the index of the last of the rising numbers that is not above
// the whole number nearest to x, or else 0.
func lastNotAfter(numbers []float64, x float64) int {
	return max(sort.SearchFloat64s(numbers, math.Round(x)+0.5)-1, 0)
}

func describeGeneration(d *drawing.Drawing, g solver.Generation) string {
	return fmt.Sprintf("Generation %s\nBest %s, median %s, worst %s\nDiversity %.1f %%",
		kit.Count(g.Number), d.Value(g.Quartiles[0]),
		d.Value(g.Quartiles[2]), d.Value(g.Quartiles[4]), 100*g.Diversity)
}
