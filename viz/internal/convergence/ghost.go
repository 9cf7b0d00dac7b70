package convergence

import (
	"slices"

	"shoplab/solver"
	"shoplab/solver/experiment"
	"shoplab/viz/internal/scene"
)

// ghostOf returns a phase as it was before the change, unless that left it alone.
func ghostOf(s *scene.Scene, phase int) (solver.Phase, bool) {
	if s.Before == nil {
		return solver.Phase{}, false
	}
	// The last phases are the ones to compare, also if their numbers differ.
	counterpart := len(s.Before.Phases) - 1
	if phase < s.Result.Settings.PhaseCount()-1 {
		if phase >= counterpart {
			return solver.Phase{}, false
		}
		counterpart = phase
	}
	before := s.Before.Phases[counterpart]
	if phase < len(s.Result.Phases) && sameResults(before, s.Result.Phases[phase]) {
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
	if s.Before == nil || s.Before == s.Result || !s.Result.Complete() {
		return usual
	}
	effect, err := experiment.EffectOf(s.Before, s.Result)
	if err != nil {
		return usual
	}
	return effect.Sentence()
}
