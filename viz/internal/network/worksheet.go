package network

import (
	"fmt"
	"strings"

	"shoplab/instances"
	"shoplab/viz/internal/drawing"
	"shoplab/viz/internal/phrase"
	"shoplab/viz/internal/scene"
)

// Question is the network with only its durations, to fill in by hand.
var Question = drawing.Painter{Lacks: lacksSmallProject, Draw: func(d *drawing.Drawing) { drawSheet(d, false) }}

// Answer is the same sheet, filled in.
var Answer = drawing.Painter{Lacks: lacksSmallProject, Draw: func(d *drawing.Drawing) { drawSheet(d, true) }}

const mostByHand = 20

func lacksSmallProject(s *scene.Scene) string {
	return phrase.Unless(s.Instance.OperationCount() <= mostByHand,
		fmt.Sprintf("A worksheet needs a small project: at most %d activities.", mostByHand))
}

// drawSheet asks for the textbook's passes, which go back from the project's end whatever is due.
func drawSheet(d *drawing.Drawing, solved bool) {
	d.Scene, d.Sources, d.Objective = scene.Scene{Instance: d.Scene.Instance}, nil, instances.Makespan
	d.View = drawing.View{Bare: d.View.Bare, Dark: d.View.Dark, Zoom: drawing.Zoom{}.Clamped()}
	p, ok := newPicture(d)
	if !ok {
		return
	}
	p.layOut(p.network.Order)
	subtitle := p.summary()
	if !solved {
		subtitle = "Fill in the earliest times from the left, then the latest from the right. Mark the critical path."
		p.goTo(0)
	}
	d.Heading(subtitle)
	d.Paragraph(releases(d.In), &d.Room, d.Font(1, d.Ink), 4)
	// A sheet is of no use without its cells, so they may have small type.
	trial := d.Room
	trial.CutBottom(p.legendHeight())
	p.place(trial)
	if p.timeFont.Size == 0 && d.AllowSmallType() {
		d.Note("The worksheet has smaller type than was asked for, so that all times fit.")
		p.place(trial)
	}
	if p.timeFont.Size == 0 {
		d.Note("The worksheet has no room for the times. Make the picture larger.")
	}
	p.draw()
	d.Layout.Across, d.Layout.Down = drawing.ZoomRange{}, drawing.ZoomRange{}
}

func releases(in *instances.Instance) string {
	var list []string
	for j, job := range in.Jobs {
		if job.Release > 0 {
			list = append(list, in.JobName(j)+" at "+in.FormatTime(job.Release))
		}
	}
	return phrase.If(list != nil, "Released: "+strings.Join(list, ", ")+".")
}
