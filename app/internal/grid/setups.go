package grid

import (
	"slices"

	"shoplab/instances"
	"shoplab/internal/sheet"
)

type setup struct {
	from, to string
	time     number
}

// A setupTable holds the set-ups by the key of their machine or workcentre, which
// is empty for all machines.
type setupTable struct {
	of map[string][]setup
	// spelling gives every way of typing a family the first one's.
	spelling map[string]string
}

// spell drops the families of a shop without set-ups, which stays classic.
func (t *setupTable) spell(family string) string {
	if len(t.of) == 0 {
		return ""
	}
	key := sheet.Key(family)
	if _, known := t.spelling[key]; !known {
		t.spelling[key] = family
	}
	return t.spelling[key]
}

func (r *reading) readSetups(jobs []*job, machines *machineIndex) *setupTable {
	t := &setupTable{of: map[string][]setup{}, spelling: map[string]string{}}
	families := map[string]bool{"": true}
	for _, family := range r.openedFamilies {
		families[sheet.Key(family)] = true
	}
	for _, job := range jobs {
		for _, op := range job.ops {
			families[sheet.Key(op.family)] = true
		}
	}
	for _, m := range machines.all {
		families[sheet.Key(m.family)] = true
	}
	rowOf := map[[3]string]int{}
	for row, cells := range r.rows[Setups] {
		cells = cells.cleaned()
		if cells == (Row{}) {
			continue
		}
		scope := sheet.Key(cells[setupMachine])
		if scope != "" && machines.named[scope] == nil {
			r.fault(Cell{Setups, row, setupMachine}, "there is no machine %s; leave the cell empty for all machines",
				sheet.Quote(cells[setupMachine]))
		}
		for _, column := range []int{setupFrom, setupTo} {
			if !families[sheet.Key(cells[column])] {
				r.fault(Cell{Setups, row, column},
					"no operation has the family %s; give it in the column Family of the operations",
					sheet.Quote(cells[column]))
			}
		}
		change := [3]string{scope, sheet.Key(cells[setupFrom]), sheet.Key(cells[setupTo])}
		if other, twice := rowOf[change]; twice {
			r.fault(Cell{Setups, row, setupTo}, "this set-up is in row %d too", other+1)
		}
		rowOf[change] = row
		time := r.needed(Cell{Setups, row, setupTime}, "time", cells[setupTime])
		t.of[scope] = append(t.of[scope], setup{cells[setupFrom], cells[setupTo], time})
	}
	return t
}

// setupsOf lets a machine's own set-up overrule its workcentre's, and that one for all machines.
func (r *reading) setupsOf(t *setupTable, m *machine) (setups []instances.Setup) {
	at := map[[2]string]int{}
	for _, scope := range slices.Compact([]string{"", sheet.Key(m.workcentre), sheet.Key(m.name)}) {
		for _, typed := range t.of[scope] {
			one := instances.Setup{From: t.spell(typed.from), To: t.spell(typed.to), Time: r.ticks(typed.time)}
			change := [2]string{one.From, one.To}
			if i, seen := at[change]; seen {
				setups[i] = one
			} else {
				at[change] = len(setups)
				setups = append(setups, one)
			}
		}
	}
	return setups
}
