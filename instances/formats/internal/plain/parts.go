package plain

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"shoplab/instances/formats/internal/draft"
	"shoplab/instances/formats/internal/notation"
	"shoplab/instances/formats/internal/words"
	"shoplab/internal/sheet"
)

// ErrUnplaced is for numbers that look like a table with a row for each operation.
var ErrUnplaced = errors.New("it seems to have a row for each operation, under no headings that Shoplab knows")

// A Kind says which family a file belongs to.
type Kind int

// The kinds of file.
const (
	Standard Kind = iota
	Collection
	Matrices
)

// A part holds the rows of one instance, unless more follow without a heading.
type part struct {
	name  string
	place sheet.Place
	// heading is Taillard's line of column titles, in lower case.
	heading string
	// top has the lines of the name and the heading.
	top  []sheet.Row
	rows []sheet.Row
}

type reader struct {
	*draft.Context
	kind Kind
	// sawSizes says that a size line or labels have confirmed the rows.
	sawSizes bool
}

// Read reads every instance in the rows.
func Read(c *draft.Context, rows []sheet.Row) ([]draft.Result, Kind, error) {
	r := &reader{Context: c}
	var all []draft.Result
	parts := split(withoutEmptyColumns(rows))
	for _, p := range parts {
		results, err := r.readPart(p)
		if errors.Is(err, draft.ErrNothing) && p.place.Line > 0 && len(parts) > 1 {
			err = draft.Faultf(p.place, "no data follows this heading")
		} else if errors.Is(err, draft.ErrNothing) {
			r.usePreamble(p.rows)
			continue
		}
		if _, placed := errors.AsType[*draft.Fault](err); err != nil && !placed && len(parts) > 2 {
			err = fmt.Errorf("in the instance at %s, %w", p.place, err)
		}
		if err != nil {
			return nil, r.kind, err
		}
		results[0].Name = p.name
		results[0].UseRows(p.top...)
		results[0].Use(p.seedsAndBounds()...)
		results[0].Use(p.publishedBounds(results[0])...)
		all = append(all, results...)
		if len(all) > draft.MaxInstances {
			return nil, r.kind, draft.ErrTooManyInstances
		}
	}
	if len(all) == 0 {
		return nil, r.kind, draft.ErrNothing
	}
	if len(all) > 1 && r.kind == Standard {
		r.kind = Collection
	}
	return all, r.kind, nil
}

// readUsual reads pairs, or a matrix of times and one of machines.
func (r *reader) readUsual(p part) ([]draft.Result, error) {
	if result, found, err := r.labelled(p); found {
		r.kind, r.sawSizes = Matrices, true
		return draft.One(result, err)
	}
	s, err := scan(p.rows)
	if err != nil {
		return nil, err
	}
	var results []draft.Result
	for rest := s.Matrix; len(rest.Rows) > 0 && len(results) <= draft.MaxInstances; {
		b := block{reader: r, part: p, Matrix: rest}
		b.Matrix, rest = cutInstance(rest)
		result, err := b.read()
		if err != nil {
			return nil, err
		}
		results = append(results, result)
	}
	results[0].Description = p.description(s.title)
	results[0].UseRows(s.used...)
	if p.name != "" && isProse(s.title) || statesSizes(s.title, results[0]) {
		results[0].UseRows(s.title)
	}
	return results, nil
}

// description returns the title above the numbers, or the comment above a line that declares their kind.
func (p part) description(title sheet.Row) string {
	if notation.IsDeclaration(title.Text()) {
		at := slices.IndexFunc(p.rows, func(row sheet.Row) bool { return row.Place == title.Place })
		if at < 1 || !IsComment(p.rows[at-1]) {
			return ""
		}
		title = p.rows[at-1]
	}
	return sheet.Brief(strings.TrimLeft(title.Text(), "#%/ "), 500)
}

// cutInstance finds where another size line follows a complete instance.
func cutInstance(all draft.Matrix) (first, rest draft.Matrix) {
	jobs, machines, ok := sizeOf(all.Rows[0])
	if !ok || len(all.Rows[0].Cells) != 2 || len(all.Rows) < jobs+3 || all.Labels != nil {
		return all, rest
	}
	end := 1 + jobs
	if len(all.Rows[1].Cells) == machines {
		end += jobs
	}
	if machines < 3 || end+1 >= len(all.Rows) || len(all.Rows[end].Cells) != 2 {
		return all, rest
	}
	first, rest = draft.Matrix{Rows: all.Rows[:end]}, draft.Matrix{Rows: all.Rows[end:]}
	if width := (draft.Matrix{Rows: first.Rows[1:]}).Width(); width*(end-1) != 2*jobs*machines {
		return all, draft.Matrix{}
	}
	return first, rest
}

// roleOfLabel says whether a title announces times, routes or neither.
func roleOfLabel(title string) (role words.Role, ok bool) {
	switch meaning := words.Of(title); {
	case meaning.Has(words.Duration):
		return words.Duration, true
	case meaning.Has(words.Machine), meaning.Has(words.Route):
		return words.Route, true
	}
	return 0, false
}
