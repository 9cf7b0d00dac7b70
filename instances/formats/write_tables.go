package formats

import (
	"io"
	"slices"

	"shoplab/instances"
	"shoplab/instances/formats/internal/draft"
	"shoplab/instances/formats/internal/notation"
	"shoplab/instances/formats/internal/table"
	"shoplab/internal/after"
	"shoplab/internal/sheet"
)

// writeCSV puts the tables one below the other.
func writeCSV(w io.Writer, in *instances.Instance) error {
	var rows [][]sheet.Value
	for i, t := range tablesOf(in) {
		if i > 0 {
			rows = append(rows, nil)
		}
		rows = append(rows, t.Rows...)
	}
	return sheet.WriteCSV(w, rows)
}

func writeXLSX(w io.Writer, in *instances.Instance) error {
	return sheet.WriteSheets(w, tablesOf(in)...)
}

func tablesOf(in *instances.Instance) []sheet.Sheet {
	tables := []sheet.Sheet{{Title: "Operations", Rows: operationRows(in)}}
	if in.Kind != instances.Plain {
		tables[0].Rows = slices.Insert(tables[0].Rows, 0, sheet.Texts(notation.Declaration(in.Kind)))
	}
	if in.Details == nil {
		return tables
	}
	machines := [][]sheet.Value{sheet.Texts(table.MachineHeadings...)}
	setups := [][]sheet.Value{sheet.Texts("machine", "from", "to", "setup")}
	for m, detail := range in.Details {
		name := sheet.Text(in.MachineName(m))
		machines = append(machines, []sheet.Value{
			name, sheet.Text(detail.Workcentre), timeCell(in, detail.Release), sheet.Text(detail.Family),
		})
		for _, setup := range detail.Setups {
			setups = append(setups, []sheet.Value{
				name, sheet.Text(setup.From), sheet.Text(setup.To), timeCell(in, setup.Time),
			})
		}
	}
	tables = append(tables, sheet.Sheet{Title: "Machines", Rows: machines})
	if in.Parts().Setups {
		tables = append(tables, sheet.Sheet{Title: "Set-ups", Rows: setups})
	}
	return tables
}

func timeCell(in *instances.Instance, ticks int64) sheet.Value {
	return sheet.Number(in.FormatTime(ticks))
}

func dueCell(in *instances.Instance, job int) sheet.Value {
	if due := in.Jobs[job].Due; due != nil {
		return timeCell(in, *due)
	}
	return sheet.Value{}
}

// only keeps the cells of the columns that are wanted.
func only(wanted []bool, cells ...sheet.Value) []sheet.Value {
	kept := cells[:0]
	for i, cell := range cells {
		if wanted[i] {
			kept = append(kept, cell)
		}
	}
	return kept
}

// operationRows has a row for each choice. Named machines get numbers, since their
// names do not give their order, unless a table of machines does.
func operationRows(in *instances.Instance) [][]sheet.Value {
	parts := in.Parts()
	named := draft.NamesMachines(in)
	numbered := in.Details == nil && (named || usedMachines(in) < len(in.Machines))
	// Only its number tells a machine that is called "none" from no machine.
	numbered = numbered || parts.Waits && slices.ContainsFunc(in.Machines, draft.IsNone)
	wanted := []bool{
		true, true, true, true, numbered, parts.Releases, parts.DueDates, parts.Weights, parts.Setups, parts.Precedence,
	}
	rows := [][]sheet.Value{only(wanted, sheet.Texts(
		"job", "step", "machine", "duration", "machine number", "release", "due", "weight", "family", "after")...)}
	predecessors := afterMatrix(in)
	for j, job := range in.Jobs {
		for step, op := range job.Operations {
			for _, choice := range in.Choices(instances.Op{Job: j, Step: step}) {
				rows = append(rows, only(wanted,
					sheet.Text(in.JobName(j)), sheet.Int(step+1), sheet.Text(in.MachineName(choice.Machine)),
					timeCell(in, choice.Duration), machineNumber(choice.Machine), timeCell(in, job.Release),
					dueCell(in, j), sheet.Number(in.FormatWeight(j)), sheet.Text(op.Family), sheet.Text(predecessors[j][step])))
			}
		}
	}
	return rows
}

func machineNumber(machine int) sheet.Value {
	if machine == instances.NoMachine {
		return sheet.Value{}
	}
	return sheet.Int(machine + 1)
}

// afterMatrix spells each operation's predecessors, under the names that a reader will see.
func afterMatrix(in *instances.Instance) [][]string {
	jobs := make([]after.Job, len(in.Jobs))
	for j, job := range in.Jobs {
		jobs[j] = after.Job{Name: sheet.Clean(in.JobName(j)), Steps: len(job.Operations)}
	}
	index, rows := after.NewIndex(jobs), make([][]string, len(jobs))
	for j, job := range jobs {
		for step := range job.Steps {
			rows[j] = append(rows[j], index.Spell(in.After(instances.Op{Job: j, Step: step})))
		}
	}
	return rows
}

func usedMachines(in *instances.Instance) int {
	used := map[int]bool{}
	for j, job := range in.Jobs {
		for step := range job.Operations {
			for _, choice := range in.Choices(instances.Op{Job: j, Step: step}) {
				used[choice.Machine] = true
			}
		}
	}
	delete(used, instances.NoMachine)
	return len(used)
}
