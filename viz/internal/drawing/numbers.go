package drawing

import (
	"math"

	"shoplab/instances"
	"shoplab/internal/verdict"
	"shoplab/solver"
	"shoplab/viz/internal/kit"
	"shoplab/viz/internal/phrase"
)

// Numbers writes a chart's times and values, and scales them for its axes.
type Numbers struct {
	In        *instances.Instance
	Objective instances.Objective
}

// Value writes a value of the objective.
func (n *Numbers) Value(value int64) string { return phrase.Value(n.Objective, n.In, value) }

// NamedValue returns words such as "Total tardiness 12".
func (n *Numbers) NamedValue(value int64) string { return n.Objective.Title() + " " + n.Value(value) }

// Optimal is qualified if the shop lacks a part of its file.
func (n *Numbers) Optimal() string { return "optimal" + n.In.Qualification() }

// JudgedValue returns words such as "Makespan 946, 1.7 % above the optimum 930".
func (n *Numbers) JudgedValue(value int64, reference solver.Reference) string {
	return n.NamedValue(value) + ", " + verdict.Of(n.In, reference, value)
}

// FitVerdict shortens the qualification in a text, if it has one, to fit a width.
func (n *Numbers) FitVerdict(text string, f kit.Font, width float64) string {
	return verdict.Fit(n.In, text, func(text string) bool { return f.Width(text) <= width })
}

// ValueUnits converts a value to the file's units.
func (n *Numbers) ValueUnits(value int64) float64 { return n.Objective.Units(n.In, float64(value)) }

// ValueAxis returns an axis of the objective's values in the file's units, for Include.
func (n *Numbers) ValueAxis(title string) kit.Axis {
	axis := kit.Span(title)
	axis.Least = n.ValueUnits(1)
	return axis
}

// Units converts ticks to the file's units.
func (n *Numbers) Units(ticks int64) float64 { return n.In.Units(float64(ticks)) }

// RoundTime returns the first round time that is not below so many ticks. It is never
// a fraction that the file could not have.
func (n *Numbers) RoundTime(ticks float64) int64 {
	parts := max(n.In.Subdivision, 1)
	return parts * int64(math.Ceil(kit.RoundStep(ticks/float64(parts))))
}

// TimeAxis returns an axis in the file's units, for Include.
func (n *Numbers) TimeAxis(title string) kit.Axis {
	axis := kit.Span(title)
	axis.Least = n.Units(max(n.In.Subdivision, 1))
	return axis
}
