package dispatch

import (
	"context"
	"math/rand/v2"
	"slices"

	"shoplab/instances"
	"shoplab/internal/timing"
	"shoplab/solver/internal/bounds"
	"shoplab/solver/internal/formula"
	"shoplab/solver/internal/general"
	"shoplab/solver/internal/graph"
	"shoplab/solver/internal/minheap"
)

// A dispatcher works where builder cannot: with priorities that change with time, and
// with releases, choices, set-ups and kinds. Under a steady rule a choice takes logarithmic
// time. Under any other, it values all the candidates afresh.
//
// The machine with the earliest horizon chooses among its candidates. The winner goes
// to whichever of its machines ends it first, which is that one in a tie.
type dispatcher struct {
	Policy
	shop  *general.Shop
	floor *general.Floor
	gate  gate
	rng   *rand.Rand
	// steady says that the queues rank their candidates.
	steady bool

	weights  []int64 // by job
	dues     []int64 // by job, or never
	left     []int64 // by job: how many operations are not yet placed
	tails    []int64 // by Op: the other work that its job has left
	arrivals []int64 // by Op, once it is queued
	placed   []bool  // by Op

	queues   []queue      // by machine
	horizons []int64      // by machine
	machines minheap.Heap // by horizon; outdated entries are skipped

	// These are room for one choice after another.
	candidates []queuedOperation
	inputs     formula.Inputs

	tick, weightUnit formula.Number // in the file's units
}

func newDispatcher(shop *general.Shop, policy Policy, rng *rand.Rand) *dispatcher {
	heads, tails := bounds.JobHeadsAndTails(shop.Shop)
	d := &dispatcher{
		Policy: policy, shop: shop, floor: shop.NewFloor(), gate: newGate(shop.Shop), rng: rng,
		steady:   policy.isSteady(shop),
		tails:    tails,
		arrivals: make([]int64, len(tails)),
		placed:   make([]bool, len(tails)),
		queues:   make([]queue, shop.Machines()),
		horizons: slices.Repeat([]int64{never}, shop.Machines()),

		tick:       formula.Decimal(1, shop.Instance.Decimals),
		weightUnit: formula.Decimal(1, shop.Instance.WeightDecimals),
	}
	for machine := range d.queues {
		d.queues[machine] = queue{d: d, machine: int32(machine), ranking: ranking{rule: policy.Rule}}
	}
	for job := range shop.Jobs() {
		d.weights = append(d.weights, shop.Instance.Weight(job))
		d.dues = append(d.dues, never)
		if due := shop.Instance.Jobs[job].Due; due != nil {
			d.dues[job] = *due
		}
		d.left = append(d.left, int64(shop.First[job+1]-shop.First[job]))
	}
	if shop.Kind == instances.Open {
		d.gate = openGate(shop.Shop)
		for op := range tails {
			tails[op] += heads[op]
		}
	}
	return d
}

func (d *dispatcher) run(ctx context.Context, yield func(Choice) bool) {
	if !d.begin(yield) {
		return
	}
	for len(d.machines) > 0 {
		top := d.machines.Pop()
		machine, horizon := top.Item, top.Key
		if horizon != d.horizons[machine] {
			continue
		}
		op := d.choose(ctx, machine)
		if op == graph.None {
			d.placeRestInRounds(yield)
			return
		}
		to := d.destination(op, machine)
		choice := Choice{
			Op: op, Machine: to.Machine, Start: d.floor.Start(op, to), Horizon: horizon, CompetedFor: machine, lister: d,
		}
		if !yield(choice) {
			return
		}
		d.horizons[machine] = never // its entry has left the heap
		if !d.take(op, to, yield) {
			return
		}
	}
}

// begin fills the queues. Like all that may place an operation without a choice, it reports whether to go on.
func (d *dispatcher) begin(yield func(Choice) bool) bool {
	if d.shop.Kind.OneOrder() {
		return d.queueJobs(yield)
	}
	return d.arrive(yield)
}

// take places a winner, and all that follows without a choice.
func (d *dispatcher) take(op graph.Op, to timing.Choice, yield func(Choice) bool) bool {
	d.place(op, to)
	d.updateHorizons(op)
	if d.shop.Kind.OneOrder() {
		return d.send(d.shop.JobSucc[op], yield)
	}
	return d.arrive(yield)
}

// destination is the machine that chose an operation, unless another would end it sooner.
func (d *dispatcher) destination(op graph.Op, machine int32) timing.Choice {
	own := d.shop.ChoiceOn(op, machine)
	if len(d.shop.Choices[op]) == 1 {
		return own
	}
	quickest := d.floor.Quickest(op)
	if d.floor.Start(op, quickest)+quickest.Duration < d.floor.Start(op, own)+own.Duration {
		return quickest
	}
	return own
}

func (d *dispatcher) place(op graph.Op, choice timing.Choice) (start int64) {
	d.placed[op] = true
	d.gate.placed(op)
	d.left[d.shop.Job[op]]--
	start = d.floor.Place(op, choice)
	if d.shop.Kind == instances.Open && d.queues != nil {
		d.delayRestOfJob(op)
	}
	return start
}

func (d *dispatcher) placeAlone(op graph.Op, yield func(Choice) bool) bool {
	choice := d.floor.Quickest(op)
	start := d.place(op, choice)
	return yield(Choice{Op: op, Machine: choice.Machine, Start: start, Horizon: start, CompetedFor: choice.Machine})
}

// arrive queues the operations that are ready, and places those that need no machine.
func (d *dispatcher) arrive(yield func(Choice) bool) bool {
	for op := d.gate.next(); op != graph.None; op = d.gate.next() {
		if d.shop.NeedsMachine(op) {
			d.enqueue(op)
		} else if !d.placeAlone(op, yield) {
			return false
		}
	}
	return true
}

// enqueue lets an operation wait for each of its machines.
func (d *dispatcher) enqueue(op graph.Op) {
	d.arrivals[op] = d.floor.Arrival(op)
	for _, choice := range d.shop.Choices[op] {
		d.queues[choice.Machine].add(op, choice.Duration)
	}
	d.updateHorizons(op)
}

// updateHorizons is for the machines of an operation that has come, gone or been delayed.
func (d *dispatcher) updateHorizons(op graph.Op) {
	for _, choice := range d.shop.Choices[op] {
		machine := choice.Machine
		horizon := d.queues[machine].horizon()
		if horizon != never && horizon != d.horizons[machine] {
			d.machines.Push(horizon, machine)
		}
		d.horizons[machine] = horizon
	}
}

// placeRestInRounds finishes in a hurry: the queued operations are placed by number,
// and then the others as they become ready. With one order, whole jobs are.
func (d *dispatcher) placeRestInRounds(yield func(Choice) bool) {
	var rest []graph.Op
	for machine := range d.queues {
		for _, queued := range d.queues[machine].all() {
			rest = append(rest, queued.op)
		}
	}
	slices.Sort(rest)
	rest = slices.Compact(rest)
	d.queues = nil
	if d.shop.Kind.OneOrder() {
		for len(rest) > 0 && d.send(rest[0], yield) {
			rest = rest[1:]
		}
		return
	}
	for ; len(rest) > 0 && d.placeAlone(rest[0], yield); rest = rest[1:] {
		for op := d.gate.next(); op != graph.None; op = d.gate.next() {
			rest = append(rest, op)
		}
	}
}
