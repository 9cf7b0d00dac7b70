package working

import (
	"math"
	"slices"
	"strconv"

	"shoplab/viz/internal/drawing"
	"shoplab/viz/internal/hit"
	"shoplab/viz/internal/kit"
	"shoplab/viz/internal/scene"
)

func listsSteps(s *scene.Scene) bool { return s.Result != nil && len(s.Steps) > 0 }

// A stepLine is one line of a step's text. Steps count from 1.
type stepLine struct {
	step  int
	first bool
	text  string
}

// The room for a step's number and for the scroll bar, in sizes of the type.
const numberWidth, barWidth = 2.4, 0.8

// wrapSteps uses the largest type in which all steps fit, or else small type.
func wrapSteps(d *drawing.Drawing) (lines []stepLine, f kit.Font) {
	f = d.Font(1.1, d.Ink)
	oneLineEach := d.Room.H() / lineHeight / float64(len(d.Scene.Steps))
	for f.Size = max(min(f.Size, math.Floor(oneLineEach)), d.Small().Size); ; f.Size -= 0.5 {
		lines = nil
		for i, step := range d.Scene.Steps {
			for j, text := range f.Wrap(step, d.Room.W()-(numberWidth+barWidth)*f.Size, mostSentenceLines) {
				lines = append(lines, stepLine{step: i + 1, first: j == 0, text: text})
			}
		}
		if float64(len(lines))*lineHeight*f.Size <= d.Room.H() || f.Size-0.5 < d.Small().Size {
			return lines, f
		}
	}
}

// drawSteps lists the steps, and marks that of the replay.
func drawSteps(d *drawing.Drawing) {
	d.Heading("")
	current := 0
	if frame := d.Scene.Frame; frame != nil {
		current = min(frame.Step, len(d.Scene.Steps))
	}
	lines, f := wrapSteps(d)
	lines = linesInView(d, lines, lineHeight*f.Size, current)
	height := min(d.Room.H()/float64(max(len(lines), 1)), rowHeight*f.Size)
	for _, line := range lines {
		box := d.Room.CutTop(height)
		box.CutRight(barWidth * f.Size)
		if line.step == current {
			d.Fill(box, d.Tint(d.Warm, 0.3))
		}
		d.Hits.Box(box, hit.Always(hit.Target{Kind: hit.OnIteration, Iteration: line.step}))
		number := box.CutLeft(numberWidth * f.Size)
		if line.first {
			d.Write(strconv.Itoa(line.step)+".", number, f.In(d.Muted))
		}
		d.Write(line.text, box, f)
	}
}

// linesInView follows the current step, until the user scrolls.
func linesInView(d *drawing.Drawing, lines []stepLine, height float64, current int) []stepLine {
	if float64(len(lines))*height <= d.Room.H() {
		return lines
	}
	if !d.View.Bare {
		d.Write("There is no room for the other steps.", d.Room.CutBottom(1.5*d.Em), d.Small())
	}
	count := min(max(int(d.Room.H()/height), 0), len(lines))
	first := d.View.Scroll
	if first == 0 {
		first = slices.IndexFunc(lines, func(line stepLine) bool { return line.step == current }) - count/2
	}
	first = min(max(first, 0), len(lines)-count)
	if d.View.Bare && count > 0 {
		d.Layout.MaxScroll = len(lines) - count
		bar := d.Rows(d.Room, len(lines), drawing.Zoom{})
		bar.Top, bar.Height = d.Room.Top-float64(first)*height, height
		bar.ScrollBar(d.Room.Right)
	}
	return lines[first : first+count]
}
