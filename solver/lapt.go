package solver

import (
	"shoplab/instances"
	"shoplab/internal/parts"
	"shoplab/solver/internal/textbook"
)

// LAPT is the rule of the longest alternate processing time, for an open shop of two machines.
const LAPT Method = "lapt"

func laptRow() methodRow {
	return textbookRow(textbook.LAPT, methodRow{
		name: LAPT, title: "Longest alternate (LAPT)", traits: forKinds, suits: needsTwoOpenMachines,
		knows: parts.JobTerms | parts.MachineReleases | parts.Open, seconds: laptSeconds,
		help: "The shortest makespan for an open shop of two machines: " +
			"each takes the job with the most still to do on the other.",
		exercise: "Schedule the open shop by the LAPT rule. " + firstJobWins + " " + firstMachineFirst,
	})
}

func needsTwoOpenMachines(in *instances.Instance, _ instances.Objective) string {
	if s := shapeOf(in); s.kind != openShop || s.size > 2 || s.revisits {
		return "needs an open shop of two machines, which no job visits twice"
	}
	return ""
}

func laptSeconds(in *instances.Instance, _ Settings) float64 {
	operations := float64(in.OperationCount())
	return operations * operations * 2e-8
}
