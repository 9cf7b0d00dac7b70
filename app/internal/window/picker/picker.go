package picker

import (
	"slices"
	"strconv"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"shoplab/app/internal/lab/catalog"
	"shoplab/app/internal/phrase"
	"shoplab/app/internal/widgets"
	"shoplab/app/internal/window/dialog"
)

// A picker is a searchable list of instances.
type picker struct {
	*dialog.Dialog
	env     Env
	source  func() []catalog.Listing
	matches []catalog.Listing
	at      int // the highlighted row
	// ticked is nil where one instance is chosen, and holds fingerprints where several are.
	ticked map[string]bool
	// entered says that Enter came before the library was read.
	entered bool

	search  *widgets.Entry
	list    *widget.List
	summary *widgets.Line
}

func (env Env) newPicker(title string, source func() []catalog.Listing) *picker {
	p := &picker{Dialog: env.Dialogs.New(title, "Cancel"), env: env, source: source}
	p.summary = widgets.NewLine("", widgets.ColorNameQuiet)
	p.search = widgets.NewEntry("")
	p.search.PlaceHolder = "Search by name, size or description"
	p.search.OnChanged = func(string) {
		p.entered = false
		p.filter(true)
	}
	p.search.OnSubmitted = func(string) {
		p.entered = true
		p.update()
	}
	p.search.OnKey = p.onKey
	newRow := func() fyne.CanvasObject { return newListingRow().content }
	p.list = widget.NewList(func() int { return len(p.matches) }, newRow, p.fillRow)
	p.list.OnSelected = func(row int) {
		p.list.UnselectAll()
		p.pick(row)
	}
	p.OnUpdate = p.update
	return p
}

// update lets an Enter wait for the library, whose list may yet gain the name that was typed.
func (p *picker) update() {
	p.filter(false)
	if p.entered && !p.env.Library.Changing() {
		p.entered = false
		p.pick(p.at)
	}
}

// open shows the picker, with something more under the list unless that is nil.
func (p *picker) open(below fyne.CanvasObject) {
	heading := newListingRow()
	heading.fill(widgets.ColorNameQuiet, true, "Name", "Size", "Best known", "Lower bound", "Description")
	bottom := container.NewVBox(widget.NewSeparator(), p.summary)
	if below != nil {
		bottom.Add(below)
	}
	top := container.NewVBox(p.search, heading.content, widget.NewSeparator())
	p.Show(78, 46, container.NewBorder(top, bottom, nil, nil, p.list))
	p.filter(true) // it scrolls, so the list must have its size
	p.env.Host.Canvas().Focus(p.search)
}

// filter lists what matches the search. Unless that was just typed, the highlight stays while the list does.
func (p *picker) filter(typed bool) {
	search := strings.TrimSpace(p.search.Text)
	matches := slices.DeleteFunc(slices.Clone(p.source()), func(l catalog.Listing) bool { return !l.Matches(search) })
	if !typed && slices.EqualFunc(matches, p.matches, func(a, b catalog.Listing) bool { return a.Name == b.Name }) {
		return
	}
	p.matches = matches
	named := func(l catalog.Listing) bool { return strings.EqualFold(l.Name, search) }
	p.moveTo(max(slices.IndexFunc(matches, named), 0))
	note := "Nothing matches."
	if len(matches) > 0 {
		note = phrase.Count(len(matches), "instance") + "."
	}
	if at := slices.IndexFunc(matches, func(l catalog.Listing) bool { return l.Known != nil }); at >= 0 {
		note += " Published figures are as of " + matches[at].Known.Date + "."
	}
	p.summary.Present(note, widgets.ColorNameQuiet)
}

func (p *picker) moveTo(row int) {
	p.at = max(min(row, len(p.matches)-1), 0)
	p.list.Refresh()
	p.list.ScrollTo(p.at)
	p.env.Host.Changed()
}

func (p *picker) onKey(event *fyne.KeyEvent) bool {
	steps := map[fyne.KeyName]int{fyne.KeyUp: -1, fyne.KeyDown: 1, fyne.KeyPageUp: -10, fyne.KeyPageDown: 10}
	step, moves := steps[event.Name]
	if moves {
		p.moveTo(p.at + step)
	}
	return moves
}

func (p *picker) pick(row int) {
	if row >= len(p.matches) {
		return
	}
	if listing := p.matches[row]; p.ticked == nil {
		p.Close()
		p.env.Library.Choose(listing)
	} else {
		p.ticked[listing.Fingerprint] = !p.ticked[listing.Fingerprint]
		p.moveTo(row)
		p.env.Host.Canvas().Focus(p.search)
	}
}

func (p *picker) fillRow(row int, object fyne.CanvasObject) {
	l, color := p.matches[row], theme.ColorNameForeground
	name, best, bound, description := l.Name, "", "", l.About()
	if p.ticked[l.Fingerprint] {
		name = "√ " + name
	}
	if l.Known != nil {
		best, bound = strconv.FormatInt(l.Known.BestKnown, 10), strconv.FormatInt(l.Known.LowerBound, 10)
		if l.Qualification != "" {
			description = "These figures are" + l.Qualification
		} else if l.Known.Optimal() {
			bound = "optimal"
		}
	}
	if row == p.at {
		color = theme.ColorNamePrimary
	}
	bold := row == p.at || p.ticked[l.Fingerprint]
	listingRow{object.(*fyne.Container)}.fill(color, bold, name, l.Size(), best, bound, description)
}
