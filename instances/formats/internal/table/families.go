package table

import (
	"slices"
	"strings"

	"shoplab/instances/formats/internal/draft"
	"shoplab/instances/formats/internal/words"
	"shoplab/internal/sheet"
)

// addSetups takes a row such as "Start", to which nothing changes, for a machine without a family.
func (s *sideTables) addSetups(table scopedSetups) {
	for _, setup := range table.setups {
		s.families[sheet.Key(setup.To.Text)] = true
	}
	for i, setup := range table.setups {
		if !s.own && !s.families[sheet.Key(setup.From.Text)] && words.IsInitial(setup.From.Text) {
			table.setups[i].From = setup.From.As("")
		}
		s.families[sheet.Key(table.setups[i].From.Text)] = true
	}
	delete(s.families, "")
	s.setups = append(s.setups, table)
}

func (s *sideTables) amendSetups(shop *draft.Shop) error {
	if len(s.setups) == 0 {
		return nil
	}
	machines, hasFamilies := shop.MachineNames.Texts(), s.own
	shop.EachOp(func(_ int, op *draft.Op) {
		hasFamilies = hasFamilies || op.Family.Text != ""
		if shop.MachineCount == 0 {
			machines = append(machines, draft.Alternatives(op.Machine.Text)...)
		}
	})
	// Without families, set-ups go from job to job.
	shop.EachOp(func(j int, op *draft.Op) {
		if name := shop.Jobs[j].Name; !hasFamilies && s.families[sheet.Key(name.Text)] {
			op.Family = name
		}
	})
	for _, machine := range shop.Details {
		machines = append(machines, machine.Name.Text, machine.Workcentre.Text)
	}
	slices.Sort(machines)
	machines, shop.Setups = slices.Compact(machines), slices.Clip(shop.Setups)
	for _, table := range s.setups {
		if !s.own && table.leadsOnlyTo(machines) && !words.IsAboutSetups(table.label) && !usesFamilies(shop, table) {
			shop.Travel = append(shop.Travel, table.setups...)
			continue
		}
		scope, setups := namedIn(table.label, machines), slices.Clone(table.setups)
		for k, setup := range setups {
			setups[k].OfJobs = !hasFamilies
			if setup.Machine.Text == "" || !s.own && words.IsAny(setup.Machine.Text) {
				setups[k].Machine = setup.Machine.As(scope)
			}
		}
		if !table.fromAny {
			shop.Setups = append(shop.Setups, setups...)
		} else if err := shop.SetupsInto(setups); err != nil {
			return err
		}
	}
	return nil
}

// leadsOnlyTo reports whether each change leads to one of the names, which are sorted.
func (t scopedSetups) leadsOnlyTo(names []string) bool {
	return !slices.ContainsFunc(t.setups, func(setup draft.Setup) bool {
		_, found := slices.BinarySearch(names, setup.To.Text)
		return !found
	})
}

func usesFamilies(shop *draft.Shop, table scopedSetups) (found bool) {
	targets := map[string]bool{}
	for _, setup := range table.setups {
		targets[sheet.Key(setup.To.Text)] = true
	}
	shop.EachOp(func(_ int, op *draft.Op) { found = found || targets[sheet.Key(op.Family.Text)] })
	return found
}

// namedIn returns the longest of the names that the label has as whole words.
func namedIn(label string, names []string) (longest string) {
	spaced := strings.NewReplacer(":", " ", ",", " ", "(", " ", ")", " ", "_", " ")
	label = " " + sheet.Key(spaced.Replace(label)) + " "
	for _, name := range names {
		if len(name) > len(longest) && strings.Contains(label, " "+sheet.Key(spaced.Replace(name))+" ") {
			longest = name
		}
	}
	return longest
}

// findFamilies picks the column that has the families of the set-ups, whatever its heading.
func (l *layout) findFamilies() {
	if !l.hasSetups() {
		if !l.surelyFamily() {
			l.family = none
		}
		return
	}
	most := 0
	for column := 0; !l.surelyFamily() && column < min(len(l.header.Cells), previewColumns); column++ {
		if column == l.step || slices.Contains(slices.Concat(l.machines, l.durations, columnsOf(l.terms)), column) {
			continue
		}
		count := 0
		for _, row := range l.Rows {
			if l.sides.families[sheet.Key(row.Cell(column))] {
				count++
			}
		}
		if count > most || count > 0 && count == most && l.family == l.job {
			l.family, most = column, count
		}
	}
	if l.family == l.job || most == 0 && !l.surelyFamily() {
		l.family = none
	}
}

func (t Table) hasSetups() bool { return t.sides != nil && len(t.sides.setups) > 0 }

func (l layout) surelyFamily() bool {
	return words.Of(l.header.Cell(l.family))[words.Family] == words.Sure
}

// spreadFamilies lets a family that stands only in a job's first row hold for all its rows.
func (g *shopRows) spreadFamilies() {
	if g.family != none && !g.hasSetups() {
		g.note("Families count only together with a table of set-ups.")
	}
	if g.family == none || !g.hasSetups() || g.sides.own {
		return
	}
	for _, job := range g.Jobs {
		if !slices.ContainsFunc(job.Ops[1:], func(op draft.Op) bool { return op.Family.Text != "" }) {
			for i := range job.Ops {
				job.Ops[i].Family = job.Ops[0].Family
			}
		}
	}
}
