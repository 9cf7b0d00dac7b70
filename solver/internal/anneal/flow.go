package anneal

import (
	"math"
	"math/bits"
	"math/rand/v2"
	"slices"

	"shoplab/instances"
	"shoplab/solver/internal/commonality"
	"shoplab/solver/internal/flow"
	"shoplab/solver/internal/general"
	"shoplab/solver/internal/graph"
)

// flowAnnealer is the same annealing on the one order of a permutation or no-wait shop. It draws
// a job and another place, and proposes the best of the [flow.Order.Shifts] towards it.
// Its Penalties and Fixed are those of the [flow.Queue].
type flowAnnealer struct {
	Params
	Progress

	shop   *general.Shop
	order  *flow.Order
	best   []int32
	stuck  bool
	source *rand.PCG
	rng    *rand.Rand
	// queue is the order as operations of the flow.Queue, between margins of None.
	queue   []graph.Op
	shifts  []flow.Shift
	changes []commonality.Weight // by the distance of a shift, less 1
}

// newFlowAnnealer begins a run, which draws all its random numbers from source.
func newFlowAnnealer(shop *general.Shop, params Params, start graph.Sequence, source *rand.PCG) *flowAnnealer {
	jobs := shop.JobOrder(start)
	a := &flowAnnealer{
		Params: params, shop: shop, order: flow.New(shop, jobs), best: jobs, source: source, rng: rand.New(source),
		queue: make([]graph.Op, len(jobs)+2*commonality.Margin), stuck: true,
	}
	queued := flow.Queued(shop, start)
	copy(a.queued(), queued)
	a.Best = a.order.Value()
	if a.Penalties != nil {
		a.Penalty = a.Penalties.Total(graph.New(flow.Queue(shop).Shop, queued))
	}
	// A shift can be taken back, so a run that has one always will.
	for place := 1; place < len(jobs); place++ {
		a.stuck = a.stuck && a.reach(place, place-1) == place
	}
	return a
}

func (a *flowAnnealer) queued() []graph.Op {
	return a.queue[commonality.Margin : len(a.queue)-commonality.Margin]
}

func (a *flowAnnealer) RunTo(iteration int) {
	for a.Iteration < iteration && !a.Ended() {
		step := a.Cooling.StepOf(a.Iteration + 1)
		leftInStep := a.Cooling.StepLength - a.Iteration%a.Cooling.StepLength
		for range min(leftInStep, iteration-a.Iteration) {
			shift, change := a.propose(&step)
			a.Iteration, a.Shift = a.Iteration+1, shift
			if worse := a.worsening(shift, change, &step); worse > 0 && worse > step.tolerance(a.rng) {
				continue
			}
			a.order.Apply(shift)
			flow.Move(a.queued(), shift.From, shift.To)
			a.Taken, a.Penalty = a.Taken+1, a.Penalty+change
			if shift.Value < a.Best {
				a.Best = shift.Value
				copy(a.best, a.order.Jobs())
			}
			if a.AtBound() {
				return
			}
		}
	}
}

func (a *flowAnnealer) worsening(shift flow.Shift, change commonality.Weight, step *Step) float64 {
	return float64(shift.Value-a.order.Value()) + float64(a.Penalties.Ticks(change)*step.PenaltyScale)
}

// propose gives a tie to the furthest shift, which does most to cross a plateau.
func (a *flowAnnealer) propose(step *Step) (best flow.Shift, change commonality.Weight) {
	from, to := a.draw()
	a.shifts = a.order.Shifts(a.shifts[:0], from, to)
	if a.Penalties == nil {
		at, least := 0, int64(math.MaxInt64)
		for i := range a.shifts {
			if value := a.shifts[i].Value; value <= least {
				at, least = i, value
			}
		}
		return a.shifts[at], 0
	}
	a.changes = a.Penalties.ShiftChanges(a.changes[:0], a.queue, from, to)
	changes := a.changes[len(a.changes)-len(a.shifts):]
	at, least := 0, math.Inf(1)
	for i, shift := range a.shifts {
		if worse := a.worsening(shift, changes[i], step); worse <= least {
			at, least = i, worse
		}
	}
	return a.shifts[at], changes[at]
}

// draw returns two different places. In a permutation shop the second is the nearer of
// two, since a short way costs less and does as well. A no-wait shop gains from long ones.
func (a *flowAnnealer) draw() (from, to int) {
	for jobs := uint64(len(a.best)); from == to; {
		// One random number is enough for three draws: each takes its leading digit.
		own, rest := bits.Mul64(a.source.Uint64(), jobs)
		one, rest := bits.Mul64(rest, jobs-1)
		other, _ := bits.Mul64(rest, jobs-1)
		if a.shop.Kind == instances.NoWait {
			other = one
		}
		from = int(own)
		to = a.reach(from, nearer(from, int(one), int(other)))
	}
	return from, to
}

// nearer takes two places that are counted without from.
func nearer(from, one, other int) int {
	gap := func(place int) int { return max(place-from, from-1-place) }
	if gap(other) < gap(one) {
		one = other
	}
	if one >= from {
		one++
	}
	return one
}

// reach returns how far a job gets towards a place before it would break a fixed commonality.
func (a *flowAnnealer) reach(from, to int) int {
	if a.Fixed == nil {
		return to
	}
	queued, way := a.queued(), flow.Way(from, to)
	for place := from; place != to; place += way {
		next := place + way
		if a.Fixed.Breaks(graph.Swap{First: queued[min(from, next)], Second: queued[max(from, next)]}) {
			return place
		}
	}
	return to
}

func (a *flowAnnealer) Value() int64 { return a.order.Value() }

func (a *flowAnnealer) Current() general.Solution { return flow.SolutionOf(a.shop, a.order.Jobs()) }

func (a *flowAnnealer) BestSolution() general.Solution { return flow.SolutionOf(a.shop, a.best) }

// Path returns nil, since no critical path supplies the moves.
func (a *flowAnnealer) Path() []graph.Op { return nil }

// Stuck reports whether no job may move.
func (a *flowAnnealer) Stuck() bool { return a.stuck }

func (a *flowAnnealer) AtBound() bool { return a.Best <= a.LowerBound }

func (a *flowAnnealer) Ended() bool {
	return a.Iteration >= a.Cooling.Iterations() || a.Stuck() || a.AtBound()
}

func (a *flowAnnealer) Checkpoint() (restore func()) {
	progress, source, queue := a.Progress, *a.source, slices.Clone(a.queue)
	current, best := slices.Clone(a.order.Jobs()), slices.Clone(a.best)
	return func() {
		a.Progress, *a.source = progress, source
		a.order.Load(current)
		copy(a.queue, queue)
		copy(a.best, best)
	}
}
