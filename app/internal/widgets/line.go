package widgets

import (
	"sort"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"
)

// A Line is one line of text that never widens the window: it gets a little
// smaller where room is short, and only then loses its end.
type Line struct {
	widget.BaseWidget
	Color    fyne.ThemeColorName
	SizeName fyne.ThemeSizeName
	Bold     bool
	Align    fyne.TextAlign
	// FixedSize keeps it from getting smaller, as among the rows of a list.
	FixedSize bool
	// Shorten, unless nil, may find fewer words for a text that would lose its end.
	Shorten func(text string, fits func(string) bool) string

	text string
}

// NewLine returns ordinary text in a theme colour.
func NewLine(text string, color fyne.ThemeColorName) *Line {
	l := &Line{text: text, Color: color, SizeName: theme.SizeNameText}
	l.ExtendBaseWidget(l)
	return l
}

// NewHeading returns large, bold text.
func NewHeading(text string) *Line {
	l := NewLine(text, theme.ColorNameForeground)
	l.SizeName, l.Bold = theme.SizeNameSubHeadingText, true
	return l
}

// Text returns the whole text.
func (l *Line) Text() string { return l.text }

// Present sets the text and its colour, and repaints only if they change.
func (l *Line) Present(text string, color fyne.ThemeColorName) {
	if l.text != text || l.Color != color {
		l.text, l.Color = text, color
		l.Refresh()
	}
}

// CreateRenderer is part of fyne.Widget.
func (l *Line) CreateRenderer() fyne.WidgetRenderer {
	r := &lineRenderer{line: l}
	r.Refresh()
	return r
}

type lineRenderer struct {
	line *Line
	text canvas.Text
}

func (r *lineRenderer) Layout(size fyne.Size) {
	room := max(size.Width-2*theme.InnerPadding(), 0)
	r.text.Text, r.text.TextSize = r.line.fitted(room)
	r.text.TextStyle, r.text.Alignment = fyne.TextStyle{Bold: r.line.Bold}, r.line.Align
	Place(&r.text, theme.InnerPadding(), 0, room, size.Height)
}

// fitted returns what is shown in some room, and at what size.
func (l *Line) fitted(room float32) (text string, size float32) {
	text, size = l.text, theme.Size(l.SizeName)
	if room == 0 { // it is not laid out yet
		return text, size
	}
	smallest := float32(0.8)
	if l.FixedSize {
		smallest = 1
	}
	width := func(text string) float32 { return fyne.MeasureText(text, size, fyne.TextStyle{Bold: l.Bold}).Width }
	if l.Shorten != nil {
		text = l.Shorten(text, func(text string) bool { return width(text)*smallest <= room })
	}
	needed := width(text)
	if needed <= room {
		return text, size
	}
	halfPoints := int(2 * size * max(room/needed, smallest))
	size = float32(halfPoints) / 2
	if width(text) > room+theme.InnerPadding() {
		runes := []rune(text)
		kept := sort.Search(len(runes), func(n int) bool { return width(string(runes[:n+1])+"…") > room })
		text = string(runes[:kept]) + "…"
	}
	return text, size
}

func (r *lineRenderer) Refresh() {
	r.text.Color = theme.Color(r.line.Color)
	r.Layout(r.line.Size())
	r.text.Refresh()
}

func (r *lineRenderer) MinSize() fyne.Size {
	return fyne.NewSize(Em(), 1.4*theme.Size(r.line.SizeName))
}

func (r *lineRenderer) Objects() []fyne.CanvasObject { return []fyne.CanvasObject{&r.text} }
func (*lineRenderer) Destroy()                       {}
