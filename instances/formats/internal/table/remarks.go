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
func (g *shopRows) isRemark(row sheet.Row) bool {
	filled := row.Filled()
	if len(filled) == 0 {
		return true
	}
	_, knownJob := g.position[sheet.Key(row.Cell(g.job))]
	knownJob = knownJob && row.Cell(g.job) != ""
	lone := len(filled) == 1 && !knownJob && !g.isUncut(filled[0])
	setApart := g.lastLine > 0 && row.Line > g.lastLine+1 && !slices.ContainsFunc(filled[1:], draft.IsNumber)
	prose := plain.IsComment(row) || strings.Contains(filled[0], ":") || slices.ContainsFunc(filled, isSentence) ||
		g.isSpaced() && len(filled) > 3 && !slices.ContainsFunc(filled, draft.IsNumber)
	switch {
	case g.route != none:
		_, ok := parseRoute(g.routeText(row))
		if ok || g.holdsList(row) {
			return false
		}
		return lone && len(g.header.Cells) > 1 || words.IsTotal(filled[0]) ||
			setApart && !sheet.HasDigit(row.Cell(g.route)) || plain.IsComment(row)
	case g.form == textbook && lone && g.job == none && draft.IsNumber(row.Cell(g.durations[0])):
		return false // a job that has nothing but its duration
	case g.form == textbook || g.form == phases:
		isSummary := words.IsTotal(filled[0]) || len(filled) == 2 && countsMachines(filled[0])
		return lone || isSummary || plain.IsComment(row) || prose && !sheet.HasDigit(row.Cell(g.durations[0]))
	case g.timesByMachine() || g.form == inline:
		return lone || words.IsTotal(filled[0])
	}
	machine, duration := row.Cell(g.machines[0]), row.Cell(g.durations[0])
	knownMachine := g.seenMachines[sheet.Key(machine)]
	switch {
	case machine != "" && draft.IsNumber(duration):
		isTotal := len(filled) == 2 && words.IsTotal(machine)
		return !knownJob && !knownMachine && (isTotal || prose && g.isFootnote(row))
	case (draft.IsBlank(machine) || words.IsTotal(filled[0])) && slices.ContainsFunc(filled, words.IsTotal):
		return true
	case knownJob || knownMachine || decimal.Is(row.Cell(g.step)):
		return false
	}
	return lone || !sheet.HasDigit(duration) && (prose || setApart && duration == "")
}

// maxDoubtful is how many lone names a shop leaves out one by one.
const maxDoubtful = 3

// isLoneName reports whether a row has nothing but a word or two in the column of the jobs.
func (g *shopRows) isLoneName(row sheet.Row) bool {
	name := row.Cell(g.job)
	isProse := plain.IsComment(row) || strings.Contains(name, ":") || isSentence(name)
	return name != "" && len(row.Filled()) == 1 && !isProse
}

// takeName reads such a row: as the heading of a job's rows, a job that lacks its operations, or a subtitle.
func (g *shopRows) takeName(row, next sheet.Row) error {
	name, neighbour := row.Cell(g.job), next.Cell(g.job)
	if len(g.Jobs) > 0 {
		neighbour = g.Jobs[len(g.Jobs)-1].Name.Text
	}
	_, _, inSeries := sheet.Series([]string{name, neighbour})
	switch {
	case g.isLong() && next.Line > 0 && next.Cell(g.job) == "":
		g.opened = row.At(g.job)
	case sheet.Key(next.Cell(g.job)) == sheet.Key(name):
		g.used = append(g.used, row.At(g.job))
	case inSeries || len(name) == 1 && len(neighbour) == 1:
		return draft.Faultf(row.Place, "job %s has no operations", sheet.Quote(name))
	case row.Line == g.lastLine+1 && areLikeWords(name, neighbour):
		g.doubtful = append(g.doubtful, row)
	default:
		g.skipped = append(g.skipped, row)
	}
	return nil
}

func areLikeWords(a, b string) bool {
	return !sheet.HasDigit(a+b) && min(len(a), len(b)) > 1 && strings.Count(a, " ") == strings.Count(b, " ")
}

// onlySoundsLikeTotal recognises a job such as "Total Oil" by the job right below it.
func (g *shopRows) onlySoundsLikeTotal(row, next sheet.Row) bool {
	isName := g.form == textbook && strings.Contains(row.Cell(g.job), " ")
	return isName && next.Line == row.Line+1 && !g.isRemark(next)
}

func countsMachines(label string) bool {
	return !sheet.HasDigit(label) && words.Counted(label)[words.Machine] == words.Sure
}

// isFootnote recognises a line such as "Source: Pinedo, page, 183": near the end,
// after a gap, and alone with its name.
func (g *shopRows) isFootnote(row sheet.Row) bool {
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
func (g *shopRows) isUncut(cell string) bool {
	parts := strings.FieldsFunc(cell, isListMark)
	isNumber := func(part string) bool { return decimal.Is(strings.TrimSpace(part)) }
	if len(parts) > 2 && slices.ContainsFunc(parts, isNumber) {
		return true
	}
	fields := strings.Fields(cell)
	isMachine := func(word string) bool { return g.seenMachines[sheet.Key(word)] }
	return len(fields) == len(g.header.Cells) && len(fields) > 2 && slices.ContainsFunc(fields, isMachine)
}
