package solver

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"shoplab/instances"
	"shoplab/solver/internal/dispatch"
	"shoplab/solver/internal/formula"
)

// Formula is a dispatch rule of the user's own: the candidate for which Settings.Formula
// is lowest goes first. An empty formula stands for p.
const Formula Method = "formula"

var formulaSetting = TextSetting{
	Name: "formula", Label: "Formula", Method: Formula, Example: "d - R - t", unset: "p",
	Help:  "A rule of your own: the candidate with the lowest value goes first.",
	check: checkFormula, field: func(s *Settings) *string { return &s.Formula },
}

var formulaRule = ruleRow{
	name: Formula, rule: dispatch.Formula, title: "Your own formula",
	prefers: "the candidate for which the formula is lowest", reason: "the lowest value",
	show:   func(_ *instances.Instance, p dispatch.Priority) string { return p.Own.Result.String() },
	traits: added | evaluates | tabulates,
}

// A FormulaName is a name that has a meaning in every formula.
type FormulaName struct{ Name, Meaning string }

// FormulaNames lists what a formula can know of a candidate.
func FormulaNames() (names []FormulaName) {
	for _, name := range formula.Names() {
		names = append(names, FormulaName{name.String(), name.Meaning()})
	}
	return names
}

// A FormulaError says what is wrong with a formula, and where.
type FormulaError struct {
	Formula string
	// From and To enclose the fault. They count characters, not bytes, from 0.
	From, To int
	// Reason is a sentence without its full stop, such as "this bracket is never closed".
	Reason string
}

func (e *FormulaError) Error() string {
	return fmt.Sprintf("formula, at character %d: %s", e.From+1, e.Reason)
}

func checkFormula(text string) error {
	_, err := formula.Parse(text)
	if fault, ok := errors.AsType[*formula.Error](err); ok {
		return &FormulaError{text, fault.From, fault.To, fault.Reason}
	}
	return err
}

// parsedFormula returns one that uses no names if the text has a fault, which is for Validate to report.
func (s Settings) parsedFormula() *formula.Formula {
	parsed, err := formula.Parse(formulaSetting.Get(s))
	if err != nil {
		parsed, _ = formula.Parse("0")
	}
	return parsed
}

// Suits is [Method.Suits] for the settings' method and objective. It also refuses a
// formula with d on a shop without due dates.
func (s Settings) Suits(in *instances.Instance) error {
	if err := s.Method.Suits(in, s.Objective); err != nil {
		return err
	}
	if s.Method == Formula && slices.Contains(s.parsedFormula().Names, formula.Due) && !in.Parts().DueDates {
		return &UnsuitedError{Formula, "needs due dates for its d"}
	}
	return nil
}

// describeFormula is for a worksheet, which must stand without the program.
func describeFormula(s Settings) string {
	var glossary []string
	for _, name := range s.parsedFormula().Names {
		glossary = append(glossary, name.String()+" is "+name.Meaning())
	}
	for _, free := range s.FreeNames() {
		glossary = append(glossary, free.Name+" is "+free.Text(s))
	}
	text := "The formula is " + s.Text()
	if len(glossary) > 0 {
		text += ", where " + strings.Join(glossary, "; ")
	}
	return text + "."
}
