package drawing

import (
	"shoplab/instances"
	"shoplab/solver"
)

// A View says how to show a scene. Its fields are those of viz.View, which explains them.
type View struct {
	Dark, Bare bool

	ByJob, Idle, Slack, Swaps bool
	ByTime                    bool
	Horizon                   int64
	Extent                    Extent

	AllCritical, Commonalities bool
	Chosen, Pointed            solver.Element
	Machine                    int  // counted from 1; 0 means all
	OneRun, AllRuns            bool // only that half of the convergence chart
	Zoom                       Zoom
	Scroll                     int
	AnyOptimum                 bool
}

// Shows reports whether a machine, counted from 0, is in view.
func (v View) Shows(machine int) bool { return v.Machine == 0 || v.Machine == machine+1 }

// Picked keeps the lists of the machines in view.
func (v View) Picked(lists [][]instances.Op) [][]instances.Op {
	if v.Machine != 0 && lists != nil {
		return lists[v.Machine-1 : v.Machine]
	}
	return lists
}
