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

// A block is a second table, beside or below the operations, or on its own sheet.
type block struct {
	title  sheet.Row // may be empty
	header sheet.Row
	rows   []sheet.Row
	// read adds what it says to the shop; it is nil for a table of no use.
	read func(block, *sideTables) error
}

// label returns the words that say what the block is about.
func (b block) label() string { return b.title.Text() + " " + b.header.Cell(0) + " " + b.header.Sheet }

// separate takes the second tables out of a sheet. The rest keeps its places.
func (t Table) separate() (main Table, blocks []block) {
	main = t
	var panels [][]sheet.Row
	main.Rows, panels = t.cutPanels()
	for _, rows := range panels {
		rest, found := Table{Rows: rows}.cutBlocks(true)
		blocks = append(blocks, found...)
		if len(rest) > 0 {
			blocks = append(blocks, block{header: rest[0], rows: rest[1:]})
		}
	}
	rest, found := main.cutBlocks(false)
	main.Rows = rest
	if slices.ContainsFunc(found, func(b block) bool { return b.read == nil }) && !main.isHeaded() {
		// Without headings above the operations, what looks like another table may be theirs.
		main.Rows = slices.Clone(rest)
		for _, b := range found {
			if b.read == nil {
				main.Rows = append(append(main.Rows, b.header), b.rows...)
				if b.title.Line > 0 {
					main.Rows = append(main.Rows, b.title)
				}
			}
		}
		slices.SortFunc(main.Rows, func(a, b sheet.Row) int { return a.Line - b.Line })
		found = slices.DeleteFunc(found, func(b block) bool { return b.read == nil })
	}
	return main, append(blocks, found...)
}

func (t Table) isHeaded() bool {
	for i := range min(len(t.Rows), headerDepth) {
		if t.place(i).complete() {
			return true
		}
	}
	return false
}

func (t Table) cutBlocks(anywhere bool) (rest []sheet.Row, blocks []block) {
	rest = make([]sheet.Row, 0, len(t.Rows))
	afterGap := func(i int) bool { return i == 0 || t.Rows[i].Line > t.Rows[i-1].Line+1 }
	isTitle := func(row sheet.Row) bool { return len(row.Filled()) == 1 && isText(row.Filled()[0]) }
	for i := 0; i < len(t.Rows); i++ {
		row := t.Rows[i]
		titled := len(rest) > 0 && rest[len(rest)-1].Line == t.Rows[i-1].Line && isTitle(t.Rows[i-1])
		apart := afterGap(i) || titled
		if i+1 == len(t.Rows) || !apart && hasNumber(row) || !mayBeHeadings(row) {
			rest = append(rest, row)
			continue
		}
		end := i + 1
		for end < len(t.Rows) && end < i+4 && !afterGap(end) {
			end++
		}
		b := block{header: row, rows: t.Rows[i+1 : end]}
		if titled {
			b.title = t.Rows[i-1]
		}
		if len(blocks) > 0 && len(rest) == 0 && b.title.Line == 0 {
			b.title.Cells = blocks[0].title.Cells
		}
		apart = apart && (anywhere || len(rest) > 2)
		if !b.trim().classify(t, apart, &b) && (anywhere || !apart || !b.isForeignTo(rest)) {
			rest = append(rest, row)
			continue
		}
		hasLoneNames := len(b.rows) > 0 && b.trim().isLinkList()
		goesOn := func(k int) bool {
			isNextTitle := k > i+1 && !hasLoneNames && isTitle(t.Rows[k])
			return !afterGap(k) && !isNextTitle && (hasNumber(t.Rows[k]) || !t.startsTable(k))
		}
		for end = i + 1; end < len(t.Rows) && goesOn(end); {
			end++
		}
		b.rows, i = t.Rows[i+1:end], end-1
		if titled {
			rest = rest[:len(rest)-1]
		}
		if len(b.rows) == 0 {
			b.read = nil
		}
		blocks = append(blocks, b.trim())
	}
	return rest, blocks
}

func mayBeHeadings(row sheet.Row) bool {
	return len(row.Cells) > 1 && len(row.Cells) <= maxHeadings && !plain.IsComment(row)
}

// isForeignTo recognises a table by a full row of new words above numbers.
func (b block) isForeignTo(above []sheet.Row) bool {
	if len(b.rows) == 0 || len(b.header.Cells) > previewColumns || hasNumber(b.header) {
		return false
	}
	headings := b.header.Filled()
	if b.header.Cells.Any(sheet.HasDigit) && !draft.Are(headings[1:], words.Machine) {
		return false
	}
	isHeading := func(cell string) bool {
		return slices.ContainsFunc(headings, func(heading string) bool { return strings.EqualFold(heading, cell) })
	}
	isFamiliar := func(row sheet.Row) bool { return row.Cells.Any(isHeading) }
	return hasNumber(b.rows[0]) && len(b.rows[0].Filled()) == len(headings) &&
		!slices.ContainsFunc(above[max(0, len(above)-previewRows):], isFamiliar) && !b.holdsOperations()
}

func (b block) holdsOperations() bool {
	return Table{Rows: append([]sheet.Row{b.header}, b.rows...)}.place(0).complete()
}

func (t Table) startsTable(i int) bool {
	b := block{header: t.Rows[i], rows: t.Rows[i+1 : min(i+4, len(t.Rows))]}
	return len(b.rows) > 0 && (t.place(i).complete() || b.trim().classify(t, false, &b))
}

func hasNumber(row sheet.Row) bool { return row.Cells.Any(draft.IsNumber) }

// trim moves a block that is set in to the left edge.
func (b block) trim() block {
	indent := len(b.header.Cells)
	for _, row := range append([]sheet.Row{b.header}, b.rows...) {
		indent = min(indent, slices.IndexFunc(row.Cells, func(cell sheet.Cell) bool { return cell.Text != "" }))
	}
	if indent <= 0 {
		return b
	}
	b.header.Cells, b.rows = b.header.Cells[indent:], slices.Clone(b.rows)
	for i := range b.rows {
		b.rows[i].Cells = b.rows[i].Cells[indent:]
	}
	return b
}

// classify reports whether the block is a second table, and gives into its reader.
// One that is of no use is recognised only where it stands apart.
func (b block) classify(t Table, apart bool, into *block) bool {
	if len(b.rows) == 0 || t.isSpaced() && len(b.rows[0].Cells) != len(b.header.Cells) && !b.isSquare() {
		return false
	}
	if b.isTravel() {
		into.read = block.readTravel
		return true
	}
	if words.Outside(b.label()) != "" && !b.isLinkList() && (b.isSquare() || b.changeColumns().complete()) {
		return true
	}
	for _, kind := range blockKinds {
		if kind.is(b) {
			into.read = kind.read
			return true
		}
	}
	key := words.Of(b.header.Cell(0))
	if !apart || b.header.Cells.Any(sheet.HasDigit) {
		return false
	}
	hasSubject := key[words.Job] == words.Sure || key.Has(words.Machine) || words.Outside(b.label()) != ""
	return hasSubject && !b.holdsOperations()
}

func isWhole(cell string) bool {
	_, whole := decimal.Whole(cell)
	return whole
}
