package input

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"shoplab/app/internal/widgets"
)

// fingerSize is the height within which a finger catches a slider.
const fingerSize = 44

// A Grip is what a finger has hold of once it moves.
type Grip struct {
	// Drags is set if it does what a mouse would with its button held down At that place.
	Drags bool
	At    fyne.Position
	// Scroll, unless nil, moves with the finger. With neither, the finger turns the wheel.
	Scroll *container.Scroll
}

// GripAt returns the grip of a finger that came down somewhere and set off sideways, or else up or down.
func GripAt(canvas fyne.Canvas, at fyne.Position, sideways bool) Grip {
	search := gripSearch{finger: at, sideways: sideways, sliderDistance: fingerSize / 2}
	switch top := canvas.Overlays().Top().(type) {
	case *widget.PopUp:
		search.visit(top.Content, top.Position())
	case nil:
		if openMenuTitle(canvas) == nil {
			search.visit(canvas.Content(), fyne.Position{})
		}
	}
	return search.grip
}

// OnlyHovers reports whether a tap is on the title of another menu than the open one.
// Hovering opens that menu, and a click would close it again.
func OnlyHovers(canvas fyne.Canvas, at fyne.Position) bool {
	title := openMenuTitle(canvas)
	if title == nil {
		return false
	}
	corner := fyne.CurrentApp().Driver().AbsolutePositionForObject(title)
	return at.Y < corner.Y+title.Size().Height && !holds(corner, title.Size(), at)
}

func openMenuTitle(canvas fyne.Canvas) fyne.CanvasObject {
	title, _ := canvas.Focused().(interface {
		fyne.CanvasObject
		Child() *widget.Menu
	})
	return title
}

// gripSearch goes from the outside in, so that the innermost part has the last word.
type gripSearch struct {
	finger         fyne.Position
	sideways       bool
	grip           Grip
	sliderDistance float32 // of the nearest so far
}

// visit takes the corner of the object's parent.
func (s *gripSearch) visit(object fyne.CanvasObject, origin fyne.Position) {
	if !object.Visible() {
		return
	}
	corner := origin.Add(object.Position())
	switch part := object.(type) {
	case *fyne.Container: // also beside the finger, for a slider within reach
		for _, child := range part.Objects {
			s.visit(child, corner)
		}
	case *widgets.Slider:
		s.reachFor(part, corner)
	default:
		if holds(corner, object.Size(), s.finger) {
			s.touch(object, corner)
		}
	}
}

// reachFor leaves a finger that goes up or down to the list that the slider is in.
func (s *gripSearch) reachFor(slider *widgets.Slider, corner fyne.Position) {
	size := slider.Size()
	middle := corner.Y + size.Height/2
	distance := max(s.finger.Y-middle, middle-s.finger.Y)
	onTrack := fyne.NewPos(s.finger.X, middle)
	if s.sideways && distance <= s.sliderDistance && holds(corner, size, onTrack) {
		s.grip, s.sliderDistance = Grip{Drags: true, At: onTrack}, distance
	}
}

// touch looks at a widget under the finger.
func (s *gripSearch) touch(object fyne.CanvasObject, corner fyne.Position) {
	switch part := object.(type) {
	case *container.AppTabs:
		s.visit(part.Selected().Content, corner)
	case *container.Scroll:
		overflows := s.along(part.Content.Size()) > s.along(part.Size())
		if overflows {
			s.grip = Grip{Scroll: part}
		}
		s.visit(part.Content, corner)
		if overflows {
			s.catchScrollBar(part, corner)
		}
	case interface{ ScrollToTop() }: // a list, a table or a tree, which only the wheel scrolls
		s.grip = Grip{}
		s.catchScrollBar(object, corner)
	case fyne.Draggable:
		if s.grip.Scroll == nil {
			s.grip = Grip{Drags: true, At: s.finger}
		}
	}
}

func (s *gripSearch) along(size fyne.Size) float32 {
	if s.sideways {
		return size.Width
	}
	return size.Height
}

// catchScrollBar moves a finger at the edge onto the bar, which is thin until it is hovered.
func (s *gripSearch) catchScrollBar(scrolled fyne.CanvasObject, corner fyne.Position) {
	end := corner.Add(scrolled.Size())
	thick, thin := theme.ScrollBarSize(), theme.ScrollBarSmallSize()
	isRow := scrolled.Size().Height < fingerSize // whose bar would take half of it
	switch {
	case !s.sideways && end.X-s.finger.X < thick:
		s.grip = Grip{Drags: true, At: fyne.NewPos(end.X-thin/2, s.finger.Y)}
	case s.sideways && end.Y-s.finger.Y < thick && !isRow:
		s.grip = Grip{Drags: true, At: fyne.NewPos(s.finger.X, end.Y-thin/2)}
	}
}

func holds(corner fyne.Position, size fyne.Size, at fyne.Position) bool {
	within := at.Subtract(corner)
	return min(within.X, within.Y) >= 0 && within.X < size.Width && within.Y < size.Height
}
