package formats

import (
	"fmt"
	"io/fs"

	"shoplab/instances"
	"shoplab/instances/formats/internal/draft"
	"shoplab/instances/formats/internal/lekin"
	"shoplab/instances/formats/internal/timetable"
	"shoplab/internal/storage"
)

// A Schedule is somebody's answer to an instance. It has a start for every
// operation, but need not be feasible: shoplab/solver/verify tells.
type Schedule struct {
	// Name is empty unless the file names its schedules.
	Name string
	// Instance is the one that was given, or a copy of it with more Decimals if
	// the starts are finer than its ticks. Starts are in this one's ticks.
	Instance *instances.Instance
	Starts   [][]int64
	// Machines is nil for an instance without a choice of machines.
	Machines instances.Assignment
	// Pieces is nil unless the shop is pre-emptive. Starts and Machines then have each job's first.
	Pieces []instances.Piece
	// Notes say what was assumed.
	Notes []string
	// Misstated lists the ends and durations in the file that contradict the
	// instance. The starts stand all the same.
	Misstated []Misstatement
}

// A Misstatement is an operation to which a file gives the wrong length.
type Misstatement struct {
	Op      instances.Op `json:"op"`
	Message string       `json:"message"`
}

// A DeadlockError says that a file gives the order of the jobs on each machine, and
// that those orders wait for each other, so that they have no schedule.
type DeadlockError struct {
	File string
	// Message names the cycle.
	Message string
	// Each operation of Cycle must end before the next starts, and the last before the first.
	Cycle []instances.Op
	// Orders has each machine's operations. Machines is as in a [Schedule].
	Orders   [][]instances.Op
	Machines instances.Assignment
}

func (e *DeadlockError) Error() string { return e.File + ": " + e.Message }

// ReadScheduleFile reads a schedule for in from the file at path.
func ReadScheduleFile(path string, in *instances.Instance) (*Schedule, error) {
	data, err := load(storage.Disk(), path)
	if err != nil {
		return nil, err
	}
	return ReadSchedule(path, data, in)
}

// ReadSchedulesFile reads every schedule for in from the file at path. Only
// LEKIN's .seq files have several.
func ReadSchedulesFile(path string, in *instances.Instance) ([]*Schedule, error) {
	return ReadSchedulesFS(storage.Disk(), path, in)
}

// ReadSchedulesFS is [ReadSchedulesFile] in any file system.
func ReadSchedulesFS(files fs.FS, path string, in *instances.Instance) ([]*Schedule, error) {
	data, err := load(files, path)
	if err != nil {
		return nil, err
	}
	return readSchedules(path, data, in)
}

// ReadSchedule reads a schedule for in: JSON with "starts", a table (CSV, xlsx
// or JSON records) with a job, a step or a machine, and a start in each row, the
// order of the jobs on each machine, or the first of LEKIN's or lekinpy's. Times are
// in the instance's units. In a pre-emptive shop, a job has a row for each piece.
// The name is for messages.
func ReadSchedule(name string, data []byte, in *instances.Instance) (*Schedule, error) {
	all, err := readSchedules(name, data, in)
	if err != nil {
		return nil, err
	}
	if len(all) > 1 {
		all[0].Notes = append(all[0].Notes,
			fmt.Sprintf("The file has %d schedules; this is the first, %q.", len(all), all[0].Name))
	}
	return all[0], nil
}

func readSchedules(name string, data []byte, in *instances.Instance) (all []*Schedule, err error) {
	if err := in.Validate(); err != nil {
		return nil, err
	}
	c := draft.NewContext("")
	text, sheets, err := open(c, data)
	if err != nil {
		return nil, explain(c, name, err)
	}
	if lekin.HasSchedules(text) {
		all, err = readLEKINSchedules(text, in)
		if err != nil {
			return nil, explain(c, name, err)
		}
		return all, nil
	}
	read, err := timetable.Read(c, in, draft.WithoutLongComments(text), sheets)
	if err != nil {
		return nil, explain(c, name, err)
	}
	return []*Schedule{newSchedule("", read, c.Notes)}, nil
}

func newSchedule(name string, read *timetable.Timetable, notes []string) *Schedule {
	s := &Schedule{Name: name, Instance: read.Instance, Starts: read.Starts, Machines: read.Machines, Notes: notes}
	s.Pieces = read.Pieces
	for _, slip := range read.Misstated {
		s.Misstated = append(s.Misstated, Misstatement(slip))
	}
	return s
}
