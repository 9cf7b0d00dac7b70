package solver

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"shoplab/instances"
	"shoplab/solver/internal/bottleneck"
	"shoplab/solver/internal/general"
)

const bottleneckExercise = "Use the shifting bottleneck procedure. In each round, give r, p, d (the longest path " +
	"less the tail) and the least Lmax for each machine without an order, and fix the bottleneck's order. " +
	"In a tie, any choice is right."

// mostTabulated is how many of a machine's operations get a column.
const mostTabulated = 20

// The rows of a subproblem's table, below that of the jobs.
const (
	releaseRow = iota + 1
	durationRow
	dueRow
)

// subproblemTables has a table for each machine that a round weighs up, or for each
// change that a re-optimisation makes.
func subproblemTables(shop *general.Shop, step bottleneck.Step) (tables []Working) {
	byMachine := func(a, b bottleneck.Subproblem) int { return cmp.Compare(a.Machine, b.Machine) }
	for _, solved := range slices.SortedFunc(slices.Values(step.Candidates), byMachine) {
		table := subproblemTable(shop, solved)
		table.Chosen = solved.Machine == step.Machine
		tables = append(tables, table)
	}
	for _, solved := range step.Changes {
		table := subproblemTable(shop, solved)
		table.Title += ", afresh"
		tables = append(tables, table)
	}
	return tables
}

// subproblemForm is a machine's table with nothing worked out.
func subproblemForm(shop *general.Shop, machine int) Working {
	in, ops := shop.Instance, shop.OnMachine[machine]
	form := Working{Title: in.MachineName(machine), Rows: [][]Cell{{{}}, {{Text: "r"}}, {{Text: "p"}}, {{Text: "d"}}}}
	for _, op := range ops[:min(len(ops), mostTabulated)] {
		for row, text := range []string{0: visitName(shop, op), durationRow: in.FormatTime(shop.Duration[op]), dueRow: ""} {
			form.Rows[row] = append(form.Rows[row], Cell{Text: text})
		}
	}
	if len(ops) > mostTabulated {
		form.Title += fmt.Sprintf(" (the first %d of %d operations)", mostTabulated, len(ops))
	}
	return form
}

// subproblemTable turns tails into due dates as Pinedo does: an operation is due when it
// must end if the longest path is not to grow.
func subproblemTable(shop *general.Shop, solved bottleneck.Subproblem) Working {
	in, table := shop.Instance, subproblemForm(shop, solved.Machine)
	for i, task := range solved.Tasks[:min(len(solved.Tasks), mostTabulated)] {
		table.Rows[releaseRow][i+1] = Cell{in.FormatTime(task.Head), Written}
		table.Rows[dueRow][i+1] = Cell{in.FormatTime(solved.Length - task.Tail), Written}
	}
	table.Note = describeSubproblem(shop, solved)
	return table
}

func describeSubproblem(shop *general.Shop, solved bottleneck.Subproblem) string {
	in, lateness := shop.Instance, solved.Value-solved.Before
	sign, order := "+", describeOrder(shop, solved.Order)
	if lateness < 0 {
		sign = "-"
	}
	text := fmt.Sprintf("Lmax %s, in the order %s. Bound: %s %s %s = %s.", in.FormatTime(lateness), order,
		in.FormatTime(solved.Before), sign, in.FormatTime(max(lateness, -lateness)), in.FormatTime(solved.Value))
	if !solved.Exact {
		text = fmt.Sprintf("The search was cut short: Lmax is at most %s, in the order %s.",
			in.FormatTime(lateness), order)
	}
	switch {
	case solved.Fixed == nil:
	case !slices.Equal(solved.Fixed, solved.Order):
		text += " That order would close a cycle, so it gets " + describeOrder(shop, solved.Fixed) + "."
	case solved.After > max(solved.Before, solved.Value):
		text += " Paths between its operations make that " + in.FormatTime(solved.After) + "."
	}
	undated := func(job instances.Job) bool { return job.Due == nil }
	if shop.Objective == instances.Lateness && slices.ContainsFunc(in.Jobs, undated) {
		text += " A job without a due date has a d that is far off."
	}
	return text
}

func describeOrder(shop *general.Shop, order []general.Op) string {
	var names []string
	for _, op := range order[:min(len(order), mostTabulated)] {
		names = append(names, visitName(shop, op))
	}
	if len(order) > mostTabulated {
		return fmt.Sprintf("%s and %d more", strings.Join(names, ", "), len(order)-mostTabulated)
	}
	return strings.Join(names, ", ")
}

// visitName is the job's, with the step if the job comes to that machine more than once.
func visitName(shop *general.Shop, op general.Op) string {
	in, name := shop.Instance, shop.Name(op)
	for step, other := range in.Jobs[name.Job].Operations {
		if step != name.Step && other.Machine == in.Operation(name).Machine {
			return fmt.Sprintf("%s/%d", in.JobName(name.Job), name.Step+1)
		}
	}
	return in.JobName(name.Job)
}
