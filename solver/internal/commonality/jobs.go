package commonality

import (
	"slices"

	"shoplab/solver/internal/general"
	"shoplab/solver/internal/graph"
)

// An open shop also chooses an order for each job. Here a job is one more machine, whose
// operations are the seats in that job (see [general.Seat]). So an element within a job
// is mined, priced and fixed like any other.

// withJobsAsMachines returns a shop that has each seat as an operation, and no routes.
func withJobsAsMachines(shop *graph.Shop) *graph.Shop {
	ops, none := graph.Op(shop.Ops()), make([]graph.Op, 2*shop.Ops()+1)
	s := &graph.Shop{
		Duration: slices.Clone(shop.Duration), Job: slices.Clone(shop.Job), Machine: slices.Clone(shop.Machine),
		JobPred: none, JobSucc: none, OnMachine: slices.Clone(shop.OnMachine),
	}
	for job := range shop.Jobs() {
		var seats []general.Seat
		hasOrder := shop.First[job+1]-shop.First[job] > 1
		for seat := ops + shop.First[job]; seat < ops+shop.First[job+1]; seat++ {
			// Each is a job of its own, so that an edge joins any two.
			s.Job, s.Machine = append(s.Job, seat), append(s.Machine, int32(len(s.OnMachine)))
			s.Duration = append(s.Duration, 0)
			if hasOrder {
				seats, s.Duration[seat] = append(seats, seat), 1
			}
		}
		s.OnMachine = append(s.OnMachine, seats)
	}
	return s
}

// readRoutes enters the jobs' orders in one of the schedules.
func (e *Elite) readRoutes(g *general.Graph, schedule int) {
	placed := make([]int32, e.whole.Jobs())
	for _, op := range g.Solution().Sequence {
		cell, succ, job := int(e.whole.JobSeat(op))*e.size+schedule, g.JobSucc(op), e.whole.Job[op]
		e.place[cell], e.succ[cell] = placed[job], e.whole.JobSeat(succ)
		e.tight[cell] = succ != graph.None && g.CriticalArc(op, succ)
		placed[job]++
	}
}

// routes shows the jobs' orders as if they were machines'.
type routes struct{ *general.Graph }

func (r routes) MachinePred(op graph.Op) graph.Op { return r.JobPred(op) }
func (r routes) MachineSucc(op graph.Op) graph.Op { return r.JobSucc(op) }

// Seated returns the element with operations for its seats, and whether it is within a job.
func (e Element) Seated(shop *general.Shop) (_ Element, inJob bool) {
	_, inJob = shop.Seated(max(e.A, e.B))
	e.A, _ = shop.Seated(e.A)
	e.B, _ = shop.Seated(e.B)
	e.C, _ = shop.Seated(e.C)
	return e, inJob
}

// InRoutes is In for an element within a job, given with operations for its seats.
func (e Element) InRoutes(g *general.Graph) bool { return e.In(routes{g}) }

// routeChange returns what a move within a job would add to TotalOf, but for CPCs, which
// take the new times. With guess, one counts as kept while its two operations are neighbours.
func (p *Penalties) routeChange(g *general.Graph, m general.Move, guess bool) (change Weight) {
	next, previous := g.JobSucc, g.JobPred
	forward, passed := m.After != graph.None && g.Before(m.Op, m.After), m.Op
	if !forward {
		next, previous = previous, next
	}
	// The window has the operation and the next that it passes, between their margins.
	seat := g.Shop.JobSeat
	behind := [Margin]graph.Op{previous(previous(m.Op)), previous(m.Op)}
	for forward && passed != m.After || !forward && next(passed) != m.After {
		passed = next(passed)
		window := [6]general.Seat{
			seat(behind[0]), seat(behind[1]), seat(m.Op), seat(passed), seat(next(passed)), seat(next(next(passed))),
		}
		if !forward {
			slices.Reverse(window[:])
		}
		change += p.swapChange(&window, guess)
		behind = [Margin]graph.Op{behind[1], passed}
	}
	return change
}

// swapChange prices an exchange of the middle two of six neighbours.
func (p *Penalties) swapChange(window *[6]general.Seat, guess bool) Weight {
	change := p.pairChange(window[1], window[2], window[3], window[4])
	swapped := *window
	swapped[2], swapped[3] = window[3], window[2]
	switch {
	case guess:
		change += p.rareKindsIn(window) - p.rareKindsIn(&swapped)
	case p.byCount[Chain] != nil:
		change += p.chainsIn(window) - p.chainsIn(&swapped)
	}
	return change
}

// aroundInJob lists the elements of g within op's job that can depend on where op stands.
func aroundInJob(g *general.Graph, op graph.Op) (elements []Element) {
	shop, job := g.Shop, int(g.Shop.Job[op])
	for other := g.Last(job); other != graph.None; other = g.JobPred(other) {
		pred, seat, succ := shop.JobSeat(g.JobPred(other)), shop.JobSeat(other), shop.JobSeat(g.JobSucc(other))
		elements = append(elements, neighbourElement(pred, seat), neighbourElement(seat, succ))
		if !anyIsNone(pred, seat, succ) {
			elements = append(elements, Element{Chain, pred, seat, succ})
		}
		if own := shop.JobSeat(op); own != seat {
			elements = append(elements, Element{Kind: APC, A: own, B: seat}, Element{Kind: APC, A: seat, B: own})
		}
	}
	return elements
}

// Forbids reports whether a swap would break a fixed commonality, on a machine or within a job.
func (f *Fixed) Forbids(g *general.Graph, swap general.Move) bool {
	onMachine := graph.Swap{First: swap.Op, Second: swap.After}
	if swap.Machine != general.InJob && f.breaksOn(g.MachineOf(swap.Op), onMachine) {
		return true
	}
	inJob := graph.Swap{First: g.Shop.JobSeat(swap.Op), Second: g.Shop.JobSeat(swap.After)}
	return swap.ChangesRoute() && f.Breaks(inJob)
}

// seats returns an operation's: the second is None unless the shop is open.
func (f *Fixed) seats(op graph.Op) [2]general.Seat {
	if len(f.shop.Duration) == len(f.whole.Duration) {
		return [2]general.Seat{op}
	}
	return [2]general.Seat{op, f.whole.JobSeat(op)}
}
