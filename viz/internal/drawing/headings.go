package drawing

import (
	"math"
	"strings"

	"shoplab/internal/verdict"
	"shoplab/viz/internal/kit"
	"shoplab/viz/internal/typeset"
)

// Heading writes the chart's title with the instance's name, and below it a
// subtitle and the settings of its Sources.
func (d *Drawing) Heading(subtitle string) {
	title := d.Title
	if d.In != nil {
		name := d.Font(1.35, d.Ink).Strong().Fit(d.In.Name, d.Room.W()/2.5)
		title += " · " + strings.TrimSpace(typeset.Isolated(name)+" ("+d.Shop.Size()+")")
	}
	d.HeadingOf(title, subtitle)
}

// HeadingOf is Heading with a title of its own.
func (d *Drawing) HeadingOf(title, subtitle string) {
	if d.View.Bare || d.Compact() {
		return
	}
	d.Write(title, d.Room.CutTop(1.8*d.Em), d.Font(1.35, d.Ink).Strong())
	f, rest := d.Font(1, d.Muted), kit.Box{}
	subtitle = d.fitLines(strings.NewReplacer(d.renamed...).Replace(subtitle), f, 2)
	for _, line := range f.Wrap(subtitle, d.Room.W(), 3) {
		rest = d.Room.CutTop(kit.Leading * f.Size)
		d.Write(line, rest, f)
		rest.CutLeft(f.Width(line + " "))
	}
	d.writeSources(subtitle, rest)
	d.Room.CutTop(0.5 * d.Em)
}

// fitLines shortens the qualification in a text, if it has one, to fit so many lines.
func (d *Drawing) fitLines(text string, f kit.Font, lines int) string {
	return verdict.Fit(d.In, text, func(text string) bool { return len(f.Wrap(text, d.Room.W(), 99)) <= lines })
}

// NarratedHeading is the heading of a chart that follows a replay. The step's
// words replace the subtitle, even in a bare view, and have a fixed height so
// that the chart stands still.
func (d *Drawing) NarratedHeading(subtitle string) {
	frame := d.Scene.Frame
	if frame == nil || d.Compact() {
		d.Heading(subtitle)
		return
	}
	d.Heading("")
	const usualLength = 66 // in ems: a step's words, with names of ordinary length
	f, lines := d.Font(1, d.Ink), int(min(math.Ceil(usualLength*d.Em/d.Room.W()), 4))
	strip := d.Room.CutTop(float64(lines)*kit.Leading*f.Size + 0.2*d.Em)
	text := strings.NewReplacer(d.renamed...).Replace("Step " + kit.Count(frame.Step) + ". " + frame.Text)
	text = d.fitLines(text, f, lines)
	// Longer words get smaller type rather than being cut.
	for f.Size > d.LeastSize(8) && float64(len(f.Wrap(text, strip.W(), 99)))*kit.Leading*f.Size > strip.H() {
		f.Size -= 0.5
	}
	d.Paragraph(text, &strip, f, max(int(strip.H()/(kit.Leading*f.Size)), 1))
}

// Caption takes a panel's own title off the top of its box.
func (d *Drawing) Caption(text string, from *kit.Box) {
	f := d.Font(1, d.Ink).Strong()
	d.Write(d.FitVerdict(text, f, from.W()), from.CutTop(1.5*d.Em), f)
}
