package solver

import (
	"shoplab/instances"
	"shoplab/internal/parts"
	"shoplab/solver/internal/textbook"
)

// Hu is Hu's algorithm for the makespan of a tree of equally long jobs on equal machines.
const Hu Method = "hu"

func huRow() methodRow {
	return textbookRow(textbook.Hu, methodRow{
		name: Hu, title: "Hu's algorithm", traits: forPrecedence, suits: needsTreeOfEqualJobs,
		knows: parts.DueDates | parts.Weights | parts.Choices | parts.Precedence,
		help: "The shortest makespan for a tree of equally long jobs on equal machines: " +
			"the job that is furthest from the end goes first.",
		exercise: "Give each job its level, and schedule the jobs by Hu's algorithm. " +
			firstJobWins + " " + firstMachineFirst,
	})
}

func needsTreeOfEqualJobs(in *instances.Instance, _ instances.Objective) string {
	switch s := shapeOf(in); {
	case !s.hasEqualMachines():
		return needsEqualMachinesText
	case s.commonDuration == 0:
		return "needs jobs that all take the same time"
	case s.precedence == prec:
		return "needs precedence that is an in-tree or an out-tree"
	}
	return ""
}
