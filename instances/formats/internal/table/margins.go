package table

import (
	"slices"
	"strings"

	"shoplab/instances/formats/internal/draft"
	"shoplab/instances/formats/internal/plain"
	"shoplab/instances/formats/internal/words"
	"shoplab/internal/sheet"
)

// margins are the columns, or rows, beside a matrix that are no machine and no
// step: due dates and the like, totals and remarks.
type margins struct {
	// jobs has the terms of each row of the first matrix that has any.
	jobs []draft.Job
	// used has the terms with their headings, and the totals that add up.
	used sheet.Cells
}

// withoutMargins returns bare matrices, with numbered steps in their order.
func (t Table) withoutMargins() (Table, margins) {
	var m margins
	if t.hasTermsInRows() && t.hasMachinesAcross() {
		// Such a row is about the machines, and stays on the ledger.
		isTerm := func(row sheet.Row) bool { return slices.ContainsFunc(draft.TermRoles, words.Of(row.Cell(0)).Has) }
		t.Rows = append(t.Rows[:1:1], slices.DeleteFunc(slices.Clone(t.Rows[1:]), isTerm)...)
	}
	if t.hasTermsInRows() {
		// Each column is then a job.
		t.Rows = draft.Matrix{Rows: t.Rows}.Transposed().Rows
		rearrange(t.Rows, m.cut(t.Rows))
		return t, m
	}
	copied := false
	for i := 0; i+1 < len(t.Rows); i++ {
		header := t.Rows[i]
		hasWords := mayBeHeadings(header) && isText(header.Cell(1)) && isText(header.Cell(len(header.Cells)-1))
		isTitle := t.isSpaced() && len(t.Rows[i+1].Cells) < len(header.Cells)
		if !hasWords || isTitle || !isMatrixHeader(header) {
			continue
		}
		end := i + 1
		for end < len(t.Rows) && len(t.Rows[end].Cells) > 1 && !isMatrixHeader(t.Rows[end]) {
			end++
		}
		if !copied {
			t.Rows, copied = slices.Clone(t.Rows), true
		}
		rows := t.Rows[i:end]
		rearrange(rows, m.cut(rows))
		i = end - 1
	}
	return t, m
}

// isMatrixHeader recognises headings by a margin among them, or by numbered steps.
func isMatrixHeader(row sheet.Row) bool {
	if len(row.Cells) < 3 || hasNumber(row) {
		return false
	}
	return hasTerms(row) || draft.Are(row.Cells[1:].Texts(), words.Step) || row.Cells[1:].Any(isMargin)
}

func isMargin(heading string) bool {
	meaning := words.Of(heading)
	unused := meaning[words.Unused] == words.Sure || meaning[words.Family] == words.Sure
	return !sheet.HasDigit(heading) && (words.IsTotal(heading) || words.IsRemark(heading) || unused)
}

// marginTerms leaves the D of machines A, B, C, D alone.
func marginTerms(header sheet.Row) []termColumn {
	meanings := words.OfAll(header.Cells.Texts())
	numbered := header.Cells.Any(sheet.HasDigit)
	for column, heading := range header.Cells {
		meanings[column][words.Duration] = words.None
		if column == 0 || sheet.HasDigit(heading.Text) || len(heading.Text) == 1 && !numbered {
			meanings[column] = words.Meaning{}
		}
	}
	return findTerms(header, meanings)
}

func hasTerms(header sheet.Row) bool { return len(marginTerms(header)) > 0 }

// cut takes in the margins of a matrix under its headings, and returns their columns.
func (m *margins) cut(rows []sheet.Row) (columns []int) {
	header, terms := rows[0], marginTerms(rows[0])
	data := slices.DeleteFunc(slices.Clone(rows[1:]), func(row sheet.Row) bool {
		return plain.IsRule(row) || plain.IsComment(row) || words.IsTotal(row.Cell(0))
	})
	columns = columnsOf(terms)
	m.used = append(m.used, cellsAt(header, columns...)...)
	for j := 0; len(terms) > 0 && j < len(data); j++ {
		if j == len(m.jobs) {
			m.jobs = append(m.jobs, draft.Job{Place: data[j].Place})
		}
		giveTerms(&m.jobs[j], terms, data[j], "")
		m.used = append(m.used, cellsAt(data[j], columns...)...)
	}
	for column, heading := range header.Cells {
		if column > 0 && !slices.Contains(columns, column) && isMargin(heading.Text) {
			columns = append(columns, column)
		}
	}
	m.useTotals(rows, columns)
	return columns
}

// useTotals marks the totals, beside a matrix and below its margins, that add up.
func (m *margins) useTotals(rows []sheet.Row, margins []int) {
	var sums tally
	for _, row := range rows[1:] {
		if !words.IsTotal(row.Cell(0)) {
			sums.add(row)
		} else if sums.confirms(row, 0) {
			m.used = append(m.used, row.Cells...)
		}
	}
	total := slices.IndexFunc(rows[0].Cells, func(heading sheet.Cell) bool { return words.IsTotal(heading.Text) })
	if !slices.Contains(margins, total) {
		return
	}
	for _, row := range rows[1:] {
		sum := 0.0
		for column, cell := range row.Cells {
			if time, ok := amount(cell.Text); ok && column > 0 && !slices.Contains(margins, column) {
				sum += time
			}
		}
		if isSum(row.Cell(total), sum) {
			m.used = append(m.used, row.At(total))
		}
	}
}

// rearrange drops columns, and sorts the others if they are numbered steps.
func rearrange(rows []sheet.Row, dropped []int) {
	var kept []int
	var headings []string
	for column, heading := range rows[0].Cells {
		if column > 0 && !slices.Contains(dropped, column) {
			kept = append(kept, column)
			headings = append(headings, heading.Text)
		}
	}
	if sorted := byNumber(rows[0], kept); sorted != nil && draft.Are(headings, words.Step) {
		kept = sorted
	}
	width := len(rows[0].Cells)
	for i, row := range rows {
		rows[i].Cells = slices.Concat(cellsAt(row, 0), cellsAt(row, kept...), row.Cells[min(width, len(row.Cells)):])
		rows[i] = trimmed(rows[i])
		if len(rows[i].Cells) == 0 {
			rows[i].Cells = sheet.Cells{sheet.Made("#")}
		}
	}
}

func (m margins) amend(shop *draft.Shop) error {
	if len(m.jobs) > 0 && len(m.jobs) < len(shop.Jobs) {
		return draft.Faultf(m.jobs[0].Place,
			"there are due dates, release times or weights for %d jobs, but the shop has %d",
			len(m.jobs), len(shop.Jobs))
	}
	for j, job := range m.jobs {
		if j < len(shop.Jobs) {
			shop.Jobs[j].Terms = slices.Concat(shop.Jobs[j].Terms, job.Terms)
		} else if slices.ContainsFunc(job.Terms, func(term draft.Term) bool { return draft.IsNumber(term.Text) }) {
			return draft.Faultf(job.Place,
				"this row has a due date, release time or weight, but the shop's %d jobs end above it", len(shop.Jobs))
		}
	}
	return nil
}

// hasTermsInRows reports whether the first column names terms, such as due dates.
func (t Table) hasTermsInRows() bool {
	if len(t.Rows) <= 2 || len(t.Rows) > previewColumns || t.isSpaced() {
		return false
	}
	across := draft.Matrix{Rows: t.Rows}
	lastLabel := strings.TrimSuffix(t.Rows[len(t.Rows)-1].Cell(0), ":")
	return across.Width() > 1 && !strings.Contains(lastLabel, ":") && hasTerms(across.Transposed().Rows[0])
}

// hasMachinesAcross reports whether the names say that the columns are no jobs.
func (t Table) hasMachinesAcross() bool {
	isNumbered := func(name string, role words.Role) bool { return sheet.HasDigit(name) && words.Of(name).Has(role) }
	saysWhenFree := func(row sheet.Row) bool { return words.IsCapacity(row.Cell(0)) }
	return isNumbered(t.Rows[0].Cell(1), words.Machine) || isNumbered(t.Rows[1].Cell(0), words.Job) ||
		slices.ContainsFunc(t.Rows, saysWhenFree)
}
