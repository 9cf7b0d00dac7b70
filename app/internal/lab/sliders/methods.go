package sliders

import (
	"errors"
	"slices"
	"strings"

	"shoplab/instances"
	"shoplab/solver"
)

// Methods lists those that suit the shop and the objective, with the paper's first.
func (s *Sliders) Methods() []solver.Method {
	unsuited := func(method solver.Method) bool { return s.Objection(method) != "" }
	return slices.DeleteFunc(append(solver.AllMethods(), solver.Program), unsuited)
}

// Objection is empty for a method that suits, and otherwise words such as "needs due dates".
func (s *Sliders) Objection(method solver.Method) string {
	return s.objection(s.settings.WithMethod(method))
}

func (s *Sliders) objection(settings solver.Settings) string {
	err := settings.Method.Suits(s.core.Instance(), settings.Objective)
	if unsuited, ok := errors.AsType[*solver.UnsuitedError](err); ok {
		return unsuited.Reason
	}
	return ""
}

// SetMethod changes the method and keeps the settings.
func (s *Sliders) SetMethod(method solver.Method) {
	settings := s.settings.WithMethod(method)
	if objection := s.objection(settings); objection != "" {
		s.core.Say(method.Title() + " " + objection + ".")
	} else {
		s.Apply(settings)
	}
}

// Compares is false under the critical path method, which leaves nothing to set, try or compare.
func (s *Sliders) Compares() bool { return s.settings.Method != solver.CPM }

// Searches is also false in a pre-emptive shop, which has only rules without settings,
// and for the user's program, which nothing but its own button runs.
func (s *Sliders) Searches() bool {
	return s.Compares() && !s.core.Shop.IsPreemptive() && s.settings.Method != solver.Program
}

// Improves is also false for a method that builds just one schedule.
func (s *Sliders) Improves() bool { return s.Searches() && !s.settings.Method.Constructs() }

// Sweepable lists the numeric settings that matter to the method in this shop.
func (s *Sliders) Sweepable() []solver.Setting {
	return slices.DeleteFunc(s.settings.All(), func(setting solver.Setting) bool { return !s.canVary(setting) })
}

// CanSweep reports whether there is such a setting.
func (s *Sliders) CanSweep() bool {
	return s.Searches() && slices.ContainsFunc(s.settings.All(), s.canVary)
}

func (s *Sliders) canVary(setting solver.Setting) bool {
	return setting.Choices == nil && setting.Matters(s.core.Instance(), s.settings)
}

// SuitShop gives a new project the critical path method, and the next shop with
// machines the settings from before it. A pre-emptive shop gets the best rule for the objective.
func (s *Sliders) SuitShop() {
	switch {
	case s.core.Shop.IsProject():
		s.Adopt(s.settings.WithMethod(solver.CPM))
	case s.core.Shop.IsPreemptive() && s.settings.Method != solver.Program:
		s.Adopt(s.settings.WithMethod(s.preemptiveRule(s.settings.Objective)))
	case s.Compares():
		s.Adopt(s.settings)
	case s.beforeProject != nil:
		s.Adopt(*s.beforeProject)
	default:
		s.Adopt(s.settings.WithMethod(solver.SAC))
	}
}

// preemptiveRule is the one that solves the problem, or else the nearest.
func (s *Sliders) preemptiveRule(objective instances.Objective) solver.Method {
	if !slices.Contains(s.core.Shop.Objectives(), objective) {
		objective = instances.Makespan
	}
	if method := s.core.Shop.Problem(objective).Method; method != "" {
		return method
	}
	if objective.NeedsDueDates() {
		return solver.EDD
	}
	return solver.SRPT
}

// fallback takes the place of a method that does not suit. After a pre-emptive shop,
// it is the one from before that; the paper's takes any other shop.
func (s *Sliders) fallback(settings solver.Settings) solver.Method {
	switch {
	case s.core.Shop.IsPreemptive():
		return s.preemptiveRule(settings.Objective)
	case s.beforePreemption != "" && s.objection(settings.WithMethod(s.beforePreemption)) == "":
		return s.beforePreemption
	}
	return solver.SAC
}

// suited falls back on the makespan and on a method that takes the shop, and says why.
func (s *Sliders) suited(settings solver.Settings) solver.Settings {
	if s.core.Instance() == nil {
		return settings
	}
	var remarks []string
	if !slices.Contains(s.core.Shop.Objectives(), settings.Objective) {
		remarks = append(remarks,
			settings.Objective.Title()+" does not apply to this shop, so the objective is the makespan.")
		settings.Objective = instances.Makespan
	}
	if objection := s.objection(settings); objection != "" {
		method := s.fallback(settings)
		remarks = append(remarks, settings.Method.Title()+" "+objection+", so the method is "+method.Title()+".")
		settings = settings.WithMethod(method)
	}
	settings, remark := s.withFormula(settings)
	if remark != "" {
		remarks = append(remarks, remark)
	}
	if remarks != nil {
		s.core.Say(strings.Join(remarks, " "))
	}
	return settings
}

// SetObjective chooses what to minimise, if that applies to the shop.
func (s *Sliders) SetObjective(objective instances.Objective) {
	if err := objective.Check(s.core.Instance()); err != nil {
		s.core.Fail("This objective does not apply", err)
		return
	}
	settings := s.settings
	settings.Objective = objective
	s.Apply(settings)
}
