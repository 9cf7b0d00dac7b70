package marking

import (
	"bytes"
	"fmt"
	"path"
	"slices"
	"strings"

	"shoplab/app/internal/homework"
	"shoplab/app/internal/homework/handin"
	"shoplab/app/internal/labfile"
	"shoplab/instances"
	"shoplab/instances/formats"
	"shoplab/internal/sheet"
	"shoplab/internal/storage"
)

// A reading is what one file holds.
type reading struct {
	name      string
	schedules []*labfile.Given
	// fault says why there is no schedule.
	fault string
	// owner, unless nil, is the other student whose instance the file is about.
	owner *homework.Student
}

// owners finds a student by the routes and durations of their instance.
type owners map[string]*homework.Student

func ownersOf(set *homework.Set) owners {
	all := owners{}
	for i, assignment := range set.Assignments {
		all[workOf(assignment.Instance)] = &set.Assignments[i].Student
	}
	return all
}

// workOf lists what a table of a schedule repeats of its instance.
func workOf(in *instances.Instance) string {
	var work []string
	for j, job := range in.Jobs {
		for _, op := range job.Operations {
			machine := "none"
			if op.Machine != instances.NoMachine {
				machine = in.MachineName(op.Machine)
			}
			work = append(work, in.JobName(j)+" "+machine+" "+in.FormatTime(op.Duration))
		}
	}
	slices.Sort(work)
	return strings.Join(work, "\n")
}

// read reads a file as the command check does. It survives a reader's panic.
func (m marker) read(file handin.File, in *instances.Instance) (r reading) {
	r.name = path.Base(file.Path)
	defer func() {
		if cause := recover(); cause != nil {
			r.schedules, r.fault = nil, fmt.Sprintf("%s: Shoplab failed on it, which is a bug: %v", r.name, cause)
		}
	}()
	data, err := file.Read()
	switch {
	case err != nil:
		r.fault = r.name + ": " + err.Error()
		return r
	case len(bytes.TrimSpace(data)) == 0:
		r.fault = r.name + ": it is empty"
		return r
	}
	var memory storage.Memory
	if err = storage.WriteBytes(&memory, r.name, data); err == nil {
		r.schedules, _, err = labfile.ReadGiven(&memory, r.name, in)
	}
	if err == nil && r.schedules[0].Report().Feasible() {
		return r
	}
	work := workIn(r.name, data)
	isOwn := work == workOf(in)
	if !isOwn {
		r.owner = m.owners[work]
	}
	if err != nil {
		const longest = 400
		r.fault = sheet.Brief(err.Error(), longest)
		if isOwn && !hasTimes(data) {
			r.fault = r.name + " is the instance, not a schedule: it has no column of starts"
		}
	}
	return r
}

// workIn is [workOf] for the instance that a small file can be read as. It is empty if there is none.
func workIn(name string, data []byte) string {
	const largest = 256 << 10
	if len(data) > largest {
		return ""
	}
	file, err := formats.Read(name, data, formats.Options{})
	if err != nil {
		return ""
	}
	return workOf(file.Instances[0])
}

// hasTimes reports whether a file may be an attempt at a schedule. A workbook is packed, and so may be.
func hasTimes(data []byte) bool {
	return bytes.HasPrefix(data, []byte("PK")) || bytes.Contains(bytes.ToLower(data), []byte("start"))
}
