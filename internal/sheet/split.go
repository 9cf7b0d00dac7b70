package sheet

import (
	"bufio"
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"shoplab/internal/decimal"
)

// The limits of a table, which keep a small file from filling the memory.
const (
	MaxCells = 8_000_000
	maxRows  = 1_100_000

	maxCellSize = 1 << 20
)

// ErrTooLarge is the refusal of a table beyond those limits.
var ErrTooLarge = fmt.Errorf("there is too much in it; the limit is %d values in %d lines", MaxCells, maxRows)

// A Place is a line of a text, or a row of a workbook's sheet, from 1.
type Place struct {
	Sheet string
	Line  int
	// File is set for a place in another file than the one that was opened.
	File string
}

func (p Place) String() string {
	if p.Sheet != "" {
		return fmt.Sprintf("sheet %s, row %d", Quote(p.Sheet), p.Line)
	}
	if p.File != "" {
		return fmt.Sprintf("line %d of %s", p.Line, p.File)
	}
	return fmt.Sprintf("line %d", p.Line)
}

// A Row holds cleaned cells, of which the last is not empty.
type Row struct {
	Place
	Cells Cells
}

// At returns a cell, from 0; it is empty outside the row.
func (r Row) At(column int) Cell {
	if column < 0 || column >= len(r.Cells) {
		return Cell{}
	}
	return r.Cells[column]
}

// Cell returns the text at a column.
func (r Row) Cell(column int) string { return r.At(column).Text }

// Filled returns the cells that are not empty.
func (r Row) Filled() []string {
	return slices.DeleteFunc(r.Cells.Texts(), func(cell string) bool { return cell == "" })
}

// Text returns the row as words.
func (r Row) Text() string { return strings.Join(r.Filled(), " ") }

// A Separator is what stands between cells: a character, Spaces or Gaps.
type Separator rune

const (
	// Spaces separates at all white space.
	Spaces Separator = ' '
	// Gaps separates aligned columns at two spaces or more, and numbers at one.
	Gaps Separator = -1
)

type collector struct {
	rows  []Row
	cells int
	// cleaned has each long text as [Clean] leaves it, or is nil where texts do not repeat.
	cleaned map[string]string
}

func (c *collector) clean(cell string) string {
	if len(cell) < longText || c.cleaned == nil {
		return Clean(cell)
	}
	text, known := c.cleaned[cell]
	if !known {
		text = Clean(cell)
		c.cleaned[cell] = text
	}
	return text
}

func (c *collector) add(place Place, cells []string) error {
	c.cells += len(cells)
	if c.cells > MaxCells || len(c.rows) >= maxRows {
		return ErrTooLarge
	}
	used := 0
	for i, cell := range cells {
		if len(cell) > maxCellSize {
			return fmt.Errorf("%s has a value of more than %d MB, which is the limit", place, maxCellSize>>20)
		}
		cells[i] = c.clean(cell)
		if cells[i] != "" {
			used = i + 1
		}
	}
	if used > 0 {
		c.rows = append(c.rows, Row{place, MadeAll(cells[:used]...)})
	}
	return nil
}

// Split cuts text, whose lines end in \n, into its rows that are not empty.
func Split(text string, separator Separator) ([]Row, error) {
	if separator == Spaces || separator == Gaps {
		if countWords(text) > MaxCells {
			return nil, ErrTooLarge
		}
		if separator == Gaps {
			return splitLines(text, splitAtGaps)
		}
		return splitLines(text, strings.Fields)
	}
	if strings.Count(text, string(separator)) > MaxCells {
		return nil, ErrTooLarge
	}
	rows, err := splitQuoted(text, separator)
	if _, stray := errors.AsType[*csv.ParseError](err); !stray {
		return rows, err
	}
	// A stray quotation mark must not swallow the lines after it.
	buffer := bufio.NewReader(nil)
	return splitLines(text, func(line string) []string {
		buffer.Reset(strings.NewReader(line))
		reader := csvReader(buffer, separator)
		reader.LazyQuotes = true
		cells, _ := reader.Read()
		return unguardAll(cells)
	})
}

func countWords(text string) (count int) {
	for range strings.FieldsSeq(text) {
		count++
		if count > MaxCells {
			break
		}
	}
	return count
}

func csvReader(source io.Reader, separator Separator) *csv.Reader {
	reader := csv.NewReader(source)
	reader.Comma, reader.FieldsPerRecord = rune(separator), -1
	reader.TrimLeadingSpace = !unicode.IsSpace(reader.Comma)
	return reader
}

func splitQuoted(text string, separator Separator) ([]Row, error) {
	var c collector
	reader := csvReader(strings.NewReader(text), separator)
	for {
		cells, err := reader.Read()
		if errors.Is(err, io.EOF) {
			return c.rows, nil
		}
		if err != nil {
			return nil, err
		}
		line, _ := reader.FieldPos(0)
		if err := c.add(Place{Line: line}, unguardAll(cells)); err != nil {
			return nil, err
		}
	}
}

func unguardAll(cells []string) []string {
	for i, cell := range cells {
		cells[i] = unguard(cell)
	}
	return cells
}

func splitLines(text string, split func(string) []string) ([]Row, error) {
	var c collector
	number := 0
	for line := range strings.Lines(text) {
		number++
		if strings.TrimSpace(line) == "" {
			continue
		}
		if err := c.add(Place{Line: number}, split(strings.TrimSuffix(line, "\n"))); err != nil {
			return nil, err
		}
	}
	return c.rows, nil
}

var gap = regexp.MustCompile(`[\s\p{Zs}]{2,}|\t`)

func splitAtGaps(line string) []string {
	words := strings.Fields(line)
	if !slices.ContainsFunc(words, func(word string) bool { return !decimal.Is(word) }) {
		return words
	}
	return gap.Split(strings.TrimSpace(line), -1)
}
