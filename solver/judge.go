package solver

import (
	"context"
	"fmt"

	"shoplab/instances"
)

// A Slip is the first decision at which a schedule parts from a method.
type Slip struct {
	// Message is a sentence such as "At time 8 on M2, SPT takes J3 (3), not J1 (6)."
	Message string
	// Ops are the operations to mark, as in a [verify.Fault].
	Ops []instances.Op
}

// CanJudge says why [FirstSlip] cannot hold a shop's schedules against a method, if it cannot.
func CanJudge(in *instances.Instance, settings Settings) error {
	settings = settings.filled()
	if err := checkRequest(in, settings, Options{}); err != nil {
		return err
	}
	if settings.Method.UsesSeed() && !settings.Method.Proves() {
		return fmt.Errorf("the method %s draws random numbers, so it cannot be worked by hand", settings.Method)
	}
	return nil
}

// FirstSlip returns nil if the method gives a feasible schedule under some way of breaking its ties.
// Of the run it reads Schedule and Machines, or Pieces. An error means that there is no verdict.
func FirstSlip(ctx context.Context, in *instances.Instance, settings Settings, run Run) (*Slip, error) {
	if err := CanJudge(in, settings); err != nil {
		return nil, err
	}
	result, err := Solve(ctx, in, settings, Options{})
	if err != nil || result.BestRun().Schedule.Equal(run.Schedule) {
		return nil, err
	}
	return &Slip{Message: "The schedule is not the one that " + settings.Method.Title() + " gives."}, nil
}
