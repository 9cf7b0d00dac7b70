package widgets

import (
	"image/color"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"
)

// A Chip is a word on a tint. Only one with an ID from 0 answers the pointer.
type Chip struct {
	Text string
	ID   int
	// Tint is transparent for quiet text without a box.
	Tint color.NRGBA
	// Ringed draws the error's colour around it.
	Ringed bool
}

// Chips shows rows of chips. Those with an ID share one width, so that they line up.
type Chips struct {
	widget.BaseWidget
	// OnTapped, unless nil, gets a chip's ID and the position below it on the canvas.
	OnTapped func(id int, below fyne.Position)
	// OnPointed, unless nil, gets the ID of the chip under the pointer, or -1.
	OnPointed func(id int)

	rows    [][]Chip
	boxes   []chipBox
	extent  fyne.Size
	pointed int
}

type chipBox struct {
	Chip
	at   fyne.Position
	size fyne.Size
}

// NewChips returns an empty view.
func NewChips() *Chips {
	c := &Chips{pointed: -1}
	c.ExtendBaseWidget(c)
	return c
}

// Present sets the rows, and repaints only if they change.
func (c *Chips) Present(rows [][]Chip) {
	if !slices.EqualFunc(c.rows, rows, slices.Equal) {
		c.rows = rows
		c.Refresh()
	}
}

// Middle returns where a chip is within the view.
func (c *Chips) Middle(id int) (fyne.Position, bool) {
	at := slices.IndexFunc(c.boxes, func(box chipBox) bool { return box.ID == id })
	if at < 0 {
		return fyne.Position{}, false
	}
	return c.boxes[at].at.AddXY(c.boxes[at].size.Width/2, c.boxes[at].size.Height/2), true
}

func (c *Chips) arrange() {
	const shortText = 4 // bytes; a longer chip does not widen the others
	pad, gap, height := 0.7*Em(), 0.2*Em(), 1.65*Em()
	var shared float32
	for _, row := range c.rows {
		for _, chip := range row {
			if chip.ID >= 0 && len(chip.Text) <= shortText {
				shared = max(shared, TextWidth(chip.Text, false), 1.2*Em())
			}
		}
	}
	c.boxes, c.extent = nil, fyne.Size{}
	for _, row := range c.rows {
		x := gap
		for _, chip := range row {
			width := max(TextWidth(chip.Text, false), shared) + pad
			c.boxes = append(c.boxes, chipBox{chip, fyne.NewPos(x, c.extent.Height+gap), fyne.NewSize(width, height)})
			x += width + gap
		}
		c.extent = fyne.NewSize(max(c.extent.Width, x), c.extent.Height+height+gap)
	}
	c.extent.Height += gap
}

func (c *Chips) boxAt(p fyne.Position) chipBox {
	for _, box := range c.boxes {
		across := p.X >= box.at.X && p.X < box.at.X+box.size.Width
		down := p.Y >= box.at.Y && p.Y < box.at.Y+box.size.Height
		if across && down {
			return box
		}
	}
	return chipBox{Chip: Chip{ID: -1}}
}

// Tapped is part of fyne.Tappable.
func (c *Chips) Tapped(event *fyne.PointEvent) {
	if box := c.boxAt(event.Position); box.ID >= 0 && c.OnTapped != nil {
		unfocus(c)
		c.OnTapped(box.ID, event.AbsolutePosition.Subtract(event.Position).Add(box.at).AddXY(0, box.size.Height))
	}
}

// MouseIn is part of desktop.Hoverable.
func (c *Chips) MouseIn(event *desktop.MouseEvent) { c.MouseMoved(event) }

// MouseMoved is part of desktop.Hoverable.
func (c *Chips) MouseMoved(event *desktop.MouseEvent) { c.point(c.boxAt(event.Position).ID) }

// MouseOut is part of desktop.Hoverable.
func (c *Chips) MouseOut() { c.point(-1) }

func (c *Chips) point(id int) {
	if id != c.pointed {
		c.pointed = id
		notify(c.OnPointed, id)
	}
}

// Cursor is part of desktop.Cursorable.
func (c *Chips) Cursor() desktop.Cursor {
	if c.pointed >= 0 {
		return desktop.PointerCursor
	}
	return desktop.DefaultCursor
}

// CreateRenderer is part of fyne.Widget.
func (c *Chips) CreateRenderer() fyne.WidgetRenderer {
	r := &chipsRenderer{chips: c}
	r.Refresh()
	return r
}

type chipsRenderer struct {
	chips   *Chips
	objects []fyne.CanvasObject
}

func (r *chipsRenderer) Refresh() {
	r.chips.arrange()
	r.objects = nil
	for _, box := range r.chips.boxes {
		ink := ColorNameQuiet
		if box.Tint.A > 0 || box.Ringed {
			back := &canvas.Rectangle{FillColor: box.Tint, CornerRadius: 0.25 * Em()}
			ink = theme.ColorNameForeground
			if box.Ringed {
				back.StrokeColor, back.StrokeWidth = theme.Color(theme.ColorNameError), 2.5
			}
			Place(back, box.at.X, box.at.Y, box.size.Width, box.size.Height)
			r.objects = append(r.objects, back)
		}
		text := &canvas.Text{Text: box.Text, Color: theme.Color(ink), TextSize: Em(), Alignment: fyne.TextAlignCenter}
		Place(text, box.at.X, box.at.Y, box.size.Width, box.size.Height)
		r.objects = append(r.objects, text)
	}
	canvas.Refresh(r.chips)
}

func (*chipsRenderer) Layout(fyne.Size)               {}
func (r *chipsRenderer) MinSize() fyne.Size           { return r.chips.extent }
func (r *chipsRenderer) Objects() []fyne.CanvasObject { return r.objects }
func (*chipsRenderer) Destroy()                       {}
