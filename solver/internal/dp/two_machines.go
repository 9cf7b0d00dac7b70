package dp

import (
	"fmt"
	"slices"
	"strings"

	"shoplab/solver/internal/general"
)

// twoMachines is the recursion for the makespan on two equal machines. The first keeps
// at most half of the work, and the work that is set aside for the second is the makespan.
// That follows from the state, so a student's table only says which states are reachable.
type twoMachines struct{ overTime }

func newTwoMachines(shop *general.Shop) *twoMachines {
	var work int64
	for job := range shop.Jobs() {
		work += duration(shop, job)
	}
	items := make([]item, shop.Jobs())
	for job := range items {
		items[job] = item{job, duration(shop, job), work / 2, duration(shop, job)}
	}
	return &twoMachines{newOverTime(shop, items)}
}

func (m *twoMachines) machine(aside bool) int32 {
	both := m.shop.Choices[m.shop.First[0]]
	if aside {
		return both[1].Machine
	}
	return both[0].Machine
}

func (m *twoMachines) machineName(aside bool) string {
	return m.shop.Instance.MachineName(int(m.machine(aside)))
}

func (m *twoMachines) solution(way []choice) general.Solution {
	solution := general.Solution{Machine: slices.Clone(m.shop.Machine)}
	for _, c := range way {
		op := m.shop.First[c.job]
		solution.Sequence, solution.Machine[op] = append(solution.Sequence, op), m.machine(c.aside)
	}
	return solution
}

func yesOrNo(t *Table, state int) string {
	if t.reachable(state) {
		return "yes"
	}
	return "no"
}

func (m *twoMachines) equation(t *Table, state int) string {
	var terms []string
	for _, c := range m.choices(state, nil) {
		terms = append(terms, m.name(c.from)+" ("+yesOrNo(t, c.from)+")")
	}
	return m.name(state) + " = " + strings.Join(terms, " or ") + " = " + yesOrNo(t, state)
}

func (m *twoMachines) describeGoal(t *Table) string {
	in, kept := m.shop.Instance, m.time(t.end)
	return fmt.Sprintf("The last yes of the last row is at %s, so the optimum is %s − %[1]s = %[3]s. Go back from there.",
		in.FormatTime(kept), in.FormatTime(kept+t.Optimum()), t.format(t.Optimum()))
}

func (m *twoMachines) describeChoice(_ *Table, c choice) string {
	return fmt.Sprintf("%s came from %s, so %s goes to %s.",
		m.name(c.to), m.name(c.from), m.shop.Instance.JobName(c.job), m.machineName(c.aside))
}

func (m *twoMachines) sheets(v view) []Sheet {
	title := "F(j, t): can some of jobs 1 to j give " + m.machineName(false) + " exactly t of work?"
	note := "F(j, t) = F(j − 1, t − p) or F(j − 1, t), for t up to half of all the work. A dash is no."
	return m.cut(v, title, note, func(state int) string {
		if v.reachable(state) {
			return "yes"
		}
		return "–"
	})
}
