package ui

import (
	"shoplab/instances"
	"shoplab/solver"
)

// Current reads what is on screen, and can change none of it.
type Current interface {
	Instance() *instances.Instance
	Settings() solver.Settings
	Result() *solver.Result
}

// A Selection is what decides which settings matter. A part compares it with the
// one that it was laid out for.
type Selection struct {
	Instance  *instances.Instance
	Objective instances.Objective
	Method    solver.Method
}

// SelectionOf returns the selection in force.
func SelectionOf(current Current) Selection {
	settings := current.Settings()
	return Selection{Instance: current.Instance(), Objective: settings.Objective, Method: settings.Method}
}
