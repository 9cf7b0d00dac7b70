package ui

import (
	"shoplab/instances"
	"shoplab/internal/verdict"
	"shoplab/solver"
)

// Current reads what is on screen, and can change none of it.
type Current interface {
	Instance() *instances.Instance
	Settings() solver.Settings
	Result() *solver.Result
}

// Qualifying returns the Shorten of a line that may carry the instance's qualification.
func Qualifying(current Current) func(text string, fits func(string) bool) string {
	return func(text string, fits func(string) bool) string { return verdict.Fit(current.Instance(), text, fits) }
}

// A Selection is what decides which settings matter. A part compares it with the
// one that it was laid out for.
type Selection struct {
	Instance  *instances.Instance
	Objective instances.Objective
	Method    solver.Method
	// FreeNames has those of the formula, with a space after each.
	FreeNames string
}

// SelectionOf returns the selection in force.
func SelectionOf(current Current) Selection {
	settings := current.Settings()
	selection := Selection{Instance: current.Instance(), Objective: settings.Objective, Method: settings.Method}
	for _, free := range settings.FreeNames() {
		selection.FreeNames += free.Name + " "
	}
	return selection
}
