package homework

import (
	"context"
	"fmt"

	"shoplab/instances"
	"shoplab/internal/storage"
)

// Options say how [Make] goes about its work. The zero value is fine.
type Options struct {
	// Replace allows an earlier set in the folder to be replaced.
	Replace bool
	// Progress, unless nil, is told how many of the steps are done.
	Progress func(done, total int)
}

// Make gives each student an instance, and writes the set into a folder.
func Make(
	ctx context.Context, store storage.Store, dir string, students []Student, plan Plan, _ Options,
) (*Set, error) {
	stored := &storedSet{Version: setVersion, Set: Set{Plan: plan}}
	for i, student := range students {
		recipe := plan.Recipe
		recipe.Seed = plan.Seed + uint64(i)
		in, err := instances.Generate(recipe)
		if err == nil && plan.DueFactor != 0 {
			in, err = in.WithDueDates(plan.DueFactor)
		}
		if err != nil {
			return nil, fmt.Errorf("%s: %w", student.Name, err)
		}
		student.File = student.Name
		stored.Assignments = append(stored.Assignments, Assignment{student, in})
	}
	if err := store.MkdirAll(dir); err != nil {
		return nil, err
	}
	if err := stored.write(store, dir); err != nil {
		return nil, err
	}
	return &stored.Set, ctx.Err()
}
