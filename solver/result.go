package solver

import "shoplab/instances"

// A Result is what [Solve] found. Nothing in it changes once it is handed out,
// and callers must not change it either: results share their runs.
type Result struct {
	Instance *instances.Instance `json:"-"`
	// Settings repeat the result.
	Settings Settings `json:"settings"`
	// From is the schedule that phase 1 started from, if one was given.
	From         Schedule             `json:"from,omitempty"`
	FromMachines instances.Assignment `json:"from_machines,omitempty"`
	// Phases holds those that have at least one run.
	Phases []Phase `json:"phases"`
	// LowerBound is the computed bound on the value, the only one that the search
	// knew. A method that proves more raises it.
	LowerBound int64 `json:"lower_bound"`
	// Proof names the theorem by which the method is optimal here, if one applies.
	Proof string `json:"proof,omitempty"`
	// Done is the share of the method's work that is done: 1 when complete.
	Done float64 `json:"done"`
	// Stopped is set when the context ended before the work did.
	Stopped bool `json:"stopped,omitempty"`
}

// A Phase is a set of independent runs.
type Phase struct {
	// Runs are in order of Number, with gaps until all Planned ones are done. An
	// interrupted run is among them only if it holds the result's best schedule.
	Runs    []Run `json:"runs"`
	Planned int   `json:"planned"`
	// Seconds is the wall-clock time that the phase took, with the set-up before the first
	// and the checks after the last.
	Seconds float64 `json:"seconds"`
	// Commonalities counts those mined from this phase, once it is complete. It is nil
	// if the work was stopped before they were counted.
	Commonalities *Counts `json:"commonalities,omitempty"`
}

// A Run is one search from one start.
type Run struct {
	// Number counts from 0 and, with the seed and the phase, names the run's
	// random stream.
	Number int `json:"number"`
	// Schedule is the best that the run saw, and Makespan is that schedule's.
	Makespan int64    `json:"makespan"`
	Schedule Schedule `json:"starts"`
	// Machines is nil unless the shop has a choice of machines.
	Machines instances.Assignment `json:"machines,omitempty"`
	// Pieces is nil unless the shop is pre-emptive. Schedule and Machines then have each job's first.
	Pieces []instances.Piece `json:"pieces,omitempty"`
	// Cost is nil under the makespan; see [Run.Value].
	Cost       *int64 `json:"value,omitempty"`
	Iterations int    `json:"iterations"`
	Ending     Ending `json:"ending"`
	// Trace has at most a few hundred points, from iteration 0 to the last. The
	// annealing runs of a result are sampled at the same iterations.
	Trace []TracePoint `json:"trace,omitempty"`
	// Generations is a genetic algorithm's population, at the points of Trace. Birth is
	// the last crossover that gave it a new best schedule.
	Generations []Generation `json:"generations,omitempty"`
	Birth       *Birth       `json:"birth,omitempty"`
}

// Value returns the schedule's value under the result's objective.
func (r Run) Value() int64 {
	if r.Cost != nil {
		return *r.Cost
	}
	return r.Makespan
}

// An Ending says why a run ended.
type Ending string

// The endings of a run.
const (
	Finished    Ending = "finished"    // it did all its work
	AtBound     Ending = "bound"       // it reached the lower bound, so it is optimal
	NoSwap      Ending = "no-swap"     // the neighbourhood was empty
	Interrupted Ending = "interrupted" // the context ended
	WorkLimit   Ending = "work-limit"  // the shop was too large for all of the method's steps
)

// A TracePoint is where a run stood after an iteration. Current and Best are values.
type TracePoint struct {
	Iteration int   `json:"i"`
	Current   int64 `json:"current"`
	Best      int64 `json:"best"`
	// Bound is the lower bound proved by then, for a method that [Method.Proves].
	Bound int64 `json:"bound,omitempty"`
	// T is 0 for a method that does not anneal.
	T float64 `json:"t,omitempty"`
	// Taken is the share of swaps taken since the point before.
	Taken float64 `json:"taken,omitempty"`
	// Penalty is that of the current schedule, in ticks, after its decay.
	Penalty float64 `json:"penalty,omitempty"`
}

// Best returns the indices of the run with the lowest value; the earliest
// wins a tie. The result must have a run, as every result from Solve has.
func (r *Result) Best() (phase, run int) {
	for p := range r.Phases {
		if i := r.Phases[p].Best(); r.Phases[p].Runs[i].Value() < r.Phases[phase].Runs[run].Value() {
			phase, run = p, i
		}
	}
	return phase, run
}

// BestRun returns the run that [Result.Best] names.
func (r *Result) BestRun() Run {
	phase, run := r.Best()
	return r.Phases[phase].Runs[run]
}

// Optimal reports whether the best run is proved optimal by Shoplab's own bound.
func (r *Result) Optimal() bool { return len(r.Phases) > 0 && r.BestRun().Value() <= r.LowerBound }

// Complete reports whether every run of every phase is there.
func (r *Result) Complete() bool { return r.Done >= 1 }

// Seconds returns all the wall-clock time that [Solve] took, and that of the phases that it reused.
func (r *Result) Seconds() float64 {
	var seconds float64
	for _, phase := range r.Phases {
		seconds += phase.Seconds
	}
	return seconds
}

// Best returns the index of the run with the lowest value.
func (p Phase) Best() int {
	best := 0
	for i, run := range p.Runs {
		if run.Value() < p.Runs[best].Value() {
			best = i
		}
	}
	return best
}

// Makespans returns the runs' makespans in ticks, ready for statistics.
func (p Phase) Makespans() []float64 {
	makespans := make([]float64, len(p.Runs))
	for i, run := range p.Runs {
		makespans[i] = float64(run.Makespan)
	}
	return makespans
}

// Values returns the runs' values, ready for statistics.
func (p Phase) Values() []float64 {
	values := make([]float64, len(p.Runs))
	for i, run := range p.Runs {
		values[i] = float64(run.Value())
	}
	return values
}

// Complete reports whether all planned runs went to their own end.
func (p Phase) Complete() bool {
	for _, run := range p.Runs {
		if run.Ending == Interrupted {
			return false
		}
	}
	return len(p.Runs) == p.Planned
}
