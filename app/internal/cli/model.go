package cli

import (
	"io"

	"shoplab/instances"
	"shoplab/internal/mip"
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
