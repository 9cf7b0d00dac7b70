package marking

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"path"
	"slices"

	"shoplab/app/internal/homework"
	"shoplab/app/internal/homework/handin"
	"shoplab/app/internal/labfile"
	"shoplab/instances"
	"shoplab/internal/misfit"
	"shoplab/internal/sheet"
	"shoplab/internal/storage"
	"shoplab/solver"
)

// A reading is what one file holds: schedules, or else a fault.
type reading struct {
	schedules []*labfile.Given
	// notes say what the reader has skipped or assumed.
	notes []string
	// fault says why there is no schedule of the student's shop.
	fault string
	// understood says that the fault lies in the schedule, and not in how it was written down.
	understood bool
	// owner, unless nil, is the other student whose instance the file is about.
	owner *homework.Student
}

// read reads a file as the command check does. It survives a reader's panic.
func (m marker) read(file handin.File, in *instances.Instance) (r reading) {
	name := path.Base(file.Path)
	defer func() {
		if cause := recover(); cause != nil {
			r = reading{fault: name + ": " + bugRemark(cause)}
		}
	}()
	data, err := file.Read()
	switch {
	case err != nil:
		return reading{fault: name + ": " + err.Error()}
	case len(bytes.TrimSpace(data)) == 0:
		return reading{fault: name + ": it is empty"}
	}
	schedules, notes, err := schedulesIn(name, data, in)
	if err == nil && schedules[0].Report().Feasible() {
		return reading{schedules: schedules, notes: notes}
	}
	lab, isOtherShop := errors.AsType[*labfile.OtherShopError](err)
	var work string
	if isOtherShop {
		work = workOf(lab.Instance)
	} else {
		work = workIn(name, data)
	}
	isOwn := work == workOf(in)
	switch owner := m.owners[work]; {
	case owner != nil && !isOwn:
		return reading{fault: name + " is for another student's instance", understood: true, owner: owner}
	case err == nil:
		return reading{schedules: schedules, notes: notes}
	case isOwn && !hasTimes(data):
		return reading{fault: name + " is the instance, not a schedule: it has no column of starts"}
	}
	const longest = 400
	return reading{fault: sheet.Brief(err.Error(), longest), understood: isOtherShop || misfit.Is(err)}
}

func bugRemark(cause any) string {
	return fmt.Sprintf("Shoplab failed on it, which is a bug: %v", cause)
}

func schedulesIn(name string, data []byte, in *instances.Instance) (schedules []*labfile.Given, notes []string, err error) {
	var memory storage.Memory
	if err := storage.WriteBytes(&memory, name, data); err != nil {
		return nil, nil, err
	}
	schedules, notes, err = labfile.ReadGiven(&memory, name, in)
	if err != nil {
		return nil, nil, err
	}
	isInRemark := func(note string) bool { return note == schedules[0].Origin.Note() }
	notes = slices.DeleteFunc(notes, isInRemark)
	if method := methodIn(data); method != "" {
		schedules[0].Origin.Method = method
	}
	return schedules, notes, nil
}

// methodIn returns the method of a result that solve has printed as JSON, and nothing for any other file.
func methodIn(data []byte) solver.Method {
	var result struct{ Method string }
	if json.Unmarshal(data, &result) != nil {
		return ""
	}
	method, err := solver.ParseMethod(result.Method)
	if err != nil {
		return ""
	}
	return method
}

// hasTimes reports whether a file may be an attempt at a schedule. A workbook is packed, and so may be.
func hasTimes(data []byte) bool {
	return bytes.HasPrefix(data, []byte("PK")) || bytes.Contains(bytes.ToLower(data), []byte("start"))
}
