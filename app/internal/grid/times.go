package grid

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"shoplab/instances"
	"shoplab/internal/decimal"
)

// WithTimes replaces all rows by a table of jobs and machines: a line for each job, with its name if it has
// one, and then its time on each machine. A first line without a time names the machines.
// The readers of files would take some such tables for pairs of a machine and a time.
func (g Grid) WithTimes(table string) (Grid, error) {
	var headings []string
	var rows []Row
	jobs, machines, numbered := 0, 0, 0
	for i, line := range strings.Split(table, "\n") {
		times := cellsOf(line)
		if len(times) == 0 {
			continue
		}
		if jobs == 0 && headings == nil && !slices.ContainsFunc(times, decimal.Is) {
			headings = times
			continue
		}
		jobs++
		name := "J" + strconv.Itoa(jobs)
		if beginsWithName(times, headings) {
			name, times = times[0], times[1:]
		} else if headings == nil && times[0] == strconv.Itoa(jobs) {
			numbered++
		}
		if jobs == 1 {
			machines = len(times)
		}
		switch {
		case len(times) != machines:
			return g, fmt.Errorf("line %d must have as many times as the first job: %d, not %d", i+1, machines, len(times))
		case jobs*machines > instances.MaxOperations:
			return g, fmt.Errorf("a shop can have %d operations at most", instances.MaxOperations)
		}
		for step, time := range times {
			rows = append(rows, Row{Job: name, Machine: machineHeading(headings, step, machines), Duration: time})
		}
	}
	if rows == nil {
		return g, errors.New("type a line for each job, such as A 5 9 4")
	}
	if numbered == jobs && jobs >= 3 && machines > 1 {
		return g, errors.New("1, 2, 3 may be jobs or times: begin the lines with J1, J2, J3")
	}
	g = g.Cleared()
	g.rows[Operations] = rows
	return g, nil
}

// beginsWithName takes a number for a name if the headings say so.
func beginsWithName(cells, headings []string) bool {
	if !decimal.Is(cells[0]) {
		return true
	}
	namesOnlyMachines := headings != nil && len(headings) == len(cells)-1
	return namesOnlyMachines || len(headings) == len(cells) && strings.EqualFold(headings[0], "job")
}

// cellsOf cuts a line at tabs if it has any, so that a spreadsheet's names keep their spaces.
func cellsOf(line string) []string {
	line = strings.TrimSpace(line)
	if strings.Contains(line, "\t") {
		return strings.Split(line, "\t")
	}
	return strings.Fields(strings.NewReplacer(", ", " ", ";", " ").Replace(line))
}

// machineHeading counts from the end, since the jobs' names may have a heading too.
func machineHeading(headings []string, step, machines int) string {
	if len(headings) < machines {
		return "M" + strconv.Itoa(step+1)
	}
	return headings[len(headings)-machines+step]
}
