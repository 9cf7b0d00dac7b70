package table

import (
	"math"
	"slices"
	"strings"

	"shoplab/instances/formats/internal/draft"
	"shoplab/instances/formats/internal/words"
	"shoplab/internal/decimal"
	"shoplab/internal/sheet"
)

// amount returns the value of a number, a number with its unit, or a clock time.
func amount(cell string) (float64, bool) {
	if hours, minutes, isClock := strings.Cut(cell, ":"); isClock && len(cell) < 16 {
		h, isWhole := decimal.Whole(hours)
		m, ok := amount(minutes)
		return float64(h) + m/60, isWhole && ok
	}
	text, _ := draft.CutUnit(cell)
	n, err := decimal.Parse(text)
	return n.Float(), err == nil
}

// isSum reports whether a cell has one of the sums.
func isSum(cell string, sums ...float64) bool {
	value, ok := amount(cell)
	return ok && slices.ContainsFunc(sums, func(sum float64) bool { return math.Abs(value-sum) < 1e-6*max(1, sum/1e6) })
}

// workOf adds up the durations as the file gives them, and as they count.
func workOf(ops []draft.Op) (given, counted float64) {
	for _, op := range ops {
		time, _ := amount(op.Duration.Text)
		given += time
		if op.Lot != nil {
			if quantity, ok := amount(op.Lot.Quantity.Text); ok {
				time *= quantity
			}
			setup, _ := amount(op.Lot.Setup.Text)
			time += setup
		}
		counted += time
	}
	return given, counted
}

// A tally adds up the columns of some rows, once a total asks for that.
type tally struct {
	pending []sheet.Row
	// all has each column's sum, and part that since the last total.
	all, part [previewColumns]float64
	// closed says that a total was the last row.
	closed bool
}

func (t *tally) add(row sheet.Row) {
	if t.closed {
		t.closed = false
		clear(t.part[:])
	}
	t.pending = append(t.pending, row)
}

// confirms reports whether each number of a row is the sum of its column, or else the given one.
func (t *tally) confirms(total sheet.Row, other float64) bool {
	for _, row := range t.pending {
		for column, cell := range row.Cells[:min(len(row.Cells), previewColumns)] {
			value, _ := amount(cell.Text)
			t.all[column] += value
			t.part[column] += value
		}
	}
	t.pending, t.closed = t.pending[:0], true
	if len(total.Cells) > previewColumns {
		return false
	}
	numbers := 0
	for column, cell := range total.Cells {
		if _, isNumber := amount(cell.Text); !isNumber {
			continue
		}
		numbers++
		if !isSum(cell.Text, t.all[column], t.part[column], other) {
			return false
		}
	}
	return numbers > 0
}

// useDerived marks what follows from the durations: a column of totals for each
// row or job, and the starts and ends of a schedule.
func (g *shopRows) useDerived() {
	meanings := meaningsOf(g.header)
	start, end := firstOf(words.Best(meanings, words.Start)), firstOf(words.Best(meanings, words.End))
	var totals []int
	for column := range meanings {
		if words.IsTotal(g.header.Cell(column)) || g.route != none && slices.Equal(g.durations, []int{column}) {
			totals = append(totals, column)
		}
	}
	if totals == nil && min(start, end) == none {
		return
	}
	ofJobs := make([]float64, len(g.Jobs))
	for j, job := range g.Jobs {
		_, ofJobs[j] = workOf(job.Ops)
	}
	for _, e := range g.entries {
		given, counted := workOf(g.Jobs[e.job].Ops[e.from:e.to])
		for _, column := range totals {
			if isSum(e.Cell(column), given, counted, ofJobs[e.job]) {
				g.used = append(g.used, e.At(column))
			}
		}
		if from, ok := amount(e.Cell(start)); ok && isSum(e.Cell(end), from+counted) {
			g.used = append(g.used, e.At(start), e.At(end))
		}
	}
}

// addsUp reports whether a row of totals agrees with the rows above it.
func (g *shopRows) addsUp(row sheet.Row) bool {
	for _, e := range g.entries[g.summed:] {
		g.sums.add(*e.Row)
		_, work := workOf(g.Jobs[e.job].Ops[e.from:e.to])
		g.work += work
	}
	g.summed = len(g.entries)
	return g.sums.confirms(row, g.work)
}
