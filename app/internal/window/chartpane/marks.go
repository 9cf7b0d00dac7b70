package chartpane

import (
	"image"
	"image/color"
	"image/draw"
	"math"

	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/theme"

	"shoplab/app/internal/widgets"
	"shoplab/app/internal/window/ui"
	"shoplab/instances"
	"shoplab/viz"
)

// A marksLayer lies over a chart. It outlines the operation under the pointer, its
// job (solid) and its machine (dashed), and veils all but those of a selected one,
// which also gets the arrows from its predecessors.
// One image does that at the same cost for any number of operations.
type marksLayer struct {
	raster *canvas.Raster
	pixels *image.RGBA
	drawn  marking
}

type marking struct {
	picture           *viz.Picture
	hovered, selected instances.Op
}

var noOp = instances.Op{Job: -1}

func newMarksLayer() *marksLayer {
	m := &marksLayer{pixels: ui.Blank}
	m.raster = canvas.NewRaster(func(int, int) image.Image { return m.pixels })
	m.raster.ScaleMode = canvas.ImageScalePixels
	m.raster.Hide()
	return m
}

func (m *marksLayer) update(
	picture *viz.Picture, in *instances.Instance, hovered, selected *instances.Op, look widgets.Theme, scale float32,
) {
	want := marking{picture, noOp, noOp}
	if hovered != nil {
		want.hovered = *hovered
	}
	if selected != nil {
		want.selected = *selected
	}
	if want == m.drawn {
		return
	}
	m.drawn = want
	hasOperations := picture != nil && len(picture.Boxes) > 0
	needed := hasOperations && (hovered != nil || selected != nil)
	widgets.SetVisible(m.raster, needed)
	if !needed {
		return
	}
	if m.pixels.Rect != picture.Image.Rect {
		m.pixels = image.NewRGBA(picture.Image.Rect)
	}
	clear(m.pixels.Pix)
	if selected != nil {
		machine, before := machineOf(*selected, picture, in), predecessors(in, *selected)
		m.veil(*selected, machine, before)
		m.outline(*selected, machine, look, float64(scale))
		m.drawArrows(*selected, before, look, float64(scale))
	}
	if hovered != nil && want.hovered != want.selected {
		m.outline(*hovered, machineOf(*hovered, picture, in), look, float64(scale))
	}
	m.raster.Refresh()
}

// machineOf returns the machine that the picture's schedule chose, or none if an
// operation that has a choice is out of view.
func machineOf(op instances.Op, picture *viz.Picture, in *instances.Instance) int {
	if box := boxOf(picture, op); box != nil {
		return box.Machine
	}
	if in.Kind == instances.Preemptive { // op is a piece, which the shop does not know
		return instances.NoMachine
	}
	if choices := in.Choices(op); len(choices) == 1 {
		return choices[0].Machine
	}
	return instances.NoMachine
}

func isOn(box viz.Box, machine int) bool {
	return machine != instances.NoMachine && box.Machine == machine
}

func lineWidth(look widgets.Theme, scale float64) float64 {
	if look.Large {
		return 3 * scale
	}
	return 2 * scale
}

func (m *marksLayer) veil(op instances.Op, machine int, before map[instances.Op]bool) {
	veil, _ := color.NRGBAModel.Convert(theme.Color(theme.ColorNameBackground)).(color.NRGBA)
	veil.A = 150
	draw.Draw(m.pixels, m.drawn.picture.Area, image.NewUniform(veil), image.Point{}, draw.Src)
	for _, box := range m.drawn.picture.Boxes {
		if box.Op.Job == op.Job || isOn(box, machine) || before[box.Op] {
			m.within(box, 0, func(x, y int, distance float64) {
				if distance < 0.5 {
					m.pixels.SetRGBA(x, y, color.RGBA{})
				}
			})
		}
	}
}

func (m *marksLayer) outline(op instances.Op, machine int, look widgets.Theme, scale float64) {
	jobInk, machineInk := color.RGBA{0xd0, 0x00, 0x8f, 0xff}, color.RGBA{0x00, 0x4f, 0xd6, 0xff}
	if look.Dark {
		jobInk, machineInk = color.RGBA{0xff, 0x6a, 0xd5, 0xff}, color.RGBA{0x7f, 0xd4, 0xff, 0xff}
	}
	width := lineWidth(look, scale)
	dash := int(3 * width)
	for _, box := range m.drawn.picture.Boxes {
		if isOn(box, machine) && box.Op.Job != op.Job {
			m.ring(box, width, machineInk, dash)
		}
	}
	for _, box := range m.drawn.picture.Boxes {
		if box.Op == op {
			m.ring(box, 2*width, jobInk, 0)
		} else if box.Op.Job == op.Job {
			m.ring(box, width, jobInk, 0)
		}
	}
}

// ring draws a line just outside a box; dash is 0 for a solid one.
func (m *marksLayer) ring(box viz.Box, width float64, ink color.RGBA, dash int) {
	m.within(box, int(width)+1, func(x, y int, distance float64) {
		along := x + y
		if box.Round {
			centre := box.Rect.Min.Add(box.Rect.Max).Div(2)
			along = int((math.Atan2(float64(y-centre.Y), float64(x-centre.X)) + math.Pi) * float64(box.Rect.Dx()) / 2)
		}
		cover := min(distance+0.5, width+0.5-distance, 1)
		betweenDashes := dash > 0 && along%(dash+dash/2) >= dash
		if cover <= 0 || betweenDashes {
			return
		}
		blend := func(over, under uint8) uint8 { return uint8(float64(over)*cover + float64(under)*(1-cover)) }
		under := m.pixels.RGBAAt(x, y)
		m.pixels.SetRGBA(x, y, color.RGBA{
			blend(ink.R, under.R), blend(ink.G, under.G), blend(ink.B, under.B), blend(ink.A, under.A),
		})
	})
}

// within visits the pixels in and around a box, with their distance from its
// edge: negative inside.
func (m *marksLayer) within(box viz.Box, margin int, visit func(x, y int, distance float64)) {
	halfWidth, halfHeight := float64(box.Rect.Dx())/2, float64(box.Rect.Dy())/2
	area := box.Rect.Inset(-margin).Intersect(m.drawn.picture.Area.Inset(-margin)).Intersect(m.pixels.Rect)
	for y := area.Min.Y; y < area.Max.Y; y++ {
		for x := area.Min.X; x < area.Max.X; x++ {
			dx := math.Abs(float64(x-box.Rect.Min.X) + 0.5 - halfWidth)
			dy := math.Abs(float64(y-box.Rect.Min.Y) + 0.5 - halfHeight)
			if box.Round {
				visit(x, y, math.Hypot(dx, dy)-halfWidth)
			} else {
				visit(x, y, max(dx-halfWidth, dy-halfHeight))
			}
		}
	}
}
