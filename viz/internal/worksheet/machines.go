package worksheet

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"shoplab/instances"
	"shoplab/viz/internal/drawing"
	"shoplab/viz/internal/phrase"
)

const mostSetupsOnPaper = 30

// describeDetail says what a machine has besides its name, or nothing.
func describeDetail(in *instances.Instance, machine int) string {
	detail := in.Detail(machine)
	family := func(name string) string { return cmp.Or(name, "none") }
	var parts, setups []string
	if detail.Release > 0 {
		parts = append(parts, "released at "+in.FormatTime(detail.Release))
	}
	for _, setup := range detail.Setups {
		if setup.Time > 0 {
			setups = append(setups,
				fmt.Sprintf("%s → %s %s", family(setup.From), family(setup.To), in.FormatTime(setup.Time)))
		}
	}
	if len(setups) > 0 {
		parts = append(parts, "starts with the family "+family(detail.Family), "set-ups "+strings.Join(setups, ", "))
	}
	return strings.Join(parts, "; ")
}

// alikeMachines groups the machines that have the same details, if they have any.
func alikeMachines(in *instances.Instance) (details []string, groups [][]int) {
	for machine := range in.Details {
		text := describeDetail(in, machine)
		i := slices.Index(details, text)
		if i >= 0 {
			groups[i] = append(groups[i], machine)
		} else if text != "" {
			details = append(details, text)
			groups = append(groups, []int{machine})
		}
	}
	return details, groups
}

func setupCount(in *instances.Instance) (count int) {
	_, groups := alikeMachines(in)
	for _, group := range groups {
		count += len(in.Details[group[0]].Setups)
	}
	return count
}

// machineNotes has a line for each group of machines with a release time or set-ups.
func machineNotes(in *instances.Instance) []string {
	notes, groups := alikeMachines(in)
	for i, group := range groups {
		var names []string
		for _, machine := range group {
			names = append(names, in.MachineName(machine))
		}
		notes[i] = phrase.Listed(names, "and") + ": " + notes[i] + "."
	}
	return notes
}

func writeMachineNotes(d *drawing.Drawing, shop *instances.Instance) {
	for _, line := range machineNotes(shop) {
		d.Paragraph(line, &d.Room, d.Small().In(d.Ink), 4)
		d.Room.CutTop(0.2 * d.Em)
	}
}
