package ledger

import (
	"strings"

	"shoplab/instances/formats/internal/words"
	"shoplab/internal/decimal"
	"shoplab/internal/sheet"
)

// columns names what is left of rows in use by the headings above it.
type columns struct {
	*findings
	spaced   bool
	headings sheet.Row
	subjects map[int]subject
	// indices are the first cells of the rows, while they stand under no heading.
	indices []sheet.Row
}

// start begins a table. A heading with nothing below it leaves nothing out.
func (c *columns) start(headings sheet.Row) {
	c.finish()
	c.headings, c.subjects = headings, map[int]subject{}
}

func (c *columns) add(l line) {
	label, labelled := "", false
	for i, cell := range l.Cells {
		heading := c.headings.Cell(i)
		switch {
		case cell.Text == "":
		case heading != "" && (!c.spaced || len(l.whole.Cells) == len(c.headings.Cells)):
			c.findings.add(c.subjectAt(i), l.Place, cell)
		case i == 0 && decimal.Is(cell.Text):
			c.indices = append(c.indices, sheet.Row{Place: l.Place, Cells: l.Cells[:1]})
		case isLabel(l, i) || c.spaced && !sheet.HasDigit(cell.Text):
			label = strings.TrimSpace(label + " " + cell.Text)
		case label != "":
			c.findings.add(subjectOf("entry", label), l.Place, cell)
			labelled = true
		case isProse(cell.Text) && strings.Contains(cell.Text, " "):
			c.addRemark(l.Place, cell)
		default:
			c.findings.add(subjectOf("", ""), l.Place, cell)
		}
	}
	// Several words after a row's numbers are a remark, but one may be a value.
	switch {
	case label == "" || labelled || isProse(l.whole.Text()):
	case strings.Contains(label, " "):
		c.addRemark(l.Place, l.asCell())
	default:
		c.findings.add(subjectOf("", ""), l.Place, l.asCell())
	}
}

// isLabel reports whether an unused word stands before an unused number.
func isLabel(l line, column int) bool {
	return !sheet.HasDigit(l.Cell(column)) && decimal.Is(l.Cell(column+1))
}

func (c *columns) subjectAt(column int) subject {
	s, known := c.subjects[column]
	if !known {
		s = subjectOf("column", c.headings.Cell(column))
		// "Machines: 3" is a size, but a column of threes is not.
		s.counts, s.harmless = words.Meaning{}, words.IsHarmlessColumn(s.heading)
		c.subjects[column] = s
	}
	return s
}

// finish passes over a first column that only counts the rows, as a data frame's does.
func (c *columns) finish() {
	var texts []string
	for _, row := range c.indices {
		texts = append(texts, row.Cell(0))
	}
	if len(texts) < 2 || !sheet.CountsUp(texts) {
		for _, row := range c.indices {
			c.findings.add(subjectOf("", ""), row.Place, row.At(0))
		}
	}
	c.indices = nil
}
