package plain

import (
	"slices"

	"shoplab/instances/formats/internal/draft"
	"shoplab/internal/decimal"
	"shoplab/internal/sheet"
)

// asGraph returns the refusal of a file such as Birgin's, or else nil: the numbers of
// operations, arcs and machines, a row for each arc, and the choices of each operation.
func asGraph(rows []sheet.Row) error {
	rows = slices.DeleteFunc(slices.Clone(rows), func(row sheet.Row) bool { return !IsNumbers(row) })
	if len(rows) == 0 || len(rows[0].Cells) != 3 {
		return nil
	}
	operations, arcs, ok := sizeOf(rows[0])
	if !ok || arcs >= len(rows) || operations != len(rows)-1-arcs {
		return nil
	}
	for i, row := range rows[1:] {
		first, _ := decimal.Whole(row.Cell(0))
		isArc, isChoices := len(row.Cells) == 2 && first <= operations, len(row.Cells) == 1+2*first
		if i < arcs && !isArc || i >= arcs && !isChoices {
			return nil
		}
	}
	return draft.Faultf(rows[1].Place, "pairs of operations that precede each other (%s) "+
		"stand where jobs were expected, before the machines of %d operations; "+
		"Shoplab needs each job's operations in one order, as in an .fjs file",
		draft.Places(rows[1:1+arcs]), operations)
}
