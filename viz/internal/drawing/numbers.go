package drawing

import (
	"shoplab/instances"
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
	if value == reference.LowerBound {
		return n.NamedValue(value) + ", " + n.Optimal()
	}
	return n.NamedValue(value) + ", " + reference.Describe(value)
}

// ValueUnits converts a value to the file's units.
func (n *Numbers) ValueUnits(value int64) float64 { return n.Objective.Units(n.In, float64(value)) }

// ValueAxis returns an axis of the objective's values in the file's units, for Include.
func (n *Numbers) ValueAxis(title string) kit.Axis {
	axis := kit.Span(title)
	axis.Least = n.ValueUnits(1)
	return axis
}

// ReferenceText returns words such as "Optimum 930".
func (n *Numbers) ReferenceText(reference solver.Reference) string {
	return phrase.Capitalised(reference.Label) + " " + n.Value(reference.Value)
}

// Units converts ticks to the file's units.
func (n *Numbers) Units(ticks int64) float64 { return n.In.Units(float64(ticks)) }

// TimeAxis returns an axis in the file's units, for Include.
func (n *Numbers) TimeAxis(title string) kit.Axis {
	axis := kit.Span(title)
	axis.Least = n.Units(1)
	return axis
}
