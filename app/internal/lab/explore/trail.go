package explore

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"time"

	"shoplab/app/internal/lab/sliders"
	"shoplab/app/internal/lab/task"
	"shoplab/app/internal/phrase"
	"shoplab/solver"
	"shoplab/solver/experiment"
)

const (
	// maxOutcomes bounds the means that are remembered.
	maxOutcomes = 1000
	// fillPoints is the number of values, spread along a slider, that make a whole trail.
	fillPoints = 9
	// fillLimit is the longest that one of them may take.
	fillLimit = 30 * time.Second
)

// An outcome is what some settings gave in their last phase.
type outcome struct {
	settings solver.Settings
	summary  experiment.Summary
}

// A Trail is the mean against the setting in hand, with all others as they are now.
type Trail struct {
	Setting solver.Setting
	// Points are in the order of their values.
	Points []Point
	// Decimals is how many a mean is written with.
	Decimals int
}

// A Point is a value that was tried.
type Point struct {
	Value float64
	// Mean ± Margin is the 95 % interval.
	Mean, Margin float64
	// Position is the value's on its slider, from 0 to 1.
	Position float64
	// Current marks the value on the slider, and Before the one that the change began from.
	Current, Before bool
}

func (e *Explorer) note(asked solver.Settings, result *solver.Result) {
	e.outcomes = slices.DeleteFunc(e.outcomes, func(o outcome) bool { return o.settings == asked })
	e.outcomes = append(e.outcomes, outcome{asked, experiment.Pin{Result: result}.Summary()})
	e.outcomes = e.outcomes[max(len(e.outcomes)-maxOutcomes, 0):]
}

// Trail returns none unless a slider that the method uses has been moved.
func (e *Explorer) Trail() (Trail, bool) {
	setting, ok := e.sliders.LastMoved()
	now := e.sliders.Settings()
	if !ok || setting.Choices != nil || !setting.UsedBy(now) {
		return Trail{}, false
	}
	trail := Trail{Setting: setting, Decimals: now.Objective.Decimals(e.core.Instance()) + 1}
	before := e.Before()
	for _, o := range e.outcomes {
		if !e.onTrail(setting, o.settings) {
			continue
		}
		value := setting.Get(o.settings)
		trail.Points = append(trail.Points, Point{
			Value: value, Mean: o.summary.Mean, Margin: o.summary.Margin,
			Position: sliders.Scale{Setting: setting}.Position(value),
			Current:  o.settings == now, Before: before != nil && o.settings == before.Settings,
		})
	}
	slices.SortFunc(trail.Points, func(a, b Point) int { return cmp.Compare(a.Value, b.Value) })
	return trail, true
}

// onTrail reports whether a move of one slider would give these settings.
func (e *Explorer) onTrail(setting solver.Setting, settings solver.Settings) bool {
	// Most differ in another setting, which is far quicker to see than the move.
	rest, now := settings, e.sliders.Settings()
	_ = setting.Set(&rest, setting.Get(now)) // the value is in range
	rest.StepLength = now.StepLength
	return rest == now && e.sliders.With(setting, setting.Get(settings)) == settings
}

// gaps returns the settings that the trail lacks, the quickest first, but for those that would take too long.
func (e *Explorer) gaps() (quick []solver.Settings, slow int) {
	trail, ok := e.Trail()
	if !ok {
		return nil, 0
	}
	scale := sliders.Scale{Setting: trail.Setting}
	for i := range fillPoints {
		value := scale.Value(float64(i) / (fillPoints - 1))
		near := func(p Point) bool { return math.Abs(p.Position-scale.Position(value)) < 0.25/(fillPoints-1) }
		settings := e.sliders.With(trail.Setting, value)
		switch {
		case slices.ContainsFunc(trail.Points, near) || slices.Contains(quick, settings):
		case e.solving.EstimateFor(settings) > fillLimit:
			slow++
		default:
			quick = append(quick, settings)
		}
	}
	slices.SortStableFunc(quick, func(a, b solver.Settings) int {
		return cmp.Compare(e.solving.EstimateFor(a), e.solving.EstimateFor(b))
	})
	return quick, slow
}

// Fill tries the rest of the slider's range, and leaves the screen as it is.
func (e *Explorer) Fill() {
	gaps, slow := e.gaps()
	remark := ""
	switch {
	case slow > 0:
		remark = "The trail leaves out " + phrase.Count(slow, "value") + " that would take long. " +
			"The Sweep tab can run any."
	case len(gaps) == 0:
		remark = "The trail covers the whole slider."
	}
	e.fill(gaps, len(gaps), remark)
}

// fill solves one gap at a time, so that each point appears as it is found.
func (e *Explorer) fill(gaps []solver.Settings, total int, remark string) {
	if len(gaps) == 0 {
		e.core.Say(remark)
		return
	}
	in, settings, done := e.core.Instance(), gaps[0], total-len(gaps)
	options := solver.Options{Reuse: e.solving.Reusable(settings)}
	title := fmt.Sprintf("Filling in the trail, %d of %d", done+1, total)
	e.core.Tasks.StartShown(&e.filling, title, func(t *task.Task) func() {
		options.Progress = func(r *solver.Result) { t.Advance((float64(done) + r.Done) / float64(total)) }
		result, err := solver.Solve(t.Context(), in, settings, options)
		stopped := t.Context().Err() != nil
		return func() {
			if err != nil {
				e.core.Fail("The trail cannot be filled in", err)
			} else if !stopped {
				e.solving.Remember(settings, result)
				e.fill(gaps[1:], total, remark)
			}
		}
	})
}
