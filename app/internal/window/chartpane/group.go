package chartpane

import (
	"cmp"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"shoplab/app/internal/lab/display"
	"shoplab/app/internal/lab/painter"
	"shoplab/app/internal/lab/sliders"
	"shoplab/app/internal/lab/stage"
	"shoplab/app/internal/labfile"
	"shoplab/app/internal/widgets"
	"shoplab/app/internal/window/dialog"
	"shoplab/app/internal/window/ui"
	"shoplab/instances"
	"shoplab/solver"
	"shoplab/viz"
)

// Env is what the panes need from outside.
type Env struct {
	ui.Current
	Host    ui.Host
	Dialogs *dialog.Stack
	Display *display.Display
	Stage   *stage.Stage
	Hand    *stage.Hand
	Replay  *stage.Replay
	Sliders *sliders.Sliders

	NewPainter func() *painter.Painter
	Click      func(viz.Target)
	// DragEliteCut takes the value that the cut is dragged to.
	DragEliteCut func(value int64)
	Theme        func() widgets.Theme
	// OnPointed hears that the pointer has moved over a chart, or left it.
	OnPointed func()
	// OnPainted hears that Fyne takes a pane's picture for the screen.
	OnPainted func(*Pane)
	// SlowFrames is set on a web page.
	SlowFrames bool
}

// A Group links the panes of a window. It follows what the pointer is over, shows
// the hover box and marks the operation in every chart. Only the agreement chart is
// redrawn for the pointer, since its words and every row change.
type Group struct {
	// Layer holds the hover box, and belongs over all else.
	Layer *fyne.Container

	env   Env
	panes []*Pane
	box   *fyne.Container
	paper *canvas.Rectangle

	pane       *Pane // under the pointer, or nil
	at         fyne.Position
	target     viz.Target
	markedText string
}

// NewGroup returns a group without panes.
func NewGroup(env Env) *Group {
	g := &Group{env: env, paper: &canvas.Rectangle{StrokeWidth: 1, CornerRadius: 4}, box: container.NewWithoutLayout()}
	g.box.Hide()
	g.Layer = container.New(floating{}, g.box)
	return g
}

// Panes returns all of them, in sight or not.
func (g *Group) Panes() []*Pane { return g.panes }

// Prepare has the charts in sight drawn, and changes nothing on screen. It reports whether
// a wanted picture is on its way, and none is there yet.
func (g *Group) Prepare(wanted func(labfile.Snapshot) bool) (coming bool) {
	for _, pane := range g.panes {
		if pane.chart == "" {
			continue
		}
		if wanted(pane.painter.Shows()) {
			return false
		}
		pane.request()
		coming = coming || wanted(pane.painter.Wants())
	}
	return coming
}

// Target returns what the pointer is over.
func (g *Group) Target() viz.Target { return g.target }

// MarkedText returns the details of the selected operation on one line.
func (g *Group) MarkedText() string { return g.markedText }

func (g *Group) move(pane *Pane, at fyne.Position) {
	g.pane, g.at = pane, at
	g.Update()
	g.env.OnPointed()
}

// Update follows the pointer and the selection.
func (g *Group) Update() {
	g.followPointer()
	g.markOperations()
}

func (g *Group) followPointer() {
	var target viz.Target
	// A box that changed with every frame would be unreadable, and eat textures.
	if g.pane != nil && g.env.Dialogs.Top() == nil && !g.env.Stage.Playing() {
		target = g.pane.targetAt(g.at)
	}
	var pointed solver.Element
	if g.pane != nil && g.pane.chart == viz.Agreement {
		pointed, target.Text = target.Element, "" // its headline has the words, and a box would hide rows
	}
	g.env.Display.Point(pointed)
	if target.Text != g.target.Text {
		g.fillBox(target.Text)
	}
	g.target = target
	widgets.SetVisible(g.box, target.Text != "")
	if target.Text != "" {
		g.placeBox()
	}
}

func (g *Group) markOperations() {
	selected := g.env.Display.Marked()
	var hovered *instances.Op
	if g.target.Kind == viz.OnOperation {
		hovered = &g.target.Op
	}
	g.markedText = ""
	highlighted := selected
	if selected != nil && g.env.Stage.HeldByPrecedence(*selected) { // the veil and the arrows would hide why
		hovered, highlighted = cmp.Or(hovered, selected), nil
	}
	for _, pane := range g.panes {
		pane.marks.update(pane.picture, g.env.Instance(), hovered, highlighted, g.env.Theme(), pane.pixelsPerUnit())
		if selected != nil && g.markedText == "" && !g.env.Stage.Playing() {
			g.markedText = detailsOf(pane.picture, *selected)
		}
	}
}

func detailsOf(picture *viz.Picture, op instances.Op) string {
	if picture == nil {
		return ""
	}
	box := boxOf(picture, op)
	if box == nil {
		return ""
	}
	corners := box.Rect.Min.Add(box.Rect.Max)
	target := picture.At(float64(corners.X)/2, float64(corners.Y)/2)
	if target.Kind != viz.OnOperation || target.Op != op {
		return ""
	}
	return strings.ReplaceAll(target.Text, "\n", " · ")
}

func (g *Group) fillBox(text string) {
	margin := theme.InnerPadding() + 2
	g.paper.FillColor = theme.Color(theme.ColorNameHeaderBackground)
	g.paper.StrokeColor = theme.Color(widgets.ColorNameQuiet)
	g.box.Objects = []fyne.CanvasObject{g.paper}
	size := fyne.NewSize(0, margin)
	for i, words := range strings.Split(text, "\n") {
		line := canvas.NewText(ui.Shorten(words, 90), theme.Color(theme.ColorNameForeground))
		line.TextStyle.Bold = i == 0
		widgets.Place(line, margin, size.Height, line.MinSize().Width, line.MinSize().Height)
		size = fyne.NewSize(max(size.Width, line.Size().Width), size.Height+line.Size().Height)
		g.box.Objects = append(g.box.Objects, line)
	}
	g.paper.Resize(size.AddWidthHeight(2*margin, margin))
	g.box.Resize(g.paper.Size())
	g.box.Refresh()
}

// placeBox keeps the box beside the pointer and inside the window.
func (g *Group) placeBox() {
	const gap = 16
	driver := fyne.CurrentApp().Driver()
	at := driver.AbsolutePositionForObject(g.pane).Add(g.at).Subtract(driver.AbsolutePositionForObject(g.Layer))
	size, room := g.box.Size(), g.Layer.Size()
	x, y := at.X+gap, at.Y+gap
	if x+size.Width > room.Width {
		x = max(at.X-gap-size.Width, 0)
	}
	if y+size.Height > room.Height {
		y = max(at.Y-gap-size.Height, 0)
	}
	if to := fyne.NewPos(x, y); to != g.box.Position() {
		g.box.Move(to)
	}
}

// floating is the layout of objects that place themselves and claim no room.
type floating struct{}

func (floating) Layout([]fyne.CanvasObject, fyne.Size) {}
func (floating) MinSize([]fyne.CanvasObject) fyne.Size { return fyne.Size{} }
