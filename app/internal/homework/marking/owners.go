package marking

import (
	"context"
	"path"
	"slices"
	"strings"

	"shoplab/app/internal/homework"
	"shoplab/app/internal/homework/handin"
	"shoplab/instances"
	"shoplab/instances/formats"
	"shoplab/internal/pause"
)

// owners finds a student by the routes and durations of their instance.
type owners map[string]*homework.Student

func ownersOf(set *homework.Set) owners {
	all := owners{}
	for i, assignment := range set.Assignments {
		all[workOf(assignment.Instance)] = &set.Assignments[i].Student
	}
	return all
}

// clue says whose instance a stray file is about, if it tells. That is not yet who handed it in.
func (o owners) clue(ctx context.Context, file handin.File) string {
	defer func() { _ = recover() }() // a file that upsets a reader has no clue
	if pause.Err(ctx) != nil {
		return ""
	}
	data, err := file.Read()
	if owner := o[workIn(path.Base(file.Path), data)]; err == nil && owner != nil {
		return "Its machines and durations are those of " + label(*owner)
	}
	return ""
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
