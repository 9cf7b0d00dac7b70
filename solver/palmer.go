package solver

import "shoplab/solver/internal/textbook"

// Palmer is Palmer's slope heuristic for a flow shop.
const Palmer Method = "palmer"

func palmerRow() methodRow {
	return textbookRow(textbook.Palmer, methodRow{
		name: Palmer, title: "Palmer's slope", traits: forKinds, suits: needsFlowShop,
		knows: oneOrderKnows, remark: permutationRemark,
		help:     "For a flow shop: the jobs whose times grow most along the route go first, on all machines.",
		exercise: "Work out each job's slope, and order the jobs by Palmer's rule. " + firstJobWins,
	})
}
