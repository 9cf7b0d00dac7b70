package timetable

import (
	"slices"

	"shoplab/instances"
	"shoplab/instances/formats/internal/draft"
	"shoplab/instances/formats/internal/plain"
	"shoplab/instances/formats/internal/words"
	"shoplab/internal/decimal"
	"shoplab/internal/sheet"
)

// headed reads a table with a row for each operation.
func headed(c *draft.Context, in *instances.Instance, rows []sheet.Row) ([][]entry, error) {
	for i, header := range rows[:min(len(rows), 60)] {
		if len(header.Cells) > 1000 {
			continue
		}
		meanings := words.OfAll(header.Cells.Texts())
		take := func(role words.Role) int {
			columns := words.Best(meanings, role)
			if len(columns) == 0 {
				return -1
			}
			meanings[columns[0]] = words.Meaning{}
			return columns[0]
		}
		start, end := take(words.Start), take(words.End)
		machine, job, step := take(words.Machine), take(words.Job), take(words.Step)
		duration := take(words.Duration)
		if job < 0 && in.IsProject() { // a column of activities
			job, step = step, -1
		}
		if job < 0 || start < 0 && end < 0 {
			continue
		}
		jobs := namesOf(len(in.Jobs), in.JobName, words.Job)
		var entries []entry
		var skipped []sheet.Row
		for _, row := range rows[i+1:] {
			row = withMixedNumbers(row, len(header.Cells))
			e := entry{
				Place: row.Place, job: row.Cell(job), step: row.Cell(step), machine: row.Cell(machine),
				start: row.Cell(start), end: row.Cell(end), duration: row.Cell(duration),
			}
			switch {
			case plain.IsRule(row) || slices.Equal(row.Cells.Texts(), header.Cells.Texts()):
			case len(row.Filled()) == 1, e.start+e.end+e.step == "", isSum(row, e, jobs, step >= 0 || machine >= 0):
				skipped = append(skipped, row)
			case c.Grouping == "," && decimal.Is(row.Cell(len(header.Cells))):
				return nil, draft.Faultf(row.Place, "the row has %d cells and the header has %d; "+
					"put quotation marks around a number with a decimal comma", len(row.Cells), len(header.Cells))
			default:
				if e.job == "" && len(entries) > 0 {
					e.job = entries[len(entries)-1].job
				}
				entries = append(entries, e)
			}
		}
		c.Notes = append(c.Notes, draft.Skipped(skipped)...)
		return match(c, in, entries)
	}
	return nil, errNoSchedule
}

var summaries = []string{"average", "mean", "max", "maximum", "cmax"}

// isSum recognises a row of totals: by its label, or because it names no operation.
func isSum(row sheet.Row, e entry, jobs names, namesOperations bool) bool {
	label := row.Filled()[0]
	labelled := words.IsTotal(label) || slices.Contains(summaries, sheet.Key(label))
	inPlaceOfJob := label == e.job || e.job == "" || e.start == ""
	hasSumLabel := labelled && !jobs.known[sheet.Key(label)] && inPlaceOfJob
	namesNothing := e.job+e.step+e.machine == ""
	return hasSumLabel || namesOperations && namesNothing
}
