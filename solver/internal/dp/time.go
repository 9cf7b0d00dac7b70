package dp

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"

	"shoplab/solver/internal/general"
)

// overTime is Lawler and Moore's recursion. It takes the jobs in a fixed order, and keeps
// each or sets it aside at a price. The state (j, t) has the least price of the first j
// jobs, if those that are kept take exactly t. States are numbered row by row.
type overTime struct {
	shop  *general.Shop
	items []item
	// unit is the greatest common divisor of the durations, and the time between two columns.
	unit    int64
	columns int64
}

// An item is a job that may be kept only if it then ends by its limit.
type item struct {
	job                    int
	duration, limit, price int64
}

func newOverTime(shop *general.Shop, items []item) overTime {
	var unit, work, latest int64
	for _, it := range items {
		unit, work, latest = gcd(unit, it.duration), work+it.duration, max(latest, it.limit)
	}
	unit = max(unit, 1)
	return overTime{shop: shop, items: items, unit: unit, columns: min(work, latest)/unit + 1}
}

func gcd(a, b int64) int64 {
	for b != 0 {
		a, b = b, a%b
	}
	return a
}

func (o *overTime) over() string { return "time" }

func (o *overTime) states() count { return countOf(o.columns).times(int64(len(o.items) + 1)) }

func (o *overTime) state(row, column int) int { return row*int(o.columns) + column }

func (o *overTime) layer(state int) int { return state / int(o.columns) }

func (o *overTime) column(state int) int { return state % int(o.columns) }

func (o *overTime) time(state int) int64 { return int64(o.column(state)) * o.unit }

func (o *overTime) choices(state int, list []choice) []choice {
	row, time := o.layer(state), o.time(state)
	if row == 0 {
		return list
	}
	it, above := o.items[row-1], state-int(o.columns)
	if it.duration <= time && time <= it.limit {
		list = append(list, choice{job: it.job, from: above - int(it.duration/o.unit), to: state})
	}
	return append(list, choice{job: it.job, from: above, to: state, cost: it.price, aside: true})
}

// goal is the least of the last row. Of equals, it keeps the most work.
func (o *overTime) goal(t *Table) int {
	best := o.state(len(o.items), 0)
	for state := best; state < o.state(len(o.items)+1, 0); state++ {
		if t.value(state) <= t.value(best) {
			best = state
		}
	}
	return best
}

func (o *overTime) compare(a, b int) int { return cmp.Compare(a, b) }

// A table that is filled by hand has at most so many jobs, and goes on so many sheets.
const jobsByHand, mostSheets = 8, 2

func (o *overTime) ByHand() bool {
	return len(o.items) <= jobsByHand && o.columns <= mostSheets*sheetColumns
}

func (o *overTime) describeLayer(row int) string {
	return fmt.Sprintf("Fill in row %d, for %s", row, o.shop.Instance.JobName(o.items[row-1].job))
}

// name gives "F(2, 5)".
func (o *overTime) name(state int) string {
	return fmt.Sprintf("F(%d, %s)", o.layer(state), o.shop.Instance.FormatTime(o.time(state)))
}

// cut shows the rows and columns around the step. At the last step, a table that
// can be filled by hand is shown whole, on several sheets if need be.
func (o *overTime) cut(v view, title, note string, text func(state int) string) (sheets []Sheet) {
	const mostRows = sheetRows - 2
	rows := nearest(v.layersInSight(), mostRows, len(o.items)+1)
	mostColumns, centres := sheetColumns, []int{o.column(v.focus)}
	if v.last && o.ByHand() {
		mostColumns *= mostSheets
	}
	for _, c := range o.choices(v.focus, nil) {
		centres = append(centres, o.column(c.from))
	}
	for _, row := range rows {
		if row > 0 && v.roles[v.way[row-1].to] == Taken {
			centres = append(centres, o.column(v.way[row-1].to))
		}
	}
	columns := nearest(centres, mostColumns, int(o.columns))
	if o.unit > 1 {
		note += " All durations are multiples of " + o.shop.Instance.FormatTime(o.unit) + "."
	}
	if len(rows) <= len(o.items) || len(columns) < int(o.columns) {
		note += fmt.Sprintf(" Shown: %d of %s rows and %d of %s columns.",
			len(rows), countOf(int64(len(o.items)+1)), len(columns), countOf(o.columns))
	}
	count := (len(columns) + sheetColumns - 1) / sheetColumns
	for part := range slices.Chunk(columns, (len(columns)+count-1)/count) {
		sheets = append(sheets, Sheet{Title: title, Note: note, Rows: o.cells(v, rows, part, text)})
		title, note = "F(j, t), continued", ""
	}
	return sheets
}

func (o *overTime) cells(v view, rows, columns []int, text func(state int) string) [][]Cell {
	headings := []Cell{{Text: `j \ t`}}
	for _, column := range columns {
		headings = append(headings, Cell{Text: o.shop.Instance.FormatTime(o.time(column))})
	}
	cells := [][]Cell{headings}
	for _, row := range rows {
		line := make([]Cell, 1+len(columns))
		line[0].Text = strconv.Itoa(row)
		if row > 0 {
			line[0].Text += " " + o.shop.Instance.JobName(o.items[row-1].job)
		}
		for i, column := range columns {
			if state := o.state(row, column); row == 0 || v.isFilled(state) {
				line[1+i] = Cell{text(state), v.roles[state]}
			}
		}
		cells = append(cells, line)
	}
	return cells
}
