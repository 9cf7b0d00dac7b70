package experiment

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"shoplab/solver"
)

// An Effect is what a change of the settings did to the result.
type Effect struct {
	// Change names it, as in "Cooling 0.95 → 0.72".
	Change string `json:"change"`
	// Finding says what came of it, as in "the mean is 40 ± 9 worse, on a sixth of the iterations".
	Finding string `json:"finding"`
	// Comparison holds the last phase after the change against that before, as for pins.
	Comparison Comparison `json:"comparison"`
}

// EffectOf compares two results of one instance and objective.
func EffectOf(before, after *solver.Result) (Effect, error) {
	c, err := ComparePins(Pin{"before", before}, Pin{"after", after})
	if err != nil {
		return Effect{}, err
	}
	finding := "nothing changes; every run is the same"
	if !sameRuns(before, after) {
		finding = findingOf(c, before, after) + workOf(before, after)
	}
	return Effect{ChangeOf(before.Settings, after.Settings), finding, c}, nil
}

// Sentence gives the change and the finding in one line.
func (e Effect) Sentence() string { return e.Change + ": " + e.Finding }

// ChangeOf names what differs between two settings, as in "Cooling 0.95 → 0.72".
func ChangeOf(before, after solver.Settings) string {
	const mostNamed = 2
	var changes []string
	note := func(title, from, to string) { changes = append(changes, title+" "+from+" → "+to) }
	if before.Method != after.Method {
		note("Method", before.Title(), after.Title())
		before = before.WithMethod(after.Method)
	} else if own, ok := after.Method.TextSetting(); ok && !before.SameMethod(after) {
		note(own.Label, before.Text(), after.Text())
	}
	if before.Seed != after.Seed {
		note("Seed", fmt.Sprint(before.Seed), fmt.Sprint(after.Seed))
	}
	differences := chosenDifferences(before, after)
	from, wasPreset := before.Preset()
	to, isPreset := after.Preset()
	if wasPreset && isPreset && from != to {
		note("Preset", string(from), string(to))
		differences = nil
	}
	for _, setting := range differences {
		note(setting.Title(), setting.Text(before), setting.Text(after))
	}
	switch {
	case len(changes) == 0:
		return "The same settings"
	case len(changes) > mostNamed:
		return fmt.Sprintf("%s and %d more", changes[0], len(changes)-1)
	}
	return strings.Join(changes, ", ")
}

// chosenDifferences leaves out what only follows from the rest: the budget that a
// timed run records, and a step length that makes up for another cooling.
func chosenDifferences(before, after solver.Settings) []solver.Setting {
	all := before.Differences(after)
	return slices.DeleteFunc(slices.Clone(all), func(setting solver.Setting) bool {
		if setting.Name == "step" {
			return holdsWork(before, after)
		}
		return setting.Name == "budget" && len(all) > 1
	})
}

// holdsWork reports whether the step length has changed just so that the runs stay as long.
func holdsWork(before, after solver.Settings) bool {
	if before.StepLength == after.StepLength || !after.Method.Anneals() {
		return false
	}
	steps, stepsBefore := len(after.Temperatures()), len(before.Temperatures())
	rounding := max(steps, stepsBefore)
	difference := before.Iterations() - after.Iterations()
	return steps != stepsBefore && max(difference, -difference) <= rounding
}

func findingOf(c Comparison, before, after *solver.Result) string {
	mean := "the mean"
	if last := len(after.Phases) - 1; last > 0 && len(before.Phases) == len(after.Phases) {
		mean = phaseName(last) + "'s mean"
	}
	switch c.Verdict {
	case TooFew:
		text := after.Settings.Objective.Noun() + " " + c.format(c.A.Mean) + " → " + c.format(c.B.Mean)
		if after.Settings.Method.UsesSeed() {
			text += ", in too few runs to rule out luck"
		}
		return text
	case Unclear:
		return fmt.Sprintf("no clear difference in %s (%s → %s, within ± %s)",
			mean, c.format(c.A.Mean), c.format(c.B.Mean), c.format(c.Margin))
	}
	return fmt.Sprintf("%s is %s %s", mean, c.amount(), c.Verdict)
}

// workOf says how the iterations compare, if they differ much or were held.
func workOf(before, after *solver.Result) string {
	ratio := iterations(after.Phases...) / iterations(before.Phases...)
	known := before.Settings.Method.Unit() == after.Settings.Method.Unit() && ratio > 0 && !math.IsInf(ratio, 0)
	switch {
	case !known:
		return ""
	case ratio < 0.9 || ratio > 1.1:
		return ", on " + multiple(ratio) + " the " + after.Settings.Method.Unit() + "s"
	case holdsWork(before.Settings, after.Settings):
		return ", on the same work"
	}
	return ""
}

// multiple writes a ratio as it goes before a noun: "a sixth of", "twice", "1.4 times".
func multiple(ratio float64) string {
	fractions := []string{
		2: "half", 3: "a third of", 4: "a quarter of", 5: "a fifth of", 6: "a sixth of",
		7: "a seventh of", 8: "an eighth of", 9: "a ninth of", 10: "a tenth of",
	}
	part := math.Round(1 / ratio)
	isFraction := part >= 2 && part < float64(len(fractions)) && math.Abs(ratio*part-1) < 0.08
	switch {
	case isFraction:
		return fractions[int(part)]
	case ratio < 1:
		return twoDigits(100*ratio) + " % of"
	case twoDigits(ratio) == "2":
		return "twice"
	}
	return twoDigits(ratio) + " times"
}

func twoDigits(value float64) string { return exact(significant(value, 2)).Text }

// sameRuns reports whether the last phases have the very same schedules, after the same work.
func sameRuns(a, b *solver.Result) bool {
	same := func(x, y solver.Run) bool {
		return x.Iterations == y.Iterations && sameSchedule(x, y)
	}
	return slices.EqualFunc(a.Phases[len(a.Phases)-1].Runs, b.Phases[len(b.Phases)-1].Runs, same)
}
