package experiments

import (
	"slices"

	"shoplab/internal/verdict"
	"shoplab/solver"
	"shoplab/viz/internal/drawing"
	"shoplab/viz/internal/kit"
	"shoplab/viz/internal/phrase"
	"shoplab/viz/internal/plots"
	"shoplab/viz/internal/shops"
)

// onOneScale keeps those that can be held against the latest: they have its objective,
// and its shop too unless a distance in per cent means something for all.
func onOneScale(all []comparedPhase) (kept []comparedPhase, mixed bool, omitted int) {
	latest := all[len(all)-1].Result
	objective := latest.Settings.Objective
	kept = slices.DeleteFunc(slices.Clone(all), func(c comparedPhase) bool {
		return c.Result.Settings.Objective != objective
	})
	elsewhere := func(c comparedPhase) bool { return !shops.Same(latest.Instance, c.Result.Instance) }
	mixed = slices.ContainsFunc(kept, elsewhere)
	if mixed && slices.ContainsFunc(kept, func(c comparedPhase) bool {
		return !solver.ReferenceOf(c.Result.Instance, objective).HasGap()
	}) {
		kept, mixed = slices.DeleteFunc(kept, elsewhere), false
	}
	return kept, mixed, len(all) - len(kept)
}

// A comparisonScale has the axes of a comparison, and the line that its runs are held against.
type comparisonScale struct {
	results, bestSoFar kit.Axis
	target             float64
	targetName         string
}

// scaleOfValues is for pins of one shop. It gives each pin its conversion to the axes.
func scaleOfValues(d *drawing.Drawing, pins []comparedPhase) comparisonScale {
	reference := d.Reference()
	for i, pin := range pins {
		reference = reference.WithBound(pin.Result.LowerBound)
		pins[i].value = d.ValueUnits
	}
	return comparisonScale{
		results: d.ValueAxis(d.Objective.Title()), bestSoFar: plots.BestSoFarAxis(d),
		target: d.ValueUnits(reference.Value), targetName: d.ReferenceText(reference),
	}
}

// scaleOfGaps is the same for pins of different shops, in per cent above the reference of each.
func scaleOfGaps(pins []comparedPhase) comparisonScale {
	partial := false
	for i, pin := range pins {
		reference := solver.ReferenceOf(pin.Result.Instance, pin.Result.Settings.Objective)
		pins[i].value = func(value int64) float64 { return reference.Gap(float64(value)) }
		partial = partial || verdict.IsPartial(pin.Result.Instance)
	}
	return comparisonScale{
		results: kit.Span("% above the target"), bestSoFar: kit.Span("Best so far, % above the target"),
		targetName: "Target: optimum, best known or bound" + phrase.If(partial, ", without parts of some files"),
	}
}
