package experiments

import (
	"math"

	"shoplab/instances"
	"shoplab/solver/experiment"
	"shoplab/viz/internal/kit"
	"shoplab/viz/internal/phrase"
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

// meanText has five figures, but no more than two decimals unless the mean is below 1.
func meanText(mean float64) string {
	switch size := math.Abs(mean); {
	case size < 10:
		return kit.Rounded(mean, 3)
	case size < 100:
		return kit.Rounded(mean, 4)
	}
	return kit.Rounded(mean, 5)
}

// meanDecimals is for means that stand side by side. The largest gets four figures, or three below 10.
func meanDecimals(largest float64) int {
	wholeDigits := int(math.Floor(math.Log10(max(largest, 1e-4)))) + 1
	if largest < 10 {
		return 3 - wholeDigits
	}
	return max(4-wholeDigits, 0)
}

// withMargin writes a mean with its confidence interval, if it has one.
func withMargin(mean, margin float64) string {
	return meanText(mean) + phrase.If(margin > 0, " ± "+kit.Rounded(margin, 2))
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
