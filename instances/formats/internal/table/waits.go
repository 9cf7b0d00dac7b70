package table

import (
	"slices"
	"strings"

	"shoplab/instances/formats/internal/draft"
	"shoplab/instances/formats/internal/words"
	"shoplab/internal/decimal"
	"shoplab/internal/sheet"
)

// checkWaits gives up the columns that are no times in the durations' unit, or may be results.
func (l *layout) checkWaits() {
	unit := words.UnitIn(l.header.Cell(firstOf(l.durations)))
	for _, column := range []*int{&l.wait, &l.waitBefore, &l.delivery} {
		own := words.UnitIn(l.header.Cell(*column))
		isOdd := func(row sheet.Row) bool {
			number, _ := draft.CutUnit(row.Cell(*column))
			return !draft.IsBlank(number) && !decimal.Is(number) && !l.isHeader(row) || strings.HasPrefix(number, "-1")
		}
		isForeign := own != "" && unit != "" && !words.SameUnit(own, unit)
		if *column != none && (isForeign || l.isPlaced(*column) || slices.ContainsFunc(l.Rows, isOdd)) {
			*column = none
		}
	}
	if len(l.header.Cell(l.delivery)) == 1 && l.form != textbook { // a q may be a quantity
		l.delivery = none
	}
	if !l.isLong() && l.form != textbook {
		l.wait, l.waitBefore = none, none
	}
	if words.WaitOf(l.header.Cell(l.wait)) != words.SomeWait {
		return
	}
	switch has := meaningsOf(l.header).has; {
	case l.form == textbook || has(words.Start) || has(words.End) || !repeats(l.Rows, l.job):
		l.wait = none
	case l.waitBefore == none && !l.firstStepsWait():
		l.wait, l.waitBefore = none, l.wait
	}
}

func (l layout) firstStepsWait() bool {
	seen := map[string]bool{"": true}
	return slices.ContainsFunc(l.Rows, func(row sheet.Row) bool {
		isFirst := !seen[row.Cell(l.job)]
		seen[row.Cell(l.job)] = true
		return isFirst && !draft.IsBlank(row.Cell(l.wait)) && row.Cell(l.wait) != "0"
	})
}
