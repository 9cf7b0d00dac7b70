package dp

import (
	"fmt"

	"shoplab/instances"
	"shoplab/solver/internal/general"
)

const (
	mostMegabytes = 500
	bytesPerState = 8
	mostStates    = mostMegabytes * 1_000_000 / bytesPerState
	// farMore is how many times the states of subsets the table over time may take.
	farMore = 100
)

// A recursion gives each state its value from states with lower numbers. State 0 is
// the start, where no job is placed yet.
type recursion interface {
	// over is "subsets" or "time".
	over() string
	states() count
	// choices appends the ways into a state. The first of equally good ones is taken.
	choices(state int, list []choice) []choice
	// goal returns the state of a full table that has the optimum.
	goal(t *Table) int
	// solution is the schedule that a way stands for, given from the start to the goal.
	solution(way []choice) general.Solution
	narrator
}

// A choice is the decision on one job that leads from one state to another.
type choice struct {
	job, from, to int
	cost          int64
	// aside is set for a job that is late, or goes to the second machine.
	aside bool
}

// A Plan is the recursion for a shop. It costs next to nothing until it is filled.
type Plan struct {
	recursion
	shop *general.Shop
}

// NewPlan takes a shop with one operation a job, and no release times or set-ups. It
// has one machine, or two equal ones without precedence and with the makespan as its objective.
func NewPlan(shop *general.Shop) Plan {
	if shop.Parts.Choices {
		return Plan{newTwoMachines(shop), shop}
	}
	bySubsets := Plan{newSubsets(shop), shop}
	if shop.Objective.Term() != instances.LateTerm || shop.Parts.Precedence {
		return bySubsets
	}
	byTime := Plan{newLateJobs(shop), shop}
	allowed := min(farMore*bySubsets.States(), mostStates)
	if byTime.States() > max(allowed, bySubsets.States()) {
		return bySubsets
	}
	return byTime
}

// Name says which kind of recursion it is.
func (p Plan) Name() string { return "dynamic programming over " + p.over() }

// States returns the size of the table, which may be +Inf.
func (p Plan) States() float64 { return p.states().float() }

// Seconds is about how long a desktop processor takes to fill the table.
func (p Plan) Seconds() float64 {
	choices := 2.0
	if _, bySubsets := p.recursion.(*subsets); bySubsets {
		choices = float64(p.shop.Jobs()) / 2
	}
	return min(p.States(), mostStates) * choices * 8e-9
}

// Size sets the states beside what plain enumeration would have to try.
func (p Plan) Size() string { return p.states().of("state") + ", against " + p.schedules() }

func (p Plan) schedules() string {
	if p.shop.Parts.Choices {
		return powerOfTwo(p.shop.Jobs()).of("assignment")
	}
	return factorial(p.shop.Jobs()).of("order")
}

// Refusal completes a sentence about the method if the table is too large, and is "" if it fits.
func (p Plan) Refusal() string {
	if p.States() <= mostStates {
		return ""
	}
	return fmt.Sprintf("would need %s over %s (against %s), and only %s fit in %d MB",
		p.states().of("state"), p.over(), p.schedules(), countOf(mostStates), mostMegabytes)
}

func duration(shop *general.Shop, job int) int64 { return shop.Duration[shop.First[job]] }
