package widgets

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"
)

// NoMark is the Mark of a slider that has none.
const NoMark = -1

// A Slider works in positions from 0 to 1, and leaves their meaning to its
// owner, who answers each callback with Present. Unlike Fyne's it has a mark.
type Slider struct {
	widget.BaseWidget
	Mark    float64
	OnMoved func(position float64)
	// OnReleased, unless nil, follows a click, a key or the last move of a drag.
	OnReleased func()
	// OnStep hears the arrow keys, as -1 or 1.
	OnStep func(direction int)
	// OnPointed, unless nil, hears when the pointer or the focus comes and goes.
	OnPointed func(over bool)

	position float64
	focused  bool
}

// NewSlider returns a slider at 0.
func NewSlider(mark float64, moved func(float64), step func(int)) *Slider {
	s := &Slider{Mark: mark, OnMoved: moved, OnStep: step}
	s.ExtendBaseWidget(s)
	return s
}

// Present moves the knob.
func (s *Slider) Present(position float64) {
	if position != s.position {
		s.position = position
		s.Refresh()
	}
}

func knobRadius() float32 { return Em() * 0.55 }

func (s *Slider) moveTo(x float32) {
	track := s.Size().Width - 2*knobRadius()
	s.OnMoved(min(max(float64((x-knobRadius())/track), 0), 1))
}

// Tapped is part of fyne.Tappable.
func (s *Slider) Tapped(event *fyne.PointEvent) {
	s.moveTo(event.Position.X)
	s.DragEnd()
}

// Dragged is part of fyne.Draggable.
func (s *Slider) Dragged(event *fyne.DragEvent) { s.moveTo(event.Position.X) }

// DragEnd is part of fyne.Draggable.
func (s *Slider) DragEnd() {
	if s.OnReleased != nil {
		s.OnReleased()
	}
}

// MouseIn is part of desktop.Hoverable.
func (s *Slider) MouseIn(*desktop.MouseEvent) { notify(s.OnPointed, true) }

// MouseMoved is part of desktop.Hoverable.
func (*Slider) MouseMoved(*desktop.MouseEvent) {}

// MouseOut is part of desktop.Hoverable.
func (s *Slider) MouseOut() { notify(s.OnPointed, false) }

// FocusGained is part of fyne.Focusable.
func (s *Slider) FocusGained() { s.setFocused(true) }

// FocusLost is part of fyne.Focusable.
func (s *Slider) FocusLost() { s.setFocused(false) }

func (s *Slider) setFocused(focused bool) {
	s.focused = focused
	s.Refresh()
	notify(s.OnPointed, focused)
}

// TypedRune passes the character on.
func (s *Slider) TypedRune(r rune) { PassRune(s, r) }

// TypedKey moves the knob or passes the key on.
func (s *Slider) TypedKey(key *fyne.KeyEvent) {
	switch key.Name {
	case fyne.KeyLeft:
		s.OnStep(-1)
	case fyne.KeyRight:
		s.OnStep(1)
	case fyne.KeyHome:
		s.OnMoved(0)
		s.DragEnd()
	case fyne.KeyEnd:
		s.OnMoved(1)
		s.DragEnd()
	default:
		PassKey(s, key)
	}
}

// CreateRenderer is part of fyne.Widget.
func (s *Slider) CreateRenderer() fyne.WidgetRenderer {
	r := &sliderRenderer{slider: s}
	r.Refresh()
	return r
}

type sliderRenderer struct {
	slider              *Slider
	track, filled, mark canvas.Rectangle
	knob                canvas.Circle
}

func (r *sliderRenderer) Layout(size fyne.Size) {
	radius, middle := knobRadius(), size.Height/2
	at := func(position float64) float32 { return radius + float32(position)*(size.Width-2*radius) }
	Place(&r.track, radius, middle-2, size.Width-2*radius, 4)
	Place(&r.filled, radius, middle-2, at(r.slider.position)-radius, 4)
	Place(&r.mark, at(r.slider.Mark)-1, middle-radius-3, 2, 2*radius+6)
	Place(&r.knob, at(r.slider.position)-radius, middle-radius, 2*radius, 2*radius)
}

func (r *sliderRenderer) Refresh() {
	r.track.FillColor, r.filled.FillColor = theme.Color(theme.ColorNameInputBorder), theme.Color(theme.ColorNamePrimary)
	r.mark.FillColor, r.mark.Hidden = theme.Color(ColorNameQuiet), r.slider.Mark == NoMark
	r.knob.FillColor, r.knob.StrokeWidth = r.filled.FillColor, 0
	if r.slider.focused {
		r.knob.StrokeColor, r.knob.StrokeWidth = theme.Color(theme.ColorNameForeground), 2
	}
	r.Layout(r.slider.Size())
	canvas.Refresh(r.slider)
}

func (r *sliderRenderer) Objects() []fyne.CanvasObject {
	return []fyne.CanvasObject{&r.track, &r.filled, &r.mark, &r.knob}
}

func (*sliderRenderer) MinSize() fyne.Size { return fyne.NewSize(6*Em(), 1.8*Em()) }
func (*sliderRenderer) Destroy()           {}
