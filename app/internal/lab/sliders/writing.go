package sliders

import (
	"errors"

	"shoplab/instances"
	"shoplab/solver"
)

// A draft is the formula or the command as it was last typed. The settings have the
// last one that had no fault.
type draft struct {
	text  string
	fault *solver.FormulaError
}

// Text returns what belongs in the field of a method that takes a formula or a command.
func (s *Sliders) Text() string {
	if s.draft != nil {
		return s.draft.text
	}
	return s.settings.Text()
}

// Fault says why the formula in the field is not in force, or is nil.
func (s *Sliders) Fault() *solver.FormulaError {
	if s.draft == nil {
		return nil
	}
	return s.draft.fault
}

// Write takes the field's text after a key. All that is typed until Release is one change.
func (s *Sliders) Write(text string) {
	own, ok := s.settings.Method.TextSetting()
	if !ok {
		return
	}
	settings := s.settings
	fault, _ := errors.AsType[*solver.FormulaError](settings.SetText(own.Name, text)) // a command has none
	if fault == nil && settings.Method == solver.Formula {
		fault = s.faultOnShop(settings)
	}
	if fault == nil && settings != s.settings {
		continued := s.writing
		s.Release()
		s.apply(settings, continued)
		s.writing = true
	}
	s.draft = &draft{text, fault}
	s.core.Changed()
}

func (s *Sliders) faultOnShop(settings solver.Settings) *solver.FormulaError {
	if settings.Formula == "" {
		return &solver.FormulaError{Reason: "type a formula, or choose an example"}
	}
	if unsuited, ok := errors.AsType[*solver.UnsuitedError](settings.Suits(s.core.Instance())); ok {
		return &solver.FormulaError{Reason: "the formula " + unsuited.Reason}
	}
	return nil
}

// An Example is a formula to start from.
type Example struct {
	Formula, Meaning string
	needsDueDates    bool
}

var (
	shortestFirst = Example{"p", "shortest first", false}
	mostWorkLeft  = Example{"-R", "most work left", false}
	timePerWeight = Example{"p / w", "shortest for its weight", false}
	leastSlack    = Example{"d - R - t", "least slack", true}

	examples = []Example{
		shortestFirst, mostWorkLeft, timePerWeight,
		{"p - k*R", "short, but with much to come", false},
		{"d", "earliest due date", true},
		leastSlack,
		{"(d - t) / R", "critical ratio", true},
		{"p + k*d", "between shortest and earliest due", true},
	}
)

// Examples lists those that the shop has the figures for.
func (s *Sliders) Examples() (usable []Example) {
	for _, example := range examples {
		if !example.needsDueDates || s.core.Shop.Parts().DueDates {
			usable = append(usable, example)
		}
	}
	return usable
}

// firstFormula is a textbook's rule for the objective.
func firstFormula(objective instances.Objective) string {
	switch {
	case objective.NeedsDueDates():
		return leastSlack.Formula
	case objective.Weighted():
		return timePerWeight.Formula
	case objective == instances.Makespan:
		return mostWorkLeft.Formula
	}
	return shortestFirst.Formula
}

// withFormula gives the method Formula one that suits, if it has none that does.
func (s *Sliders) withFormula(settings solver.Settings) (_ solver.Settings, remark string) {
	if settings.Method != solver.Formula {
		return settings, ""
	}
	if settings.Formula != "" {
		if settings.Suits(s.core.Instance()) == nil {
			return settings, ""
		}
		remark = "The formula " + settings.Formula + " does not suit this shop, so another takes its place."
	}
	settings.Formula = firstFormula(settings.Objective)
	return settings, remark
}

// StandIn returns the settings of a quick rule, whose schedule is on screen until a program is run.
func (s *Sliders) StandIn() solver.Settings {
	if s.core.Shop.IsPreemptive() {
		return s.settings.WithMethod(s.preemptiveRule(s.settings.Objective))
	}
	for _, method := range []solver.Method{solver.SPT, solver.NEH, solver.CPM} {
		if s.Objection(method) == "" {
			return s.settings.WithMethod(method)
		}
	}
	return s.settings.WithMethod(solver.SA)
}
