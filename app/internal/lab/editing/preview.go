package editing

import (
	"cmp"
	"context"

	"shoplab/instances"
	"shoplab/solver"
	"shoplab/viz"
)

// A Look says how the pictures of a shop in the making are drawn.
type Look struct {
	Size viz.Size
	// View is asked at each change, since the theme may have changed too.
	View func() viz.View
}

// previewOf returns nil where there is nothing to show.
func previewOf(ctx context.Context, in *instances.Instance, view viz.View, size viz.Size) *viz.Picture {
	rule := solver.MWKR
	if in.Parts().DueDates {
		rule = solver.EDD
	}
	if in.Kind == instances.Preemptive {
		rule = cmp.Or(solver.Classify(in, instances.Makespan).Method, solver.SRPT)
	}
	result, err := solver.Solve(ctx, in, solver.Paper.Settings(rule), solver.Options{})
	if err != nil {
		return nil
	}
	scene, _ := viz.SceneOf(result) // the result's own schedule fits
	picture, _ := viz.Render(scene, view, size)
	return picture
}
