package homework

import (
	"shoplab/instances"
	"shoplab/solver"
)

// A Plan says what a class is asked.
type Plan struct {
	// Recipe is that of every student's shop. Its own seed is not used.
	Recipe instances.Recipe `json:"recipe"`
	// DueFactor, unless 0, gives the jobs due dates; see [instances.Instance.WithDueDates].
	DueFactor float64             `json:"due_factor,omitempty"`
	Objective instances.Objective `json:"objective"`
	// Settings are those of the method to follow, with the same objective. Nil asks for an optimal schedule.
	Settings *solver.Settings `json:"settings,omitempty"`
	Seed     uint64           `json:"seed"`
}
