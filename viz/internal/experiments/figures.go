package experiments

import (
	"math"

	"shoplab/instances"
	"shoplab/solver/experiment"
	"shoplab/viz/internal/kit"
)

// distance is how far a value lies above a target: in per cent where that means something.
func distance(target experiment.Target, value float64) float64 {
	if target.HasGap() {
		return target.Gap(value)
	}
	return value - target.Value
}

func distanceText(target experiment.Target, value float64) string {
	if target.HasGap() {
		return kit.Fixed(target.Gap(value), 1) + " %"
	}
	return kit.Rounded(value-target.Value, 9)
}

func distanceTitle(inPerCent bool, objective instances.Objective, label string) string {
	if inPerCent {
		return "% above the " + label
	}
	return objective.Title() + " above the " + label
}

// withMargin writes a mean with its confidence interval, if it has one.
func withMargin(mean, margin float64) string {
	if margin > 0 {
		return kit.Rounded(mean, 5) + " ± " + kit.Rounded(margin, 2)
	}
	return kit.Rounded(mean, 5)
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
