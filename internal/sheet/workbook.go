package sheet

import (
	"bytes"
	"errors"
	"fmt"
	"math"
	"regexp"
	"strconv"
	"strings"
	"time"

	"github.com/xuri/excelize/v2"
)

var errDamagedWorkbook = errors.New("the workbook is damaged")

// ReadWorkbook returns the rows of each sheet that has any. A cell formatted as
// a time comes as h:mm:ss, a date as yyyy-mm-dd, and any other number as it is stored.
func ReadWorkbook(data []byte, unpackedLimit int64) (sheets [][]Row, err error) {
	// The library trusts a workbook's own indices, and panics on some bad ones.
	defer func() {
		if recover() != nil {
			sheets, err = nil, errDamagedWorkbook
		}
	}()
	book, err := excelize.OpenReader(bytes.NewReader(data),
		excelize.Options{UnzipSizeLimit: unpackedLimit, UnzipXMLSizeLimit: unpackedLimit})
	if err != nil {
		return nil, fmt.Errorf("%w (%w)", errDamagedWorkbook, err)
	}
	defer book.Close()
	var c collector
	for _, name := range book.GetSheetList() {
		first := len(c.rows)
		if err := c.addSheet(book, name); err != nil {
			return nil, err
		}
		if len(c.rows) > first {
			sheets = append(sheets, c.rows[first:])
		}
	}
	return sheets, nil
}

func (c *collector) addSheet(book *excelize.File, name string) error {
	stored, err := book.Rows(name)
	if err != nil {
		return fmt.Errorf("%w (%w)", errDamagedWorkbook, err)
	}
	defer stored.Close()
	var shown *excelize.Rows
	if hasTimeFormats(book) {
		shown, err = book.Rows(name)
		if err != nil {
			return err
		}
		defer shown.Close()
	}
	for line := 1; stored.Next(); line++ {
		cells, err := stored.Columns(excelize.Options{RawCellValue: true})
		if err != nil {
			return fmt.Errorf("%w at %s (%w)", errDamagedWorkbook, Place{Sheet: name, Line: line}, err)
		}
		if shown != nil && shown.Next() {
			texts, _ := shown.Columns()
			for i := range min(len(cells), len(texts)) {
				cells[i] = asTime(cells[i], texts[i])
			}
		}
		// An empty row counts too, or many sheets could each skip a million.
		c.cells++
		if err := c.add(Place{Sheet: name, Line: line}, cells); err != nil {
			return err
		}
	}
	return stored.Error()
}

// hasTimeFormats spares most workbooks a second pass.
func hasTimeFormats(book *excelize.File) bool {
	for id := 0; ; id++ {
		style, err := book.GetStyle(id)
		if err != nil {
			return false
		}
		if n := style.NumFmt; 14 <= n && n <= 22 || 27 <= n && n <= 36 || 45 <= n && n <= 47 || 50 <= n && n <= 58 ||
			style.CustomNumFmt != nil && strings.ContainsAny(*style.CustomNumFmt, ":dDyY") {
			return true
		}
	}
}

var (
	clock = regexp.MustCompile(`^\d+:\d\d`)
	date  = regexp.MustCompile(`\d\d?[-/.年]\d\d?[-/.月]\d|^\d\d?[-/]\d\d?$|\d[-. ]+\pL{3,}[-. ]+\d|\d-\pL{3}|^\pL{3,}.*\d`)
)

// firstDate is 1982. A smaller number that is shown as a date is formatted by mistake.
const firstDate = 30_000

// asTime undoes the spreadsheet's habit of storing 1:30 as 0.0625 days.
func asTime(stored, shown string) string {
	days, err := strconv.ParseFloat(stored, 64)
	if err == nil && days > firstDate && date.MatchString(shown) {
		if day, err := excelize.ExcelDateToTime(days, false); err == nil {
			return day.Format(time.DateOnly)
		}
	}
	if err != nil || days < 0 || days > 1e6 || !clock.MatchString(shown) {
		return stored
	}
	seconds := int64(math.Round(days * 24 * 3600))
	return fmt.Sprintf("%d:%02d:%02d", seconds/3600, seconds/60%60, seconds%60)
}
