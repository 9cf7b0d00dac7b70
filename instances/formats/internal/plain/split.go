package plain

import (
	"cmp"
	"slices"
	"strings"

	"shoplab/instances/formats/internal/words"
	"shoplab/internal/sheet"
)

func split(rows []sheet.Row) []part {
	parts := []part{{}}
	first, titles := 0, numberedTitles(rows)
	for i, row := range rows {
		current := &parts[len(parts)-1]
		name, heading := cmp.Or(instanceName(row), titles[i]), IsTaillardHeading(row)
		startsPart := name != "" && (current.name == "" || row.Line > current.place.Line+1)
		followsName := heading && current.name != "" && current.heading == ""
		switch {
		case followsName && !slices.ContainsFunc(rows[first:i], IsNumbers):
			current.heading = strings.ToLower(row.Text())
			current.top = append(current.top, row)
		case heading:
			parts = append(parts, part{place: row.Place, heading: strings.ToLower(row.Text()), top: []sheet.Row{row}})
		case startsPart:
			parts = append(parts, part{place: row.Place, name: name, top: []sheet.Row{row}})
		default:
			current.rows = rows[first : i+1]
			continue
		}
		first = i + 1
	}
	return parts
}

// instanceName returns the name in a line such as "instance ft06".
func instanceName(row sheet.Row) string {
	if len(row.Cells) > 12 || !mentions(row, "nstance") {
		return ""
	}
	text := row.Text()
	fields := strings.Fields(strings.TrimLeft(text, "#"))
	isShort := len(fields) == 2 || len(fields) > 2 && text[0] == '#'
	if !isShort || !strings.EqualFold(strings.TrimSuffix(fields[0], ":"), "instance") {
		return ""
	}
	return strings.Join(fields[1:], " ")
}

// IsTaillardHeading recognises "Nb of jobs, Nb of Machines, Time seed, …".
func IsTaillardHeading(row sheet.Row) bool {
	if len(row.Cells) > 24 || !mentions(row, "eed") {
		return false
	}
	text := strings.ToLower(row.Text())
	hasSizes := strings.Contains(text, "of jobs") && strings.Contains(text, "of machines")
	return hasSizes && strings.Contains(text, "seed") && !sheet.IsComment(text)
}

// mentions is a quick look for the end of a word, in any letter case.
func mentions(row sheet.Row, ending string) bool {
	return row.Cells.Any(func(cell string) bool {
		return len(cell) > len(ending) && strings.Contains(strings.ToLower(cell), ending)
	})
}

// numberedTitles finds titles such as "data.001:" that each stand above a size line
// and wider rows, if there are several.
func numberedTitles(rows []sheet.Row) map[int]string {
	titles := map[int]string{}
	for i, row := range rows[:max(len(rows)-2, 0)] {
		if len(row.Cells) != 1 || len(rows[i+2].Cells) < 3 || len(rows[i+1].Cells) != 2 || IsComment(row) {
			continue
		}
		title := strings.TrimSuffix(row.Cells[0].Text, ":")
		stem, _, numbered := sheet.Numbered(title)
		isName := numbered && stem != "" && words.Of(stem) == words.Meaning{}
		if _, _, sized := sizeOf(rows[i+1]); sized && isName {
			titles[i] = title
		}
	}
	if len(titles) < 2 {
		return nil
	}
	return titles
}
