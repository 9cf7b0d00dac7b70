package table

import (
	"slices"
	"strings"

	"shoplab/instances/formats/internal/draft"
	"shoplab/instances/formats/internal/words"
	"shoplab/internal/after"
	"shoplab/internal/sheet"
)

// findID returns the column with the most names that the links use, or else one called "id".
func (l layout) findID() int {
	headings := l.header.Cells[:min(len(l.header.Cells), previewColumns)].Texts()
	best, most := slices.IndexFunc(headings, func(heading string) bool { return strings.EqualFold(heading, "id") }), 0
	if !l.isLinked() {
		return best
	}
	wanted := map[string]bool{}
	for _, row := range l.firstRows(previewRows) {
		for _, list := range cellsAt(row, l.predecessor, l.successor) {
			wanted[sheet.Key(list.Text)] = list.Text != ""
			entries := append(after.Split(list.Text, isAnyName), strings.Fields(list.Text)...)
			for _, entry := range entries {
				entry = draft.NameInLink(strings.Trim(entry, `"`))
				wanted[sheet.Key(entry)] = !after.IsNothing(entry) || entry == "0"
			}
		}
	}
	for column, heading := range headings {
		if !l.mayBeID(column, heading) {
			continue
		}
		found := map[string]bool{}
		for _, row := range l.Rows {
			if key := sheet.Key(row.Cell(column)); wanted[key] {
				found[key] = true
			}
		}
		if len(found) > most || len(found) == most && most > 0 && column == l.step {
			best, most = column, len(found)
		}
	}
	return best
}

// isAnyName lets a list be cut before the names are known.
func isAnyName(entry string) bool { return !strings.ContainsAny(entry, `|,;[]()'`) }

func (l layout) mayBeID(column int, heading string) bool {
	switch {
	case column == l.step || l.isLong() && slices.Equal(l.machines, []int{column}):
		return true
	case l.isPlaced(column) || slices.Contains(l.all(), column):
		return false
	}
	meaning := words.Of(heading)
	isName := meaning.Has(words.Job) || meaning.Has(words.Step) || words.IsHarmless(heading)
	return isName || column == 0 || isText(l.Rows[0].Cell(column))
}
