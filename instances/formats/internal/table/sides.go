package table

import (
	"slices"
	"strconv"

	"shoplab/instances/formats/internal/draft"
	"shoplab/instances/formats/internal/words"
	"shoplab/internal/sheet"
)

// blockKinds lists the second tables that say more about the shop.
var blockKinds = []struct {
	is   func(block) bool
	read func(block, *sideTables) error
}{
	{block.isLinkList, block.readLinkList},
	{block.isSetupList, block.readSetupList},
	{block.isSetupMatrix, block.readSetupMatrix},
	{block.isFamilyList, block.readFamilyList},
	{block.isMachineList, block.readMachineList},
	{block.isJobList, block.readJobList},
	{block.isLegend, block.readLegend},
}

// sideTables holds what the second tables say.
type sideTables struct {
	jobs     []sideJob
	machines []draft.Machine
	// own says that the machines' table is the one that Shoplab writes.
	own    bool
	setups []scopedSetups
	travel []draft.Setup
	links  []draft.Link
	// doubtful says that nothing calls the links what they are.
	doubtful bool
	// families holds the keys of those that the set-ups name.
	families map[string]bool
	// used holds the cells that served without becoming part of a shop.
	used sheet.Cells
}

type sideJob struct {
	draft.Job
	family, quantity, eligible sheet.Cell
}

// withSideTables reads the operations with the second tables added to each shop.
func withSideTables(
	c *draft.Context, blocks []block, read func(*sideTables) ([]draft.Result, error),
) ([]draft.Result, error) {
	s := &sideTables{families: map[string]bool{}}
	for _, b := range blocks {
		if b.read == nil || c.OnlyClassic() {
			continue
		}
		if err := b.read(b, s); err != nil {
			return nil, err
		}
	}
	done := c.Amend(s.amend)
	results, err := read(s)
	done()
	if err != nil {
		return nil, err
	}
	c.Use(s.used...)
	return results, nil
}

// take marks the headings of some columns, and returns the block's rows without its totals.
func (s *sideTables) take(b block, columns ...int) (data []sheet.Row) {
	s.used = append(s.used, cellsAt(b.header, columns...)...)
	var sums tally
	for _, row := range b.rows {
		switch {
		case s.own || !words.IsTotal(row.Cell(0)):
			data = append(data, row)
			sums.add(row)
		case sums.confirms(row, 0):
			s.used = append(s.used, row.Cells...)
		}
	}
	return data
}

// useTitle marks a title that only names its table.
func (s *sideTables) useTitle(b block) {
	if text := b.title.Text(); !sheet.HasDigit(text) && len(words.Split(text)) <= 4 {
		s.used = append(s.used, b.title.Cells...)
	}
}

// isLegend recognises a table that only describes jobs or machines, as "Machine, Name" does.
func (b block) isLegend() bool {
	key := words.Of(b.header.Cell(0))
	isData := func(heading string) bool { return !words.IsHarmless(heading) || words.Of(heading) != words.Meaning{} }
	hasSubject := key[words.Job] == words.Sure || key.Has(words.Machine)
	return hasSubject && !b.header.Cells.Any(sheet.HasDigit) && !b.header.Cells[1:].Any(isData)
}

func (b block) readLegend(s *sideTables) error {
	s.used = append(s.used, b.header.At(0))
	for _, row := range b.rows {
		s.used = append(s.used, row.At(0))
	}
	return nil
}

func (s *sideTables) amend(shop *draft.Shop) error {
	shop.Links, shop.Travel = slices.Concat(shop.Links, s.links), slices.Concat(shop.Travel, s.travel)
	shop.Doubtful = shop.Doubtful || s.doubtful
	if err := s.amendJobs(shop); err != nil {
		return err
	}
	if len(s.machines) > 0 {
		if shop.NamesNoMachine() && !s.own {
			shop.MachineCount = 0
			shop.EachOp(func(_ int, op *draft.Op) { op.Machine, op.Several = sheet.Made(draft.AnyMachine), true })
		}
		s.nameMachines(shop)
		shop.Details, shop.Listed = s.machines, s.own
	}
	return s.amendSetups(shop)
}

// nameMachines turns machines that go by number into names, which a list of machines has.
func (s *sideTables) nameMachines(shop *draft.Shop) {
	if shop.MachineCount == 0 {
		return
	}
	names, base := shop.MachineNames, shop.Base
	shop.MachineCount, shop.MachineNames = 0, nil
	shop.EachOp(func(_ int, op *draft.Op) {
		if m, err := strconv.Atoi(op.Machine.Text); err == nil && m-base >= 0 && m-base < len(names) {
			s.used = append(s.used, op.Machine)
			op.Machine = names[m-base]
		}
	})
}
