package solver

import "shoplab/solver/internal/formula"

// Formula is a dispatch rule of the user's own: the candidate for which Settings.Formula
// is lowest goes first.
const Formula Method = "formula"

var formulaSetting = TextSetting{
	Name: "formula", Label: "Formula", Method: Formula, Example: "d - R - t", unset: "p",
	Help:  "A rule of your own: the candidate with the lowest value goes first.",
	check: checkFormula, field: func(s *Settings) *string { return &s.Formula },
}

// A FormulaError says what is wrong with a formula, and where.
type FormulaError struct {
	Formula string
	// From and To enclose the fault. They count characters, not bytes, from 0.
	From, To int
	// Reason is a sentence without its full stop, such as "a * is missing between 2 and p".
	Reason string
}

func (e *FormulaError) Error() string { return "formula: " + e.Reason }

func checkFormula(text string) error {
	_, err := formula.Parse(text)
	return err
}
