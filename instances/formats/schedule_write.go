package formats

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"slices"

	"shoplab/instances"
	"shoplab/instances/formats/internal/lekin"
	"shoplab/internal/parts"
	"shoplab/internal/sheet"
	"shoplab/internal/timing"
)

// A scheduleWriter is a format in which schedules are written. It refuses a shop
// with a part that it does not know.
type scheduleWriter struct {
	format Format
	knows  parts.Set
	write  func(w io.Writer, in *instances.Instance, starts [][]int64) error
}

var scheduleWriters = []scheduleWriter{
	{CSV, allParts, writeScheduleCSV},
	{XLSX, allParts, writeScheduleXLSX},
	{JSON, allParts, writeScheduleJSON},
	{LEKIN, beyondRoutes | parts.Choices | parts.Permutation | parts.NoWait, writeScheduleLEKIN},
}

// WriteSchedule is [WriteScheduleOn] with every operation on its own machine.
func WriteSchedule(w io.Writer, in *instances.Instance, starts [][]int64, format Format) error {
	return WriteScheduleOn(w, in, starts, nil, format)
}

// WriteScheduleOn writes starts, a row of ticks for each job, with the machines
// that were chosen, as CSV, XLSX, JSON or LEKIN's .seq. Times are written in the
// instance's units; LEKIN keeps the order on each machine, and deliberate waits.
func WriteScheduleOn(
	w io.Writer, in *instances.Instance, starts [][]int64, machines instances.Assignment, format Format,
) error {
	if in.Kind == instances.Preemptive {
		return errors.New("a schedule of a pre-emptive shop needs its pieces")
	}
	startsEach := func(job instances.Job, row []int64) bool { return len(job.Operations) == len(row) }
	if !slices.EqualFunc(in.Jobs, starts, startsEach) {
		return errors.New("the schedule does not have one start for each of the instance's operations")
	}
	in = in.Assigned(machines)
	if machines != nil && !machines.Equal(matrix(in, func(op instances.Operation) int { return op.Machine })) {
		return errors.New("the schedule does not put each operation on one of its machines")
	}
	i := slices.IndexFunc(scheduleWriters, func(row scheduleWriter) bool { return row.format == format })
	if i < 0 {
		return fmt.Errorf("a schedule cannot be written as %q; choose csv, xlsx, json or lekin", format)
	}
	if err := checkKnown(format, scheduleWriters[i].knows, in); err != nil {
		return err
	}
	return scheduleWriters[i].write(w, in, starts)
}

func writeScheduleCSV(w io.Writer, in *instances.Instance, starts [][]int64) error {
	return sheet.WriteCSV(w, scheduleRows(in, starts))
}

func writeScheduleXLSX(w io.Writer, in *instances.Instance, starts [][]int64) error {
	return sheet.WriteXLSX(w, "Schedule", scheduleRows(in, starts))
}

func scheduleRows(in *instances.Instance, starts [][]int64) [][]sheet.Value {
	has, setups := in.Parts(), timing.SetupsBefore(in, starts, nil)
	wanted := []bool{true, true, true, true, true, true, has.Setups, has.Setups, has.DueDates, has.DueDates}
	rows := [][]sheet.Value{only(wanted,
		sheet.Texts("job", "step", "machine", "start", "end", "duration", "family", "setup", "due", "lateness")...)}
	for j, job := range in.Jobs {
		last := lastStep(in, j, starts[j])
		for step, op := range job.Operations {
			start := starts[j][step]
			var due, lateness sheet.Value
			if job.Due != nil && step == last {
				due, lateness = dueCell(in, j), timeCell(in, start+op.Duration-*job.Due)
			}
			rows = append(rows, only(wanted,
				sheet.Text(in.JobName(j)), sheet.Int(step+1), sheet.Text(in.MachineName(op.Machine)),
				timeCell(in, start), timeCell(in, start+op.Duration), timeCell(in, op.Duration),
				sheet.Text(op.Family), timeCell(in, setups[j][step]), due, lateness))
		}
	}
	return rows
}

// lastStep returns the step that completes a job.
func lastStep(in *instances.Instance, job int, starts []int64) int {
	ops := in.Jobs[job].Operations
	last := len(ops) - 1
	for step, op := range ops {
		if in.Kind == instances.Open && starts[step]+op.Duration > starts[last]+ops[last].Duration {
			last = step
		}
	}
	return last
}

// A jsonInstance says which shop a schedule is for.
type jsonInstance struct {
	Name        string `json:"name"`
	Fingerprint string `json:"fingerprint"`
}

func writeScheduleJSON(w io.Writer, in *instances.Instance, starts [][]int64) error {
	var out struct {
		Instance jsonInstance    `json:"instance"`
		Makespan json.Number     `json:"makespan"`
		Starts   [][]json.Number `json:"starts"`
		Machines [][]string      `json:"machines,omitempty"`
		Setups   [][]json.Number `json:"setups,omitempty"`
	}
	times := func(ticks [][]int64) [][]json.Number {
		rows := make([][]json.Number, len(ticks))
		for j, row := range ticks {
			for _, time := range row {
				rows[j] = append(rows[j], jsonTime(in, time))
			}
		}
		return rows
	}
	var makespan int64
	for j, row := range starts {
		for step, start := range row {
			makespan = max(makespan, start+in.Jobs[j].Operations[step].Duration)
		}
	}
	out.Instance, out.Makespan, out.Starts = jsonInstance{in.Name, in.Fingerprint()}, jsonTime(in, makespan), times(starts)
	has := in.Parts()
	if has.Choices || has.Waits {
		out.Machines = matrix(in, func(op instances.Operation) string { return in.MachineName(op.Machine) })
	}
	if has.Setups {
		out.Setups = times(timing.SetupsBefore(in, starts, nil))
	}
	return json.NewEncoder(w).Encode(out)
}

func writeScheduleLEKIN(w io.Writer, in *instances.Instance, starts [][]int64) error {
	fit, err := lekin.Fit(in)
	if err != nil {
		return fmt.Errorf("%w; choose csv, xlsx or json", err)
	}
	_, err = w.Write(lekin.WriteSchedule(fit, starts))
	return err
}
