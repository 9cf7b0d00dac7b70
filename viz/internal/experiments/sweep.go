package experiments

import (
	"fmt"
	"slices"

	"shoplab/solver"
	"shoplab/solver/experiment"
	"shoplab/viz/internal/drawing"
	"shoplab/viz/internal/hit"
	"shoplab/viz/internal/kit"
	"shoplab/viz/internal/phrase"
	"shoplab/viz/internal/scene"
)

// Sweep shows the results over a range of one setting, or of two.
var Sweep = drawing.Painter{Lacks: lacksSweep, Draw: drawSweep}

func lacksSweep(s *scene.Scene) string {
	return phrase.Unless(s.Sweep != nil && s.Sweep.Validate() == nil,
		"Choose a setting and a range, and start a sweep to see what it does.")
}

// settingName tells apart the labels, such as "Threshold", that stand under several headings.
func settingName(setting solver.Setting) string {
	same := func(other solver.Setting) bool { return other.Label == setting.Label && other.Name != setting.Name }
	if slices.ContainsFunc(solver.AllSettings(), same) {
		return setting.Name
	}
	return setting.Title()
}

func drawSweep(d *drawing.Drawing) {
	sweep := d.Scene.Sweep
	d.Objective = sweep.Objective()
	d.Title = "Sweep of " + settingName(sweep.Plan.X.Setting())
	if sweep.Plan.Y != nil {
		d.Title += " and " + settingName(sweep.Plan.Y.Setting())
	}
	source := drawing.Source{Settings: sweep.Plan.Settings}
	for _, axis := range sweep.Plan.Axes() {
		source.Shown = append(source.Shown, axis.Name)
	}
	d.Sources = []drawing.Source{source}
	method := source.Settings.Method.Title()
	if own, ok := source.Settings.Method.TextSetting(); ok {
		method = own.Label + " " + own.Get(source.Settings) // without the values, which the axes vary
	}
	d.Heading(method + ", " + phrase.Plural(sweep.Plan.Seeds, "seed") + " for each point" + progress(sweep.Status))
	if change := changeSince(sweep, d.Scene.Settings); change != "" && d.View.Bare { // an export names its settings
		d.Paragraph("Changed since this sweep: "+change+". Sweep again to follow.", &d.Room, d.Small().In(d.Ink).Strong(), 2)
	}
	if sweep.Plan.Y != nil {
		drawSweepMap(d, sweep)
	} else {
		drawSweepCurve(d, sweep)
	}
}

// changeSince names what has changed beside the sweep's axes. It is empty if the settings lie within the sweep.
func changeSince(sweep *experiment.Sweep, now solver.Settings) string {
	swept := sweep.Plan.Settings
	if now.Method == "" {
		return ""
	}
	if now.Objective != swept.Objective {
		return "the objective, which was the " + swept.Objective.Noun()
	}
	for _, axis := range sweep.Plan.Axes() {
		_ = axis.Setting().Set(&swept, axis.Setting().Get(now)) // one that is refused stays a difference
	}
	swept.Budget = now.Budget // a timed search only records it
	if swept.SameMethod(now) && swept.Seed == now.Seed && swept.Differences(now) == nil {
		return ""
	}
	return experiment.ChangeOf(swept, now)
}

func sweepTarget(sweep *experiment.Sweep, index int) func(kit.Point) hit.Target {
	return func(kit.Point) hit.Target {
		point, text := sweep.Points[index], ""
		for i, axis := range sweep.Plan.Axes() {
			text += settingName(axis.Setting()) + " " + axis.Setting().Format([]float64{point.X, point.Y}[i]) + "\n"
		}
		o := point.Outcomes.Pooled()
		if len(point.Outcomes) > 0 {
			text += fmt.Sprintf("Mean %s, best %s (%s)",
				withMargin(o.Mean, o.Margin), kit.Number(o.Best), phrase.Plural(len(point.Outcomes), "seed"))
		} else {
			text += "Not solved yet"
		}
		return hit.Target{Kind: hit.OnSweepPoint, Index: index, Text: text}
	}
}
