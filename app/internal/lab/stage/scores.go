package stage

import (
	"slices"

	"shoplab/app/internal/phrase"
	"shoplab/instances"
	"shoplab/solver"
)

// A Score is what the schedule on screen is worth under one objective.
type Score struct {
	Objective instances.Objective
	// Text is empty while no whole schedule stands still.
	Text string
}

// Scores returns none for a classic shop's makespan, or for that of a project where nothing is due.
func (s *Stage) Scores() []Score {
	shop := s.core.Shop
	plainProject := shop.IsProject() && !shop.Parts().DueDates && s.objective() == instances.Makespan
	if plainProject || !shop.BeyondThePaper(s.objective()) {
		return nil
	}
	in, values := s.values()
	distinct := s.core.Shop.DistinctObjectives()
	var scores []Score
	for _, objective := range s.core.Shop.Objectives() {
		if objective != s.objective() && !slices.Contains(distinct, objective) {
			continue
		}
		score := Score{Objective: objective}
		if value, ok := values[objective]; ok {
			score.Text = phrase.Value(in, objective, value)
		}
		scores = append(scores, score)
	}
	return scores
}

// scored spares each repaint a pass over the shop.
type scored struct {
	of     *solver.Analysis
	values map[instances.Objective]int64
}

// values returns those of the schedule on screen, and the instance whose ticks
// they are counted in.
func (s *Stage) values() (*instances.Instance, map[instances.Objective]int64) {
	shown := s.inHeadline()
	if e, ok := shown.(measured); ok {
		return e.values()
	}
	a := shown.analysis()
	moving := s.Playing() && shown == s.current()
	if a == nil || moving {
		return nil, nil
	}
	if s.scored.of != a {
		s.scored = scored{a, a.Values()}
	}
	return s.core.Instance(), s.scored.values
}
