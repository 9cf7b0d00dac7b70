package grid

import (
	"cmp"
	"slices"
	"strings"

	"shoplab/instances"
	"shoplab/internal/decimal"
	"shoplab/internal/sheet"
)

const (
	// onlyMachine is that of a shop whose rows name none.
	onlyMachine = "M1"
	maxCopies   = 100
)

type machine struct {
	name, workcentre, family string
	release                  number
	used                     bool
	index                    int
}

// A machineIndex finds the machines that a name stands for: one, or a workcentre's.
type machineIndex struct {
	all   []*machine
	named map[string][]*machine
}

// splitter cuts a cell at bars or commas, unless it is the name of a machine of
// the shop that was opened.
func (g Grid) splitter() func(cell string) []string {
	whole := map[string]bool{}
	for _, name := range g.machines {
		whole[sheet.Key(name)] = true
	}
	for _, cells := range g.rows[Machines] {
		whole[sheet.Key(cells[machineName])] = true
		whole[sheet.Key(cells[machineWorkcentre])] = true
	}
	var split func(cell, marks string) []string
	split = func(cell, marks string) (names []string) {
		cell = strings.TrimSpace(cell)
		if marks == "" || !strings.ContainsAny(cell, marks) || whole[sheet.Key(cell)] {
			return []string{cell}
		}
		for part := range strings.SplitSeq(cell, marks[:1]) {
			names = append(names, split(part, marks[1:])...)
		}
		return names
	}
	return func(cell string) []string { return split(cell, "|,") }
}

// listMachines adds a row for each machine in use that has none, and drops the
// rows that say nothing about a machine that is no longer in use.
func (g Grid) listMachines() []Row {
	r := g.read(&instances.Instance{})
	machines := r.readMachines(r.readJobs(g.outline()))
	listed := map[string]bool{"": true}
	rows := slices.DeleteFunc(slices.Clone(g.rows[Machines]), func(cells Row) bool {
		name := cells[machineName]
		return cells == Row{machineName: name, machineCount: "1"} && !machines.inUse(name) && !g.hasSetups(name)
	})
	for _, cells := range rows {
		listed[sheet.Key(cells[machineName])] = true
	}
	for _, m := range machines.all {
		if m.used && !listed[sheet.Key(m.name)] && m.workcentre == "" {
			rows = append(rows, Row{machineName: m.name, machineCount: "1"})
		}
	}
	return rows
}

func (g Grid) hasSetups(machine string) bool {
	isOwn := func(cells Row) bool { return sheet.Key(cells[setupMachine]) == sheet.Key(machine) }
	return slices.ContainsFunc(g.rows[Setups], isOwn)
}

func (index *machineIndex) inUse(name string) bool {
	return slices.ContainsFunc(index.named[sheet.Key(name)], func(m *machine) bool { return m.used })
}

func (r *reading) readMachines(jobs []*job) *machineIndex {
	index := &machineIndex{named: map[string][]*machine{}}
	rowOf := map[string]int{}
	for row, cells := range r.rows[Machines] {
		for _, m := range r.readMachine(row, cells.cleaned()) {
			if other, twice := rowOf[sheet.Key(m.name)]; twice {
				r.fault(Cell{Machines, row, machineName}, "the machine %s is in row %d too",
					sheet.Quote(m.name), other+1)
			}
			rowOf[sheet.Key(m.name)] = row
			index.all = append(index.all, m)
			if m.workcentre != "" {
				index.named[sheet.Key(m.workcentre)] = append(index.named[sheet.Key(m.workcentre)], m)
			}
		}
	}
	for _, m := range index.all {
		index.named[sheet.Key(m.name)] = []*machine{m}
	}
	for _, job := range jobs {
		for _, op := range job.ops {
			for _, name := range op.machines {
				index.use(name)
			}
		}
	}
	for row, cells := range r.rows[Machines] {
		if name := sheet.Clean(cells[machineName]); name != "" && !index.inUse(name) && r.describesNewMachine(cells) {
			r.fault(Cell{Machines, row, machineName}, "no operation uses a machine %s", sheet.Quote(name))
		}
	}
	return index
}

// describesNewMachine reports whether a row says something about a machine that the opened shop lacked.
func (g Grid) describesNewMachine(cells Row) bool {
	name := cells[machineName]
	isUsed := slices.Contains(g.machines, name) || slices.Contains(g.machines, copyName(name, 0))
	return cells != Row{machineName: name, machineCount: "1"} && !isUsed
}

func (index *machineIndex) use(name string) {
	key := sheet.Key(name)
	if index.named[key] == nil {
		m := &machine{name: name}
		index.all = append(index.all, m)
		index.named[key] = []*machine{m}
	}
	for _, m := range index.named[key] {
		m.used = true
	}
}

func (r *reading) readMachine(row int, cells Row) (copies []*machine) {
	if cells == (Row{}) {
		return nil
	}
	r.checkName(Cell{Machines, row, machineName}, "machine", cells[machineName])
	model := machine{
		name: cells[machineName], workcentre: cells[machineWorkcentre], family: cells[machineFamily],
		release: r.number(Cell{Machines, row, machineRelease}, "time", cells[machineRelease]),
	}
	count, whole := decimal.Whole(cmp.Or(cells[machineCount], "1"))
	switch {
	case !whole || count < 1 || count > maxCopies:
		r.fault(Cell{Machines, row, machineCount}, "there can be from 1 to %d of a machine, not %s",
			maxCopies, sheet.Quote(cells[machineCount]))
	case count > 1 && model.workcentre != "":
		r.fault(Cell{Machines, row, machineWorkcentre},
			"several of a machine are a workcentre of their own; leave this cell empty")
	case count > 1:
		for number := range count {
			one := model
			one.name, one.workcentre = copyName(model.name, number), model.name
			copies = append(copies, &one)
		}
		return copies
	}
	return []*machine{&model}
}

// usedMachines keeps the opened shop's order, puts new machines after it or beside
// their kind, and sorts by number if all are numbered.
func (r *reading) usedMachines(index *machineIndex) []*machine {
	rank := map[string]int{}
	for i, name := range r.machines {
		rank[sheet.Key(name)] = i + 1
	}
	place := func(m *machine) int {
		firstCopy := copyName(cmp.Or(m.workcentre, m.name), 0)
		return cmp.Or(rank[sheet.Key(m.name)], rank[sheet.Key(m.workcentre)], rank[sheet.Key(firstCopy)], len(rank)+1)
	}
	used := slices.DeleteFunc(slices.Clone(index.all), func(m *machine) bool { return !m.used })
	slices.SortStableFunc(used, func(a, b *machine) int { return cmp.Compare(place(a), place(b)) })
	var names []string
	for _, m := range used {
		names = append(names, m.name)
	}
	if _, _, numbered := sheet.Series(names); numbered && !strings.Contains(names[0], ".") {
		slices.SortStableFunc(used, func(a, b *machine) int {
			_, x, _ := sheet.Numbered(a.name)
			_, y, _ := sheet.Numbered(b.name)
			return cmp.Compare(x, y)
		})
	}
	return used
}

func (r *reading) addMachines(index *machineIndex, setups *setupTable) {
	detailed := false
	for i, m := range r.usedMachines(index) {
		detail := instances.MachineDetail{
			Workcentre: m.workcentre,
			Release:    r.ticks(m.release),
			Family:     setups.spell(m.family),
			Setups:     r.setupsOf(setups, m),
		}
		m.index = i
		r.in.Machines = append(r.in.Machines, unlessDefault(m.name, "M", i))
		r.in.Details = append(r.in.Details, detail)
		detailed = detailed || detail.Workcentre != "" || detail.Release != 0 || detail.Setups != nil
	}
	if !detailed {
		r.in.Details = nil
	}
}
