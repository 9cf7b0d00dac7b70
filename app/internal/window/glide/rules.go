package glide

import (
	"image"

	"shoplab/instances"
	"shoplab/viz"
)

// mostBars is the size of the largest shop that glides. Beyond it the eye cannot follow a bar,
// and the bars begin to take more of a frame's time than their ground does.
const mostBars = 400

// A Shown is a picture, which may be nil, and what it was drawn from.
type Shown struct {
	Picture  *viz.Picture
	Instance *instances.Instance
	View     viz.View
}

// Possible reports whether two pictures are Gantt charts of one small shop, drawn in the same way.
func Possible(before, after Shown) bool {
	if before.Picture == nil || after.Picture == nil || before.Instance != after.Instance {
		return false
	}
	alike := before.Picture.Image.Rect == after.Picture.Image.Rect && look(before.View) == look(after.View)
	return alike && after.View.Chart == viz.Gantt && after.Instance.OperationCount() <= mostBars
}

// look leaves out of a view what changes together with the schedule.
func look(view viz.View) viz.View {
	view.Horizon, view.Extent, view.Swaps = 0, viz.Extent{}, false
	return view
}

// Moved reports whether a bar of both pictures has another machine, or another place along the time axis.
func Moved(before, after *viz.Picture) bool {
	was := byOperation(before.Boxes)
	for _, box := range after.Boxes {
		old, ok := was[box.Op]
		if ok && (old.Machine != box.Machine || centre(old.Rect).X != centre(box.Rect).X) {
			return true
		}
	}
	return false
}

func byOperation(boxes []viz.Box) map[instances.Op]viz.Box {
	found := make(map[instances.Op]viz.Box, len(boxes))
	for _, box := range boxes {
		found[box.Op] = box
	}
	return found
}

func centre(rect image.Rectangle) image.Point { return rect.Min.Add(rect.Max).Div(2) }
