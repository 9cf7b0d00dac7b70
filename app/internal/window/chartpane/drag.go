package chartpane

import (
	"image"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/theme"

	"shoplab/app/internal/lab/stage"
	"shoplab/app/internal/widgets"
	"shoplab/instances"
	"shoplab/viz"
)

// drag is a drag in a chart: of a bar if bar is set, of the elite's cut, or else a pan or a scrub.
type drag struct {
	active, cut bool
	from, to    fyne.Position
	bar         *viz.Box
	shop        *instances.Instance
	machine     int // the one of the bar's choices that it was last over
	followers   []follower
}

// A follower is the ghost of another bar of a job that moves as a whole.
type follower struct {
	bar   image.Rectangle
	ghost *canvas.Rectangle
}

// Dragged moves a bar, scrubs the replay or pans.
func (p *Pane) Dragged(event *fyne.DragEvent) {
	if p.picture == nil {
		return
	}
	if !p.drag.active {
		p.beginDrag(event.Position.Subtract(event.Dragged))
	}
	p.drag.to = event.Position
	if p.drag.bar != nil {
		p.moveGhost()
	} else if p.drag.cut {
		p.moveCut()
	} else if target := p.targetAt(event.Position); target.Kind == viz.OnIteration {
		p.group.env.Replay.Seek(target.Iteration)
	} else {
		p.pan(p.toPixels(fyne.NewPos(event.Dragged.DX, event.Dragged.DY)))
	}
}

func (p *Pane) beginDrag(from fyne.Position) {
	env, target := p.group.env, p.targetAt(from)
	p.endGlide()
	p.drag = drag{active: true, cut: target.Kind == viz.OnEliteCut, from: from, shop: env.Instance()}
	p.group.move(nil, fyne.Position{})
	bar := p.barToDrag(target)
	if bar == nil {
		return
	}
	hasNoOrder := target.Machine == instances.NoMachine && !env.Hand.MovesInJobs()
	if hasNoOrder || p.drag.shop.Kind == instances.Preemptive {
		env.Hand.Drop(target.Op, stage.OwnMachine, 0) // it says why not
		return
	}
	p.drag.bar, p.drag.machine = bar, bar.Machine
	p.ghost.FillColor = theme.Color(theme.ColorNameSelection)
	p.ghost.StrokeColor = theme.Color(theme.ColorNameForeground)
	widgets.SetVisible(p.ghost, true)
	p.frameChoices()
	p.takeJobAlong()
}

// barToDrag returns nil if the drag takes hold of none. A zoomed chart is full of bars, so
// there a drag pans unless the bar is selected or the user is at work by hand.
func (p *Pane) barToDrag(target viz.Target) *viz.Box {
	env := p.group.env
	onBar := p.chart == viz.Gantt && target.Kind == viz.OnOperation
	if !onBar || p.painter.Shows().Instance() != env.Instance() {
		return nil
	}
	zoomed := env.Display.Zoom(p.chart) != viz.Zoom{}
	selected := env.Display.Marked() != nil && *env.Display.Marked() == target.Op
	if zoomed && !selected && env.Stage.Mode() != stage.ByHand {
		return nil
	}
	return boxOf(p.picture, target.Op)
}

// takeJobAlong gives the job's other bars a ghost too, where all machines have one order.
func (p *Pane) takeJobAlong() {
	if !p.drag.shop.Kind.OneOrder() {
		return
	}
	for _, box := range p.picture.Boxes {
		if box.Op.Job == p.drag.bar.Op.Job && box.Op != p.drag.bar.Op {
			ghost := &canvas.Rectangle{FillColor: p.ghost.FillColor, StrokeColor: p.ghost.StrokeColor, StrokeWidth: 2}
			p.drag.followers = append(p.drag.followers, follower{box.Rect, ghost})
			p.guides.Add(ghost)
		}
	}
}

func (p *Pane) moveCut() {
	x, _ := p.toPixels(p.drag.to)
	if value, ok := p.picture.TimeAt(x); ok {
		p.group.env.DragEliteCut(value)
	}
}

// frameChoices marks the rows that the bar may be dropped on, if there are several.
func (p *Pane) frameChoices() {
	choices := p.drag.shop.Choices(p.drag.bar.Op)
	for _, choice := range choices {
		if row, ok := p.picture.MachineRow(choice.Machine); ok && len(choices) > 1 {
			ink := theme.Color(theme.ColorNamePrimary)
			frame := &canvas.Rectangle{StrokeColor: ink, StrokeWidth: 2, CornerRadius: 3}
			p.placeOver(frame, row, 0)
			p.guides.Add(frame)
		}
	}
}

// moveGhost follows the pointer along the time axis, and to any of the bar's
// machines, where it has that machine's duration.
func (p *Pane) moveGhost() {
	d := &p.drag
	_, y := p.toPixels(d.to)
	if machine, ok := p.picture.MachineAt(y); ok {
		if _, may := d.shop.DurationOn(d.bar.Op, machine); may {
			d.machine = machine
		}
	}
	rect := d.bar.Rect
	own, _ := d.shop.DurationOn(d.bar.Op, d.bar.Machine)
	there, _ := d.shop.DurationOn(d.bar.Op, d.machine)
	if row, ok := p.picture.MachineRow(d.machine); ok && d.machine != d.bar.Machine {
		rect = rect.Add(image.Pt(0, (row.Min.Y+row.Max.Y-rect.Min.Y-rect.Max.Y)/2))
		rect.Max.X = rect.Min.X + max(int(float64(rect.Dx())*float64(there)/float64(max(own, 1))), 2)
	}
	p.placeOver(p.ghost, rect, d.to.X-d.from.X)
	p.ghost.Refresh()
	for _, f := range d.followers {
		p.placeOver(f.ghost, f.bar, d.to.X-d.from.X)
	}
}

// placeOver lays an object over some of the picture's pixels, shifted sideways.
func (p *Pane) placeOver(object fyne.CanvasObject, pixels image.Rectangle, shift float32) {
	scale := p.pixelsPerUnit()
	x, y := float32(pixels.Min.X)/scale, float32(pixels.Min.Y)/scale
	widgets.Place(object, x+shift, y, float32(pixels.Dx())/scale, float32(pixels.Dy())/scale)
}

// DragEnd drops the bar where its ghost is.
func (p *Pane) DragEnd() {
	const slip = 6 // a click that moved a little
	env := p.group.env
	d := p.drag
	p.drag = drag{}
	env.Sliders.Release()
	p.ghost.Hide()
	p.guides.RemoveAll()
	if d.bar == nil || p.picture == nil || d.shop != env.Instance() {
		return
	}
	x, y := p.toPixels(d.to)
	time, ok := p.picture.TimeAt(x)
	over, onRow := p.picture.MachineAt(y)
	onForbiddenRow := onRow && over != d.machine && len(d.shop.Choices(d.bar.Op)) > 1
	switch {
	case ok && onForbiddenRow:
		env.Hand.Drop(d.bar.Op, over, time) // it says why not
	case ok && d.machine != d.bar.Machine:
		env.Hand.Drop(d.bar.Op, d.machine, time)
	case ok && max(d.to.X-d.from.X, d.from.X-d.to.X) > slip:
		env.Hand.Drop(d.bar.Op, stage.OwnMachine, time)
	default:
		env.Display.Mark(&d.bar.Op)
	}
}
