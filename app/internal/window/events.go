package window

import (
	"encoding/json"
	"fmt"
	"io"
	"time"

	"fyne.io/fyne/v2"

	"shoplab/app/internal/lab"
	"shoplab/app/internal/lab/stage"
	"shoplab/app/internal/labfile"
	"shoplab/app/internal/widgets"
	"shoplab/app/internal/window/chartpane"
	"shoplab/app/internal/window/dialog"
	"shoplab/app/internal/window/headline"
	"shoplab/app/internal/window/ui"
	"shoplab/viz"
)

// A Report is one line of Config.Events: what the window shows, and where. The
// tests and benchmarks of the real window steer by it.
type Report struct {
	Time     time.Time
	Instance string
	Settings string
	Chart    viz.Chart
	Headline string
	Effect   string
	Message  string
	Dialog   string
	Hover    string
	Mode     stage.Mode
	Pins     int
	// Busy is set until the work is done and every picture is up to date.
	Busy, Stale bool
	// Gliding is set while the main chart's bars move to their places in its newest picture.
	Gliding bool
	// Painted counts the main chart's pictures that went to the screen. Fresh says
	// that it or the run strip has shown a result of the present settings.
	Painted int
	Fresh   bool
	// Places holds the centres and sizes, in pixels, of the controls in sight.
	Places map[string][4]int
}

// events writes the reports. It only reads the state and the parts.
type events struct {
	out         io.Writer // nil if nobody listens
	host        ui.Host
	state       *lab.State
	dialogs     *dialog.Stack
	charts      *chartpane.Group
	frame       fyne.CanvasObject
	main, strip *chartpane.Pane
	sliders     map[string]*widgets.Slider
	headline    *headline.Headline

	last     string
	picture  *viz.Picture
	pictures int
	shown    labfile.Snapshot
}

func (e *events) stop() { e.out = nil }

// painted hears that Fyne takes a pane's picture for the screen.
func (e *events) painted(pane *chartpane.Pane) {
	if e.out == nil {
		return
	}
	if pane == e.main && pane.Picture() != e.picture {
		e.picture, e.pictures = pane.Picture(), e.pictures+1
	}
	if e.state.Matches(pane.Painter().Shows()) {
		e.shown = pane.Painter().Shows()
	}
	e.host.Dispatch(e.update) // reports once this frame is done
}

func (e *events) update() {
	s := e.state
	if e.out == nil {
		return
	}
	_, busy := s.Work.Activity()
	picture := e.main.Picture()
	unpainted := picture != nil && picture != e.picture
	r := Report{
		Instance: s.Instance().Name,
		Settings: s.Settings().String(),
		Chart:    s.Display.Chart(),
		Headline: e.headline.Text(),
		Effect:   e.headline.Effect(),
		Message:  s.Notices.Message(),
		Hover:    e.charts.Target().Text,
		Mode:     s.Stage.Mode(),
		Pins:     len(s.Pins.List()),
		Busy:     busy || unpainted,
		Stale:    s.Solving.Stale(),
		Gliding:  e.main.Gliding(),
		Painted:  e.pictures,
		Fresh:    s.Matches(e.shown),
		Places:   map[string][4]int{},
	}
	for _, pane := range e.charts.Panes() {
		r.Busy = r.Busy || !pane.Painter().Current()
	}
	if d := e.dialogs.Top(); d != nil {
		r.Dialog = d.Title
		e.findButtons(r.Places, d.Content())
	} else {
		e.findControls(r.Places)
	}
	if text := fmt.Sprint(r); text != e.last {
		e.last, r.Time = text, time.Now()
		_ = json.NewEncoder(e.out).Encode(r) // nobody may be listening
	}
}

func (e *events) findControls(places map[string][4]int) {
	e.findButtons(places, e.frame)
	e.place(places, "chart", e.main)
	e.place(places, "strip", e.strip)
	for name, slider := range e.sliders {
		e.place(places, name, slider)
	}
}

func (e *events) findButtons(places map[string][4]int, root fyne.CanvasObject) {
	widgets.Walk(root, func(object fyne.CanvasObject) {
		switch control := object.(type) {
		case *widgets.Button:
			e.place(places, control.Text, control)
		case *widgets.Check:
			e.place(places, control.Text, control)
		}
	})
}

func (e *events) place(places map[string][4]int, name string, object fyne.CanvasObject) {
	canvas, size := e.host.Canvas(), object.Size()
	if at := fyne.CurrentApp().Driver().AbsolutePositionForObject(object); !at.IsZero() {
		x, y := canvas.PixelCoordinateForPosition(at.AddXY(size.Width/2, size.Height/2))
		width, height := canvas.PixelCoordinateForPosition(fyne.NewPos(size.Width, size.Height))
		places[name] = [4]int{x, y, width, height}
	}
}
