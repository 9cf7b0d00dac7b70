package textbook

import (
	"cmp"
	"fmt"
	"iter"
	"slices"

	"shoplab/solver/internal/general"
	"shoplab/solver/internal/graph"
)

// johnson holds a shop of two machines, in which a job has at most two operations
// that take time.
type johnson struct {
	shop     *general.Shop
	machines [2]int32
	// times has each job's work on its first machine and on its second.
	times [][2]int64
	// These go by the machine on which a job begins: those that go on to the other
	// in set I and in set II, and those that do not.
	early, late, staying [2][]int
	placed               []bool
}

// Johnson is Johnson's rule for a flow shop, and Jackson's extension of it for
// jobs that go both ways.
func Johnson(shop *general.Shop) iter.Seq[Step] {
	return func(yield func(Step) bool) {
		j := newJohnson(shop)
		more := true
		say := func(job int, text func() string) {
			more = more && yield(Step{Job: job, Text: text, Sequence: j.sequence})
		}
		if j.crossing(1) > 0 || len(j.staying[0])+len(j.staying[1]) > 0 {
			say(-1, j.describeRoutes)
		}
		for side := range 2 {
			if j.crossing(side) > 0 {
				j.orderCrossing(side, say)
			}
		}
		for side, jobs := range j.staying {
			for _, job := range jobs {
				j.placed[job] = true
				say(job, func() string {
					return fmt.Sprintf("%s needs only %s, so it goes after the jobs that begin there "+
						"and before those that arrive.", shop.Instance.JobName(job), j.name(side))
				})
			}
		}
	}
}

func newJohnson(shop *general.Shop) *johnson {
	j := &johnson{
		shop: shop, machines: [2]int32{-1, -1},
		times: make([][2]int64, shop.Jobs()), placed: make([]bool, shop.Jobs()),
	}
	routes := make([][]int32, shop.Jobs())
	for op := 1; op <= shop.Ops(); op++ {
		if job, machine := shop.Job[op], shop.Machine[op]; shop.Duration[op] > 0 {
			routes[job] = slices.Compact(append(routes[job], machine))
			j.times[job][len(routes[job])-1] += shop.Duration[op]
		}
	}
	// The first job that visits both says which is the first machine.
	longestFirst := func(a, b []int32) int { return len(b) - len(a) }
	for _, route := range slices.SortedStableFunc(slices.Values(routes), longestFirst) {
		for _, machine := range route {
			if free := slices.Index(j.machines[:], -1); free >= 0 && j.machines[0] != machine {
				j.machines[free] = machine
			}
		}
	}
	for job, route := range routes {
		side := 0
		if len(route) > 0 && route[0] == j.machines[1] {
			side = 1
		}
		switch times := j.times[job]; {
		case len(route) < 2:
			j.staying[side] = append(j.staying[side], job)
		case times[0] < times[1]:
			j.early[side] = append(j.early[side], job)
		default:
			j.late[side] = append(j.late[side], job)
		}
	}
	return j
}

func (j *johnson) crossing(side int) int { return len(j.early[side]) + len(j.late[side]) }

func (j *johnson) name(side int) string {
	return j.shop.Instance.MachineName(int(max(j.machines[side], 0)))
}

func (j *johnson) describeRoutes() string {
	text := "Sort the jobs by route."
	for side := range 2 {
		if j.crossing(side) > 0 {
			jobs := slices.Sorted(slices.Values(slices.Concat(j.early[side], j.late[side])))
			text += fmt.Sprintf(" %s, then %s: %s.", j.name(side), j.name(1-side), names(j.shop, jobs))
		}
		if len(j.staying[side]) > 0 {
			text += fmt.Sprintf(" Only %s: %s.", j.name(side), names(j.shop, j.staying[side]))
		}
	}
	return text
}

func (j *johnson) orderCrossing(side int, say func(int, func() string)) {
	in, first, second := j.shop.Instance, j.name(side), j.name(1-side)
	say(-1, func() string {
		return fmt.Sprintf("Set I has the jobs that take less time on %s than on %s: %s. Set II has the others: %s.",
			first, second, names(j.shop, j.early[side]), names(j.shop, j.late[side]))
	})
	sortSets(j.early[side], j.late[side], j.times)
	for _, job := range j.early[side] {
		j.placed[job] = true
		say(job, func() string {
			return fmt.Sprintf("Set I goes first, by increasing time on %s: next is %s (%s).",
				first, in.JobName(job), in.FormatTime(j.times[job][0]))
		})
	}
	for _, job := range j.late[side] {
		j.placed[job] = true
		say(job, func() string {
			return fmt.Sprintf("Set II follows, by decreasing time on %s: next is %s (%s).",
				second, in.JobName(job), in.FormatTime(j.times[job][1]))
		})
	}
}

// sortSets puts the shortest first time ahead in set I, and the longest second time in set II.
func sortSets(early, late []int, times [][2]int64) {
	slices.SortStableFunc(early, func(a, b int) int { return cmp.Compare(times[a][0], times[b][0]) })
	slices.SortStableFunc(late, func(a, b int) int { return cmp.Compare(times[b][1], times[a][1]) })
}

// sequence gives each machine the jobs that begin there, then those that stay, and
// then those that arrive from the other. In a permutation, that is one order of whole jobs.
func (j *johnson) sequence() graph.Sequence {
	if j.shop.Kind.OneOrder() {
		order := slices.Concat(j.staying[1], j.early[0], j.late[0], j.staying[0])
		return InOrder(j.shop, slices.DeleteFunc(order, func(job int) bool { return !j.placed[job] }))
	}
	var beginning, arriving graph.Sequence
	for _, job := range slices.Concat(j.early[0], j.late[0], j.early[1], j.late[1], j.staying[0], j.staying[1]) {
		var done int64
		for op := j.shop.First[job]; op != graph.None && j.placed[job]; op = j.shop.JobSucc[op] {
			if done < j.times[job][0] {
				beginning = append(beginning, op)
			} else {
				arriving = append(arriving, op)
			}
			done += j.shop.Duration[op]
		}
	}
	return append(beginning, arriving...)
}
