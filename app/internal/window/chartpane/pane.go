package chartpane

import (
	"image"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"shoplab/app/internal/lab/painter"
	"shoplab/app/internal/widgets"
	"shoplab/app/internal/window/ui"
	"shoplab/instances"
	"shoplab/viz"
)

// A Pane shows a painter's picture at the device's own pixels, with the
// marks for hover and selection on a layer of their own.
type Pane struct {
	widget.BaseWidget
	// OnScrolled, unless nil, gets the wheel in place of the chart.
	OnScrolled func(*fyne.ScrollEvent)

	group   *Group
	painter *painter.Painter
	chart   viz.Chart // empty while out of sight

	picture *viz.Picture
	image   *canvas.Raster
	marks   *marksLayer
	resting *fyne.Container   // what is true only while the bars are at rest
	ghost   *canvas.Rectangle // the bar that is being dragged
	guides  *fyne.Container   // frames round the rows that it may go to, and the ghosts that go with it
	problem *widgets.Line
	drag    drag
	gliding gliding
}

// NewPane adds a pane that shows nothing yet.
func (g *Group) NewPane() *Pane {
	p := &Pane{
		group:   g,
		painter: g.env.NewPainter(),
		marks:   newMarksLayer(),
		ghost:   &canvas.Rectangle{StrokeWidth: 2},
		guides:  container.NewWithoutLayout(),
		problem: widgets.NewLine("", theme.ColorNameError),
		gliding: gliding{start: (*fyne.Animation).Start},
	}
	p.resting = container.NewWithoutLayout(p.marks.raster)
	p.image = canvas.NewRaster(p.paint)
	p.image.ScaleMode = canvas.ImageScalePixels
	p.ghost.Hide()
	p.ExtendBaseWidget(p)
	g.panes = append(g.panes, p)
	return p
}

// paint gives Fyne the pixels for the screen.
func (p *Pane) paint(int, int) image.Image {
	if p.picture == nil {
		return ui.Blank
	}
	p.group.env.OnPainted(p)
	if p.Gliding() {
		p.gliding.pace.Painted()
		return p.gliding.glide.Frame()
	}
	return p.picture.Image
}

// Chart is empty while the pane is out of sight.
func (p *Pane) Chart() viz.Chart { return p.chart }

// Picture returns what is on screen, or nil.
func (p *Pane) Picture() *viz.Picture { return p.picture }

// Painter returns what draws the pane's pictures.
func (p *Pane) Painter() *painter.Painter { return p.painter }

// Present asks for the chart as it now is, and puts up whatever has been drawn.
func (p *Pane) Present(chart viz.Chart) {
	p.chart = chart
	p.request()
	picture, err := p.painter.Picture()
	problem := ""
	if err != nil {
		problem = ui.Sentence(err.Error())
	}
	p.problem.Present(problem, theme.ColorNameError)
	p.putUp(picture)
	if p.Gliding() {
		p.showFrame() // the window is repainted after an update anyway
	}
}

func (p *Pane) request() {
	if size := p.PixelSize(); min(size.Width, size.Height) > 0 {
		p.painter.Want(p.chart, size)
	}
}

// Release forgets the picture of a pane that is out of sight.
func (p *Pane) Release() {
	p.chart = ""
	p.painter.Release()
	p.putUp(nil)
}

func (p *Pane) putUp(picture *viz.Picture) {
	if picture != p.picture {
		p.picture = picture
		p.place()
		p.glideToPicture()
		p.image.Refresh()
	}
}

func (p *Pane) pixelsPerUnit() float32 { return ui.PixelsPerUnit(p.group.env.Host.Canvas()) }

// PixelSize returns that of a picture that fills the pane.
func (p *Pane) PixelSize() viz.Size {
	scale := p.pixelsPerUnit()
	return viz.Size{Width: int(p.Size().Width * scale), Height: int(p.Size().Height * scale), Scale: float64(scale)}
}

// place shows the picture pixel for pixel; one from before a resize is squeezed
// until its successor comes.
func (p *Pane) place() {
	size := p.Size()
	if p.picture != nil {
		pixels := p.picture.Image.Bounds().Size()
		size = size.Min(fyne.NewSize(float32(pixels.X)/p.pixelsPerUnit(), float32(pixels.Y)/p.pixelsPerUnit()))
	}
	p.image.Resize(size)
	p.resting.Resize(size)
	p.marks.raster.Resize(size)
	p.problem.Resize(p.Size())
}

// toPixels converts a position, or a distance, to the picture's pixels.
func (p *Pane) toPixels(at fyne.Position) (x, y float64) {
	pixels, size := p.picture.Image.Bounds().Size(), p.image.Size()
	return float64(at.X/size.Width) * float64(pixels.X), float64(at.Y/size.Height) * float64(pixels.Y)
}

// boxOf returns an operation's bar or node, or nil if that is out of view.
func boxOf(picture *viz.Picture, op instances.Op) *viz.Box {
	at := slices.IndexFunc(picture.Boxes, func(box viz.Box) bool { return box.Op == op })
	if at < 0 {
		return nil
	}
	return &picture.Boxes[at]
}

func (p *Pane) targetAt(at fyne.Position) viz.Target {
	if p.picture == nil {
		return viz.Target{}
	}
	if p.Gliding() {
		return p.gliding.glide.At(p.toPixels(at))
	}
	return p.picture.At(p.toPixels(at))
}

// CreateRenderer is part of fyne.Widget.
func (p *Pane) CreateRenderer() fyne.WidgetRenderer { return paneRenderer{p} }

type paneRenderer struct{ pane *Pane }

func (r paneRenderer) Layout(fyne.Size) {
	r.pane.place()
	r.pane.group.env.Host.Changed()
}

func (r paneRenderer) Objects() []fyne.CanvasObject {
	return []fyne.CanvasObject{r.pane.image, r.pane.resting, r.pane.guides, r.pane.ghost, r.pane.problem}
}

func (paneRenderer) MinSize() fyne.Size { return fyne.NewSize(60, 30) }
func (paneRenderer) Destroy()           {}
func (paneRenderer) Refresh()           {}
