package solver

import "shoplab/solver/internal/textbook"

// CDS is Campbell, Dudek and Smith's heuristic for a flow shop.
const CDS Method = "cds"

func cdsRow() methodRow {
	return textbookRow(textbook.CDS, methodRow{
		name: CDS, title: "Campbell, Dudek and Smith", traits: forKinds, suits: needsFlowShop,
		knows: oneOrderKnows, remark: permutationRemark,
		help: "For a flow shop: Johnson's rule on the first k machines against the last k, " +
			"for each k, and the best of these orders.",
		exercise: "Find the order of each round of CDS, and keep the one with the shortest makespan. " +
			johnsonsTies + " Of rounds that tie, keep the first.",
	})
}
