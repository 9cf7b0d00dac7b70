package homework

import (
	"context"

	"shoplab/viz"
)

// Preview returns the question that [Make] would give the first of the students. It writes nothing.
func Preview(ctx context.Context, dir string, students []Student, plan Plan) (viz.Page, error) {
	if err := checkStudents(students); err != nil {
		return viz.Page{}, err
	}
	b, err := bandOf(ctx, plan)
	if err != nil {
		return viz.Page{}, err
	}
	e, err := b.exerciseFor(ctx, identities(students)[0])
	if err != nil {
		return viz.Page{}, err
	}
	e.in.Name = titleOf(dir)
	return handout{students[0], e, b.grid()}.page(viz.Worksheet), nil
}
