package labfile

import (
	"errors"
	"io/fs"
	"path/filepath"

	"shoplab/instances"
	"shoplab/instances/formats"
	"shoplab/solver/verify"
	"shoplab/viz"
)

// A Deadlock is machine orders that wait for each other. The graph shows it.
type Deadlock struct {
	Message string           `json:"message"`
	Cycle   []instances.Op   `json:"cycle"`
	Orders  [][]instances.Op `json:"orders"`
}

// deadlocked is the kind of the one fault that such orders have.
const deadlocked verify.Kind = "deadlock"

// ReadGiven reads the schedules of a file, and the notes on the first. Orders that
// deadlock are a verdict, not an error. Of a lab file, it reads the user's own schedule.
func ReadGiven(files fs.FS, path string, in *instances.Instance) (all []*Given, notes []string, err error) {
	if isLabFile(files, path) {
		given, err := readOwnSchedule(files, path, in)
		if err != nil {
			return nil, nil, err
		}
		if note := given.Origin.Note(); note != "" {
			notes = append(notes, note)
		}
		return []*Given{given}, notes, nil
	}
	schedules, err := formats.ReadSchedulesFS(files, path, in)
	if d, ok := errors.AsType[*formats.DeadlockError](err); ok {
		return []*Given{{
			Name:     filepath.Base(path),
			Instance: in,
			Machines: d.Machines,
			Deadlock: &Deadlock{d.Message, d.Cycle, d.Orders},
		}}, nil, nil
	}
	if err != nil {
		return nil, nil, err
	}
	for _, schedule := range schedules {
		all = append(all, GivenOf(path, schedule))
	}
	return all, schedules[0].Notes, nil
}

// Chart returns the chart that shows what is wrong with it.
func (g *Given) Chart() viz.Chart {
	if g.Deadlock != nil {
		return viz.Graph
	}
	return viz.Gantt
}
