package dispatch

import (
	"context"
	"math/rand/v2"
	"slices"

	"shoplab/instances"
	"shoplab/internal/pause"
	"shoplab/internal/timing"
	"shoplab/solver/internal/bounds"
	"shoplab/solver/internal/general"
	"shoplab/solver/internal/graph"
	"shoplab/solver/internal/minheap"
)

// A dispatcher works where builder cannot: with priorities that change with time, and
// with releases, choices, set-ups and kinds. It looks at a machine's whole queue for each choice.
//
// The machine with the earliest horizon chooses among its candidates. The winner goes
// to whichever of its machines ends it first, which is that one in a tie.
type dispatcher struct {
	Policy
	shop  *general.Shop
	floor *general.Floor
	gate  gate
	rng   *rand.Rand

	weights  []int64 // by job
	left     []int64 // by job: how many operations are not yet placed
	tails    []int64 // by Op: the other work that its job has left
	logOf    []int64 // by Op: the duration for which logRatio holds
	logRatio []float64

	queues     [][]queuedOperation // by machine
	horizons   []int64             // by machine
	machines   minheap.Heap        // by horizon; outdated entries are skipped
	candidates []Candidate         // of the latest choice

	evaluations []Evaluation // room for those of the candidates
}

// A queuedOperation waits for one machine, on which it would take this duration.
type queuedOperation struct {
	op                graph.Op
	arrival, duration int64
}

func (q queuedOperation) on(machine int32) timing.Choice {
	return timing.Choice{Machine: machine, Duration: q.duration}
}

func newDispatcher(shop *general.Shop, policy Policy, rng *rand.Rand) *dispatcher {
	heads, tails := bounds.JobHeadsAndTails(shop.Shop)
	d := &dispatcher{
		Policy: policy, shop: shop, floor: shop.NewFloor(), gate: newGate(shop.Shop), rng: rng,
		tails:    tails,
		logOf:    make([]int64, len(tails)),
		logRatio: make([]float64, len(tails)),
		queues:   make([][]queuedOperation, shop.Machines()),
		horizons: slices.Repeat([]int64{never}, shop.Machines()),
	}
	for job := range shop.Jobs() {
		d.weights = append(d.weights, shop.Instance.Weight(job))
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
	if !d.arrive(yield) {
		return
	}
	for len(d.machines) > 0 {
		top := d.machines.Pop()
		machine, horizon := top.Item, top.Key
		if horizon != d.horizons[machine] {
			continue
		}
		if pause.Err(ctx) != nil {
			d.placeRestInRounds(yield)
			return
		}
		op := d.choose(d.findCandidates(machine))
		to := d.destination(op, machine)
		start := d.place(op, to)
		if !yield(Choice{Op: op, Machine: to.Machine, Start: start, Horizon: horizon, CompetedFor: machine, lister: d}) {
			return
		}
		for _, choice := range d.shop.Choices[op] {
			d.leave(op, choice.Machine)
		}
		if !d.arrive(yield) {
			return
		}
	}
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
	d.gate.placed(op)
	d.left[d.shop.Job[op]]--
	start = d.floor.Place(op, choice)
	if d.shop.Kind == instances.Open {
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
// It reports whether to go on.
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
	arrival := d.floor.Arrival(op)
	for _, choice := range d.shop.Choices[op] {
		machine, queued := choice.Machine, queuedOperation{op, arrival, choice.Duration}
		d.queues[machine] = append(d.queues[machine], queued)
		horizon := d.horizonOf(queued, machine)
		if horizon < d.horizons[machine] {
			d.horizons[machine] = horizon
			d.machines.Push(horizon, machine)
		}
	}
}

func (d *dispatcher) leave(op graph.Op, machine int32) {
	d.queues[machine] = slices.DeleteFunc(d.queues[machine], func(q queuedOperation) bool { return q.op == op })
	d.horizons[machine] = never // the machine's entry may have left the heap
	d.updateHorizon(machine)
}

func (d *dispatcher) updateHorizon(machine int32) {
	horizon := int64(never)
	for _, queued := range d.queues[machine] {
		horizon = min(horizon, d.horizonOf(queued, machine))
	}
	if horizon != never && horizon != d.horizons[machine] {
		d.machines.Push(horizon, machine)
	}
	d.horizons[machine] = horizon
}

// horizonOf is when an operation could begin, or for an active schedule when it could end.
func (d *dispatcher) horizonOf(q queuedOperation, machine int32) int64 {
	begin := timing.Begin(q.on(machine), q.arrival, d.floor.Free[machine])
	if d.Active {
		return begin + d.floor.Setup(q.op, q.on(machine)) + q.duration
	}
	return begin
}

// choose puts the winner first among the candidates, and returns it.
func (d *dispatcher) choose(set candidateSet) graph.Op {
	if d.Rule == Formula {
		d.evaluate(set)
	}
	winner := 0
	for i := range d.candidates {
		candidate := &d.candidates[i]
		if d.Rule != Formula {
			duration := candidate.Value
			candidate.Priority = d.priority(candidate.Op, duration, set)
		}
		if d.Rule.compare(*candidate, d.candidates[winner]) < 0 {
			winner = i
		}
	}
	if d.Rule == Random {
		winner = d.rng.IntN(len(d.candidates))
	}
	d.candidates[0], d.candidates[winner] = d.candidates[winner], d.candidates[0]
	return d.candidates[0].Op
}

// findCandidates lists those that can begin within a machine's horizon. Until it has a
// priority, each holds its duration as its Value.
func (d *dispatcher) findCandidates(machine int32) candidateSet {
	set := candidateSet{machine: machine, time: never}
	free, latestBegin := d.floor.Free[machine], d.horizons[machine]
	if d.Active {
		latestBegin--
	}
	d.candidates = d.candidates[:0]
	for _, q := range d.queues[machine] {
		begin := timing.Begin(q.on(machine), q.arrival, free)
		if begin > latestBegin {
			continue
		}
		setup := d.floor.Setup(q.op, q.on(machine))
		candidate := Candidate{Op: q.op, Start: begin + setup, Priority: Priority{Value: q.duration}}
		d.candidates = append(d.candidates, candidate)
		set.time = min(set.time, begin)
		set.meanDuration += float64(q.duration)
		set.meanSetup += float64(setup)
	}
	set.meanDuration /= float64(len(d.candidates))
	set.meanSetup /= float64(len(d.candidates))
	return set
}

func (d *dispatcher) list(Choice) []Candidate {
	candidates := slices.Clone(d.candidates)
	slices.SortFunc(candidates[1:], d.Rule.compare)
	return candidates
}

// placeRestInRounds finishes in a hurry: the queued operations are placed by number,
// and then the others as they become ready.
func (d *dispatcher) placeRestInRounds(yield func(Choice) bool) {
	var line []graph.Op
	for _, queue := range d.queues {
		for _, queued := range queue {
			line = append(line, queued.op)
		}
	}
	slices.Sort(line)
	clear(d.queues)
	for line = slices.Compact(line); len(line) > 0; line = line[1:] {
		if !d.placeAlone(line[0], yield) {
			return
		}
		for op := d.gate.next(); op != graph.None; op = d.gate.next() {
			line = append(line, op)
		}
	}
}
