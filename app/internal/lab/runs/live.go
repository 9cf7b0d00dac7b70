package runs

import (
	"time"

	"shoplab/app/internal/phrase"
	"shoplab/solver"
)

// liveLimit is the longest that Live runs unasked.
const liveLimit = 3 * time.Second

// SetLive says whether a change of the settings reruns at once.
func (s *Solving) SetLive(live bool) {
	s.prefs.SetLive(live)
	if s.Stale() && !s.Busy() {
		s.followSliders()
	}
	s.core.Changed()
}

func (s *Solving) followSliders() {
	switch {
	case !s.prefs.Live() && s.sliders.Searches(): // without a search, there is no Run button
	case s.recall():
	case s.isQuick():
		s.Update()
	default:
		s.Abandon()
	}
}

// isQuick reports whether the sliders' settings may be run unasked.
func (s *Solving) isQuick() bool {
	return s.Estimate() <= liveLimit && s.sliders.Settings().Method != solver.Program
}

// Stale reports whether the result comes from other settings than the sliders show.
func (s *Solving) Stale() bool {
	asked, now := s.asked, s.sliders.Settings()
	return s.runs.Result() != nil && asked != now && !sameExperiment(asked, now)
}

// sameExperiment overlooks the settings that the method does not use.
func sameExperiment(a, b solver.Settings) bool {
	sameTask := a.SameMethod(b) && a.Objective == b.Objective
	return sameTask && a.Seed == b.Seed && len(a.Differences(b)) == 0
}

// Warning says, if so, that the charts do not match the sliders or are not whole.
func (s *Solving) Warning() string {
	switch {
	case s.sliders.Fault() != nil:
		return "Out of date: the last formula that worked"
	case s.Busy() && s.Stale():
		return "Updating…"
	case s.Busy():
		return ""
	case s.sliders.Settings().Method == solver.Program && (s.Stale() || s.runs.Result() == nil):
		return s.programWarning()
	case s.runs.Result() == nil:
		return "Press Run (" + phrase.About(s.Estimate()) + ")"
	case s.Stale():
		return "Not these settings: press Run (" + phrase.About(s.Estimate()) + ")"
	case s.runs.Result().Stopped:
		return "Stopped: the best so far"
	}
	return ""
}

// Estimate returns about how long it takes to bring the result up to date.
func (s *Solving) Estimate() time.Duration { return s.EstimateFor(s.sliders.Settings()) }

// EstimateFor returns about how long a solve with some settings would take.
func (s *Solving) EstimateFor(settings solver.Settings) time.Duration {
	in := s.core.Instance()
	phases := settings.PhaseCount() - s.Reusable(settings).ReusablePhases(in, settings, s.from.schedule)
	seconds := settings.Method.Seconds(in, settings) * float64(phases)
	if settings.Method.Anneals() {
		seconds *= s.pace
	}
	const century = 3e9 // a Duration holds no more than three
	return time.Duration(min(seconds, century) * float64(time.Second))
}

// learnPace corrects the model by a phase of annealing that ran its full length.
func (s *Solving) learnPace(result *solver.Result, reused int, paused time.Duration) {
	last := result.Phases[len(result.Phases)-1]
	expected := result.Settings.Method.Seconds(result.Instance, result.Settings)
	fullLength := reused < len(result.Phases) && last.Complete() && last.Runs[0].Ending == solver.Finished
	if result.Settings.Method.Anneals() && fullLength && expected > 0.05 {
		seconds := last.Seconds
		if reused == len(result.Phases)-1 {
			seconds -= paused.Seconds() // the head start fell in this phase
		}
		s.pace = (s.pace + min(seconds/expected, 10)) / 2
	}
}
