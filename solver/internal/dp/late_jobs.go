package dp

import (
	"cmp"
	"fmt"
	"slices"

	"shoplab/solver/internal/general"
)

// lateJobs is the recursion for the weighted number of late jobs on one machine. Those
// on time may as well go first, by due date, and a job that is set aside costs its weight.
type lateJobs struct{ overTime }

func newLateJobs(shop *general.Shop) *lateJobs {
	var items []item
	for job := range shop.Jobs() {
		if shop.Instance.Jobs[job].Due != nil {
			items = append(items, item{job, duration(shop, job), shop.Due[job], shop.Weight[job]})
		}
	}
	slices.SortStableFunc(items, func(a, b item) int { return cmp.Compare(a.limit, b.limit) })
	return &lateJobs{newOverTime(shop, items)}
}

// solution has the jobs that are on time, then the late ones, then those without a due date.
func (l *lateJobs) solution(way []choice) general.Solution {
	var onTime, late, undated []general.Op
	for _, c := range way {
		if c.aside {
			late = append(late, l.shop.First[c.job])
		} else {
			onTime = append(onTime, l.shop.First[c.job])
		}
	}
	for job := range l.shop.Jobs() {
		if l.shop.Instance.Jobs[job].Due == nil {
			undated = append(undated, l.shop.First[job])
		}
	}
	return general.Solution{Sequence: slices.Concat(onTime, late, undated), Machine: l.shop.Machine}
}

func (l *lateJobs) equation(t *Table, state int) string {
	choices := l.choices(state, nil)
	name, value := l.shop.Instance.JobName(choices[0].job), t.format(t.value(state))
	aside := choices[len(choices)-1]
	late := t.format(t.value(aside.from)) + " + " + t.format(aside.cost)
	if len(choices) == 1 {
		return fmt.Sprintf("%s = %s = %s: here %s can only be late", l.name(state), late, value, name)
	}
	onTime := t.format(t.value(choices[0].from))
	return fmt.Sprintf("%s = min(%s on time: %s, late: %s) = %s", l.name(state), name, onTime, late, value)
}

func (l *lateJobs) describeGoal(t *Table) string {
	return fmt.Sprintf("The least of the last row is the optimum: %s = %s. Go back from there.",
		l.name(t.end), t.format(t.Optimum()))
}

func (l *lateJobs) describeChoice(t *Table, c choice) string {
	in := l.shop.Instance
	origin := fmt.Sprintf("%s = %s came from %s", l.name(c.to), t.format(t.value(c.to)), l.name(c.from))
	if c.aside {
		return fmt.Sprintf("%s + %s, so %s goes behind, with the late jobs.", origin, t.format(c.cost), in.JobName(c.job))
	}
	return fmt.Sprintf("%s, so %s is on time.", origin, in.JobName(c.job))
}

func (l *lateJobs) sheets(v view) []Sheet {
	measure, price := "number", "1"
	if l.shop.Objective.Weighted() {
		measure, price = "weight", "w"
	}
	title := "F(j, t): the least " + measure + " late of jobs 1 to j, if those on time take t"
	note := "Jobs go by due date. On time, if t ≤ d: F(j − 1, t − p). Late: F(j − 1, t) + " + price + "."
	if len(l.items) < l.shop.Jobs() {
		note += " Jobs without a due date go last."
	}
	return l.cut(v, title, note, func(state int) string { return v.format(v.value(state)) })
}
