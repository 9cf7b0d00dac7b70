// Package sheet reads and writes tables as spreadsheets exchange them. What it
// writes as text stays text: no name becomes a formula.
package sheet

import (
	"encoding/csv"
	"io"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"shoplab/internal/decimal"
)

// A Value is text or a number. The zero Value is empty.
type Value struct {
	value  string
	number bool
}

// Text returns a cell that a spreadsheet will not evaluate.
func Text(text string) Value { return Value{value: text} }

// Texts returns a row of text cells, such as a header.
func Texts(texts ...string) []Value {
	row := make([]Value, len(texts))
	for i, text := range texts {
		row[i] = Text(text)
	}
	return row
}

// Number returns a cell for a number that is already formatted, such as a time. A
// fraction such as 7⅓ is rounded, and anything else becomes text.
func Number(digits string) Value {
	digits = decimal.Plain(digits)
	value, err := strconv.ParseFloat(digits, 64)
	return Value{digits, err == nil && !math.IsInf(value, 0) && !math.IsNaN(value)}
}

// Int returns a cell for a whole number.
func Int[T ~int | ~int64](n T) Value { return Value{strconv.FormatInt(int64(n), 10), true} }

// WriteCSV writes rows with commas. Text that a spreadsheet would evaluate gets
// a leading apostrophe, which unguard removes.
func WriteCSV(w io.Writer, rows [][]Value) error {
	// Without a byte-order mark, Excel takes UTF-8 for the local code page.
	if slices.ContainsFunc(rows, func(row []Value) bool { return slices.ContainsFunc(row, beyondASCII) }) {
		if _, err := io.WriteString(w, "\uFEFF"); err != nil {
			return err
		}
	}
	out := csv.NewWriter(w)
	var record []string
	for _, row := range rows {
		record = record[:0]
		for _, cell := range row {
			if !cell.number {
				cell.value = guard(cell.value)
			}
			record = append(record, cell.value)
		}
		if err := out.Write(record); err != nil {
			return err
		}
	}
	out.Flush()
	return out.Error()
}

// formula finds where a spreadsheet could start to evaluate a field: at its start,
// and, where it cuts lines at semicolons or tabs in place of commas, after one of
// those. It looks past apostrophes, so that guarding can always be undone.
var (
	formula = regexp.MustCompile(`(^|[;\t\r\n])(['" ]*[=+\-@＝＋－＠])`)
	guarded = regexp.MustCompile(`(^|[;\t\r\n])'(['" ]*[=+\-@＝＋－＠])`)
)

func guard(text string) string {
	if !strings.ContainsAny(text, "=+-@＝＋－＠") {
		return text
	}
	return formula.ReplaceAllString(text, "$1'$2")
}

// unguard returns the text that WriteCSV was given for a field.
func unguard(field string) string {
	if !strings.Contains(field, "'") {
		return field
	}
	return guarded.ReplaceAllString(field, "$1$2")
}

func beyondASCII(cell Value) bool {
	return strings.ContainsFunc(cell.value, func(r rune) bool { return r > unicode.MaxASCII })
}
