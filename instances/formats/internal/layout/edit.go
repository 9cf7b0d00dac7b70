package layout

import (
	"slices"
	"strings"
)

// sampleSize is how many numbers a trial of a layout looks at.
const sampleSize = 5000

// A Pin is the role that a user gave to one number.
type Pin struct {
	Number int
	Role   Role
}

// Pinned returns the nearest layout in which the last pin holds, and as many of
// the others as possible. It fails if no small change gives that number its role.
func (l Layout) Pinned(numbers []Number, pins []Pin) (best Layout, ok bool) {
	last := pins[len(pins)-1]
	numbers = numbers[:min(len(numbers), max(sampleSize, last.Number+1))]
	before := l.Match(numbers).Roles
	var bestRank []int
	for _, candidate := range l.edits(last.Role) {
		if candidate.validate() != nil {
			continue
		}
		m := candidate.Match(numbers)
		holds := func(pin Pin) bool { return pin.Number < len(m.Roles) && m.Roles[pin.Number] == pin.Role }
		if !holds(last) {
			continue
		}
		broken, changed := 0, 0
		for _, pin := range pins {
			if !holds(pin) {
				broken++
			}
		}
		for i, role := range before {
			if role != Unread && (i >= len(m.Roles) || m.Roles[i] != role) {
				changed++
			}
		}
		if m.unfinished && !m.shops[0].onEqualMachines() {
			m.faults = 0
		}
		if m.straddles {
			m.faults++
		}
		text := candidate.String()
		rank := []int{broken, min(m.faults, 1), changed + m.faults, strings.Count(text, string(Skip)), len(text)}
		if !ok || slices.Compare(rank, bestRank) < 0 {
			best, bestRank, ok = candidate, rank, true
		}
	}
	return best, ok
}

// edits returns the layouts that one small change, which brings in the role, leads to.
func (l Layout) edits(role Role) (all []Layout) {
	bases := []Layout{l}
	if role != Skip && l.Has(role) {
		bases = append(bases, l.Replace(role, Skip), l.without(role))
	}
	if role == Time || role == Machine {
		bases = append(bases, l.swapped(Time, Machine), l.Replace(TimeByMachine, Time))
	}
	if role == Jobs || role == Machines {
		bases = append(bases, l.swapped(Jobs, Machines))
	}
	if role == TimeByMachine {
		bases = append(bases, l.Replace(Time, role))
	}
	bases = append(bases, l.without(Rest))
	for _, base := range bases {
		all = append(all, base.changes(role)...)
	}
	return all
}

var stars = map[Role][]string{
	Time:    {"time*", "(machine time)*", "(time machine)*"},
	Machine: {"machine*", "(machine time)*", "(time machine)*", "machine* time*", "time* machine*"},
	Choices: {"(choices (machine time)*)*"},
}

// changes puts the role in at each place, in front of or instead of what is there.
func (l Layout) changes(role Role) []Layout {
	one, skip := field{role: role}, field{role: Skip}
	starred := field{role: role, repeat: open}
	pieces := [][]field{{one}, {skip, one}, {one, skip}, {skip, skip, one}, {one, skip, skip}, {starred}}
	for _, text := range stars[role] {
		s, _ := parseSection(text)
		pieces = append(pieces, s.fields)
	}
	all := []Layout{l}
	for i, s := range l.sections {
		with := func(fields []field) Layout {
			edited := Layout{slices.Clone(l.sections)}
			edited.sections[i].fields = fields
			return edited
		}
		for at := 0; at <= len(s.fields); at++ {
			for _, piece := range pieces {
				for end := at; end <= min(at+1, len(s.fields)); end++ {
					all = append(all, with(slices.Concat(s.fields[:at], piece, s.fields[end:])))
				}
			}
			isGroup := at < len(s.fields) && s.fields[at].group != nil
			for inner := 0; isGroup && inner <= len(s.fields[at].group); inner++ {
				fields := cloneFields(s.fields)
				fields[at].group = slices.Insert(fields[at].group, inner, one)
				all = append(all, with(fields))
			}
		}
		// The header's last number may belong to the first job.
		if s.unit == once && len(s.fields) > 1 && i+1 < len(l.sections) {
			moved := with(s.fields[:len(s.fields)-1])
			moved.sections[i+1].fields = slices.Concat(pieces[0], moved.sections[i+1].fields)
			all = append(all, moved)
		}
	}
	for at := 0; at <= len(l.sections); at++ {
		for _, piece := range pieces {
			for _, u := range []unit{once, eachJob, eachMachine} {
				all = append(all, Layout{slices.Insert(slices.Clone(l.sections), at, section{u, piece})})
			}
		}
	}
	if role == Skip {
		all = append(all, Layout{append(slices.Clip(l.sections), section{once, []field{{role: Rest}}})})
	}
	return all
}

func (l Layout) swapped(a, b Role) Layout {
	return l.Replace(a, extra).Replace(b, a).Replace(extra, b)
}

func (l Layout) without(role Role) Layout {
	l = l.clone()
	for i := range l.sections {
		l.sections[i].fields = slices.DeleteFunc(l.sections[i].fields, func(f field) bool { return f.role == role })
	}
	l.sections = slices.DeleteFunc(l.sections, func(s section) bool { return len(s.fields) == 0 })
	return l
}
