package labfile

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"path/filepath"
	"slices"

	"shoplab/instances"
	"shoplab/instances/formats"
	"shoplab/solver"
)

// An Origin says how a schedule came about. It is zero if that is not known.
type Origin struct {
	ByHand bool
	// Method is the one whose result it is.
	Method solver.Method
	// OffScreen says that it was made by hand, and that a built-in method's result was on screen.
	OffScreen bool
}

// Note tells in a sentence what a reader might not expect, and is otherwise empty.
func (o Origin) Note() string {
	switch {
	case o.Method != "":
		return "Shoplab made this schedule, by the method " + o.Method.Title() + "."
	case o.OffScreen:
		return "This is the file's last schedule made by hand; a method's result was on screen."
	}
	return ""
}

// An OtherShopError says that a lab file's schedule is not one of the shop that it was read for.
type OtherShopError struct {
	File string
	// Instance is the schedule's own.
	Instance *instances.Instance
}

func (e *OtherShopError) Error() string {
	return e.File + " is about another shop, with other routes or durations"
}

// isLabFile looks only into ordinary files, since a pipe can be read just once.
func isLabFile(files fs.FS, path string) bool {
	if info, err := fs.Stat(files, path); err != nil || !info.Mode().IsRegular() {
		return false
	}
	file, err := files.Open(path)
	if err != nil {
		return false
	}
	defer file.Close()
	start, err := io.ReadAll(io.LimitReader(file, 256))
	return err == nil && Sniff(start)
}

// readOwnSchedule returns the schedule that was on screen when a lab file was saved, as one for in.
// Work by hand comes before a built-in method's result.
func readOwnSchedule(files fs.FS, path string, in *instances.Instance) (*Given, error) {
	lab, err := Load(files, path)
	if err != nil {
		return nil, err
	}
	name := filepath.Base(path)
	given, err := lab.ownSchedule()
	if err != nil {
		return nil, fmt.Errorf("%s: %w", name, err)
	}
	given.Name = name
	if given.Instance.Fingerprint() != in.Fingerprint() {
		return given.carriedOver(in)
	}
	given.Instance = in
	return given, nil
}

func (l *Lab) ownSchedule() (*Given, error) {
	given := &Given{Instance: l.Instance, Starts: l.Schedule(), Machines: l.Assignment()}
	switch {
	case l.Given != nil:
		*given = *l.Given
	case l.Orienting != nil:
		orientation, err := l.Orienting.Orientation(l.Instance)
		if err != nil {
			return nil, err
		}
		if len(orientation.Open) > 0 {
			return nil, errors.New("it has no schedule on screen, as some of its edges have no direction yet")
		}
		given.Starts, given.Machines, given.Origin.ByHand = orientation.Heads, l.Orienting.Machines, true
	case l.OnScreen > 0 && l.isHandMade(l.OnScreen-1):
		given.Origin.ByHand = true
	case l.hasLeftWorkByHand():
		byHand := *l
		byHand.OnScreen = len(l.Schedules)
		given.Starts, given.Machines = byHand.Schedule(), byHand.Assignment()
		given.Origin = Origin{ByHand: true, OffScreen: true}
	case l.hasRuns():
		given.Pieces, given.Origin.Method = l.Pieces(), l.Result.Settings.Method
	default:
		return nil, errors.New("it has no schedule on screen")
	}
	return given, nil
}

// hasLeftWorkByHand reports whether work by hand has given way to a result that is not
// the user's own, as it does when they press Done.
func (l *Lab) hasLeftWorkByHand() bool {
	if l.OnScreen > 0 || len(l.Schedules) == 0 {
		return false
	}
	if l.hasRuns() && l.Result.Settings.Text() != "" { // a formula or a program
		return false
	}
	return l.isHandMade(len(l.Schedules) - 1)
}

// isHandMade is false for the first of Schedules if that is a run's, from which work by hand began.
func (l *Lab) isHandMade(index int) bool {
	if index > 0 || !l.hasRuns() {
		return true
	}
	isSame := func(run solver.Run) bool { return run.Schedule.Equal(l.Schedules[0]) }
	hasIt := func(phase solver.Phase) bool { return slices.ContainsFunc(phase.Runs, isSame) }
	return !slices.ContainsFunc(l.Result.Phases, hasIt)
}

// carriedOver reads the schedule as its own table would be read for in. That allows for
// other dates, ticks or numbers of machines, but not for other routes or durations.
func (g *Given) carriedOver(in *instances.Instance) (*Given, error) {
	otherShop := &OtherShopError{g.Name, g.Instance}
	var table bytes.Buffer
	if g.Write(&table, formats.CSV) != nil {
		return nil, otherShop
	}
	schedule, err := formats.ReadSchedule(g.Name, table.Bytes(), in)
	if err != nil || len(schedule.Misstated) > 0 {
		return nil, otherShop
	}
	carried := GivenOf(g.Name, schedule)
	carried.Origin = g.Origin
	carried.Misstated = g.Misstated
	return carried, nil
}
