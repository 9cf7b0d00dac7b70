package draft

import (
	"regexp"
	"slices"
	"strings"

	"shoplab/instances/formats/internal/words"
	"shoplab/internal/decimal"
	"shoplab/internal/sheet"
)

var (
	alternatives = regexp.MustCompile(`\s*[,;|/]\s*| (?i:or|oder|ou|o) `)
	surelyOr     = regexp.MustCompile(`\|| (?i:or|oder) `)
	durationList = regexp.MustCompile(`\s*[;|/]\s*|, | (?i:or|oder|ou|o) `)
)

// Alternatives cuts a cell at whatever may stand between a choice of machines.
func Alternatives(cell string) []string {
	if !strings.ContainsAny(cell, ",;|/ ") {
		return []string{cell}
	}
	parts := alternatives.Split(strings.Trim(cell, "{}[]"), -1)
	if fields := strings.Fields(cell); len(parts) == 1 {
		if _, _, series := sheet.Series(fields); series {
			return fields
		}
	}
	return parts
}

// spellings holds what a shop's cells of machines may stand for.
type spellings struct {
	// parts has each cell's alternatives, and nothing for a name in the list of machines.
	parts map[string][]string
	// known has the keys of the names that stand alone.
	known map[string]bool
}

func (b *builder) spellings() spellings {
	s := spellings{parts: map[string][]string{}, known: map[string]bool{}}
	for _, u := range b.uses {
		cell := u.Machine.Text
		if _, seen := s.parts[cell]; !seen {
			s.parts[cell] = Alternatives(cell)
			s.known[machineKey(cell)] = len(s.parts[cell]) == 1
		}
	}
	for _, machine := range b.Details {
		s.known[machineKey(machine.Name.Text)] = true
		s.known[machineKey(machine.Workcentre.Text)] = true
		s.parts[machine.Name.Text] = nil
	}
	delete(s.known, "")
	return s
}

// areMachines reports whether the parts of a cell are surely machines, and not the words of one name.
func (s spellings) areMachines(parts []string) bool {
	_, _, series := sheet.Series(parts)
	return series || slices.ContainsFunc(parts, func(name string) bool { return s.known[machineKey(name)] })
}

// splitCells takes apart cells such as "Saw, Laser", but no name such as "Cut/Fold".
func (b *builder) splitCells(classic bool) (err error) {
	s, noted := b.spellings(), false
	if !classic {
		b.leaveOutsideMachines(s)
	}
	b.uses, err = expand(b.uses, func(op Op) (spread, error) {
		cell := op.Machine.Text
		machines := s.parts[cell]
		if len(machines) < 2 || op.Exact {
			return spread{}, nil
		}
		durations, sure := durationsOf(op.Duration.Text, len(machines)), s.areMachines(machines)
		isChoice := sure || len(durations) > 1 || op.Several || surelyOr.MatchString(cell)
		switch {
		case classic && sure && alternatives.MatchString(cell):
			return spread{}, Flexible(op.Place, "%s is a choice of machines", sheet.Quote(cell))
		case classic:
			return spread{}, nil
		case isChoice && slices.ContainsFunc(machines, IsNone):
			return spread{}, Faultf(op.Place, `%s has "none" as one of several machines`, sheet.Quote(cell))
		case !isChoice:
			if !noted && strings.ContainsAny(cell, ",;") {
				noted = true
				b.Note("%s (%s) was taken for the name of one machine; write | between the machines of a choice.",
					sheet.Quote(cell), op.Place)
			}
			return spread{}, nil
		case len(durations) > 1 && len(durations) != len(machines):
			return spread{}, Faultf(op.Place, "%s is a choice of %d machines, but there are %d durations",
				sheet.Quote(cell), len(machines), len(durations))
		}
		return spread{machines, durations}, nil
	})
	if err != nil || classic {
		return err
	}
	return b.spellOutAny(s)
}

// AnyMachine stands for each machine of the shop, in an operation with Several.
const AnyMachine = "any"

func (b *builder) spellOutAny(s spellings) (err error) {
	isAny := func(op Op) bool { return op.Several && words.IsAny(op.Machine.Text) && s.parts[op.Machine.Text] != nil }
	if !slices.ContainsFunc(b.uses, func(u use) bool { return isAny(u.Op) }) {
		return nil
	}
	var all []string
	seen := map[string]bool{}
	add := func(name string) {
		if key := machineKey(name); !seen[key] && name != "" {
			seen[key] = true
			all = append(all, name)
		}
	}
	for _, machine := range b.Details {
		add(machine.Name.Text)
		seen[machineKey(machine.Workcentre.Text)] = true
	}
	for _, u := range b.uses {
		if !isAny(u.Op) {
			add(u.Machine.Text)
		}
	}
	b.uses, err = expand(b.uses, func(op Op) (spread, error) {
		switch {
		case !isAny(op):
			return spread{}, nil
		case all == nil:
			return spread{}, Faultf(op.Place, "%s stands for every machine, but the file names none",
				sheet.Quote(op.Machine.Text))
		}
		return spread{machines: all}, nil
	})
	return err
}

// durationsOf cuts "3, 2" or "3|2". A lone comma between digits stays a decimal one.
func durationsOf(cell string, machines int) []string {
	parts := durationList.Split(strings.Trim(cell, "{}[]"), -1)
	if len(parts) == 1 && !decimal.Is(cell) {
		loose := strings.FieldsFunc(parts[0], func(r rune) bool { return r == ',' || r == ' ' })
		if len(loose) == machines && decimal.Is(loose[machines-1]) {
			return loose
		}
	}
	return parts
}
