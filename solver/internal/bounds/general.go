package bounds

import (
	"cmp"
	"context"
	"encoding/binary"
	"math"
	"slices"

	"shoplab/instances"
	"shoplab/internal/pause"
	"shoplab/solver/internal/general"
)

// General are two lower bounds on the value of any shop under any objective.
type General struct {
	// Alone is the value if no job ever waited for another.
	Alone int64
	// Shared also has the jobs take turns on Machines, and on no others.
	Shared   int64
	Machines []int32
}

// A relaxation is a shop in which every operation is as short as it can be.
type relaxation struct {
	shop *general.Shop
	// These go by Op. A length includes the least set-up that there must be.
	heads, lengths, ends []int64
	// A tail is the work to the end of the operation's own job. An exit is the longest
	// path to the end of any job that counts, less its due date, or about NoCost.
	tails, exits []int64
	work         int // spent on assignment problems
}

// ComputeGeneral finds the bounds.
func ComputeGeneral(shop *general.Shop) General {
	b, _ := computeGeneral(context.Background(), shop)
	return b
}

// computeGeneral leaves out the groups that remain when ctx ends.
func computeGeneral(ctx context.Context, shop *general.Shop) (b General, whole bool) {
	ctx = shop.FinishIfSmall(ctx)
	r := relax(shop)
	b.Alone = shop.Value(r.ends)
	b.Shared = b.Alone
	for _, g := range groups(shop) {
		if pause.Err(ctx) != nil {
			return b, false
		}
		var bound int64
		if shop.Objective.Sum() {
			bound = r.sumOn(g, b.Alone)
		} else {
			bound = r.largestOn(g)
		}
		if bound > b.Shared {
			b.Shared, b.Machines = bound, g.machines
		}
	}
	return b, true
}

// Heads returns, by Op, when each operation could begin if no job waited for another.
func Heads(shop *general.Shop) []int64 { return relax(shop).heads }

func relax(shop *general.Shop) *relaxation {
	size := len(shop.Duration)
	r := &relaxation{
		shop: shop, heads: make([]int64, size), lengths: make([]int64, size),
		tails: make([]int64, size), exits: make([]int64, size), ends: make([]int64, size),
	}
	leastSetup := LeastSetups(shop)
	order := shop.InOrder()
	for _, op := range order {
		arrival := shop.Timing.Arrival(op, r.ends)
		r.heads[op], r.lengths[op], r.ends[op] = math.MaxInt64, math.MaxInt64, math.MaxInt64
		for _, choice := range shop.Choices[op] {
			head, length := arrival, choice.Duration
			if choice.NeedsMachine() {
				head, length = max(head, shop.Opens[choice.Machine]), length+leastSetup(choice.Machine, shop.Family[op])
			}
			r.heads[op] = min(r.heads[op], head)
			r.lengths[op] = min(r.lengths[op], length)
			r.ends[op] = min(r.ends[op], head+length)
		}
	}
	if shop.Kind == instances.Open {
		r.openJobs()
		return r
	}
	r.exits[general.None] = general.NoCost
	for _, op := range slices.Backward(order) {
		succ := shop.JobSucc[op]
		r.tails[op] = r.tails[succ] + r.lengths[succ]
		r.exits[op] = r.exits[succ] + r.lengths[succ]
		if job := shop.Job[op]; succ == general.None && shop.Weight[job] > 0 {
			r.exits[op] = -shop.Due[job]
		}
		for _, other := range shop.OtherSuccs(op) {
			r.exits[op] = max(r.exits[op], r.exits[other]+r.lengths[other])
		}
	}
	return r
}

// LeastSetups returns the shortest change into a family that a machine can meet:
// from its starting family, or from that of any other operation that may run there.
func LeastSetups(shop *general.Shop) func(machine, family int32) int64 {
	if !shop.Parts.Setups {
		return func(int32, int32) int64 { return 0 }
	}
	counts, least := make([]map[int32]int, shop.Machines()), map[[2]int32]int64{}
	for op, choices := range shop.Choices {
		for _, choice := range choices {
			if choice.Machine == general.NoMachine {
				continue
			}
			if counts[choice.Machine] == nil {
				counts[choice.Machine] = map[int32]int{}
			}
			counts[choice.Machine][shop.Family[op]]++
		}
	}
	return func(machine, family int32) int64 {
		time, known := least[[2]int32{machine, family}]
		if !known {
			time = shop.Setup(machine, shop.FirstFamily[machine], family)
			for from, count := range counts[machine] {
				if from != family || count > 1 {
					time = min(time, shop.Setup(machine, from, family))
				}
			}
			least[[2]int32{machine, family}] = time
		}
		return time
	}
}

// A group is a set of machines with the operations that can run nowhere else.
type group struct {
	machines []int32
	ops      []general.Op
}

// maxNestedGroups bounds the quadratic search for groups within groups.
const maxNestedGroups = 200

// groups has one for each set of machines that an operation has, and one for all.
func groups(shop *general.Shop) []group {
	var exact []group
	var whole group
	var groupOf []int // for each of whole.ops
	var key []byte
	index := map[string]int{}
	for op := general.Op(1); int(op) <= shop.Ops(); op++ {
		if !shop.NeedsMachine(op) {
			continue
		}
		key = key[:0]
		for _, choice := range shop.Choices[op] {
			key = binary.AppendVarint(key, int64(choice.Machine))
		}
		at, seen := index[string(key)]
		if !seen {
			at, index[string(key)] = len(exact), len(exact)
			exact = append(exact, group{machines: machinesOf(shop.Choices[op])})
			whole.machines = append(whole.machines, exact[at].machines...)
		}
		exact[at].ops, whole.ops = append(exact[at].ops, op), append(whole.ops, op)
		groupOf = append(groupOf, at)
	}
	if !shop.Parts.Choices || len(exact) == 0 {
		return exact
	}
	slices.Sort(whole.machines)
	whole.machines = slices.Compact(whole.machines)
	all := append(slices.Clone(exact), whole)
	holds := make([]bool, len(exact))
	for i := 0; i < len(exact) && len(exact) <= maxNestedGroups; i++ {
		for k, inner := range exact {
			holds[k] = !slices.ContainsFunc(inner.machines, func(m int32) bool { return !slices.Contains(all[i].machines, m) })
		}
		all[i].ops = nil
		for k, op := range whole.ops {
			if holds[groupOf[k]] {
				all[i].ops = append(all[i].ops, op)
			}
		}
	}
	slices.SortStableFunc(all, func(a, b group) int { return cmp.Compare(len(a.machines), len(b.machines)) })
	return all
}

func machinesOf(choices []general.Choice) (machines []int32) {
	for _, choice := range choices {
		machines = append(machines, choice.Machine)
	}
	return machines
}

// largestOn is Jackson's bound, with k machines taken for one that is k times as
// fast. A job's due date shortens its tail.
func (r *relaxation) largestOn(g group) int64 {
	speed := int64(len(g.machines))
	tasks := make([]Task, 0, len(g.ops))
	var shortest, reach int64
	for _, op := range g.ops {
		if r.exits[op] > general.NoCost/2 {
			task := Task{r.heads[op], r.lengths[op], r.exits[op]}
			tasks = append(tasks, task)
			shortest = min(shortest, task.Tail)
			reach = max(reach, task.Head, task.Tail, -task.Tail)
		}
	}
	if len(tasks) == 0 || reach > math.MaxInt64/8/speed {
		return general.NoCost
	}
	for i := range tasks {
		tasks[i].Head, tasks[i].Tail = speed*tasks[i].Head, speed*(tasks[i].Tail-shortest)
	}
	return divideUp(new(Jackson).Preemptive(tasks), speed) + shortest
}

func divideUp(a, b int64) int64 { return (a + b - 1) / b }
