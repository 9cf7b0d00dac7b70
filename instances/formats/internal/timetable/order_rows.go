package timetable

import (
	"cmp"
	"errors"
	"slices"
	"strings"

	"shoplab/instances"
	"shoplab/instances/formats/internal/draft"
	"shoplab/instances/formats/internal/plain"
	"shoplab/instances/formats/internal/words"
	"shoplab/internal/decimal"
	"shoplab/internal/sheet"
)

// A queue is a machine's jobs in their order, as a file spells them.
type queue struct {
	sheet.Place
	machine string
	jobs    []entry
}

// fromOrderRows reads only the order of the jobs on each machine: a row or a column for
// each machine, a row for each turn, or one order for all machines.
func fromOrderRows(c *draft.Context, in *instances.Instance, rows []sheet.Row) (*Timetable, error) {
	rows = slices.DeleteFunc(slices.Clone(rows), func(row sheet.Row) bool {
		return plain.IsComment(row) || plain.IsRule(row)
	})
	jobs := namesOf(len(in.Jobs), in.JobName, words.Job)
	machines := namesOf(len(in.Machines), in.MachineName, words.Machine)
	queues, skipped := turnRows(rows)
	if queues == nil {
		queues, skipped = machineColumns(rows, machines), nil
	}
	if queues == nil {
		queues, skipped = machineRows(in, rows, jobs, machines)
	}
	if queues == nil {
		return nil, errNoSchedule
	}
	c.Note("The file gives only the order of the jobs on each machine; every operation starts as early as that allows.")
	c.Notes = append(c.Notes, draft.Skipped(skipped)...)
	return fromQueues(in, queues)
}

var positionHeadings = []string{"position", "pos", "order", "rank", "sequence", "seq", "turn"}

// turnRows reads a table of machine, job and perhaps the position.
func turnRows(rows []sheet.Row) (queues []queue, skipped []sheet.Row) {
	for i, header := range rows[:min(len(rows), 60)] {
		headings := header.Cells[:min(len(header.Cells), 20)].Texts()
		meanings := words.OfAll(headings)
		machine := words.Best(meanings, words.Machine)
		job := slices.IndexFunc(headings, func(heading string) bool {
			return words.Of(heading)[words.Job] == words.Sure && !strings.HasSuffix(strings.ToLower(heading), "s")
		})
		if len(machine) != 1 || job < 0 || sheet.HasDigit(header.Text()) || words.Best(meanings, words.Duration) != nil {
			continue
		}
		position := slices.IndexFunc(headings, func(heading string) bool {
			return slices.Contains(positionHeadings, sheet.Key(heading))
		})
		body := slices.Clone(rows[i+1:])
		slices.SortStableFunc(body, func(a, b sheet.Row) int {
			return compareTimes(a.Cell(position), b.Cell(position))
		})
		at := map[string]int{}
		for _, row := range body {
			name := row.Cell(machine[0])
			if name == "" || row.Cell(job) == "" {
				skipped = append(skipped, row)
				continue
			}
			if _, seen := at[name]; !seen {
				at[name] = len(queues)
				queues = append(queues, queue{Place: row.Place, machine: name})
			}
			queues[at[name]].jobs = append(queues[at[name]].jobs, entry{Place: row.Place, job: row.Cell(job)})
		}
		if len(queues) < len(body) || len(body) == 1 {
			return queues, skipped
		}
		break // a row for each machine, with all its jobs in one cell
	}
	return nil, nil
}

// machineColumns reads jobs under the names of machines.
func machineColumns(rows []sheet.Row, machines names) (queues []queue) {
	for i, header := range rows[:min(len(rows), 60)] {
		var columns []int
		for column, cell := range header.Cells {
			if cell.Text == "" || decimal.Is(cell.Text) {
				continue
			}
			if _, rest, ok := machines.cut(strings.Fields(cell.Text)); ok && len(rest) == 0 {
				columns = append(columns, column)
			}
		}
		if len(columns) < max(len(header.Cells)-1, 2) {
			continue
		}
		for _, column := range columns {
			q := queue{Place: header.Place, machine: header.Cells[column].Text}
			for _, row := range rows[i+1:] {
				if !draft.IsBlank(row.Cell(column)) && !words.IsTotal(row.Cell(0)) {
					q.jobs = append(q.jobs, entry{Place: row.Place, job: row.Cell(column)})
				}
			}
			queues = append(queues, q)
		}
		return queues
	}
	return nil
}

// machineRows reads "M1: J2 J1 J3", or bare rows of jobs.
func machineRows(in *instances.Instance, rows []sheet.Row, jobs, machines names) (queues []queue, skipped []sheet.Row) {
	var bare []queue
	headed := false
	for _, row := range rows {
		parts := jobs.wordsOf(row.Cells.Texts())
		if len(parts) == 0 {
			continue
		}
		machine, rest, isMachine := machines.cut(parts)
		if isMachine && (headed || !decimal.Is(machine) || strings.Contains(row.Text(), ":")) {
			turns, _ := jobs.list(row.Place, rest)
			queues = append(queues, queue{row.Place, machine, turns})
			continue
		}
		if namesOrder(parts[0]) {
			parts = parts[1:]
		}
		if turns, ok := jobs.list(row.Place, parts); ok {
			bare = append(bare, queue{row.Place, in.MachineName(min(len(bare), len(in.Machines)-1)), turns})
		} else if queues == nil && bare == nil {
			headed = headed || words.Of(row.Cell(0)).Has(words.Machine)
		} else {
			skipped = append(skipped, row)
		}
	}
	if in.Kind.OneOrder() {
		bare = inOneRow(bare)
	}
	switch {
	case queues != nil:
		return queues, skipped
	case len(bare) == 1 && len(bare[0].jobs) == len(in.Jobs) && !in.Parts().Choices:
		return forAllMachines(in, bare[0]), skipped
	case len(bare) == len(in.Machines):
		return bare, skipped
	}
	return nil, nil
}

// namesOrder recognises the first word of "Sequence: 3 1 2".
func namesOrder(word string) bool {
	return words.Of(word).Has(words.Route) || words.Of(word).Has(words.Step) || sheet.Key(word) == "permutation"
}

// inOneRow makes one order of a column of jobs.
func inOneRow(rows []queue) []queue {
	if len(rows) == 0 || slices.ContainsFunc(rows, func(q queue) bool { return len(q.jobs) != 1 }) {
		return rows
	}
	for _, row := range rows[1:] {
		rows[0].jobs = append(rows[0].jobs, row.jobs[0])
	}
	return rows[:1]
}

// forAllMachines gives each machine the jobs that visit it, in one order.
func forAllMachines(in *instances.Instance, order queue) (queues []queue) {
	readings, err := jobReadings(in, order.jobs)
	if err != nil {
		return []queue{order}
	}
	for m := range in.Machines {
		queues = append(queues, queue{Place: order.Place, machine: in.MachineName(m)})
	}
	for _, j := range readings[0] {
		for _, op := range in.Jobs[j].Operations {
			if m := op.Machine; m != instances.NoMachine {
				queues[m].jobs = append(queues[m].jobs, entry{Place: order.Place, job: in.JobName(j)})
			}
		}
	}
	return queues
}

func fromQueues(in *instances.Instance, queues []queue) (*Timetable, error) {
	var labels, turns []entry
	for _, q := range queues {
		labels = append(labels, entry{Place: q.Place, machine: q.machine})
		turns = append(turns, q.jobs...)
	}
	if len(turns) == 0 || len(turns) > 2*instances.MaxOperations {
		return nil, errNoSchedule
	}
	machines, machineErr := machineReadings(in, labels)
	jobs, err := jobReadings(in, turns)
	err = cmp.Or(machineErr, err)
	if err != nil {
		return nil, err
	}
	orders, next := make([][]turn, len(in.Machines)), jobs[0]
	for i, q := range queues {
		m := machines[0][i]
		if m == instances.NoMachine { // waits have no order
			next = next[len(q.jobs):]
			continue
		}
		if orders[m] != nil {
			return nil, draft.Faultf(q.Place, "this is a second order for %s", in.MachineName(m))
		}
		for _, e := range q.jobs {
			orders[m] = append(orders[m], turn{Job: next[0], Place: e.Place})
			next = next[1:]
		}
	}
	return fromOrders(in, orders)
}

// isVerdict reports whether orders were read, even if they deadlock.
func isVerdict(err error) bool { return err == nil || errors.As(err, new(*Deadlock)) }
