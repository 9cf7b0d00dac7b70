package solver

import (
	"shoplab/internal/parts"
	"shoplab/solver/internal/textbook"
)

// Lawler is Lawler's algorithm for the maximum lateness on one machine with precedence.
const Lawler Method = "lawler"

func lawlerRow() methodRow {
	return textbookRow(textbook.Lawler, methodRow{
		name: Lawler, title: "Lawler's algorithm", traits: forPrecedence, suits: needsOneDatedMachine,
		knows: parts.DueDates | parts.Weights | parts.Precedence,
		help: "The least maximum lateness on one machine with precedence: " +
			"from the back, place the job that is the least late there.",
		exercise: "Order the jobs by Lawler's algorithm. In a tie, the job listed later goes behind.",
	})
}
