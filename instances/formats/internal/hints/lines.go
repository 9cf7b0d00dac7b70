package hints

import (
	"iter"
	"strings"

	"shoplab/internal/sheet"
)

// topLines yields the first lines of a text, or else the first rows of each sheet
// with tabs between their cells.
func topLines(text string, sheets [][]sheet.Row, most int) iter.Seq2[sheet.Place, string] {
	return func(yield func(sheet.Place, string) bool) {
		var place sheet.Place
		for line := range strings.Lines(text) {
			place.Line++
			if place.Line > most || !yield(place, line) {
				return
			}
		}
		for _, rows := range sheets {
			for _, row := range rows[:min(len(rows), most)] {
				if !yield(row.Place, strings.Join(row.Cells.Texts(), "\t")) {
					return
				}
			}
		}
	}
}
