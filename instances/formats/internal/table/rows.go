package table

import (
	"slices"

	"shoplab/instances"
	"shoplab/instances/formats/internal/draft"
	"shoplab/instances/formats/internal/words"
	"shoplab/internal/sheet"
)

// shopRows collects the rows of one shop.
type shopRows struct {
	layout
	draft.Shop
	position     map[string]int
	seenMachines map[string]bool
	operations   int
	lastLine     int // of data
	entries      []entry
	skipped      []sheet.Row
	notes        []string
	// plural says that the heading of the machines promises several in a cell, and
	// atOnce that an operation needs all of them.
	plural, atOnce, mayBeAtOnce bool
	unit                        string // of the durations
	counted                     map[string]draft.Machine
	// sums and work hold the totals of the first so many entries as summed says.
	sums   tally
	work   float64
	summed int
	// opened is a job's name on a row of its own, above its operations.
	opened sheet.Cell
	// used are the cells that served without being part of the shop.
	used sheet.Cells
	// doubtful are lone names that may be jobs, and crowded is the first row that needs several machines.
	doubtful []sheet.Row
	crowded  sheet.Place
}

// An entry is a row that gave a job its operations from one index up to another.
type entry struct {
	*sheet.Row
	job, from, to int
}

func (l layout) gather(c *draft.Context) (draft.Result, error) {
	g := shopRows{
		layout: l, position: map[string]int{}, seenMachines: map[string]bool{}, counted: map[string]draft.Machine{},
		entries: make([]entry, 0, len(l.Rows)), unit: words.UnitIn(l.header.Cell(firstOf(l.durations))),
	}
	if heading := l.header.Cell(firstOf(l.machines)); len(l.machines) == 1 {
		g.plural = words.IsPlural(heading) || words.IsEligible(heading)
		g.atOnce, g.mayBeAtOnce = words.IsMachineDemand(heading), words.MayBeMachineDemand(heading)
	}
	for i := range l.Rows {
		if err := g.take(c, i); err != nil {
			return draft.Result{}, err
		}
	}
	g.useDerived()
	g.numberMachines()
	g.spreadFamilies()
	g.Network = l.network()
	if l.form == textbook {
		g.countEqualMachines()
	}
	result, err := g.build(c)
	if err != nil {
		return result, err
	}
	result.Notes = slices.Concat(result.Notes, g.notes)
	if l.form == textbook || l.form == phases {
		result.NoteUnnamedMachines("No column names a machine")
	}
	result.Use(g.used...)
	if !c.OnlyClassic() {
		g.leaveOut(&result)
	}
	if l.isLong() && len(g.Jobs) < g.operations && !result.LinksOrderSteps {
		if _, _, numbered := sheet.Numbered(g.Jobs[0].Ops[0].Step.Text); !numbered {
			result.Note("No column numbers the steps, so each job's operations are in the order of their rows.")
		}
	}
	return result, nil
}

// leaveOut names the parts that the ledger could not tell for what they are.
func (g *shopRows) leaveOut(result *draft.Result) {
	switch {
	case g.crowded.Line == 0:
	case g.atOnce:
		result.LeaveOut(draft.AtOnce, g.crowded)
	case result.Parts().Choices:
		result.LeaveOutBecause(draft.AtOnce, g.crowded, "a list there may mean; write | between the machines of a choice")
	}
	for _, row := range g.doubtful[:min(len(g.doubtful), maxDoubtful)] {
		result.UseRows(row)
		result.LeaveOutBecause("row "+sheet.Quote(row.Text()), row.Place, "may be a job without operations")
	}
}

// take reads row i as operations, a total, a name or a remark.
func (g *shopRows) take(c *draft.Context, i int) error {
	row, next := g.Rows[i], sheet.Row{}
	if i+1 < len(g.Rows) {
		next = g.Rows[i+1]
	}
	if !g.isRemark(row) {
		return g.add(c, &g.Rows[i])
	}
	switch isTotal := row.Cells.Any(words.IsTotal); {
	case isTotal && g.addsUp(row):
		g.used = append(g.used, row.Cells...)
	case isTotal && g.onlySoundsLikeTotal(row, next):
		return g.add(c, &g.Rows[i])
	case !isTotal && g.isLoneName(row):
		return g.takeName(row, next)
	default:
		g.skipped = append(g.skipped, row)
	}
	return nil
}

func (l layout) isLong() bool {
	return l.route == none && (len(l.machines) == 1 || l.timesByMachine() || l.form == wideChoices || l.form == phases)
}

func (g *shopRows) note(text string) {
	if !slices.Contains(g.notes, text) {
		g.notes = append(g.notes, text)
	}
}

func (g *shopRows) add(c *draft.Context, row *sheet.Row) error {
	ops, err := g.operationsOf(c, *row)
	if err != nil {
		return err
	}
	g.operations += len(ops)
	if g.operations > instances.MaxOperations && (g.step == none || g.operations > instances.MaxChoices) {
		return draft.ErrTooMany
	}
	g.lastLine = row.Line
	j, err := g.jobOf(*row)
	if err != nil {
		return err
	}
	job := &g.Jobs[j]
	lot := g.lotOf(*row, *job)
	for i, op := range ops {
		g.seenMachines[sheet.Key(op.Machine.Text)] = true
		ops[i].Family, ops[i].Lot = row.At(g.family), lot
		for k := range op.Others {
			op.Others[k].Lot = lot
		}
	}
	g.relate(job, ops, *row)
	g.entries = append(g.entries, entry{row, j, len(job.Ops), len(job.Ops) + len(ops)})
	job.Ops = append(job.Ops, ops...)
	giveTerms(job, g.terms, *row, g.unit)
	g.useCells(*row)
	return g.countMachines(*row)
}

// useCells marks what a row only repeats, and the terms that stand for none.
func (g *shopRows) useCells(row sheet.Row) {
	use := func(column int) {
		if cell := row.At(column); cell.Text != "" {
			g.used = append(g.used, cell)
		}
	}
	use(g.job)
	use(g.instance)
	use(g.machineNumber)
	for _, column := range g.twins {
		use(column)
	}
	for _, term := range g.terms {
		use(term.column)
	}
	if row.Cell(g.demand) == "1" {
		use(g.demand)
	}
}

// jobOf returns the position of a row's job, and starts the job if it is new.
func (g *shopRows) jobOf(row sheet.Row) (int, error) {
	name, _ := g.jobAndStep(row)
	if name.Text == "" {
		name = g.opened
	}
	g.opened = sheet.Cell{}
	key := sheet.Key(name.Text)
	j, known := g.position[key]
	switch {
	case key == "" && g.isLong() && len(g.Jobs) == 0:
		return 0, draft.Faultf(row.Place, "the job is missing")
	case key == "" && g.isLong():
		g.note("Rows without a job belong to the job above them.")
	case !known || key == "":
		j = len(g.Jobs)
		g.Jobs = append(g.Jobs, draft.Job{Name: name, Place: row.Place})
	case !g.isLong():
		return 0, draft.Faultf(row.Place, "job %s already has a row, at %s", sheet.Quote(name.Text), g.Jobs[j].Place)
	case g.Jobs[j].Name.Text != name.Text:
		g.note("Names of jobs that differ only in letter case were taken for the same job.")
	}
	g.position[key] = j
	if g.isLong() {
		g.position[""] = j
	}
	return j, nil
}

// cellsAt returns a row's cells in some columns, which may be none.
func cellsAt(row sheet.Row, columns ...int) sheet.Cells {
	cells := make(sheet.Cells, len(columns))
	for i, column := range columns {
		cells[i] = row.At(column)
	}
	return cells
}
