package experiments

import (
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
