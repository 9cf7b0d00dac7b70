package formats

import (
	"errors"
	"fmt"
	"io/fs"
	"path/filepath"

	"shoplab/instances"
	"shoplab/instances/formats/internal/draft"
	"shoplab/instances/formats/internal/lekin"
	"shoplab/instances/formats/internal/timetable"
)

// addSchedules brings in those of the .seq file. One that does not fit costs only a note.
func (f *File) addSchedules(at location) {
	path := at.beside(lekin.Schedules)
	data, err := load(at.files, path)
	if errors.Is(err, fs.ErrNotExist) {
		return
	}
	c, name := draft.NewContext(""), filepath.Base(path)
	var text string
	var list []lekin.Schedule
	if err == nil {
		text, _, err = open(c, data)
	}
	if err == nil {
		list, err = lekin.ReadSchedules(text)
	}
	if err != nil {
		f.Notes = append(f.Notes, fmt.Sprintf("The schedules were left out: %v.", explain(c, name, err)))
	}
	for _, one := range list {
		schedule, err := fromLEKIN(f.Instances[0], one)
		if err == nil {
			err = schedule.checkAgainst(f.Instances[0])
		}
		if err == nil {
			f.Schedules = append(f.Schedules, schedule)
		} else if len(f.Notes) < maxNotes {
			f.Notes = append(f.Notes, fmt.Sprintf("A schedule was left out: %v.", explain(c, name, err)))
		}
	}
}

// checkAgainst refuses a schedule whose times are not those of the shop beside it.
func (s *Schedule) checkAgainst(in *instances.Instance) error {
	if s.Instance != in {
		return fmt.Errorf("the schedule %q has more decimals than the shop", s.Name)
	}
	if len(s.Misstated) > 0 {
		return fmt.Errorf("in the schedule %q, %s", s.Name, s.Misstated[0].Message)
	}
	return nil
}

func fromLEKIN(in *instances.Instance, one lekin.Schedule) (*Schedule, error) {
	c := draft.NewContext("")
	read, err := timetable.FromLEKIN(c, in, one)
	if fault, placed := errors.AsType[*draft.Fault](err); placed {
		return nil, draft.Faultf(fault.Place, "in the schedule %q, %w", one.Name, fault.Cause)
	}
	if err != nil {
		return nil, fmt.Errorf("in the schedule %q, %w", one.Name, err)
	}
	return newSchedule(one.Name, read, c.Notes), nil
}

func readLEKINSchedules(text string, in *instances.Instance) (all []*Schedule, err error) {
	list, err := lekin.ReadSchedules(text)
	if err != nil {
		return nil, err
	}
	if len(list) == 0 {
		return nil, errors.New("it has no schedule")
	}
	for _, one := range list {
		schedule, err := fromLEKIN(in, one)
		if err != nil {
			return nil, err
		}
		all = append(all, schedule)
	}
	return all, nil
}
