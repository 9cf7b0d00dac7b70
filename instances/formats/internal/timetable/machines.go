package timetable

import (
	"strconv"
	"strings"

	"shoplab/instances"
	"shoplab/instances/formats/internal/draft"
	"shoplab/internal/sheet"
)

// withMachines matches a matrix of starts together with one of machines.
func withMachines(in *instances.Instance, entries [][]entry, machines []sheet.Row) ([][]entry, error) {
	if len(machines) != len(entries) {
		return nil, draft.Faultf(machines[0].Place, "the schedule has starts for %d jobs and machines for %d",
			len(entries), len(machines))
	}
	var all []entry
	var jobs []int
	for j, row := range entries {
		if len(machines[j].Cells) != len(row) {
			return nil, draft.Faultf(machines[j].Place, "%s has %d operations, but the schedule has %d machines for it",
				in.JobName(j), len(row), len(machines[j].Cells))
		}
		for step, e := range row {
			e.step, e.machine = strconv.Itoa(step), machines[j].Cells[step].Text
			all = append(all, e)
			jobs = append(jobs, j)
		}
	}
	if !in.Parts().Choices {
		return entries, nil
	}
	readings, err := machineReadings(in, all)
	for _, reading := range readings {
		entries, err = assign(in, all, jobs, reading)
		if err == nil {
			break
		}
	}
	return entries, err
}

// machinesOf returns where the entries put the operations that have a choice.
func machinesOf(in *instances.Instance, entries [][]entry) (machines instances.Assignment, err error) {
	if !in.Parts().Choices {
		return nil, nil
	}
	machines = make(instances.Assignment, len(entries))
	for j, row := range entries {
		for step, e := range row {
			op := instances.Op{Job: j, Step: step}
			if e.on == 0 && len(in.Choices(op)) > 1 {
				return nil, draft.Faultf(e.Place,
					`step %d of %s may run on %s, and the schedule does not say on which; give it a column "machine"`,
					step+1, in.JobName(j), choicesOf(in, op))
			}
			if e.on == 0 {
				e.on = in.Operation(op).Machine + 1
			}
			machines[j] = append(machines[j], e.on-1)
		}
	}
	return machines, nil
}

func choicesOf(in *instances.Instance, op instances.Op) string {
	var names []string
	for _, choice := range in.Choices(op) {
		names = append(names, in.MachineName(choice.Machine))
	}
	return sheet.Brief(strings.Join(names, " or "), 200)
}
