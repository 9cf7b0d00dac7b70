package cli

import (
	"io"
	"slices"

	"shoplab/instances"
	"shoplab/internal/mip"
	"shoplab/solver"
	"shoplab/viz"
)

func (f targetFlags) asksForModel() bool {
	if f.To != nil {
		return *f.To == mip.Format
	}
	return mip.IsPath(f.File)
}

// writeModel writes the shop's mixed-integer model in the LP format.
func (f targetFlags) writeModel(s *session, in *instances.Instance) error {
	objective := instances.Makespan
	if f.Objective != nil {
		objective = *f.Objective
	}
	if err := mip.Check(in, objective); err != nil {
		return err
	}
	s.noteStatedObjective(in, objective)
	return s.write(f.File, func(w io.Writer) error { return mip.Write(w, in, objective) })
}

func (f chartFlags) drawsModel() bool {
	return f.Charts != "" && (len(f.Chart) == 0 || slices.Contains(f.Chart, viz.Model))
}

// isEdgeOfModel reports whether the model's chart marks an element, for which it needs no elite.
func isEdgeOfModel(in *instances.Instance, element solver.Element) bool {
	if !mip.Readable(in) {
		return false
	}
	model, err := mip.Build(in, instances.Makespan)
	if err != nil {
		return false
	}
	before := func(a, b instances.Op) bool {
		return element == solver.Commonality{Kind: solver.APC, InJob: a.Job == b.Job, Ops: []instances.Op{a, b}}.Element()
	}
	for _, group := range model.Groups {
		for _, constraint := range group.Constraints {
			if arc := constraint.Arc; arc != nil && (before(arc.From, arc.To) || before(arc.To, arc.From)) {
				return true
			}
		}
	}
	return false
}
