package roster

import (
	"bytes"
	"fmt"
	"slices"
	"strings"

	"shoplab/internal/sheet"
)

// A table is one way to cut a file into cells.
type table struct {
	rows []sheet.Row
	// commaText is the file's text, if it is cut at commas. These also stand within names.
	commaText string
}

// tablesOf returns a workbook's sheets, or a text under each separator that it may have, the likeliest first.
func (c *class) tablesOf(data []byte) (tables []table, err error) {
	if len(data) > MaxSize {
		return nil, fmt.Errorf("it is larger than %d MB, which is the limit", MaxSize>>20)
	}
	if bytes.HasPrefix(data, []byte("PK\x03\x04")) {
		return c.sheetsOf(data)
	}
	text, notes, err := decode(data)
	if err != nil {
		return nil, err
	}
	c.notes = notes
	for _, separator := range []sheet.Separator{'\t', ';', '|', ',', sheet.Gaps} {
		if separator != ',' && separator != sheet.Gaps && !strings.ContainsRune(text, rune(separator)) {
			continue
		}
		rows, err := sheet.Split(text, separator)
		if err != nil {
			return nil, err
		}
		switch {
		case separator == ',':
			tables = append(tables, table{rows, text})
		case mostAreDivided(rows):
			tables = append(tables, table{rows: rows})
		}
	}
	return tables, nil
}

// mostAreDivided reports whether half of the rows have several cells, not counting two for a title.
func mostAreDivided(rows []sheet.Row) bool {
	divided := 0
	for _, row := range rows {
		if len(row.Cells) > 1 {
			divided++
		}
	}
	return divided > 0 && 2*divided >= len(rows)-2
}

func (c *class) sheetsOf(data []byte) (tables []table, err error) {
	book, err := sheet.ReadWorkbook(data, MaxSize)
	if err != nil {
		return nil, err
	}
	for _, part := range slices.Concat(book.Hidden, book.Uncalculated) {
		c.notef("The roster is read without its %s (%s).", part.What, part.Where)
	}
	sheets, err := book.Sheets(false)
	for _, rows := range sheets {
		tables = append(tables, table{rows: rows})
	}
	if len(tables) > 1 {
		c.notef("Only one of the roster's %d sheets is read: the first that has the most headings.", len(tables))
	}
	return tables, err
}

// rejoined mends a "Last, First" that was written without quotation marks.
func (t table) rejoined(row sheet.Row, column int) sheet.Row {
	whole := row.Cell(column) + ", " + row.Cell(column+1)
	if column >= 0 && column+1 < len(row.Cells) && strings.Contains(t.commaText, whole) {
		row.Cells = slices.Replace(slices.Clone(row.Cells), column, column+2, sheet.Made(whole))
	}
	return row
}
