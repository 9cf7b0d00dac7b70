package editing

import (
	"errors"
	"strings"

	"shoplab/app/internal/lab/core"
	"shoplab/app/internal/lab/history"
	"shoplab/app/internal/lab/task"
	"shoplab/app/internal/phrase"
	"shoplab/instances/formats"
	"shoplab/viz"
)

// An Import is a file whose layout the user is describing.
type Import struct {
	core  *core.Core
	steps history.History[imported]
	slot  task.Slot
	look  Look
	open  func(layout string)
	// refusal is why the last change was not made.
	refusal error
}

type imported struct {
	preview *formats.Preview
	picture *viz.Picture
}

// NewImport begins with what read gives, off the UI thread. open takes the layout that the user settles on.
func NewImport(c *core.Core, look Look, read func() (*formats.Preview, error), open func(layout string)) *Import {
	i := &Import{core: c, look: look, open: open}
	i.steps.Push(imported{}, 1)
	i.change(read)
	return i
}

// Preview returns nil until the file has been read.
func (i *Import) Preview() *formats.Preview { return i.steps.Current().preview }

// Picture returns a schedule of the shop that results, or nil if there is none.
func (i *Import) Picture() *viz.Picture { return i.steps.Current().picture }

// SetLayout takes the layout's text as it is typed.
func (i *Import) SetLayout(text string) {
	if p := i.Preview(); p != nil {
		i.change(func() (*formats.Preview, error) { return p.WithLayout(text) })
	}
}

// SetRole gives a role to one of the file's numbers.
func (i *Import) SetRole(number int, role formats.Role) {
	if p := i.Preview(); p != nil {
		i.change(func() (*formats.Preview, error) { return p.WithRole(number, role) })
	}
}

// Go undoes (-1) or redoes (1) a change.
func (i *Import) Go(direction int) {
	if i.steps.Go(direction) {
		i.slot.Drop()
		i.refusal = nil
		i.core.Changed()
	}
}

func (i *Import) change(next func() (*formats.Preview, error)) {
	view := i.look.View()
	i.core.Tasks.Start(&i.slot, func(t *task.Task) func() {
		preview, err := next()
		var picture *viz.Picture
		if err == nil && preview.File != nil {
			picture = previewOf(t.Context(), preview.File.Instances[0], view, i.look.Size)
		}
		return func() {
			i.refusal = err
			switch {
			case err != nil:
			case i.Preview() == nil:
				i.steps.Push(imported{preview, picture}, 1)
			case preview.Layout != i.Preview().Layout:
				i.steps.Push(imported{preview, picture}, history.Steps)
			}
		}
	})
}

// Verdict says what the layout gives, or what is wrong. Ready says that it can be opened.
func (i *Import) Verdict() (text string, ready bool) {
	p := i.Preview()
	switch {
	case i.refusal != nil:
		return i.refusal.Error(), false
	case p == nil:
		return "Reading…", false
	case errors.As(p.Err, new(*formats.AmbiguousError)):
		return "The layout fits. One more question follows.", true
	case p.Err != nil:
		return p.Err.Error(), false
	}
	in := p.File.Instances[0]
	text = phrase.Size(in) + "."
	if count := len(p.File.Instances); count > 1 {
		text = phrase.Count(count, "instance") + "; the first has " + text
	}
	return strings.Join(append([]string{text}, p.File.Notes...), " "), true
}

// Open puts the shop on screen.
func (i *Import) Open() {
	if _, ready := i.Verdict(); ready {
		i.open(i.Preview().Layout)
	}
}
