package convergence

import (
	"slices"

	"shoplab/solver"
	"shoplab/solver/experiment"
	"shoplab/viz/internal/drawing"
	"shoplab/viz/internal/kit"
	"shoplab/viz/internal/scene"
)

// ghostName stands in legends for the result from before a change.
const ghostName = "Before"

func ghostColour(d *drawing.Drawing) kit.Colour { return kit.Mix(d.Faint, d.Muted, 0.3) }

// ghostOf returns a phase as it was before the change, unless that left it alone.
func ghostOf(s *scene.Scene, phase int) (solver.Phase, bool) {
	if s.Before == nil {
		return solver.Phase{}, false
	}
	// The last phases are the ones to compare, also if their numbers differ.
	last, lastBefore := s.Result.Settings.PhaseCount()-1, len(s.Before.Phases)-1
	if phase == last {
		phase = lastBefore
	} else if phase >= lastBefore {
		return solver.Phase{}, false
	}
	before := s.Before.Phases[phase]
	unchanged := phase < min(last, len(s.Result.Phases)) && sameResults(before, s.Result.Phases[phase])
	if unchanged {
		return solver.Phase{}, false
	}
	return before, true
}

func sameResults(a, b solver.Phase) bool {
	return slices.EqualFunc(a.Runs, b.Runs, func(x, y solver.Run) bool {
		return x.Value() == y.Value() && x.Iterations == y.Iterations
	})
}

// subtitle gives way to the effect of the change, where the ghost shows one.
func subtitle(s *scene.Scene, usual string) string {
	if s.Before == nil || !s.Result.Complete() {
		return usual
	}
	effect, err := experiment.EffectOf(s.Before, s.Result)
	if err != nil {
		return usual
	}
	return effect.Sentence()
}
