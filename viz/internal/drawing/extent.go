package drawing

import (
	"math"
	"slices"
	"sort"

	"shoplab/solver"
)

// An Extent is what some results take up on the axes of the charts of runs.
type Extent struct {
	// Known is false while there is no run.
	Known bool
	// Best and Worst are results of runs. Peak is the highest value that one passed through.
	Best, Worst, Peak int64
	// Start, Halfway and End are the highest upper quartiles of a phase's best so far.
	Start, Halfway, End int64
	// Iterations is the length of the longest run.
	Iterations int
}

// With returns the extent that holds a result too, which may be nil.
func (e Extent) With(result *solver.Result) Extent {
	if result == nil {
		return e
	}
	for _, phase := range result.Phases {
		e = e.withRuns(phase.Runs)
	}
	return e
}

func (e Extent) withRuns(runs []solver.Run) Extent {
	if len(runs) == 0 {
		return e
	}
	if !e.Known {
		const none = math.MinInt64
		e = Extent{Known: true, Best: math.MaxInt64, Worst: none, Peak: none, Start: none, Halfway: none, End: none}
	}
	last := 0
	for _, run := range runs {
		e.Best, e.Worst = min(e.Best, run.Value()), max(e.Worst, run.Value())
		for _, point := range run.Trace {
			e.Peak = max(e.Peak, point.Current)
			last = max(last, point.Iteration)
		}
	}
	e.Peak, e.Iterations = max(e.Peak, e.Worst), max(e.Iterations, last)
	e.Start = max(e.Start, upperQuartile(runs, 0))
	e.Halfway = max(e.Halfway, upperQuartile(runs, last/2))
	e.End = max(e.End, upperQuartile(runs, last))
	return e
}

func upperQuartile(runs []solver.Run, iteration int) int64 {
	values := make([]int64, len(runs))
	for i, run := range runs {
		values[i] = BestAt(run, iteration)
	}
	slices.Sort(values)
	return values[(3*len(values)+3)/4-1]
}

// BestAt returns a run's best value by an iteration. A run that has ended keeps its result.
func BestAt(run solver.Run, iteration int) int64 {
	if len(run.Trace) == 0 {
		return run.Value()
	}
	return PointAt(run.Trace, iteration).Best
}

// PointAt returns the last point of a trace that is not after an iteration.
func PointAt(trace []solver.TracePoint, iteration int) solver.TracePoint {
	after := sort.Search(len(trace), func(i int) bool { return trace[i].Iteration > iteration })
	return trace[max(after-1, 0)]
}

// Extent returns what the axes hold: the result, its ghost, and whatever the view asks for.
func (d *Drawing) Extent() Extent { return d.View.Extent.With(d.Scene.Before).With(d.Scene.Result) }
