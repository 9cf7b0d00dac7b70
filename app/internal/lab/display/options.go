package display

import (
	"cmp"
	"slices"

	"shoplab/app/internal/phrase"
	"shoplab/instances"
	"shoplab/solver"
	"shoplab/viz"
)

// A Switch is a yes-or-no choice about the display.
type Switch struct {
	Label string
	name  string // in lessons
	field func(*Display) *bool
}

// The switches.
var (
	ByJob         = Switch{"By job", "by-job", func(d *Display) *bool { return &d.options.ByJob }}
	IdleTime      = Switch{"Idle time", "idle", func(d *Display) *bool { return &d.options.Idle }}
	Slack         = Switch{"Slack", "slack", func(d *Display) *bool { return &d.options.Slack }}
	AllCritical   = Switch{"All critical", "all-critical", func(d *Display) *bool { return &d.options.AllCritical }}
	Swaps         = Switch{"Swaps", "swaps", func(d *Display) *bool { return &d.options.Swaps }}
	Commonalities = Switch{"Commonalities", "commonalities", func(d *Display) *bool { return &d.options.Commonalities }}
	ByTime        = Switch{"By time", "by-time", func(d *Display) *bool { return &d.options.ByTime }}
	SideBySide    = Switch{"Side by side", "side-by-side", func(d *Display) *bool { return &d.sideBySide }}
	AsTable       = Switch{"As a table", "", func(d *Display) *bool { return &d.asTable }}
	Presenting    = Switch{"Presentation", "", func(d *Display) *bool { return &d.presenting }}

	lessonSwitches = []Switch{ByJob, IdleTime, Slack, AllCritical, Swaps, Commonalities, ByTime, SideBySide}
)

// On reports how a switch stands.
func (d *Display) On(option Switch) bool { return *option.field(d) }

// Set turns a switch on or off.
func (d *Display) Set(option Switch, on bool) {
	*option.field(d) = on
	d.core.Changed()
}

// Marked returns the operation that the user selected, or nil.
func (d *Display) Marked() *instances.Op { return d.marked }

// Mark selects an operation; choosing it again, or nil, clears the selection.
func (d *Display) Mark(op *instances.Op) {
	if op != nil && d.marked != nil && *op == *d.marked {
		op = nil
	}
	d.marked = op
	d.core.Say("")
}

// Chosen returns the element that every chart shows, or nothing.
func (d *Display) Chosen() solver.Element { return d.options.Chosen }

// Choose singles out an element, and says so with the words for it.
func (d *Display) Choose(element solver.Element, words string) {
	d.options.Chosen = element
	d.core.Say("Chosen in every chart: " + words + ". Esc clears it.")
}

// Unchoose clears the choice, and the selected operation.
func (d *Display) Unchoose() {
	d.options.Chosen = ""
	d.Mark(nil)
}

// Point lights an element in the agreement chart, or none.
func (d *Display) Point(element solver.Element) {
	if element != d.pointed {
		d.pointed = element
		d.core.Changed()
	}
}

// Machine returns the one that is singled out, counted from 1, or 0.
func (d *Display) Machine() int { return d.options.Machine }

// SetMachine singles out a machine, counted from 1, or none.
func (d *Display) SetMachine(machine int) {
	d.options.Machine = machine
	d.core.Changed()
}

// ToggleMachine singles out a machine, or all again if it is that one already.
func (d *Display) ToggleMachine(machine int) {
	if machine == d.options.Machine {
		machine = 0
	}
	d.SetMachine(machine)
}

// Part returns the half of the convergence chart that is shown.
func (d *Display) Part() viz.Part { return d.options.Part }

// SetPart chooses a half of the convergence chart.
func (d *Display) SetPart(part viz.Part) {
	d.options.Part = part
	d.core.Changed()
}

// ScrollBy moves through a list that is too long for its chart, up to its last start.
func (d *Display) ScrollBy(rows, most int) {
	d.options.Scroll = max(min(min(d.options.Scroll, most)+rows, most), 0)
	d.core.Changed()
}

// zoomKey lets the two graphs share their zoom.
func zoomKey(chart viz.Chart) viz.Chart {
	if chart == viz.GraphUndirected {
		return viz.Graph
	}
	return cmp.Or(chart, viz.Gantt)
}

// Zoom returns the visible part of a chart.
func (d *Display) Zoom(chart viz.Chart) viz.Zoom { return d.zooms[zoomKey(chart)] }

// SetZoom zooms a chart.
func (d *Display) SetZoom(chart viz.Chart, zoom viz.Zoom) {
	for _, fraction := range []*float64{&zoom.Left, &zoom.Top, &zoom.Width, &zoom.Height} {
		*fraction = phrase.Rounded(*fraction, 'f', 6) // short enough for a copied command
	}
	d.setZoom(chart, zoom)
	d.core.Changed()
}

func (d *Display) setZoom(chart viz.Chart, zoom viz.Zoom) {
	d.zooms[zoomKey(chart)] = zoom
	if zoom == (viz.Zoom{}) {
		delete(d.zooms, zoomKey(chart))
	}
}

// Fit undoes all zooming.
func (d *Display) Fit() {
	clear(d.zooms)
	d.core.Changed()
}

// Zoomed reports whether Fit would change anything.
func (d *Display) Zoomed() bool { return len(d.zooms) > 0 }

// View gives the options only to a chart that is in a tab.
func (d *Display) View(chart viz.Chart) (view viz.View) {
	if d.pageOf(chart) != nil {
		view = d.options
	}
	view.Chart, view.Zoom = chart, d.Zoom(chart)
	return view
}

// AddPointed adds what the pointer is over, which belongs on the screen and in no file.
func (d *Display) AddPointed(view *viz.View) {
	if view.Chart == viz.Agreement {
		view.Pointed = d.pointed
	}
}

// adopt sets the display up from a stored view.
func (d *Display) adopt(view viz.View) {
	d.show(cmp.Or(view.Chart, viz.Gantt))
	clear(d.zooms)
	d.setZoom(view.Chart, view.Zoom)
	if view.Machine < 0 || view.Machine > len(d.core.Instance().Machines) {
		view.Machine = 0
	}
	if view.Chosen.Validate() != nil {
		view.Chosen = ""
	}
	view.Chart, view.Zoom, view.Horizon, view.Pointed = "", viz.Zoom{}, 0, ""
	view.Dark, view.Large, view.Bare = false, false, false
	d.options = view
}

// SetUp shows a chart or a named page with just some switches on, as a lesson names them.
func (d *Display) SetUp(page string, switches []string) {
	d.adopt(viz.View{Chart: viz.Chart(page)})
	d.turnTo(d.pageNamed(page))
	d.Mark(nil)
	for _, option := range lessonSwitches {
		d.Set(option, slices.Contains(switches, option.name))
	}
}
