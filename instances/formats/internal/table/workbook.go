package table

import (
	"cmp"
	"errors"
	"slices"

	"shoplab/instances/formats/internal/draft"
	"shoplab/instances/formats/internal/plain"
	"shoplab/instances/formats/internal/words"
	"shoplab/internal/sheet"
)

// ReadWorkbook reads every sheet that holds a shop, or a pair of sheets.
func ReadWorkbook(c *draft.Context, sheets [][]sheet.Row, columns Columns) ([]draft.Result, error) {
	if len(sheets) == 0 {
		return nil, errors.New("the workbook is empty")
	}
	// A sheet of nothing but second tables concerns every shop.
	var own [][]sheet.Row
	var shared []block
	for _, rows := range sheets {
		main, blocks := Table{Rows: rows}.separate()
		holdsData := func(row sheet.Row) bool { return len(row.Filled()) > 1 }
		if len(blocks) > 0 && !slices.ContainsFunc(main.Rows, holdsData) {
			shared = append(shared, blocks...)
		} else {
			own = append(own, rows)
		}
	}
	if own == nil {
		own, shared = sheets, nil
	}
	return withSideTables(c, shared, func(s *sideTables) ([]draft.Result, error) { return readSheets(c, own, s, columns) })
}

func readSheets(c *draft.Context, sheets [][]sheet.Row, s *sideTables, columns Columns) ([]draft.Result, error) {
	// The user's columns, and the question about them, concern the longest sheet.
	longest := slices.MaxFunc(sheets, func(a, b []sheet.Row) int { return cmp.Compare(len(a), len(b)) })
	if columns != (Columns{}) {
		results, _, err := Table{Rows: longest, sides: s}.Read(c, columns)
		return results, err
	}
	if result, found, err := readMatrixSheets(c, sheets); found {
		return draft.One(result, err)
	}
	var all []draft.Result
	var refusal error
	for _, rows := range sheets {
		results, bare, err := Table{Rows: rows, sides: s}.Read(c, Columns{})
		_, unplaced := errors.AsType[*Unplaced](err)
		if draft.IsQuestion(err) || err != nil && !unplaced && bare == nil {
			return nil, err
		}
		if rows[0].Sheet == longest[0].Sheet {
			refusal = err
		}
		// Bare numbers on a sheet such as "Shifts" may pass for a shop, but concern the one before.
		if err != nil || bare != nil && all != nil && words.Outside(rows[0].Sheet) != "" {
			continue
		}
		for _, result := range results {
			if len(sheets) > 1 {
				result.Name = cmp.Or(result.Name, rows[0].Sheet)
			}
			all = append(all, result)
		}
	}
	if len(all) == 0 {
		return nil, refusal
	}
	if len(all) == 1 {
		all[0].Name = ""
	}
	return all, nil
}

// readMatrixSheets reads times on one sheet and routes on another.
func readMatrixSheets(c *draft.Context, sheets [][]sheet.Row) (result draft.Result, found bool, err error) {
	bare, all := make([][]sheet.Row, len(sheets)), make([]margins, len(sheets))
	for i, rows := range sheets {
		bare[i] = rows
		if len(sheets) > 1 && !(Table{Rows: rows}).isHeaded() {
			t, m := Table{Rows: rows}.withoutMargins()
			bare[i], all[i] = t.Rows, m
			defer c.Amend(m.amend)()
		}
	}
	result, found, err = plain.Sheets(c, bare)
	if found && err == nil {
		for _, m := range all {
			result.Use(m.used...)
		}
	}
	return result, found, err
}
