package draft

import (
	"cmp"
	"slices"
	"strconv"

	"shoplab/instances"
	"shoplab/instances/formats/internal/words"
	"shoplab/internal/sheet"
)

// arrange gives each arc two operations for its ends. Where links order the steps
// of the jobs, it first puts those in that order, or makes a job of each if they branch.
func (b *builder) arrange(classic bool) error {
	inner := make([][]arc, len(b.Jobs))
	for _, a := range b.arcs {
		if a.from.job == a.to.job && min(a.from.step, a.to.step) != wholeJob {
			inner[a.to.job] = append(inner[a.to.job], a)
		}
	}
	jobs := make([]Job, 0, len(inner))
	// moved has each operation's new place, and firsts and lasts those that stand for a whole job.
	moved, firsts, lasts := make([][]end, len(inner)), make([][]end, len(inner)), make([][]end, len(inner))
	for j, job := range b.Jobs {
		moved[j] = make([]end, len(job.Ops))
		order := b.routeOf(job, inner[j], classic)
		if order == nil {
			for step := range job.Ops {
				moved[j][step] = end{len(jobs), 0}
				jobs = append(jobs, job.part(j, step))
			}
			firsts[j], lasts[j] = moved[j], moved[j]
			b.noteParted(job, j)
			continue
		}
		ops := make([]Op, len(order))
		for position, step := range order {
			ops[position], moved[j][step] = job.Ops[step], end{len(jobs), position}
		}
		firsts[j], lasts[j] = []end{{len(jobs), 0}}, []end{{len(jobs), len(ops) - 1}}
		job.Ops = ops
		jobs = append(jobs, job)
	}
	ends := func(e end, whole [][]end) []end {
		if e.step == wholeJob {
			return whole[e.job]
		}
		return moved[e.job][e.step : e.step+1]
	}
	count := 0
	for _, a := range b.arcs {
		count += len(ends(a.from, lasts)) * len(ends(a.to, firsts))
		if count > instances.MaxLinks {
			return errTooManyLinks
		}
	}
	arcs := make([]arc, 0, count)
	for _, a := range b.arcs {
		for _, from := range ends(a.from, lasts) {
			for _, to := range ends(a.to, firsts) {
				arcs = append(arcs, arc{from, to, a.place, a.lag})
			}
		}
	}
	b.Jobs, b.arcs = jobs, arcs
	return nil
}

// routeOf returns the order of a job's steps, or nil if they branch.
func (b *builder) routeOf(job Job, arcs []arc, classic bool) (order []int) {
	if b.Unordered {
		if order := onlyOrder(len(job.Ops), arcs); order != nil || !classic && len(job.Ops) > 1 {
			return order
		}
	}
	for step := range job.Ops {
		order = append(order, step)
	}
	return order
}

// onlyOrder returns the order of so many steps that keeps the arcs, if there is just one.
func onlyOrder(steps int, arcs []arc) (order []int) {
	waitsFor, successors := make([]int, steps), make([][]int, steps)
	for _, a := range arcs {
		waitsFor[a.to.step]++
		successors[a.from.step] = append(successors[a.from.step], a.to.step)
	}
	for step, count := range waitsFor {
		if count == 0 {
			order = append(order, step)
		}
	}
	for done := range steps {
		if len(order) != done+1 {
			return nil
		}
		for _, next := range successors[order[done]] {
			waitsFor[next]--
			if waitsFor[next] == 0 {
				order = append(order, next)
			}
		}
	}
	return order
}

// part makes a job of one step of job j.
func (job Job) part(j, step int) Job {
	op := job.Ops[step]
	label := cmp.Or(op.Step.Text, cmp.Or(op.Relations, &Relations{}).ID.Text, strconv.Itoa(step+1))
	job.Name = sheet.Made(sheet.Brief(job.label(j)+" "+label, MaxNameLength-1))
	job.Place, job.Ops = op.Place, []Op{op}
	return job
}

func (job Job) label(j int) string {
	return sheet.Brief(cmp.Or(job.Name.Text, "J"+strconv.Itoa(j+1)), 40)
}

// noteParted qualifies a shop in which a job's due date or weight now counts more than once.
func (b *builder) noteParted(job Job, j int) {
	if !b.parted {
		b.parted = true
		b.Note("The steps of %s (%s) are not in one chain, so each became a job of its own.", job.label(j), job.Place)
	}
	counts := func(term Term) bool { return term.Role == words.Due || term.Role == words.Weight && term.Text != "1" }
	if slices.ContainsFunc(job.Terms, counts) {
		b.LeaveOut("common end of a job's branches", job.Place)
	}
}
