package tabu

import (
	"cmp"
	"slices"
	"sort"

	"shoplab/instances"
	"shoplab/internal/timing"
	"shoplab/solver/internal/general"
)

// gaps is a schedule under construction in which an operation may take a gap
// between earlier ones. It leaves set-ups out of account.
type gaps struct {
	shop         *general.Shop
	lines        [][]span // by machine, in order
	routes       [][]span // the same by job, in an open shop
	starts, ends []int64  // by Op
	machines     []int32  // by Op
	placed       []bool   // by Op
}

type span struct{ start, end int64 }

func newGaps(shop *general.Shop) *gaps {
	size := len(shop.Duration)
	g := &gaps{
		shop:     shop,
		lines:    make([][]span, shop.Machines()),
		starts:   make([]int64, size),
		ends:     make([]int64, size),
		machines: slices.Clone(shop.Machine),
		placed:   make([]bool, size),
	}
	if shop.Kind == instances.Open {
		g.routes = make([][]span, shop.Jobs())
	}
	return g
}

// compact lets each operation in turn take the earliest gap on its machine.
func compact(shop *general.Shop, solution general.Solution) general.Solution {
	g := newGaps(shop)
	for _, op := range solution.Sequence {
		g.place(op, shop.ChoiceOn(op, solution.Machine[op]))
	}
	return g.solution()
}

// pack is compact with a free choice of machines.
func pack(shop *general.Shop, sequence []general.Op, durationWeight int64) general.Solution {
	g := newGaps(shop)
	for _, op := range sequence {
		g.place(op, g.choose(op, durationWeight))
	}
	return g.solution()
}

// packJobs packs whole jobs, the one of the highest priority first. Where late
// jobs are counted, one that would be late makes way for all others.
func packJobs(shop *general.Shop, priority []int64, durationWeight int64) general.Solution {
	g, jobs := newGaps(shop), make([]int, shop.Jobs())
	for job := range jobs {
		jobs[job] = job
	}
	slices.SortStableFunc(jobs, func(a, b int) int { return cmp.Compare(priority[b], priority[a]) })
	for i := 0; i < len(jobs); i++ {
		job := jobs[i]
		if i < shop.Jobs() && shop.Objective.Term() == instances.LateTerm && !g.inTime(job, durationWeight) {
			jobs = append(jobs, job)
			continue
		}
		for op := shop.First[job]; g.routes != nil && op < shop.Last(job); op++ {
			g.placeUpTo(op, durationWeight) // in an open shop the last waits for none of them
		}
		g.placeUpTo(shop.Last(job), durationWeight)
	}
	return g.solution()
}

// placeUpTo places an operation after all that it waits for, unless it has a place.
func (g *gaps) placeUpTo(op general.Op, durationWeight int64) {
	if g.placed[op] {
		return
	}
	for _, pred := range g.shop.Timing.Predecessors(op) {
		g.placeUpTo(pred, durationWeight)
	}
	g.place(op, g.choose(op, durationWeight))
}

// inTime reports whether a job counts, and would meet its due date if it came next.
// It leaves out of account the other jobs that have yet to be placed.
func (g *gaps) inTime(job int, durationWeight int64) bool {
	for op := g.shop.First[job]; op != general.None; op = g.shop.JobSucc[op] {
		if g.placed[op] {
			continue
		}
		choice := g.choose(op, durationWeight)
		start, _ := g.earliest(op, choice)
		if g.routes != nil { // the job's other operations have left no trace
			start, _ = g.onMachine(choice, max(start, g.ends[g.shop.JobPred[op]]))
		}
		g.ends[op] = start + choice.Duration
	}
	return g.shop.Weight[job] > 0 && g.ends[g.shop.Last(job)] <= g.shop.Due[job]
}

// choose returns the machine with the lowest end plus durationWeight times duration: in
// a busy shop, the time lost on a slow machine is missed later.
func (g *gaps) choose(op general.Op, durationWeight int64) (best general.Choice) {
	if choices := g.shop.Choices[op]; len(choices) == 1 {
		return choices[0]
	}
	var lowest int64
	for i, choice := range g.shop.Choices[op] {
		start, _ := g.earliest(op, choice)
		if cost := start + (1+durationWeight)*choice.Duration; i == 0 || cost < lowest {
			best, lowest = choice, cost
		}
	}
	return best
}

func (g *gaps) solution() general.Solution {
	return general.Solution{Sequence: g.shop.ByStart(g.starts), Machine: g.machines}
}

// earliest returns the first gap that holds an operation, among the last few.
func (g *gaps) earliest(op general.Op, choice general.Choice) (start int64, at int) {
	start, at = g.onMachine(choice, g.shop.Timing.Arrival(op, g.ends))
	if g.routes == nil {
		return start, at
	}
	for _, busy := range g.routes[g.shop.Job[op]] {
		if start < busy.end && busy.start < start+choice.Duration {
			start, at = g.onMachine(choice, busy.end)
		}
	}
	return start, at
}

// onMachine is earliest for an operation that is free from its arrival on.
func (g *gaps) onMachine(choice general.Choice, arrival int64) (start int64, at int) {
	start = timing.BeginOn(choice, arrival, g.shop.Opens)
	if !choice.NeedsMachine() {
		return start, 0
	}
	line := g.lines[choice.Machine]
	at = max(len(line)-reach, 0)
	at += sort.Search(len(line)-at, func(i int) bool { return line[at+i].end > arrival })
	if at > 0 {
		start = timing.Begin(choice, arrival, line[at-1].end)
	}
	for _, busy := range line[at:] { // each ends after the arrival
		if start+choice.Duration <= busy.start {
			break
		}
		start, at = busy.end, at+1
	}
	return start, at
}

func (g *gaps) place(op general.Op, choice general.Choice) {
	start, at := g.earliest(op, choice)
	end := start + choice.Duration
	g.starts[op], g.ends[op], g.machines[op], g.placed[op] = start, end, choice.Machine, true
	if g.routes != nil && choice.Duration > 0 {
		route := g.routes[g.shop.Job[op]]
		before := sort.Search(len(route), func(i int) bool { return route[i].start > start })
		g.routes[g.shop.Job[op]] = slices.Insert(route, before, span{start, end})
	}
	if choice.NeedsMachine() {
		g.lines[choice.Machine] = slices.Insert(g.lines[choice.Machine], at, span{start, end})
	}
}
