package draft

import (
	"maps"
	"regexp"
	"slices"
	"strings"
)

// AtOnce names what is left out where an operation needs more than one machine.
const AtOnce = "need for several machines at once"

var together = regexp.MustCompile(`\s*[+&]\s*| (?i:and|und|et|y) `)

// leaveOutsideMachines names the cells such as "Saw + Drill", of which the first machine is kept.
func (b *builder) leaveOutsideMachines(s spellings) {
	groups := s.groups()
	for i, u := range b.uses {
		if group := groups[u.Machine.Text]; group != nil && !u.Exact {
			b.uses[i].Machine = u.Machine.As(group[0])
			b.LeaveOut(AtOnce, u.Place)
		}
	}
}

// groups returns the machines of each cell that joins several. "Pack & Ship" is
// as good as one machine while no other cell has either.
func (s spellings) groups() map[string][]string {
	groups, cellsWith := map[string][]string{}, map[string]int{}
	for cell, alternatives := range s.parts {
		if len(alternatives) != 1 || !strings.ContainsAny(cell, "+& ") {
			continue
		}
		if parts := together.Split(cell, -1); len(parts) > 1 && !slices.Contains(parts, "") {
			groups[cell] = parts
			for _, part := range parts {
				cellsWith[machineKey(part)]++
			}
		}
	}
	isShared := func(part string) bool { return cellsWith[machineKey(part)] > 1 }
	maps.DeleteFunc(groups, func(_ string, parts []string) bool {
		return !s.areMachines(parts) && !slices.ContainsFunc(parts, isShared)
	})
	return groups
}
