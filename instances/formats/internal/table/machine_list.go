package table

import (
	"slices"

	"shoplab/instances/formats/internal/draft"
	"shoplab/instances/formats/internal/words"
	"shoplab/internal/decimal"
	"shoplab/internal/sheet"
)

// MachineHeadings head the table of machines that Shoplab writes.
var MachineHeadings = []string{"machine", "workcentre", "release", "family"}

type machineColumns struct{ name, workcentre, count, release, family, speed int }

func (b block) machineColumns() (m machineColumns, ok bool) {
	m = machineColumns{none, none, none, none, none, none}
	meanings := words.OfAll(b.header.Cells.Texts())
	for column, heading := range b.header.Cells {
		meaning, first := meanings[column], b.rows[0].Cell(column)
		isFamily := meaning[words.Family] == words.Sure || meaning[words.Family] == words.Hinted
		isWork := meaning.Has(words.Duration) && !words.IsCapacity(heading.Text) || meaning.Has(words.Route)
		switch {
		case words.IsSpeed(heading.Text) && decimal.Is(first):
			m.speed = column
		case column > 0 && isWhole(first) && (words.IsMachineCount(heading.Text) || words.IsCount(heading.Text)):
			m.count = column
		case meaning.Has(words.Release):
			m.release = column
		case isFamily || meaning.Has(words.Setup) && !draft.IsNumber(first):
			m.family = column
		case words.IsWorkcentre(heading.Text) && m.workcentre == none:
			m.workcentre = column
		case meaning.Has(words.Machine) && m.name == none && !sheet.HasDigit(heading.Text):
			m.name = column
		case meaning.Has(words.Job) || isWork || sheet.HasDigit(heading.Text):
			return m, false
		}
	}
	if m.name == none {
		m.name, m.workcentre = m.workcentre, none
	}
	return m, m.name != none && max(m.workcentre, m.count, m.release, m.family, m.speed) != none
}

func (b block) isMachineList() bool {
	_, ok := b.machineColumns()
	return ok
}

func (b block) readMachineList(s *sideTables) error {
	m, _ := b.machineColumns()
	s.own = slices.Equal(b.header.Cells.Texts(), MachineHeadings)
	if s.own {
		m = machineColumns{0, 1, none, 2, 3, none}
	}
	listsMembers := !s.own && m.workcentre != none && words.IsPlural(b.header.Cell(m.name))
	for _, row := range s.take(b, m.name, m.workcentre, m.count, m.release, m.family) {
		machine := draft.Machine{
			Place: row.Place, Name: row.At(m.name), Workcentre: row.At(m.workcentre), Count: row.At(m.count),
			Release: draft.Value{Cell: row.At(m.release), Place: row.Place}, Family: row.At(m.family),
			Speed: row.At(m.speed),
		}
		switch {
		case machine.Name.Text == "":
			return draft.Faultf(row.Place, "the machine's name is missing")
		case listsMembers:
			for _, name := range draft.Alternatives(row.Cell(m.name)) {
				machine.Name = row.At(m.name).As(name)
				s.machines = append(s.machines, machine)
			}
		default:
			s.machines = append(s.machines, machine)
		}
	}
	return nil
}
