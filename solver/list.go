package solver

import (
	"shoplab/instances"
	"shoplab/internal/parts"
	"shoplab/solver/internal/textbook"
)

// List is Graham's list scheduling on equal machines, in the order of the jobs.
const List Method = "list"

func listRow() methodRow {
	return textbookRow(textbook.List, methodRow{
		name: List, title: "List scheduling", traits: forPrecedence, suits: needsEqualMachines,
		knows:    parts.JobTerms | parts.Choices | parts.Precedence,
		help:     "Graham's rule for equal machines: a free machine takes the first job in the file that is ready.",
		exercise: "Schedule the jobs by Graham's list scheduling, in the order of the table. " + firstMachineFirst,
		remark:   "By Graham's bound, a list's makespan on m equal machines is at most 2 − 1/m times the shortest.",
	})
}

const needsEqualMachinesText = "needs equal machines and one operation a job"

func needsEqualMachines(in *instances.Instance, _ instances.Objective) string {
	if !shapeOf(in).hasEqualMachines() {
		return needsEqualMachinesText
	}
	return ""
}
