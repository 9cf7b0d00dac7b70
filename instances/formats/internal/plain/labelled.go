package plain

import (
	"cmp"
	"slices"
	"strings"

	"shoplab/instances"
	"shoplab/instances/formats/internal/draft"
	"shoplab/instances/formats/internal/words"
	"shoplab/internal/sheet"
)

// labelOf recognises a line such as "Times", or a row of headings with that in its corner.
func labelOf(row sheet.Row) (role words.Role, isHeadings, ok bool) {
	if len(row.Cells) > 2 && isWord(row.Cell(1)) && isSeries(row.Cells[1:]) && !sheet.HasDigit(row.Cell(0)) {
		role, ok = roleOfLabel(row.Cell(0))
		return role, true, ok
	}
	if len(row.Cells) > 6 {
		return 0, false, false
	}
	text := row.Text()
	if sheet.HasDigit(text) {
		return 0, false, false
	}
	role, ok = roleOfLabel(text)
	return role, false, ok
}

func isLabel(row sheet.Row) bool {
	_, _, ok := labelOf(row)
	return ok
}

// labelled reads a matrix of times and one of machines that each have a title.
func (r *reader) labelled(p part) (result draft.Result, found bool, err error) {
	title, from := map[words.Role]int{}, map[words.Role]int{}
	for i, row := range p.rows {
		role, isHeadings, ok := labelOf(row)
		if _, seen := title[role]; !ok || seen {
			continue
		}
		title[role], from[role] = i, i+1
		if isHeadings {
			from[role] = i
		}
	}
	if len(title) < 2 {
		return result, false, nil
	}
	section := func(own, other words.Role) []sheet.Row {
		start, end := from[own], len(p.rows)
		if title[other] > title[own] {
			end = title[other]
		}
		return p.rows[start:end]
	}
	m, used, ok := pair(section(words.Duration, words.Route), section(words.Route, words.Duration))
	if !ok {
		return result, false, nil
	}
	if preamble, err := scan(p.rows[:min(title[words.Duration], title[words.Route])]); err == nil {
		var sizes sheet.Cells
		preamble.Rows, sizes = joinSizes(preamble.Rows)
		used = append(append(used, preamble.used...), sheet.Row{Cells: sizes})
		jobs, machines, ok := sizeOf(preamble.Rows[0])
		if machines == len(m.Times.Rows) && jobs == m.Times.Width() {
			jobs, machines = machines, jobs
		}
		if !ok || jobs != len(m.Times.Rows) || len(preamble.Rows) > 1 {
			return result, false, nil
		}
		if !m.Routes.Rows[0].Cells.Any(isWord) {
			m.Shop.MachineCount = machines
		}
	}
	m.ByRoute = p.heading != ""
	result, err = m.Read(r.Context)
	result.UseRows(used...)
	for role, at := range title {
		if from[role] > at {
			result.UseRows(p.rows[at])
		}
	}
	mayBeOpen := err == nil && strings.HasPrefix(p.heading, "number of jobs")
	if mayBeOpen && !draft.IsPublished(result.Instance) && !r.OnlyClassic() {
		// That is how the heading of Taillard's open shops begins, but others may write it too.
		label := strings.ToLower(p.rows[title[words.Duration]].Text())
		isHis := strings.Contains(p.heading, "machine seed") && strings.HasPrefix(label, "processing times")
		result.Claims = append(result.Claims, draft.Claim{Kind: instances.Open, Place: p.place, Doubtful: !isHis})
	}
	return result, true, err
}

// Sheets reads a workbook with times on one sheet and routes on another, if it
// has such a pair.
func Sheets(c *draft.Context, sheets [][]sheet.Row) (result draft.Result, found bool, err error) {
	var byRole [words.Roles][]sheet.Row
	for _, rows := range sheets {
		role, ok := roleOfLabel(rows[0].Sheet)
		if !ok {
			role, _, ok = labelOf(rows[0])
		}
		if ok && byRole[role] == nil {
			byRole[role] = rows
		}
	}
	if m, used, ok := pair(byRole[words.Duration], byRole[words.Route]); ok {
		result, err = m.Read(c)
		result.UseRows(used...)
		return result, true, err
	}
	if routes := byRole[words.Route]; slices.ContainsFunc(routes, IsNumbers) {
		if times, err := scan(byRole[words.Duration]); err == nil && times.Width() > 0 {
			return result, true, draft.Faultf(routes[0].Place,
				"this sheet does not have a route for each of the %d jobs on the sheet %s",
				len(times.Rows), sheet.Quote(times.Rows[0].Sheet))
		}
	}
	// Sheets without telling titles pair up only if one holds nothing but routes.
	for i := 0; i < 2 && len(sheets) == 2; i++ {
		if m, used, ok := pair(sheets[i], sheets[1-i]); ok {
			result, err = m.Read(c)
			if err == nil && draft.IsClassic(result.Instance) {
				result.UseRows(used...)
				result.Note("Times were taken from the sheet %s, and routes from %s.",
					sheet.Quote(sheets[i][0].Sheet), sheet.Quote(sheets[1-i][0].Sheet))
				return result, true, nil
			}
		}
	}
	return result, false, nil
}

// pair lets the times, which are numbers, show the shape of the routes, which may be names.
// The used rows are their headings and labels.
func pair(timeRows, routeRows []sheet.Row) (m draft.Matrices, used []sheet.Row, ok bool) {
	times, err := scan(withoutEmptyColumns(timeRows))
	if err != nil || len(times.Rows[0].Cells) == 0 {
		return m, nil, false
	}
	jobs, width, used := len(times.Rows), len(times.Rows[0].Cells), times.used
	rows := slices.DeleteFunc(slices.Clone(withoutEmptyColumns(routeRows)), func(row sheet.Row) bool {
		return IsRule(row) || len(tokens(row.Cells)) == 0 || words.IsTotal(row.Cell(0))
	})
	for len(rows) > jobs && width > 1 && startsWithTitle(rows, jobs) {
		if isLabel(rows[0]) {
			used = append(used, rows[0])
		}
		rows = rows[1:]
	}
	m = draft.Matrices{Times: times.Matrix, Shop: draft.Shop{Base: 1}}
	if len(rows) > jobs && times.Headings != nil && (len(rows) == jobs+1 || len(rows[jobs].Cells) > 1) {
		used = append(used, rows[0])
		m.Routes.Headings, rows = rows[0].Cells[max(0, len(rows[0].Cells)-len(times.Headings)):], rows[1:]
	}
	if len(rows) < jobs || slices.ContainsFunc(rows[jobs:], IsNumbers) {
		return m, nil, false
	}
	m.Routes.Rows = rows[:jobs]
	takeRouteLabels(&m)
	return m, used, times.Headings != nil || len(m.Routes.Rows[0].Cells) == width
}

// startsWithTitle reports whether the first row stands above the routes and their headings.
func startsWithTitle(rows []sheet.Row, jobs int) bool {
	hasHeadings := len(rows) > jobs+1 && !IsNumbers(rows[1]) && IsNumbers(rows[2])
	return !IsNumbers(rows[0]) && (len(rows[0].Cells) == 1 || hasHeadings)
}

// takeRouteLabels matches the routes to the times by the jobs' names.
func takeRouteLabels(m *draft.Matrices) {
	position := map[string]int{}
	for j, label := range m.Times.Labels {
		position[sheet.Key(label.Text)] = j + 1
	}
	routes := m.Routes.Rows
	matching, longer := true, true
	for j, row := range routes {
		matching = matching && position[sheet.Key(row.Cells[0].Text)] > 0
		longer = longer && len(row.Cells) == len(m.Times.Rows[j].Cells)+1
	}
	matching = matching && (longer || isWord(routes[0].Cells[0].Text))
	if matching {
		slices.SortStableFunc(routes, func(a, b sheet.Row) int {
			return cmp.Compare(position[sheet.Key(a.Cells[0].Text)], position[sheet.Key(b.Cells[0].Text)])
		})
	}
	for j, row := range routes {
		if matching || longer && (m.Times.Labels != nil || isWord(row.Cells[0].Text)) {
			m.Routes.Labels = append(m.Routes.Labels, row.Cells[0])
			row.Cells = row.Cells[1:]
		}
		routes[j].Cells = tokens(row.Cells)
		if m.Times.Headings == nil {
			routes[j].Cells = withoutIndent(routes[j].Cells)
		}
	}
}
