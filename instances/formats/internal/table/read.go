package table

import (
	"errors"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"shoplab/instances/formats/internal/draft"
	"shoplab/instances/formats/internal/plain"
	"shoplab/instances/formats/internal/words"
	"shoplab/internal/sheet"
)

// A Table is the rows of a text, or of one sheet.
type Table struct {
	Rows []sheet.Row
	// Separator is what stood between the cells; 0 for a sheet.
	Separator sheet.Separator
	sides     *sideTables
	isTurned  bool
}

func (t Table) firstRows(count int) []sheet.Row { return t.Rows[:min(len(t.Rows), count)] }

// Read reads a table of any layout. The kind is set for rows of bare numbers.
func (t Table) Read(c *draft.Context, columns Columns) (results []draft.Result, kind *plain.Kind, err error) {
	if len(t.Rows) == 0 {
		return nil, nil, errors.New("it is empty")
	}
	main, blocks := t.separate()
	if len(main.Rows) < 2 || columns != (Columns{}) && main.Rows[len(main.Rows)-1].Line <= columns.Header {
		main, blocks = t, nil
	}
	results, err = withSideTables(c, blocks, func(s *sideTables) (results []draft.Result, err error) {
		if main.sides == nil || len(s.setups) > 0 {
			main.sides = s
		}
		results, kind, err = main.readOperations(c, columns)
		return results, err
	})
	return results, kind, err
}

func (t Table) readOperations(c *draft.Context, columns Columns) ([]draft.Result, *plain.Kind, error) {
	if columns != (Columns{}) {
		results, err := t.readAs(c, columns)
		return results, nil, err
	}
	whole, t := t, t.withoutFrame()
	top := t.firstRows(headerDepth)
	if !slices.ContainsFunc(top, plain.IsTaillardHeading) {
		if results, found, err := whole.Headed(c); found {
			return results, nil, err
		}
		last := top[len(top)-1]
		if len(t.Rows) < headerDepth && !slices.ContainsFunc(top, hasNumber) && isHeadings(last) {
			return nil, new(plain.Kind), draft.Faultf(last.Place, "it has headings but no jobs below them")
		}
		if results, found, err := t.turned().Headed(c); found {
			return results, nil, err
		}
		if t.hasRouteLines() {
			results, err := draft.One(t.readRouteLines(c))
			return results, nil, err
		}
	}
	t, margins := t.withoutMargins()
	defer c.Amend(margins.amend)()
	results, family, err := plain.Read(c, t.Rows)
	hasRemedy := draft.IsQuestion(err) || errors.Is(err, draft.ErrNoRoutes)
	switch lack := lacking(top); {
	case lack != nil && err != nil && (errors.Is(lack, errSchedule) || !hasRemedy):
		err = lack
	case errors.Is(err, plain.ErrUnplaced):
		err = whole.unplaced(err.Error())
	case err != nil && t.looksLikeTable(), errors.Is(err, draft.ErrNothing) && whole.looksLikeTable():
		err = whole.unplaced("its headings do not say which columns hold the job, the machine and the duration: " +
			whole.diagnose())
	case err == nil && len(results) == 1:
		results[0].Use(margins.used...)
		err = checkSizes(top, &results[0])
	}
	return results, &family, err
}

// Headed reads a table whose headings say what its columns hold, if this is one.
func (t Table) Headed(c *draft.Context) (results []draft.Result, found bool, err error) {
	for i := range min(len(t.Rows), headerDepth) {
		l := t.place(i)
		if !l.complete() && t.Rows[i].Cell(0) == "#" {
			l = t.placeComment(i)
		}
		if l.doubt != "" {
			return nil, true, t.unplaced(l.doubt)
		}
		if l.complete() {
			results, err = l.read(c)
			if err == nil && len(results) == 1 {
				err = checkSizes(t.Rows[:i], &results[0])
			}
			return results, true, err
		}
	}
	return nil, false, nil
}

// placeComment reads a comment such as "# p d w" as a textbook's headings, if it is that.
func (t Table) placeComment(i int) layout {
	top := t
	top.Rows = slices.Clone(t.Rows[:min(i+previewRows, len(t.Rows))])
	top.Rows[i].Cells = top.Rows[i].Cells[1:]
	l := top.place(i)
	if l.form != textbook || len(l.terms) == 0 {
		return t.place(i)
	}
	l.Rows = t.Rows[i+1:]
	return l
}

// isHeadings cuts the row again, since no data showed its separator.
func isHeadings(row sheet.Row) bool {
	row.Cells = sheet.MadeAll(strings.FieldsFunc(strings.Join(row.Cells.Texts(), ","), isListMark)...)
	has := meaningsOf(row).has
	return !row.Cells.Any(sheet.HasDigit) && has(words.Job) && (has(words.Duration) || has(words.Route))
}

// turned returns a table of few rows with its headings moved from the side to the top.
func (t Table) turned() Table {
	all, titles := t.Rows, 0
	for len(t.Rows) > 2 && len(t.Rows[0].Cells) == 1 {
		t.Rows, titles = t.Rows[1:], titles+1
	}
	unfit := func(row sheet.Row) bool {
		// In "Due: 4, 9" the first value shares its cell with the heading.
		fields := strings.FieldsFunc(row.Cell(0), func(r rune) bool { return r == ':' || r == '=' || r == ' ' })
		hasValue := len(fields) > 1 && draft.IsNumber(fields[len(fields)-1]) && strings.ContainsAny(row.Cell(0), ":=")
		return hasValue || len(row.Cells) > len(t.Rows[0].Cells)
	}
	if len(t.Rows) > 8 || len(t.Rows[0].Cells) < 2 || slices.ContainsFunc(t.Rows, unfit) {
		return Table{}
	}
	// A row of due dates may end early, but no other.
	m := draft.Matrix{Rows: slices.Clone(t.Rows)}
	for i, row := range m.Rows {
		if slices.ContainsFunc(draft.TermRoles, words.Of(row.Cell(0)).Has) && !t.isSpaced() {
			m.Rows[i].Cells = slices.Concat(row.Cells, make(sheet.Cells, len(t.Rows[0].Cells)-len(row.Cells)))
		}
	}
	if m.Width() == 0 {
		return Table{}
	}
	t.Rows = slices.Concat(all[max(titles-headerDepth/2, 0):titles], m.Transposed().Rows)
	t.isTurned = true
	return t
}

// looksLikeTable reports whether most rows have the same few cells, with text
// in a column other than the first.
func (t Table) looksLikeTable() bool {
	widths, textual := map[int]int{}, 0
	sample := t.firstRows(previewRows)
	for _, row := range sample {
		widths[len(row.Cells)]++
		if len(row.Cells) > 1 && row.Cells[1:].Any(isText) && row.Cells.Any(sheet.HasDigit) {
			textual++
		}
	}
	for width, count := range widths {
		if width > 1 && count > 1 && 2*count > len(sample) && 2*textual >= len(sample) {
			return true
		}
	}
	return false
}

var jobCount = regexp.MustCompile(
	`(?i)^\W*(?:(?:num|number|nb|no|n)\.?[ _]?(?:of )?jobs\s*[:=]?|jobs\s*[:=])\s*(\d{1,9})$`)

// checkSizes holds a file to a remark such as "Number of jobs: 3", and marks a line of sizes that is right.
func checkSizes(above []sheet.Row, result *draft.Result) error {
	jobs := strconv.Itoa(len(result.Jobs))
	for _, row := range above {
		if len(row.Cells) > 6 {
			continue
		}
		if match := jobCount.FindStringSubmatch(row.Text()); match != nil && match[1] != jobs {
			return draft.Faultf(row.Place, "the header says %s jobs and the file has %s", match[1], jobs)
		}
		if text := row.Text(); text == jobs || text == jobs+" "+strconv.Itoa(len(result.Machines)) {
			result.UseRows(row)
		}
	}
	return nil
}

var errSchedule = errors.New("the table has starts and ends but no durations, so it is a schedule; " +
	"open its instance first, or give both to shoplab check")

// lacking says what is missing from a table of jobs whose headings are all known.
func lacking(top []sheet.Row) error {
	for _, row := range top {
		meanings := meaningsOf(row)
		has := meanings.has
		onlyHeadings := !row.Cells.Any(sheet.HasDigit) && !slices.Contains(meanings, words.Meaning{})
		lacksDurations := has(words.Job) && !has(words.Duration) && !has(words.Route)
		switch {
		case !onlyHeadings || !lacksDurations:
		case has(words.Start) && has(words.End):
			return draft.Faultf(row.Place, "%w", errSchedule)
		case slices.ContainsFunc(draft.TermRoles, has):
			return draft.Faultf(row.Place,
				"the table lists jobs but no durations; add a column of them, "+
					"or put the table of operations above this one, with an empty row between")
		}
	}
	return nil
}

// headings holds what each cell of a row may mean.
type headings []words.Meaning

func meaningsOf(row sheet.Row) headings {
	return words.OfAll(row.Cells[:min(len(row.Cells), previewColumns)].Texts())
}

func (h headings) has(role words.Role) bool { return len(words.Best(h, role)) > 0 }

func isListMark(r rune) bool { return r == ',' || r == ';' }
