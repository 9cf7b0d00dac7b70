package roster

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"shoplab/app/internal/homework"
	"shoplab/internal/sheet"
)

// MaxSize is the limit, in bytes, on a roster, also when it is unpacked.
const MaxSize = 16 << 20

// A table is one way to cut a file into cells.
type table struct {
	rows []sheet.Row
	// commaText is the file's text, if it is cut at commas. These also stand within names.
	commaText string
}

// Open is [Read] for a file in a store.
func Open(store fs.FS, path string) (students []homework.Student, notes []string, err error) {
	file, err := store.Open(path)
	if err != nil {
		return nil, nil, fmt.Errorf("cannot read the roster: %w", err)
	}
	defer file.Close()
	data, err := io.ReadAll(io.LimitReader(file, MaxSize+1))
	if err != nil {
		return nil, nil, fmt.Errorf("cannot read the roster: %w", err)
	}
	return Read(filepath.Base(path), data)
}

// Read returns the students of a file, and notes on what was assumed. The name is for messages.
func Read(name string, data []byte) (students []homework.Student, notes []string, err error) {
	var c class
	if err := c.read(data); err != nil {
		return nil, nil, fmt.Errorf("%s: %w", name, err)
	}
	return c.students, c.notes, nil
}

// A class is a roster as far as it is read.
type class struct {
	students []homework.Student
	notes    []string
	// owners has the first student with each id.
	owners map[string]entry
}

type entry struct {
	name  string
	place sheet.Place
}

func (c *class) notef(format string, args ...any) {
	c.notes = append(c.notes, fmt.Sprintf(format, args...))
}

func (c *class) read(data []byte) error {
	tables, err := c.tablesOf(data)
	if err != nil {
		return err
	}
	var best table
	var layout columns
	mostKnown := 0
	for _, t := range tables {
		if found, known := findColumns(t.rows); known > mostKnown {
			best, layout, mostKnown = t, found, known
		}
	}
	c.owners = map[string]entry{}
	if mostKnown > 0 {
		err = c.readTable(best, layout)
	} else if len(tables) > 0 {
		err = c.readList(tables[0])
	}
	if err == nil && len(c.students) == 0 {
		return errors.New("it has no students")
	}
	return err
}

// tablesOf returns a workbook's sheets, or a text under each separator that it may have, the likeliest first.
func (c *class) tablesOf(data []byte) (tables []table, err error) {
	if len(data) > MaxSize {
		return nil, fmt.Errorf("it is larger than %d MB, which is the limit", MaxSize>>20)
	}
	if bytes.HasPrefix(data, []byte("PK\x03\x04")) {
		return c.sheetsOf(data)
	}
	text, notes, err := decode(data)
	if err != nil {
		return nil, err
	}
	c.notes = notes
	for _, separator := range []sheet.Separator{'\t', ';', '|', ',', sheet.Gaps} {
		if separator != ',' && separator != sheet.Gaps && !strings.ContainsRune(text, rune(separator)) {
			continue
		}
		rows, err := sheet.Split(text, separator)
		if err != nil {
			return nil, err
		}
		divided := slices.DeleteFunc(slices.Clone(rows), func(row sheet.Row) bool { return len(row.Cells) < 2 })
		switch {
		case separator == ',':
			tables = append(tables, table{rows, text})
		case len(divided) > 0 && 2*len(divided) >= len(rows)-2:
			tables = append(tables, table{rows: rows})
		}
	}
	return tables, nil
}

func (c *class) sheetsOf(data []byte) (tables []table, err error) {
	book, err := sheet.ReadWorkbook(data, MaxSize)
	if err != nil {
		return nil, err
	}
	for _, part := range slices.Concat(book.Hidden, book.Uncalculated) {
		c.notef("The roster is read without its %s (%s).", part.What, part.Where)
	}
	sheets, err := book.Sheets(false)
	for _, rows := range sheets {
		tables = append(tables, table{rows: rows})
	}
	if len(tables) > 1 {
		c.notef("Only one of the roster's %d sheets is read: the first that has the most headings.", len(tables))
	}
	return tables, err
}

func (c *class) readTable(t table, layout columns) error {
	header := t.rows[layout.header]
	for _, row := range t.rows[layout.header+1:] {
		if len(row.Cells) > len(header.Cells) {
			row = t.rejoined(row, layout.name)
		}
		name, id := layout.nameIn(row), row.Cell(layout.id)
		switch {
		case row.Text() == header.Text(), sheet.Key(name) == "points possible": // as Canvas adds
		case name == "" && id == "":
			c.notef("The roster's %s has no name, and is left out.", row.Place)
		default:
			if err := c.add(cmp.Or(name, id), id, row.Place); err != nil {
				return err
			}
		}
	}
	return nil
}

// rejoined mends a "Last, First" that was written without quotation marks.
func (t table) rejoined(row sheet.Row, column int) sheet.Row {
	whole := row.Cell(column) + ", " + row.Cell(column+1)
	if column >= 0 && column+1 < len(row.Cells) && strings.Contains(t.commaText, whole) {
		row.Cells = slices.Replace(slices.Clone(row.Cells), column, column+2, sheet.Made(whole))
	}
	return row
}

var (
	title       = regexp.MustCompile(`(?i)\b(roster|class list|students|course|semester)\b|:$|^#|^sep=`)
	looksLikeID = regexp.MustCompile(`^[^ @]*\d[^ @]*$`)
	address     = regexp.MustCompile(`^\S+@\S+\.\S+$`)
)

// readList takes a file without headings: a line has a name, in one part or two, and perhaps an id.
func (c *class) readList(t table) error {
	joint := " "
	if t.commaText != "" {
		joint = ", "
	}
	for _, row := range t.rows {
		if len(c.students) == 0 && title.MatchString(row.Text()) {
			continue
		}
		var parts []string
		id := ""
		for _, text := range row.Filled() {
			if looksLikeID.MatchString(text) {
				id = longer(id, text) // the shorter counts rows
			} else if !address.MatchString(text) {
				parts = append(parts, text)
			}
		}
		if len(parts) > 2 && len(c.students) == 0 {
			return fmt.Errorf(`%s has no column "name", nor "first name" and "last name"`, row.Place)
		}
		if err := c.add(cmp.Or(strings.Join(parts, joint), id, row.Text()), id, row.Place); err != nil {
			return err
		}
	}
	if len(c.students) > 0 {
		c.notef(`The roster has no heading "name", so each line is a student, from %s on.`,
			sheet.Quote(c.students[0].Name))
	}
	return nil
}

func longer(a, b string) string {
	if len(b) > len(a) {
		return b
	}
	return a
}

func (c *class) add(name, id string, place sheet.Place) error {
	owner, taken := c.owners[sheet.Key(id)]
	switch {
	case taken && sheet.Key(owner.name) == sheet.Key(name):
		c.notef("The roster's %s repeats %s, and is left out.", place, owner.place)
		return nil
	case taken:
		return fmt.Errorf("%s (%s) and %s (%s) have the same id, %s",
			sheet.Quote(owner.name), owner.place, sheet.Quote(name), place, sheet.Quote(id))
	case len(c.students) == homework.MaxStudents:
		return fmt.Errorf("it has more than %d students, which is the limit for one set", homework.MaxStudents)
	case id != "":
		c.owners[sheet.Key(id)] = entry{name, place}
	}
	c.students = append(c.students, homework.Student{Name: name, ID: id})
	return nil
}
