package grid

import (
	"slices"
	"strconv"
	"strings"

	"shoplab/instances"
)

// or stands between the machines of a choice, and between their durations.
const or = " | "

// Of returns an instance as a grid.
func Of(in *instances.Instance) Grid {
	parts := in.Parts()
	g := Grid{
		terms: parts.Releases || parts.DueDates || parts.Weights, families: parts.Setups, links: parts.Precedence,
		leftOut: in.LeftOut, ignored: in.Ignored, stated: in.StatedObjective, kind: in.Kind,
	}
	for m := range in.Machines {
		g.machines = append(g.machines, in.MachineName(m))
	}
	members := workcentres(in, g.machines)
	none := g.noMachine()
	for j, job := range in.Jobs {
		for step, op := range job.Operations {
			row := Row{Job: in.JobName(j), Family: op.Family}
			row[Machine], row[Duration] = choicesText(in, in.Choices(instances.Op{Job: j, Step: step}), members)
			if op.Machine == instances.NoMachine {
				row[Machine] = none
			}
			if step == 0 {
				row[Release], row[Due], row[Weight] = termsText(in, j, parts)
			}
			g.rows[Operations] = append(g.rows[Operations], row)
		}
	}
	if g.links {
		g.addLinks(in)
	}
	if in.Details != nil {
		g.rows[Machines], g.rows[Setups] = machineRows(in, members), setupRows(in, members)
	}
	for _, row := range g.rows[Setups] {
		g.openedFamilies = append(g.openedFamilies, row[setupFrom], row[setupTo])
	}
	slices.Sort(g.openedFamilies)
	g.openedFamilies = slices.Compact(g.openedFamilies)
	return g
}

// workcentres lists the machines of each. One that has a machine's name is left out: the name means that machine.
func workcentres(in *instances.Instance, machineNames []string) map[string][]int {
	members := map[string][]int{}
	for m := range in.Machines {
		if centre := in.Detail(m).Workcentre; centre != "" {
			members[centre] = append(members[centre], m)
		}
	}
	for _, name := range machineNames {
		delete(members, name)
	}
	return members
}

func choicesText(
	in *instances.Instance, choices []instances.Choice, members map[string][]int,
) (machine, duration string) {
	var names, durations []string
	for _, choice := range choices {
		names = append(names, in.MachineName(choice.Machine))
		durations = append(durations, in.FormatTime(choice.Duration))
	}
	if slices.ContainsFunc(durations, func(text string) bool { return text != durations[0] }) {
		return strings.Join(names, or), strings.Join(durations, or)
	}
	centre := in.Detail(choices[0].Machine).Workcentre
	isOn := func(m int, choice instances.Choice) bool { return m == choice.Machine }
	if slices.EqualFunc(members[centre], choices, isOn) {
		return centre, durations[0]
	}
	return strings.Join(names, or), durations[0]
}

func termsText(in *instances.Instance, j int, parts instances.Parts) (release, due, weight string) {
	job := in.Jobs[j]
	if parts.Releases {
		release = in.FormatTime(job.Release)
	}
	if job.Due != nil {
		due = in.FormatTime(*job.Due)
	}
	if parts.Weights {
		weight = in.FormatWeight(j)
	}
	return release, due, weight
}

func copyName(workcentre string, number int) string { return workcentre + "." + strconv.Itoa(number+1) }

// machineRows gives one row to equal machines that are numbered, such as Press.1 and Press.2.
func machineRows(in *instances.Instance, members map[string][]int) (rows []Row) {
	copies := map[string]bool{}
	for centre, group := range members {
		copies[centre] = len(group) > 1
		for i, m := range group {
			own, first := in.Details[m], in.Details[group[0]]
			alike := own.Release == first.Release && own.Family == first.Family
			copies[centre] = copies[centre] && alike && in.MachineName(m) == copyName(centre, i)
		}
	}
	for m, detail := range in.Details {
		row := Row{
			machineName:       in.MachineName(m),
			machineCount:      "1",
			machineFamily:     detail.Family,
			machineWorkcentre: detail.Workcentre,
		}
		if detail.Release != 0 {
			row[machineRelease] = in.FormatTime(detail.Release)
		}
		if group := members[detail.Workcentre]; copies[detail.Workcentre] {
			if m != group[0] {
				continue
			}
			row[machineName], row[machineWorkcentre] = detail.Workcentre, ""
			row[machineCount] = strconv.Itoa(len(group))
		}
		rows = append(rows, row)
	}
	return rows
}

// setupRows lists once what holds for all machines, or for a whole workcentre.
func setupRows(in *instances.Instance, members map[string][]int) (rows []Row) {
	add := func(name string, m int) {
		for _, setup := range in.Details[m].Setups {
			rows = append(rows, Row{
				setupMachine: name, setupFrom: setup.From, setupTo: setup.To, setupTime: in.FormatTime(setup.Time),
			})
		}
	}
	unlikeFirst := func(d instances.MachineDetail) bool { return !slices.Equal(d.Setups, in.Details[0].Setups) }
	if !slices.ContainsFunc(in.Details, unlikeFirst) {
		add("", 0)
		return rows
	}
	for m, detail := range in.Details {
		differs := func(other int) bool { return !slices.Equal(in.Details[other].Setups, detail.Setups) }
		switch group := members[detail.Workcentre]; {
		case group == nil || slices.ContainsFunc(group, differs):
			add(in.MachineName(m), m)
		case m == group[0]:
			add(detail.Workcentre, m)
		}
	}
	return rows
}
