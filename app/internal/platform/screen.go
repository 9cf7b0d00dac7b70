package platform

import (
	"image"
	"math"
)

// The window's usual size, the least at which it is comfortable, and the room for
// its frame, all in the toolkit's units.
var (
	usual = image.Pt(1278, 690)
	least = image.Pt(1200, 600)
	frame = image.Pt(2, 30)
)

// A Screen is a monitor, in the system's own coordinates.
type Screen struct {
	// Work is the part of Whole that task bars and docks leave.
	Whole, Work image.Rectangle
	// ContentScale is the system's display scaling, and WidthMM the glass's width.
	ContentScale float64
	WidthMM      int
}

// Fit returns the size of a window that fits the work area when it is centred on
// the screen. zoom is the user's own, or 0. Without one, the zoom that is returned
// takes back as much display scaling as the window needs.
func (s System) Fit(screen Screen, zoom float64) (size image.Point, fitted float64) {
	room, scale := s.room(screen), s.scale(screen)
	if room.X <= 0 || room.Y <= 0 {
		return usual, zoom
	}
	if zoom <= 0 {
		fits := min(float64(room.X)/float64(least.X+frame.X), float64(room.Y)/float64(least.Y+frame.Y))
		zoom = min(max(math.Floor(10*fits)/10, 1)/scale, 1)
	}
	scale = max(math.Round(10*scale*zoom)/10, 0.1) // as Fyne rounds it
	width, height := int(float64(room.X)/scale)-frame.X, int(float64(room.Y)/scale)-frame.Y
	return image.Pt(min(usual.X, width), min(usual.Y, height)), zoom
}

// room is what a centred window and its frame may take. Only Linux moves a new
// window into the work area by itself.
func (s System) room(screen Screen) image.Point {
	whole, work := screen.Whole, screen.Work.Intersect(screen.Whole)
	if s != Mac && s != Windows {
		return work.Size()
	}
	// The title bar stands above what is centred, and is half as high again at 150 %.
	title := int(float64(frame.Y) * s.scale(screen))
	beside := max(work.Min.X-whole.Min.X, whole.Max.X-work.Max.X)
	above := max(work.Min.Y-whole.Min.Y+title, whole.Max.Y-work.Max.Y)
	return image.Pt(whole.Dx()-2*beside, whole.Dy()-2*above+title)
}

// scale is the number of the system's coordinates to a unit, as Fyne chooses it.
func (s System) scale(screen Screen) float64 {
	switch s {
	case Mac:
		return 1
	case Windows:
		return max(screen.ContentScale, 1)
	default:
		if dpi := float64(screen.Whole.Dx()) * 25.4 / float64(screen.WidthMM); dpi <= 1000 {
			return max(dpi/120, 1)
		}
		return 1
	}
}
