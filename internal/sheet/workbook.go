package sheet

import (
	"bytes"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/xuri/excelize/v2"
)

var errDamagedWorkbook = errors.New("the workbook is damaged")

func damaged(cause error) error { return fmt.Errorf("%w (%w)", errDamagedWorkbook, cause) }

// A Workbook is the cells of an xlsx file. A cell formatted as a time comes as h:mm:ss, a date
// as yyyy-mm-dd, and any other number as it is stored.
type Workbook struct {
	// Hidden lists the rows, columns and sheets that are hidden and not empty.
	Hidden []Part
	// Uncalculated lists the formulas that have no stored value and could not be worked out.
	// Their cells are empty.
	Uncalculated []Part
	// Grouping is the mark that may group thousands in numbers that were typed as text.
	Grouping string

	grids []*grid
}

// A Part is a piece of a workbook, such as the "hidden rows" at `sheet "Plan", rows 6, 7`.
type Part struct{ What, Where string }

// partOf names the first few places, as in "rows 6, 7, 9, 10, 11 and 12 more".
func partOf[T any](g *grid, what, noun string, places []T, name func(T) string) Part {
	const most = 5
	var names []string
	for _, place := range places[:min(len(places), most)] {
		names = append(names, name(place))
	}
	if len(places) > 1 {
		noun += "s"
	}
	where := fmt.Sprintf("sheet %s, %s %s", Quote(g.name), noun, strings.Join(names, ", "))
	if len(places) > most {
		where += fmt.Sprintf(" and %d more", len(places)-most)
	}
	return Part{what, where}
}

// A grid is a sheet's values, by row and column from 0.
type grid struct {
	name   string
	hidden bool
	values [][]string
	markup
}

// An address is a cell's row and column, from 0.
type address struct{ row, column int }

func (a address) String() string {
	name, _ := excelize.CoordinatesToCellName(a.column+1, a.row+1)
	return name
}

func (g *grid) value(at address) string {
	if at.row >= len(g.values) || at.column >= len(g.values[at.row]) {
		return ""
	}
	return g.values[at.row][at.column]
}

// set needs a row that exists.
func (g *grid) set(at address, value string) {
	missing := max(at.column+1-len(g.values[at.row]), 0)
	g.values[at.row] = append(g.values[at.row], make([]string, missing)...)
	g.values[at.row][at.column] = value
}

// ReadWorkbook reads an xlsx file that is no larger than the limit when it is unpacked.
func ReadWorkbook(data []byte, unpackedLimit int64) (w *Workbook, err error) {
	// The library trusts a workbook's own indices, and panics on some bad ones.
	defer func() {
		if recover() != nil {
			w, err = nil, errDamagedWorkbook
		}
	}()
	book, err := excelize.OpenReader(bytes.NewReader(data),
		excelize.Options{UnzipSizeLimit: unpackedLimit, UnzipXMLSizeLimit: unpackedLimit})
	if err != nil {
		return nil, damaged(err)
	}
	defer book.Close()
	w = &Workbook{}
	room := budget(MaxCells)
	texts := textPool{kept: map[string]string{}}
	for _, name := range book.GetSheetList() {
		g, err := readGrid(book, name, &room, &texts)
		if err != nil {
			return nil, err
		}
		w.grids = append(w.grids, g)
	}
	mixedMarks, formats := hasMixedMarks(w.grids), timeFormats(book)
	if err := readMarkup(book, w.grids, mixedMarks || len(formats) > 0); err != nil {
		return nil, damaged(err)
	}
	w.Uncalculated = calculate(w.grids)
	for _, g := range w.grids {
		g.showTimes(formats)
	}
	w.Grouping = ","
	if mixedMarks {
		w.Grouping = "."
		useDecimalCommas(w.grids)
	}
	for _, g := range w.grids {
		if !g.fillMerged(&room) {
			return nil, ErrTooLarge
		}
		w.Hidden = append(w.Hidden, g.hiddenParts()...)
	}
	return w, nil
}

// A budget is how much may still be spent, of cells or of work.
type budget int

func (b *budget) spend(amount int) (enough bool) {
	*b -= budget(amount)
	return *b >= 0
}

func readGrid(book *excelize.File, name string, room *budget, texts *textPool) (*grid, error) {
	rows, err := book.Rows(name)
	if err != nil {
		return nil, damaged(err)
	}
	defer rows.Close()
	visible, _ := book.GetSheetVisible(name)
	g := &grid{name: name, hidden: !visible}
	for rows.Next() {
		values, err := rows.Columns(excelize.Options{RawCellValue: true})
		if err != nil {
			place := Place{Sheet: name, Line: len(g.values) + 1}
			return nil, fmt.Errorf("%w at %s (%w)", errDamagedWorkbook, place, err)
		}
		// An empty row counts too, or many sheets could each skip a million.
		if !room.spend(1 + len(values)) {
			return nil, ErrTooLarge
		}
		if err := texts.share(values); err != nil {
			return nil, err
		}
		g.values = append(g.values, values)
	}
	return g, rows.Error()
}

// Sheets returns the rows of each sheet that has any, with or without what is hidden.
func (w *Workbook) Sheets(withHidden bool) (sheets [][]Row, err error) {
	c := collector{cleaned: map[string]string{}}
	for _, g := range w.grids {
		first := len(c.rows)
		for row, values := range g.values {
			if !withHidden {
				values = g.visible(row)
			}
			if err := c.add(Place{Sheet: g.name, Line: row + 1}, values); err != nil {
				return nil, err
			}
		}
		if len(c.rows) > first {
			sheets = append(sheets, slices.Clip(c.rows[first:]))
		}
	}
	return sheets, nil
}
