package formats_test

import (
	"bytes"
	"encoding/csv"
	"encoding/json"
	"errors"
	"strings"
	"testing"
	"unicode/utf8"

	"golang.org/x/text/encoding/unicode"

	"shoplab/instances/formats"
	"shoplab/internal/sheet"
)

// savedAgain returns a sample as other programs and people would save it.
func savedAgain(t *testing.T, format formats.Format, text string) map[string]string {
	t.Helper()
	utf16, err := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String("\n\n" + text + "\n\n")
	if err != nil {
		t.Fatal(err)
	}
	ways := map[string]string{
		"with a byte order mark and Windows' line ends": "\uFEFF" + strings.ReplaceAll(text, "\n", "\r\n"),
		"in UTF-16, between empty lines":                utf16,
	}
	var indented bytes.Buffer
	if format == formats.JSON && json.Indent(&indented, []byte(text), "", "  ") == nil {
		ways["indented"] = indented.String()
	}
	rows, err := csv.NewReader(strings.NewReader(text)).ReadAll()
	if format != formats.CSV || err != nil || len(rows[0]) < 3 || strings.ContainsAny(text, ";\t") {
		return ways
	}
	ways["with semicolons"], ways["with tabs"] = joined(t, rows, ';'), joined(t, rows, '\t')
	ways["below a title"] = "Exercise for week three\n\n" + text
	ways["with empty cells at the ends"] = strings.ReplaceAll(text, "\n", ",,\n")
	ways["in capitals"] = strings.ToUpper(text)
	var values [][]sheet.Value
	for _, row := range rows {
		values = append(values, sheet.Texts(row...))
	}
	var workbook bytes.Buffer
	if err := sheet.WriteXLSX(&workbook, "Sheet1", values); err != nil {
		t.Fatal(err)
	}
	ways["as a workbook"] = workbook.String()
	return ways
}

func joined(t *testing.T, rows [][]string, separator rune) string {
	t.Helper()
	var text strings.Builder
	writer := csv.NewWriter(&text)
	writer.Comma = separator
	if err := writer.WriteAll(rows); err != nil {
		t.Fatal(err)
	}
	return text.String()
}

func TestSavingAgainChangesNothing(t *testing.T) {
	t.Parallel()
	for _, d := range samples(t) {
		first, err := d.read()
		if err != nil || first.Format == formats.XLSX || !utf8.ValidString(d.text) {
			continue
		}
		told := func(file *formats.File) string {
			in := file.Instances[0]
			return strings.ToLower(spell(in) + strings.Repeat(" and a leftover", len(in.LeftOut)))
		}
		for way, text := range savedAgain(t, first.Format, d.text) {
			again, err := formats.Read("shop", []byte(text), formats.Options{})
			switch {
			case errors.As(err, new(*formats.AmbiguousError)):
			case err != nil:
				t.Errorf("%s, %s: %v", d.title, way, err)
			case told(again) != told(first):
				t.Errorf("%s, %s: got %s %q, want %s", d.title, way, told(again), again.Instances[0].LeftOut, told(first))
			}
		}
	}
}
