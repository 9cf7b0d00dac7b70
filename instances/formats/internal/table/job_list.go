package table

import (
	"slices"
	"strconv"

	"shoplab/instances/formats/internal/draft"
	"shoplab/instances/formats/internal/words"
	"shoplab/internal/sheet"
)

// jobColumns are those of a table with a row for each job, and no durations.
type jobColumns struct {
	job, family, quantity, eligible int
	terms                           []termColumn
}

func (b block) jobColumns() (c jobColumns, ok bool) {
	meanings := headings(words.OfAll(b.header.Cells.Texts()))
	c.terms, c.eligible = findTerms(b.header, meanings), none
	for column, heading := range b.header.Cells {
		if _, _, numbered := sheet.Numbered(heading.Text); numbered || meanings[column][words.Step] == words.Sure {
			return c, false
		}
		if words.IsEligible(heading.Text) && len(b.header.Cells) == 2 {
			c.eligible, meanings[column] = column, words.Meaning{}
		}
	}
	c.job, c.family = firstOf(words.Best(meanings, words.Job)), firstOf(words.Best(meanings, words.Family))
	c.quantity = quantityColumn(b.header, b.rows[0], c.job)
	ofOperations := []words.Role{words.Machine, words.Duration, words.Route, words.Start, words.End}
	return c, c.job != none && !slices.ContainsFunc(ofOperations, meanings.has)
}

func firstOf(columns []int) int {
	if len(columns) == 0 {
		return none
	}
	return columns[0]
}

// isJobList recognises "Job, Due, Weight". Other columns of numbers could be machines.
func (b block) isJobList() bool {
	c, ok := b.jobColumns()
	if !ok {
		return false
	}
	for column, heading := range b.header.Cells {
		isUnknown := column != c.job && column != c.quantity && words.Of(heading.Text) == words.Meaning{}
		if isUnknown && draft.IsNumber(b.rows[0].Cell(column)) {
			return false
		}
	}
	hasFamily := words.Of(b.header.Cell(c.family))[words.Family] == words.Sure
	return len(c.terms) > 0 || hasFamily || max(c.quantity, c.eligible) != none
}

func (b block) readJobList(s *sideTables) error {
	c, _ := b.jobColumns()
	columns := append(columnsOf(c.terms), c.job)
	for _, row := range s.take(b, append(columns, c.family)...) {
		one := sideJob{family: row.At(c.family), quantity: row.At(c.quantity), eligible: row.At(c.eligible)}
		one.Name, one.Place = row.At(c.job), row.Place
		giveTerms(&one.Job, c.terms, row, "")
		s.jobs = append(s.jobs, one)
		s.used = append(s.used, cellsAt(row, columns...)...)
	}
	return nil
}

// fill gives an empty cell a value.
func fill(cell *sheet.Cell, value sheet.Cell) {
	if cell.Text == "" {
		*cell = value
	}
}

func (s *sideTables) amendJobs(shop *draft.Shop) error {
	if len(s.jobs) == 0 {
		return nil
	}
	position, rows := map[string]int{}, make([]sideJob, len(shop.Jobs))
	for j, job := range shop.Jobs {
		if job.Name.Text == "" {
			position[strconv.Itoa(j+1)], position["j"+strconv.Itoa(j+1)] = j+1, j+1
		}
		position[sheet.Key(job.Name.Text)] = j + 1
	}
	for _, side := range s.jobs {
		j := position[sheet.Key(side.Name.Text)] - 1
		if j < 0 || side.Name.Text == "" {
			return draft.Faultf(side.Place, "job %s has no operations", sheet.Quote(side.Name.Text))
		}
		shop.Jobs[j].Terms = slices.Concat(shop.Jobs[j].Terms, side.Terms)
		fill(&rows[j].family, side.family)
		fill(&rows[j].quantity, side.quantity)
		fill(&rows[j].eligible, side.eligible)
	}
	isEligible := func(side sideJob) bool { return side.eligible.Text != "" }
	choose := shop.NamesNoMachine() && shop.MachineCount == 0 && slices.ContainsFunc(rows, isEligible)
	shop.EachOp(func(j int, op *draft.Op) {
		fill(&op.Family, rows[j].family)
		if choose {
			op.Machine, op.Several = rows[j].eligible, true
			fill(&op.Machine, sheet.Made(draft.AnyMachine))
		}
		if op.Lot != nil && op.Lot.PerPiece && draft.IsBlank(op.Lot.Quantity.Text) {
			op.Lot = &draft.Lot{Quantity: rows[j].quantity, Setup: op.Lot.Setup, PerPiece: true}
		}
	})
	return nil
}
