package table

import (
	"strings"

	"shoplab/instances/formats/internal/draft"
	"shoplab/instances/formats/internal/words"
	"shoplab/internal/sheet"
)

// scopedSetups are those of one table, whose label may name their machine.
type scopedSetups struct {
	label  string
	setups []draft.Setup
	// fromAny says that they depend only on the family that follows.
	fromAny bool
}

type changeColumns struct{ machine, from, to, time int }

func (c changeColumns) complete() bool { return c.from != none && c.to != none && c.time != none }

func (b block) changeColumns() changeColumns {
	c := changeColumns{none, none, none, none}
	for column, heading := range b.header.Cells {
		from, to := words.Direction(heading.Text)
		switch meaning := words.Of(heading.Text); {
		case from && !to && c.from == none:
			c.from = column
		case to && !from && c.to == none:
			c.to = column
		case meaning.Has(words.Setup),
			c.time == none && (meaning.Has(words.Duration) || words.Outside(heading.Text) != ""):
			c.time = column
		case meaning.Has(words.Machine):
			c.machine = column
		case meaning.Has(words.Job) || meaning.Has(words.Step):
			return changeColumns{none, none, none, none}
		}
	}
	return c
}

func (b block) isSetupList() bool {
	c := b.changeColumns()
	return c.complete() && words.Outside(b.header.Text()) == ""
}

func (b block) readSetupList(s *sideTables) error {
	c := b.changeColumns()
	s.used = append(s.used, cellsAt(b.header, c.machine, c.from, c.to, c.time)...)
	table := scopedSetups{}
	if c.machine == none {
		table.label = b.label()
	}
	for _, row := range b.rows {
		if row.Cell(c.time) == "" {
			return draft.Faultf(row.Place, "the set-up from %s to %s has no time",
				sheet.Quote(row.Cell(c.from)), sheet.Quote(row.Cell(c.to)))
		}
		table.setups = append(table.setups, draft.Setup{
			Machine: row.At(c.machine),
			From:    row.At(c.from),
			To:      row.At(c.to),
			Time:    draft.Value{Cell: row.At(c.time), Place: row.Place},
		})
	}
	s.addSetups(table)
	return nil
}

// familyColumns finds those of "Family, Setup time", which may have a machine too.
func (b block) familyColumns() changeColumns {
	meanings := meaningsOf(b.header)
	c := changeColumns{machine: firstOf(words.Best(meanings, words.Machine)), from: none, to: none, time: none}
	isOfOperations := meanings.has(words.Job) || meanings.has(words.Duration) || meanings.has(words.Step)
	if !isOfOperations {
		c.to, c.time = firstOf(words.Best(meanings, words.Family)), firstOf(words.Best(meanings, words.Setup))
	}
	return c
}

func (b block) isFamilyList() bool {
	c := b.familyColumns()
	return c.to != none && draft.IsNumber(b.rows[0].Cell(c.time))
}

func (b block) readFamilyList(s *sideTables) error {
	c := b.familyColumns()
	table := scopedSetups{label: b.label(), fromAny: true}
	for _, row := range s.take(b, c.machine, c.to, c.time) {
		time := draft.Value{Cell: row.At(c.time), Place: row.Place}
		table.setups = append(table.setups, draft.Setup{Machine: row.At(c.machine), To: row.At(c.to), Time: time})
	}
	s.addSetups(table)
	return nil
}

// targets returns the families along the top of a matrix, whose corner may be missing.
func (b block) targets() sheet.Cells {
	if len(b.rows[0].Cells) == len(b.header.Cells)+1 {
		return b.header.Cells
	}
	return b.header.Cells[1:]
}

// isSquare reports whether the labels down the side are those along the top.
func (b block) isSquare() bool {
	labelled := 0
	for _, row := range b.rows {
		label := sheet.Key(row.Cell(0))
		if label != "" && b.targets().Any(func(family string) bool { return sheet.Key(family) == label }) {
			labelled++
		} else if !words.IsInitial(row.Cell(0)) {
			return false
		}
		if row.Cells[1:].Any(func(cell string) bool { return !draft.IsNumber(cell) && !isEmptyChange(cell) }) {
			return false
		}
	}
	return labelled > 0
}

func isEmptyChange(cell string) bool { return draft.IsBlank(cell) || strings.EqualFold(cell, "x") }

func (b block) isSetupMatrix() bool {
	from, to := words.Direction(b.header.Cell(0))
	named := words.IsAboutSetups(b.label())
	// Bare numbers along the top are labels only under a corner that is none.
	return (named || from && to) && !draft.IsNumber(b.header.Cell(0)) && len(b.header.Cells) > 1 &&
		b.header.Cell(1) != "" && block{header: b.header, rows: b.rows[:min(len(b.rows), 2)]}.isSquare()
}

func (b block) readSetupMatrix(s *sideTables) error {
	table, targets := scopedSetups{label: b.label()}, b.targets()
	s.used = append(s.used, b.header.Cells...)
	for _, row := range b.rows {
		s.used = append(s.used, row.Cells...)
		if len(row.Cells) > len(targets)+1 {
			return draft.Faultf(row.Place, "the row has %d set-up times, but there are %d families above it",
				len(row.Cells)-1, len(targets))
		}
		for i, cell := range row.Cells[1:] {
			if !isEmptyChange(cell.Text) {
				time := draft.Value{Cell: cell, Place: row.Place}
				table.setups = append(table.setups, draft.Setup{From: row.At(0), To: targets[i], Time: time})
			}
		}
	}
	s.addSetups(table)
	return nil
}
