package phrase

import (
	"strings"

	"shoplab/instances"
)

// None stands in a cell that has no figure.
const None = "–"

// Due writes a job's due date, or None.
func Due(in *instances.Instance, job int) string {
	due := in.Jobs[job].Due
	if due != nil {
		return Time(in, *due)
	}
	return None
}

// Value writes a value of an objective exactly, with a true minus sign.
func Value(objective instances.Objective, in *instances.Instance, value int64) string {
	return strings.Replace(objective.Format(in, value), "-", "−", 1)
}

// Signed writes a plus before a change that has no minus.
func Signed(text string) string {
	if text == "0" || strings.HasPrefix(text, "−") {
		return text
	}
	return "+" + text
}

// Time writes a time exactly, with a true minus sign.
func Time(in *instances.Instance, ticks int64) string {
	return Value(instances.Makespan, in, ticks)
}

// ShortTitle names an objective where there is room for one word.
func ShortTitle(objective instances.Objective) string {
	if objective == instances.Makespan {
		return objective.Title()
	}
	return objective.Symbol()
}
