package formats

import (
	"errors"
	"fmt"
	"io/fs"
	"slices"

	"shoplab/instances/formats/internal/draft"
	"shoplab/instances/formats/internal/layout"
	"shoplab/internal/sheet"
	"shoplab/internal/storage"
)

// A Role is what a number of a file stands for, by its word in a layout. It is empty
// for a number that the layout does not reach.
type Role string

// Roles lists the roles that a number can be given.
func Roles() (roles []Role) {
	for _, role := range layout.Roles() {
		roles = append(roles, Role(role))
	}
	return roles
}

// Noun names the role, as in "due date".
func (r Role) Noun() string { return layout.Role(r).Noun() }

// A Preview shows what a layout makes of a file. Its methods return a new one.
type Preview struct {
	// Layout is the [Options.Layout] that repeats it.
	Layout string
	// Lines is an excerpt of the file, in which long runs of like lines are cut short.
	Lines []PreviewLine
	// File is what the layout gives, or else Err says why it gives nothing.
	File *File
	Err  error

	source  request
	rows    []sheet.Row
	numbers []layout.Number
	parsed  layout.Layout
	pins    []layout.Pin
}

// A PreviewLine is a line of the file. One that stands for several has no Line.
type PreviewLine struct {
	Line  int
	Words []PreviewWord
}

// A PreviewWord is a number with its role, or text that is passed over.
type PreviewWord struct {
	Text string
	// Number is its position among the file's numbers, or -1 for text.
	Number int
	Role   Role
	// Faulty marks the number at which the layout stops fitting.
	Faulty bool
}

// PreviewFile lays a layout over the file at path. Without one it takes the likeliest.
func PreviewFile(path, text string) (*Preview, error) {
	return PreviewFS(storage.Disk(), path, text)
}

// PreviewFS is [PreviewFile] in any file system.
func PreviewFS(files fs.FS, path, text string) (*Preview, error) {
	data, err := load(files, path)
	if err != nil {
		return nil, err
	}
	c := draft.NewContext("")
	var source content
	source.text, source.sheets, err = open(c, data)
	if err != nil {
		return nil, explain(c, path, err)
	}
	p := Preview{source: request{name: path, data: data}}
	p.rows, err = rowsOf(c, source)
	if err != nil {
		return nil, explain(c, path, err)
	}
	p.numbers = layout.Scan(p.rows)
	if len(p.numbers) == 0 {
		return nil, explain(c, path, errors.New("it has no lines of numbers, which a layout could describe"))
	}
	p.parsed, err = layout.Parse(text)
	if err != nil {
		p.parsed = p.likeliest(c)
	}
	return p.laid(), nil
}

// likeliest prefers the layout that gives what the file is read as without one.
func (p *Preview) likeliest(c *draft.Context) layout.Layout {
	var layouts []layout.Layout
	for _, fit := range layout.Find(c, p.numbers) {
		layouts = append(layouts, fit.Layout, fit.Replace(layout.Time, layout.TimeByMachine))
	}
	layouts = append(layouts, layout.Nearest(p.numbers))
	if file, err := p.source.read(); err == nil {
		for _, l := range layouts {
			if results, err := l.Read(c, p.numbers); err == nil && draft.Same(results[0].Instance, file.Instances[0]) {
				return l
			}
		}
	}
	return layouts[0]
}

// WithLayout returns the preview by another layout, unless its text is faulty.
func (p *Preview) WithLayout(text string) (*Preview, error) {
	next := *p
	var err error
	next.parsed, err = layout.Parse(text)
	if err != nil {
		return nil, err
	}
	next.pins = nil
	return next.laid(), nil
}

// WithRole returns the preview by the nearest layout in which one number has the
// role, and the numbers in the same place of the other jobs too.
func (p *Preview) WithRole(number int, role Role) (*Preview, error) {
	if number < 0 || number >= len(p.numbers) || !slices.Contains(Roles(), role) {
		return nil, fmt.Errorf("the file has no number %d, or there is no role %q", number, role)
	}
	next := *p
	next.pins = slices.DeleteFunc(slices.Clone(p.pins), func(pin layout.Pin) bool { return pin.Number == number })
	next.pins = append(next.pins, layout.Pin{Number: number, Role: layout.Role(role)})
	var ok bool
	next.parsed, ok = p.parsed.Pinned(p.numbers, next.pins)
	if !ok {
		return nil, fmt.Errorf(
			"no small change of the layout makes this a %s; begin with the numbers before it, or type the layout",
			role.Noun())
	}
	return next.laid(), nil
}

func (p *Preview) laid() *Preview {
	p.Layout = p.parsed.String()
	p.File, p.Err = Read(p.source.name, p.source.data, Options{Layout: p.Layout})
	p.Lines = excerpt(p.rows, p.parsed.Match(p.numbers))
	return p
}

// The limits of an excerpt.
const likeLines, excerptLines, excerptWidth = 10, 90, 64

func excerpt(rows []sheet.Row, match layout.Match) (lines []PreviewLine) {
	next, run, hidden, lastShape := 0, 0, 0, -1
	flush := func() {
		if hidden > 0 {
			more := PreviewWord{Text: fmt.Sprintf("… %d more", hidden), Number: -1}
			lines = append(lines, PreviewLine{Words: []PreviewWord{more}})
			hidden = 0
		}
	}
	for _, row := range rows {
		line, first, faulty := PreviewLine{Line: row.Line}, next, false
		for _, word := range layout.Words(row, next) {
			shown := PreviewWord{Text: sheet.Brief(word.Text, 60), Number: word.Number}
			if word.Number >= 0 {
				next++
				if word.Number < len(match.Roles) {
					shown.Role = Role(match.Roles[word.Number])
				}
				shown.Faulty = match.Err != nil && word.Number == match.At
			}
			line.Words = append(line.Words, shown)
			faulty = faulty || shown.Faulty
		}
		run++
		if next-first != lastShape {
			run, lastShape = 0, next-first
		}
		if (run >= likeLines || len(lines) >= excerptLines) && !faulty {
			hidden++
			continue
		}
		if count := len(line.Words); count > excerptWidth {
			line.Words = slices.Concat(line.Words[:excerptWidth-9], []PreviewWord{{Text: "…", Number: -1}},
				line.Words[count-8:])
		}
		flush()
		lines = append(lines, line)
	}
	flush()
	return lines
}
