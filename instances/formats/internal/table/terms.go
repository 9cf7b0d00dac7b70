package table

import (
	"slices"

	"shoplab/instances/formats/internal/draft"
	"shoplab/instances/formats/internal/words"
	"shoplab/internal/decimal"
	"shoplab/internal/sheet"
)

// A termColumn holds the jobs' release times, due dates or weights.
type termColumn struct {
	role   words.Role
	column int
	// unit is that of time which its heading names, if any.
	unit string
}

// findTerms takes the surest column for each term, and clears its meaning. A lone
// "d" is a duration, and beside another duration a due date.
func findTerms(header sheet.Row, meanings []words.Meaning) (terms []termColumn) {
	for _, role := range draft.TermRoles {
		for _, column := range words.Best(meanings, role) {
			durations := 0
			for _, meaning := range meanings {
				if meaning.Has(words.Duration) {
					durations++
				}
			}
			isTheDuration := meanings[column].Has(words.Duration) && durations == 1
			isMass := role == words.Weight && words.IsMass(header.Cell(column))
			isEarly := role == words.Due && words.IsEarly(header.Cell(column))
			if isTheDuration || isMass || isEarly {
				continue
			}
			term := termColumn{role: role, column: column}
			if role != words.Weight {
				term.unit = words.UnitIn(header.Cell(column))
			}
			terms = append(terms, term)
			meanings[column] = words.Meaning{}
			break
		}
	}
	return terms
}

func columnsOf(terms []termColumn) (columns []int) {
	for _, term := range terms {
		columns = append(columns, term.column)
	}
	return columns
}

// giveTerms hands a row's terms to its job. A term whose heading names another
// unit than the durations' carries that unit, so that it is not mixed up with them.
func giveTerms(job *draft.Job, terms []termColumn, row sheet.Row, unit string) {
	for _, term := range terms {
		value := draft.Value{Cell: row.At(term.column), Place: row.Place}
		if term.unit != "" && unit != "" && decimal.Is(value.Text) && !words.SameUnit(term.unit, unit) {
			job.Terms = append(job.Terms, draft.Term{Role: term.role, Value: value, Unit: term.unit})
		} else {
			job.Give(term.role, value.Cell, row.Place)
		}
	}
}

// dropRoutedTerms gives up columns that turn out to be machines, such as the D of A, B, C, D.
func (l *layout) dropRoutedTerms() {
	if l.route != none {
		routed := l.routedColumns()
		l.terms = slices.DeleteFunc(l.terms, func(term termColumn) bool {
			return slices.Contains(routed, term.column)
		})
	}
}

// isTextbook recognises a table of jobs on one machine, such as "Job, p, d, w".
func (l layout) isTextbook() bool {
	hasRoutes := l.route != none || len(l.machines) > 0 || l.step != none
	hasJobs := len(l.Rows) > 0 && (l.job != none || len(l.terms) > 0)
	if hasRoutes || !hasJobs || len(l.durations) != 1 {
		return false
	}
	if !draft.IsNumber(l.Rows[0].Cell(l.durations[0])) || !l.fits() {
		return false
	}
	sample := l.firstRows(previewRows)
	placed := append(columnsOf(l.terms), l.job, l.durations[0], l.demand, l.quantity)
	for column := range l.header.Cells {
		if !slices.Contains(placed, column) && l.mayBeMachine(sample, column) {
			return false
		}
	}
	hasSeveralRows := func(g group) bool { return repeats(g.rows, l.job) }
	return l.job == none || !slices.ContainsFunc(l.groups(sample), hasSeveralRows)
}

// mayBeMachine holds for any column that is not known to be something else.
func (l layout) mayBeMachine(sample []sheet.Row, column int) bool {
	heading := l.header.Cell(column)
	meaning := words.Of(heading)
	isEmpty := heading == "" && !slices.ContainsFunc(sample, func(row sheet.Row) bool { return row.Cell(column) != "" })
	if isEmpty || slices.Max(meaning[words.Start:]) > words.None || words.IsRemark(heading) {
		return false
	}
	if slices.Contains(l.all(), column) || l.isOfActivities() {
		return false
	}
	return len(l.terms) == 0 && !l.hasLinks() || isText(sample[0].Cell(column)) && repeats(sample, column)
}

func repeats(rows []sheet.Row, column int) bool {
	seen := map[string]bool{}
	for _, row := range rows {
		key := sheet.Key(row.Cell(column))
		if seen[key] && key != "" {
			return true
		}
		seen[key] = true
	}
	return false
}
