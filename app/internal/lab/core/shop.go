package core

import (
	"slices"

	"shoplab/app/internal/phrase"
	"shoplab/instances"
	"shoplab/internal/verdict"
	"shoplab/solver"
)

// Shop is the instance on screen, and what is known about it.
type Shop struct {
	instance   *instances.Instance
	parts      instances.Parts
	isProject  bool
	objectives []instances.Objective // those that apply
	kinds      []instances.Kind
	references map[instances.Objective]solver.Reference
	proved     map[instances.Objective]*solver.Proved
	problems   map[instances.Objective]solver.Problem
}

// Set puts another instance on screen, and forgets what was known about the one before.
func (s *Shop) Set(in *instances.Instance) {
	*s = Shop{
		instance: in, parts: in.Parts(), isProject: in.IsProject(), objectives: in.Objectives(), kinds: kindsOf(in),
		references: map[instances.Objective]solver.Reference{},
		proved:     map[instances.Objective]*solver.Proved{},
		problems:   map[instances.Objective]solver.Problem{},
	}
}

// Objectives returns those that apply.
func (s *Shop) Objectives() []instances.Objective { return s.objectives }

// BeyondThePaper reports whether there is more at hand than a classic shop's makespan.
func (s *Shop) BeyondThePaper(objective instances.Objective) bool {
	return !s.parts.Classic() || objective != instances.Makespan
}

// Parts says what it has beyond the classic job shop.
func (s *Shop) Parts() instances.Parts { return s.parts }

// IsProject reports whether it has activities, and no machines.
func (s *Shop) IsProject() bool { return s.isProject }

// DistinctObjectives leaves out the weighted ones where all jobs count the same.
func (s *Shop) DistinctObjectives() []instances.Objective {
	repeats := func(o instances.Objective) bool { return o.Weighted() && !s.parts.Weights }
	return slices.DeleteFunc(slices.Clone(s.objectives), repeats)
}

// Reference returns what values are measured against. The objective must apply.
func (s *Shop) Reference(objective instances.Objective) solver.Reference {
	reference, ok := s.references[objective]
	if !ok {
		reference = solver.ReferenceOf(s.instance, objective)
		s.references[objective] = reference
	}
	return reference
}

// Problem returns the shop's class under an objective.
func (s *Shop) Problem(objective instances.Objective) solver.Problem {
	problem, ok := s.problems[objective]
	if !ok {
		problem = solver.Classify(s.instance, objective)
		s.problems[objective] = problem
	}
	return problem
}

// Learn keeps what has been proved.
func (s *Shop) Learn(proved *solver.Proved) {
	s.references[proved.Objective] = s.Reference(proved.Objective).With(proved)
	s.proved[proved.Objective] = proved
}

// Proved returns the last that was learnt about an objective, or nil.
func (s *Shop) Proved(objective instances.Objective) *solver.Proved { return s.proved[objective] }

// Worth writes a value beside the reference.
func (s *Shop) Worth(objective instances.Objective, value int64) string {
	return phrase.Value(s.instance, objective, value) + " · " + verdict.Of(s.instance, s.Reference(objective), value)
}
