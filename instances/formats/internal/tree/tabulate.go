package tree

import (
	"cmp"
	"slices"
	"strings"

	"shoplab/instances/formats/internal/draft"
	"shoplab/internal/decimal"
	"shoplab/internal/sheet"
)

// tabulate makes a row for each first label, with numbered columns in their order.
func (r *reader) tabulate(n *Node, cells [][3]*Node) ([]*Node, error) {
	rows, position := map[string]*Node{}, map[string]int{}
	var columns []string
	for _, cell := range cells {
		if _, seen := position[cell[1].Text]; !seen {
			position[cell[1].Text] = 0
			columns = append(columns, cell[1].Text)
		}
	}
	if !slices.ContainsFunc(columns, func(label string) bool { return !decimal.Is(label) }) {
		slices.SortFunc(columns, func(a, b string) int { return cmp.Compare(wholeOf(a), wholeOf(b)) })
	}
	for i, label := range columns {
		position[label] = i
	}
	for _, cell := range cells {
		row := rows[cell[0].Text]
		if row == nil {
			if (len(rows)+1)*len(columns) > maxNodes {
				return nil, draft.ErrTooMany
			}
			gap := &Node{aside: true}
			row = listOf(cell[2].Line, slices.Repeat([]*Node{gap}, len(columns))...).under(cell[0].Text)
			rows[row.Key] = row
			n.Items = append(n.Items, row)
		}
		if row.Items[position[cell[1].Text]].Line > 0 {
			return nil, draft.Faultf(cell[2].Place(), "%s has two values for %s and %s",
				sheet.Quote(n.Key), sheet.Quote(row.Key), sheet.Quote(cell[1].Text))
		}
		row.Items[position[cell[1].Text]] = cell[2]
	}
	r.columns[n] = columns
	return []*Node{n}, nil
}

// tabulateKeyed makes a matrix of times that go by job and machine, as in
// {"A": {"saw": 3}} or {("A", "saw"): 3}.
func (r *reader) tabulateKeyed(n *Node) error {
	times := r.times(n, func(item *Node) bool {
		isByPair := isKeyedNumbers(item) && strings.Contains(item.Items[0].Key, cellBreak)
		return isByPair || item.IsObject() && every(item.Items, isKeyedNumbers)
	})
	if times == nil || r.routeIn(n, (*Node).IsMatrix) == nil {
		return nil
	}
	var cells [][3]*Node
	for _, row := range times.Items {
		if job, column, paired := strings.Cut(row.Key, cellBreak); paired && !row.List {
			cells = append(cells, [3]*Node{made(job), made(column), row.under("")})
		}
		for _, time := range row.Items {
			cells = append(cells, [3]*Node{made(row.Key), made(time.Key), time.under("")})
		}
	}
	if cells == nil || decimal.Is(cells[0][1].Text) {
		return nil // these may be steps as well as machines
	}
	times.Items = nil
	_, err := r.tabulate(times, cells)
	return err
}
