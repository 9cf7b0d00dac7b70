package table

import (
	"slices"
	"strings"

	"shoplab/instances/formats/internal/draft"
	"shoplab/instances/formats/internal/words"
	"shoplab/internal/sheet"
)

// placeActivities finds the names in a table of durations and links without machines.
func (l *layout) placeActivities() {
	if !l.hasLinks() || l.route != none || len(l.machines) > 0 || len(l.durations) != 1 {
		return
	}
	name := slices.IndexFunc(l.header.Cells, func(cell sheet.Cell) bool { return strings.EqualFold(cell.Text, "name") })
	switch {
	case l.job != none && (l.step == none || !repeats(l.Rows, l.job)):
		l.step = none
	case l.job == none && l.step != none && !repeats(l.Rows, l.step):
		l.job, l.step = l.step, none
	case l.job == none && name > 0 && strings.EqualFold(l.header.Cell(0), "id") && !repeats(l.Rows, name):
		l.job = name
	case l.job == none && l.isFree(0) && !slices.Contains(l.all(), 0):
		l.job = 0
	}
}

// hasPhases recognises a project whose rows are grouped into jobs. Steps whose names
// come again in other jobs are more likely machines.
func (l layout) hasPhases() bool {
	lacksMachines := l.route == none && len(l.machines) == 0 && len(l.durations) == 1
	if !l.isLinked() || !lacksMachines || min(l.job, l.step) == none || !draft.IsNumber(l.Rows[0].Cell(l.durations[0])) {
		return false
	}
	sample := l.firstRows(previewRows)
	for column := range l.header.Cells {
		if !l.isPlaced(column) && l.mayBeMachine(sample, column) {
			return false
		}
	}
	return !isText(l.Rows[0].Cell(l.step)) || !repeats(sample, l.step)
}

// isOfActivities reports whether the headings are a project's, and not a textbook's "Job, p".
func (l layout) isOfActivities() bool {
	return l.hasLinks() && l.header.Cells.Any(words.IsActivity) && len(l.header.Cell(firstOf(l.durations))) > 3
}
