package ig

import "shoplab/solver/internal/general"

// A pacer counts a walk's steps, pauses it after each round, and keeps its best order.
type pacer struct {
	// stopped tells the walk to return, whatever it leaves behind.
	stopped bool
	pause   func(struct{}) bool

	// steps are those taken in this round, and records go by them.
	steps, quota int64
	records      []general.Record
	bound        int64

	// best is also raised by the other walks, between rounds. It is fresh until takeLead has seen it.
	best  order
	fresh bool
}

// step counts one step.
func (p *pacer) step() {
	p.steps++
	if !p.stopped && (p.steps >= p.quota || p.best.value <= p.bound) {
		p.stopped = !p.pause(struct{}{})
	}
}

// found tells of a whole order, reached in the step under way.
func (p *pacer) found(o order) {
	if p.learn(o) {
		p.records = append(p.records, general.Record{Iteration: p.steps + 1, Value: o.value})
	}
}

// learn keeps an order if it is the best so far.
func (p *pacer) learn(o order) bool {
	if o.value >= p.best.value {
		return false
	}
	p.best.set(o)
	p.fresh = true
	return true
}

// takeLead reports whether there is a new best order, and if so moves the walk there.
func (p *pacer) takeLead(current *order) bool {
	if !p.fresh {
		return false
	}
	if p.best.value < current.value {
		current.set(p.best)
	}
	p.fresh = false
	return true
}
