package formats

import (
	"cmp"
	"slices"

	"shoplab/instances/formats/internal/draft"
	"shoplab/instances/formats/internal/layout"
	"shoplab/instances/formats/internal/plain"
	"shoplab/internal/sheet"
)

// Described is the format of a file that was read by [Options.Layout].
const Described Format = "layout"

// CheckLayout says what, if anything, is wrong with the text of a layout.
func CheckLayout(text string) error {
	_, err := layout.Parse(text)
	return err
}

// rowsOf enters the file in the ledger, and returns the lines of a text, or the longest sheet.
func rowsOf(c *draft.Context, source content) ([]sheet.Row, error) {
	for _, rows := range source.sheets {
		c.Ledger.EnterRows(rows, 0)
	}
	if len(source.sheets) > 0 {
		return slices.MaxFunc(source.sheets, func(a, b []sheet.Row) int { return cmp.Compare(len(a), len(b)) }), nil
	}
	t, err := cutText(c, source.text)
	return t.Rows, err
}

func readByLayout(c *draft.Context, source content, text string) ([]draft.Result, error) {
	l, err := layout.Parse(text)
	if err != nil {
		return nil, err
	}
	rows, err := rowsOf(c, source)
	if err != nil {
		return nil, err
	}
	results, err := l.Read(c, layout.Scan(rows))
	if err != nil && !draft.IsQuestion(err) {
		return nil, &plain.Misfit{Cause: err, Given: true}
	}
	if err == nil && (l.Has(layout.Release) || l.Has(layout.Due) || l.Has(layout.Weight)) {
		c.Note("Only the layout says which numbers are times, dates or weights; check one job against the file.")
	}
	return results, err
}
