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
	m := maker{title: titleOf(dir)}
	h, err := m.handoutFor(ctx, b, students[0], identities(students)[0])
	if err != nil {
		return viz.Page{}, err
	}
	return h.page(viz.Worksheet), nil
}
