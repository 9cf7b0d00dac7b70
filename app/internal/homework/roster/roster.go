package roster

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"path/filepath"

	"shoplab/app/internal/homework"
	"shoplab/internal/sheet"
)

// MaxSize is the limit, in bytes, on a roster, also when it is unpacked.
const MaxSize = 16 << 20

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
