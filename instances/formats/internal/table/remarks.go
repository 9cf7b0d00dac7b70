package table

import (
	"slices"
	"strings"

	"shoplab/instances/formats/internal/draft"
	"shoplab/instances/formats/internal/plain"
	"shoplab/instances/formats/internal/words"
	"shoplab/internal/decimal"
	"shoplab/internal/sheet"
)

// isRemark tells a subtitle, a sum or a note from an operation with a slip in
// it. In doubt it is an operation, so that the slip is reported.
func (g *gathering) isRemark(row sheet.Row) bool {
	filled := row.Filled()
	if len(filled) == 0 {
		return true
	}
	_, knownJob := g.position[sheet.Key(row.Cell(g.job))]
	knownJob = knownJob && row.Cell(g.job) != ""
	lone := len(filled) == 1 && !knownJob && !g.isUncut(filled[0])
	setApart := g.lastLine > 0 && row.Line > g.lastLine+1 && !slices.ContainsFunc(filled[1:], isDuration)
	prose := plain.IsComment(row) || strings.Contains(filled[0], ":") || slices.ContainsFunc(filled, isSentence) ||
		g.isSpaced() && len(filled) > 3 && !slices.ContainsFunc(filled, isDuration)
	switch {
	case g.route != none:
		_, ok := parseRoute(g.routeText(row, g.route))
		if ok || g.holdsList(row) {
			return false
		}
		return lone && len(g.header.Cells) > 1 || words.IsTotal(filled[0]) ||
			setApart && !hasDigit(row.Cell(g.route)) || plain.IsComment(row)
	case g.form == textbook && lone && g.job == none && isDuration(row.Cell(g.durations[0])):
		return false // a job that has nothing but its duration
	case g.form == textbook:
		return lone || words.IsTotal(filled[0]) || plain.IsComment(row) || prose && !hasDigit(row.Cell(g.durations[0]))
	case g.timesByMachine() || g.form == inline:
		return lone || words.IsTotal(filled[0])
	}
	machine, duration := row.Cell(g.machines[0]), row.Cell(g.durations[0])
	knownMachine := g.seenMachines[sheet.Key(machine)]
	switch {
	case machine != "" && isDuration(duration):
		return !knownJob && !knownMachine && (len(filled) == 2 && words.IsTotal(machine) || prose && g.isFootnote(row))
	case (draft.IsBlank(machine) || words.IsTotal(filled[0])) && slices.ContainsFunc(filled, words.IsTotal):
		return true
	case knownJob || knownMachine || decimal.Is(row.Cell(g.step)):
		return false
	}
	return lone || !hasDigit(duration) && (prose || setApart && duration == "")
}

// isFootnote recognises a line such as "Source: Pinedo, page, 183": near the end,
// after a gap, and alone with its name.
func (g *gathering) isFootnote(row sheet.Row) bool {
	end := g.Rows[max(len(g.Rows)-10, 0):]
	return g.isLong() && g.lastLine > 0 && row.Line > g.lastLine+1 && row.Line >= end[0].Line &&
		!slices.ContainsFunc(end, func(other sheet.Row) bool {
			name := other.Cell(g.job)
			return other.Line > row.Line && (name == "" || name == row.Cell(g.job))
		})
}

func isSentence(cell string) bool { return strings.Count(cell, " ") >= 2 }

func (t Table) isSpaced() bool { return t.Separator == sheet.Spaces || t.Separator == sheet.Gaps }

// isUncut recognises a row that stayed in one cell, by a stray quotation mark or another separator.
func (g *gathering) isUncut(cell string) bool {
	parts := strings.FieldsFunc(cell, func(r rune) bool { return r == ',' || r == ';' })
	isNumber := func(part string) bool { return decimal.Is(strings.TrimSpace(part)) }
	if len(parts) > 2 && slices.ContainsFunc(parts, isNumber) {
		return true
	}
	fields := strings.Fields(cell)
	isMachine := func(word string) bool { return g.seenMachines[sheet.Key(word)] }
	return len(fields) == len(g.header.Cells) && len(fields) > 2 && slices.ContainsFunc(fields, isMachine)
}
