package overlay

import (
	"fmt"
	"math"
	"slices"
	"sort"

	"shoplab/solver"
	"shoplab/viz/internal/drawing"
	"shoplab/viz/internal/hit"
	"shoplab/viz/internal/kit"
	"shoplab/viz/internal/phrase"
)

// A Finding is an element, and how many of the elite have it: enough for a commonality, or not.
type Finding struct {
	solver.Commonality
	Count, Needed, Size int
}

// Find counts an element in the scene's elite. It fails for one that the shop cannot have.
func Find(d *drawing.Drawing, element solver.Element) (Finding, bool) {
	if d.Scene.Elite == nil || element == "" {
		return Finding{}, false
	}
	c, ok := d.Scene.Elite.Find(element, d.Scene.Settings)
	return findingOf(d, c), ok
}

// Chosen returns the element that the view singles out, if the shop has it.
func Chosen(d *drawing.Drawing) (Finding, bool) { return Find(d, d.View.Chosen) }

func findingOf(d *drawing.Drawing, c solver.Commonality) Finding {
	elite, threshold := d.Scene.Elite, d.Scene.Settings.Rule(c.Kind).Threshold
	size := len(elite.Runs)
	needed := sort.Search(size, func(count int) bool { return elite.Meets(float64(count)/float64(size), threshold) })
	return Finding{c, int(math.Round(c.Share * float64(size))), needed, size}
}

// Common reports whether it reaches its threshold.
func (f Finding) Common() bool { return f.Count >= f.Needed }

// Tally returns words such as "23 of 25".
func (f Finding) Tally() string { return fmt.Sprintf("%d of %d", f.Count, f.Size) }

// Verdict says whether it is a commonality.
func (f Finding) Verdict() string {
	if f.Common() {
		return "a commonality"
	}
	return "not a commonality"
}

// Words is Brief within a width. Names that are too long give way to the jobs' numbers.
func (f Finding) Words(d *drawing.Drawing, font kit.Font, width float64) string {
	if words := f.Brief(d.In); font.Width(words) <= width {
		return words
	}
	in, names := *d.In, phrase.JobNames(d.In)
	in.Jobs = slices.Clone(in.Jobs)
	for _, op := range f.Ops {
		in.Jobs[op.Job].Name = names.Short(op.Job)
	}
	spare := (width-font.Width(f.Brief(&in)))/float64(len(f.Ops)) - font.Width(" ")
	for _, op := range f.Ops {
		if spare > 4*font.Size {
			in.Jobs[op.Job].Name = font.Fit(names.Full(op.Job), font.Width(names.Short(op.Job)+" ")+spare)
		}
	}
	return font.Fit(f.Brief(&in), width)
}

// statusIn keeps "breaks" for what has a penalty.
func (f Finding) statusIn(a *solver.Analysis) string {
	switch {
	case f.KeptBy(a):
		return "has it"
	case f.Common():
		return "breaks it"
	}
	return "lacks it"
}

// Key is the legend's entry for the chosen one. The schedule may be nil.
func (f Finding) Key(d *drawing.Drawing, a *solver.Analysis) kit.Key {
	words := f.Words(d, d.Small(), d.Room.W()/3)
	if f.InJob {
		words += " within " + d.Small().Fit(d.In.JobName(f.Ops[0].Job), 10*d.Em)
	} else if f.Kind != solver.MAC && !d.In.Kind.OneOrder() {
		words += " on " + d.Small().Fit(d.In.MachineName(f.Machine), 10*d.Em)
	}
	text := words + ": " + f.Tally() + phrase.Unless(f.Common(), ", "+f.Verdict())
	if a != nil {
		text += "; this schedule " + f.statusIn(a)
	}
	return kit.Key{Text: text, Mark: kit.Outlined, Pen: kit.Stroke(d.Accent, 2.5)}
}

// Target describes it to the pointer.
func (f Finding) Target(d *drawing.Drawing) hit.Target {
	return hit.Target{
		Kind: hit.OnCommonality, Element: f.Element(), Machine: f.Machine,
		Arc: solver.Arc{From: f.Ops[0], To: f.Ops[len(f.Ops)-1]},
		Text: phrase.Lines(
			fmt.Sprintf("%s: %s (%s)", f.Describe(d.Scene.Instance), f.Tally(), kit.Percent(f.Share)),
			fmt.Sprintf("%s. %s needs %d", phrase.Capitalised(f.Verdict()), f.Kind.Title(), f.Needed)),
	}
}

// KeptOrBroken is the word for what a schedule does to a commonality.
func KeptOrBroken(kept bool) string {
	if kept {
		return "kept"
	}
	return "broken"
}

// KeptColour is green for what is kept and red for what is broken, in every chart.
func KeptColour(d *drawing.Drawing, kept bool) kit.Colour {
	if kept {
		return d.Good
	}
	return d.Bad
}
