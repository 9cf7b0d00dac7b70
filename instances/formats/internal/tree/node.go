package tree

import (
	"slices"
	"strings"

	"shoplab/instances/formats/internal/draft"
	"shoplab/internal/decimal"
	"shoplab/internal/sheet"
)

// A Node is a value, or brackets of any kind around Items.
type Node struct {
	// Cell holds a value, or the name before round brackets.
	sheet.Cell
	// Key is the name before a colon or an equals sign.
	Key   string
	Items []*Node
	Line  int32
	List  bool
	// quoted tells a program's strings from its names.
	quoted bool
	// aside marks what is no data where it stands: code, a gap in a table, or what YAML's aliases repeat.
	aside bool
	// stray marks a value that lacks its key, and that YAML took for a key without a value.
	stray bool
}

func made(text string) *Node { return &Node{Cell: sheet.Made(text)} }

func listOf(line int32, items ...*Node) *Node { return &Node{List: true, Line: line, Items: items} }

// under returns the same value or list under another key.
func (n *Node) under(key string) *Node {
	moved := *n
	moved.Key = key
	return &moved
}

// Place returns where the node starts.
func (n *Node) Place() sheet.Place { return sheet.Place{Line: int(n.Line)} }

func (n *Node) value() draft.Value { return draft.Value{Cell: n.Cell, Place: n.Place()} }

// Named returns the first item with one of the keys, in any letter case, or an empty node.
func (n *Node) Named(keys ...string) *Node {
	for _, key := range keys {
		for _, item := range n.Items {
			if strings.EqualFold(item.Key, key) {
				return item
			}
		}
	}
	return &Node{}
}

// firstGiven returns the first of the values that is not empty.
func firstGiven(cells ...sheet.Cell) sheet.Cell {
	return cells[max(0, slices.IndexFunc(cells, func(cell sheet.Cell) bool { return cell.Text != "" }))]
}

// IsObject reports whether the node's items have keys.
func (n *Node) IsObject() bool { return len(n.Items) > 0 && n.Items[0].Key != "" }

// IsFlat reports whether the node is a list of values.
func (n *Node) IsFlat() bool { return isList(n) && every(n.Items, isScalar) }

// IsMatrix reports whether the node holds lists of values.
func (n *Node) IsMatrix() bool {
	isRow := func(row *Node) bool { return row.List && !row.IsObject() }
	return len(n.Items) > 0 && n.Items[0].IsFlat() && every(n.Items, isRow)
}

func isAny(*Node) bool            { return true }
func isScalar(n *Node) bool       { return !n.List }
func hasBrackets(n *Node) bool    { return n.List }
func isList(n *Node) bool         { return len(n.Items) > 0 && !n.IsObject() }
func isNumber(n *Node) bool       { return !n.List && decimal.Is(n.Text) }
func isKeyedNumbers(n *Node) bool { return n.IsObject() && every(n.Items, isNumber) }
func hasNumbers(n *Node) bool     { return isNumber(n) || slices.ContainsFunc(n.Items, hasNumbers) }
func isPair(n *Node) bool         { return n.IsFlat() && len(n.Items) == 2 && n.Items[1].Key == "" }
func isRecords(n *Node) bool      { return isList(n) && every(n.Items, (*Node).IsObject) }
func isCount(n *Node) bool        { return wholeOf(n.Text) > 0 }

// wholeOf returns 0 for a text that is no whole number.
func wholeOf(text string) int {
	if number, whole := decimal.Whole(text); whole {
		return number
	}
	return 0
}

func every(items []*Node, holds func(*Node) bool) bool {
	return !slices.ContainsFunc(items, func(item *Node) bool { return !holds(item) })
}

// leaves returns the values at any depth.
func (n *Node) leaves() (all []*Node) {
	if !n.List {
		return []*Node{n}
	}
	for _, item := range n.Items {
		all = append(all, item.leaves()...)
	}
	return all
}

const cellBreak = " | "

// cell returns a value as a table would hold it. A list of several is a choice,
// which stands for all its values in the ledger.
func (n *Node) cell() sheet.Cell {
	if !n.List {
		return n.Cell
	}
	cells := n.cells()
	joined := sheet.Made(strings.Join(cells.Texts(), cellBreak))
	for _, cell := range cells {
		if joined.Span.Start == 0 {
			joined.Span.Start = cell.Span.Start
		}
		joined.Span.End = max(joined.Span.End, cell.Span.End)
	}
	return joined
}

func (n *Node) cells() sheet.Cells {
	cells := make(sheet.Cells, len(n.Items))
	for i, item := range n.Items {
		cells[i] = item.cell()
	}
	return cells
}

// Matrix returns the rows of a list of lists.
func (n *Node) Matrix() (m draft.Matrix) {
	for _, row := range n.Items {
		m.Rows = append(m.Rows, sheet.Row{Place: row.Place(), Cells: row.cells()})
		if n.IsObject() {
			m.Labels = append(m.Labels, sheet.Made(row.Key))
		}
	}
	return m
}

// Records returns a list of objects as a table, under a row of their keys.
func (n *Node) Records() ([]sheet.Row, error) {
	rows := []sheet.Row{{Place: n.Place()}}
	columns, cells := map[string]int{}, 0
	for _, record := range n.Items {
		row := sheet.Row{Place: record.Place()}
		for _, item := range record.Items {
			column, known := columns[item.Key]
			if !known {
				column = len(columns)
				columns[item.Key] = column
				rows[0].Cells = append(rows[0].Cells, sheet.Made(item.Key))
			}
			row.Cells = append(row.Cells, make(sheet.Cells, max(0, column+1-len(row.Cells)))...)
			row.Cells[column] = item.cell()
		}
		cells += len(row.Cells)
		if cells > sheet.MaxCells {
			return nil, sheet.ErrTooLarge
		}
		if !isEmpty(row) {
			rows = append(rows, row)
		}
	}
	return rows, nil
}

func isEmpty(row sheet.Row) bool { return !row.Cells.Any(func(text string) bool { return text != "" }) }

// fold deals a flat list out into rows. Any other node comes back as it is.
func fold(n *Node, rows int) (*Node, bool) {
	if !n.IsFlat() {
		return n, true
	}
	if rows < 1 || len(n.Items)%rows != 0 {
		return n, false
	}
	folded := listOf(n.Line)
	for row := range slices.Chunk(n.Items, len(n.Items)/rows) {
		folded.Items = append(folded.Items, listOf(row[0].Line, row...))
	}
	return folded, true
}
