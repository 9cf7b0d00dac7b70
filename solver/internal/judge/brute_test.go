package judge_test

import (
	"cmp"
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"shoplab/instances"
	"shoplab/solver"
)

// A floor is a schedule under construction, which shares no code with the solver.
type floor struct {
	in            *instances.Instance
	run           solver.Run
	jobFree, free []int64
}

type bar struct {
	job, step, machine int
	start, end         int64
}

const unplaced = -1

func newFloor(in *instances.Instance) floor {
	f := floor{in: in, free: make([]int64, len(in.Machines))}
	for _, job := range in.Jobs {
		f.jobFree = append(f.jobFree, job.Release)
		f.run.Schedule = append(f.run.Schedule, slices.Repeat([]int64{unplaced}, len(job.Operations)))
		f.run.Machines = append(f.run.Machines, make([]int, len(job.Operations)))
	}
	return f
}

func (f floor) next() (bars []bar) {
	for job, starts := range f.run.Schedule {
		for step, start := range starts {
			if start != unplaced || f.in.Kind != instances.Open && step != slices.Index(starts, unplaced) {
				continue
			}
			for machine, free := range f.free {
				if duration, ok := f.in.DurationOn(instances.Op{Job: job, Step: step}, machine); ok {
					start := max(free, f.jobFree[job])
					bars = append(bars, bar{job, step, machine, start, start + duration})
				}
			}
		}
	}
	return bars
}

func (f floor) with(b bar) floor {
	f.run = solver.Run{Schedule: deep(f.run.Schedule), Machines: deep(f.run.Machines)}
	f.free, f.jobFree = slices.Clone(f.free), slices.Clone(f.jobFree)
	f.run.Schedule[b.job][b.step], f.run.Machines[b.job][b.step] = b.start, b.machine
	f.free[b.machine], f.jobFree[b.job] = b.end, b.end
	return f
}

// schedules finds all that can be built by the bars that a rule allows.
func schedules(in *instances.Instance, allowed func(floor) []bar) map[string]solver.Run {
	whole, seen := map[string]solver.Run{}, map[string]bool{}
	var build func(floor)
	build = func(f floor) {
		key := fmt.Sprint(f.run.Schedule, f.run.Machines)
		if seen[key] {
			return
		}
		seen[key] = true
		if len(f.next()) == 0 {
			whole[key] = f.run
			return
		}
		for _, b := range allowed(f) {
			build(f.with(b))
		}
	}
	build(newFloor(in))
	return whole
}

// least returns all the items with the lowest key.
func least[T any](items []T, key func(T) int64) []T {
	lowest := key(slices.MinFunc(items, func(a, b T) int { return cmp.Compare(key(a), key(b)) }))
	return slices.DeleteFunc(slices.Clone(items), func(item T) bool { return key(item) > lowest })
}

func byRule(active bool, key func(floor, bar) int64) func(floor) []bar {
	return func(f floor) (allowed []bar) {
		firsts := least(f.next(), func(b bar) int64 { return b.start })
		if active {
			firsts = least(f.next(), func(b bar) int64 { return b.end })
		}
		for _, first := range firsts {
			rivals := slices.DeleteFunc(f.next(), func(b bar) bool {
				return b.machine != first.machine || active && b.start >= first.end || !active && b.start > first.start
			})
			allowed = append(allowed, least(rivals, func(b bar) int64 { return key(f, b) })...)
		}
		return allowed
	}
}

func TestARuleTakesJustTheSemiActiveSchedulesThatItsTiesCanGive(t *testing.T) {
	workLeft := func(f floor, b bar) (work int64) {
		for step, op := range f.in.Jobs[b.job].Operations {
			if f.run.Schedule[b.job][step] == unplaced {
				work += op.Duration
			}
		}
		return work
	}
	keys := map[solver.Method]func(floor, bar) int64{
		solver.SPT:  func(_ floor, b bar) int64 { return b.end - b.start },
		solver.FIFO: func(f floor, b bar) int64 { return f.jobFree[b.job] },
		solver.MWKR: func(f floor, b bar) int64 { return -workLeft(f, b) },
		solver.LAPT: func(f floor, b bar) int64 { return b.end - b.start - workLeft(f, b) },
	}
	for seed := range uint64(4) {
		rng := rand.New(rand.NewPCG(seed, 2))
		open, equal := routed(rng, 3, 2, true), oneMachine(rng, 4)
		open.Kind, equal.Jobs[0].Release = instances.Open, 2
		for _, in := range []*instances.Instance{routed(rng, 3, 3, true), open, copies(equal, 2)} {
			all := schedules(in, floor.next)
			for method, key := range keys {
				settings := solver.Paper.Settings(method)
				if method.Suits(in, settings.Objective) != nil {
					continue
				}
				active := seed%2 == 1 && method != solver.LAPT && !in.Parts().Choices
				if active {
					settings.Dispatch = "active"
				}
				right := schedules(in, byRule(active, key))
				for name, run := range all {
					_, isRight := right[name]
					if slip := verdict(t, in, settings, run); isRight != (slip == "") {
						t.Errorf("seed %d, %s, %s: right is %t, but the verdict is %q", seed, method, name, isRight, slip)
					}
				}
			}
		}
	}
}

func permutations(jobs []int) (orders [][]int) {
	if len(jobs) == 0 {
		return [][]int{nil}
	}
	for _, job := range jobs {
		for _, rest := range permutations(without(jobs, job)) {
			orders = append(orders, append([]int{job}, rest...))
		}
	}
	return orders
}

func without(jobs []int, job int) []int {
	return slices.DeleteFunc(slices.Clone(jobs), func(other int) bool { return other == job })
}

func inOrder(in *instances.Instance, order []int) floor {
	f := newFloor(in)
	for _, job := range order {
		for step, op := range in.Jobs[job].Operations {
			start := max(f.free[op.Machine], f.jobFree[job])
			f = f.with(bar{job, step, op.Machine, start, start + op.Duration})
		}
	}
	return f
}

func makespan(in *instances.Instance, order []int) int64 { return slices.Max(inOrder(in, order).free) }

// johnsonsOrders works as Johnson did: the shortest time of all sends its job to the front or the back.
func johnsonsOrders(in *instances.Instance, jobs []int, round int) (orders [][]int) {
	if len(jobs) == 0 {
		return [][]int{nil}
	}
	times := func(job int) (front, back int64) {
		ops := in.Jobs[job].Operations
		for i := range round {
			front, back = front+ops[i].Duration, back+ops[len(ops)-1-i].Duration
		}
		return front, back
	}
	for _, job := range least(jobs, func(job int) int64 { front, back := times(job); return min(front, back) }) {
		front, back := times(job)
		for _, rest := range johnsonsOrders(in, without(jobs, job), round) {
			if front <= back {
				orders = append(orders, slices.Concat([]int{job}, rest))
			}
			if back <= front {
				orders = append(orders, slices.Concat(rest, []int{job}))
			}
		}
	}
	return orders
}

func cdsOrders(in *instances.Instance, jobs []int) (orders [][]int) {
	for _, first := range johnsonsOrders(in, jobs, 1) {
		for _, second := range johnsonsOrders(in, jobs, 2) {
			orders = append(orders, least([][]int{first, second}, func(o []int) int64 { return makespan(in, o) })...)
		}
	}
	return orders
}

func nehOrders(in *instances.Instance, placed, left []int) (orders [][]int) {
	if len(left) == 0 {
		return [][]int{placed}
	}
	for _, job := range least(left, func(job int) int64 { return -in.JobTime(job) }) {
		var trials [][]int
		for at := range len(placed) + 1 {
			trials = append(trials, slices.Insert(slices.Clone(placed), at, job))
		}
		for _, best := range least(trials, func(order []int) int64 { return makespan(in, order) }) {
			orders = append(orders, nehOrders(in, best, without(left, job))...)
		}
	}
	return orders
}

func mooreOrders(in *instances.Instance, kept, out, left []int) (orders [][]int) {
	if last := len(kept) - 1; last >= 0 && makespan(in, kept) > *in.Jobs[kept[last]].Due {
		for _, job := range least(kept, func(job int) int64 { return -in.JobTime(job) }) {
			orders = append(orders, mooreOrders(in, without(kept, job), append(slices.Clone(out), job), left)...)
		}
		return orders
	}
	if len(left) == 0 {
		for _, late := range permutations(out) {
			orders = append(orders, slices.Concat(kept, late))
		}
		return orders
	}
	for _, job := range least(left, func(job int) int64 { return *in.Jobs[job].Due }) {
		orders = append(orders, mooreOrders(in, append(slices.Clone(kept), job), out, without(left, job))...)
	}
	return orders
}

func TestAnAlgorithmTakesJustTheOrdersThatItsTiesCanGive(t *testing.T) {
	jobs := []int{0, 1, 2, 3, 4}
	for seed := range uint64(6) {
		rng := rand.New(rand.NewPCG(seed, 3))
		two, three := routed(rng, 5, 2, false), routed(rng, 5, 3, false)
		one, released := oneMachine(rng, 5), oneMachine(rng, 5)
		released.Jobs[0].Release, released.Jobs[1].Release = 1, 3
		for _, c := range []struct {
			method solver.Method
			in     *instances.Instance
			right  [][]int
		}{
			{solver.Johnson, two, johnsonsOrders(two, jobs, 1)},
			{solver.CDS, three, cdsOrders(three, jobs)},
			{solver.NEH, three, nehOrders(three, nil, jobs)},
			{solver.Moore, one, mooreOrders(one, nil, nil, jobs)},
			{solver.Moore, released, mooreOrders(released, nil, nil, jobs)},
		} {
			for _, order := range permutations(jobs) {
				isRight := slices.ContainsFunc(c.right, func(right []int) bool { return slices.Equal(right, order) })
				slip := verdict(t, c.in, solver.Paper.Settings(c.method), inOrder(c.in, order).run)
				if isRight != (slip == "") {
					t.Errorf("seed %d, %s, %v: right is %t, but the verdict is %q", seed, c.method, order, isRight, slip)
				}
			}
		}
	}
}
