package overlay

import (
	"slices"

	"shoplab/solver"
	"shoplab/viz/internal/drawing"
	"shoplab/viz/internal/hit"
	"shoplab/viz/internal/kit"
	"shoplab/viz/internal/memo"
	"shoplab/viz/internal/phrase"
)

const (
	mostListed = 20_000 // of each kind
	mostDrawn  = 600
)

// A Mark is a commonality that is drawn on a schedule: a broken one, or the chosen one.
type Mark struct {
	solver.Commonality
	Kept, Chosen bool
}

// Commonalities are those worth drawing, the chosen one last, and the count of all.
type Commonalities struct {
	Marks        []Mark
	analysis     *solver.Analysis
	kept, broken int
	counted, cut bool
}

type listKey struct {
	elite    *solver.Elite
	settings solver.Settings
}

var listedCommonalities memo.Latest[listKey, [][]solver.Commonality]

// CommonalitiesOf holds the elite against a schedule, as far as the view asks for that.
func CommonalitiesOf(d *drawing.Drawing, a *solver.Analysis) Commonalities {
	m := Commonalities{analysis: a}
	if a == nil || d.Scene.Elite == nil {
		return m
	}
	if d.View.Commonalities {
		m.markBroken(d)
	}
	if chosen, ok := Chosen(d); ok {
		m.Marks = slices.DeleteFunc(m.Marks, func(mark Mark) bool { return mark.Element() == d.View.Chosen })
		m.Marks = append(m.Marks, Mark{chosen.Commonality, chosen.KeptBy(a), true})
	}
	return m
}

func (m *Commonalities) markBroken(d *drawing.Drawing) {
	s := &d.Scene
	lists := listedCommonalities.Get(listKey{s.Elite, s.Settings}, func() (lists [][]solver.Commonality) {
		for _, kind := range s.Elite.Kinds(s.Settings) {
			lists = append(lists, s.Elite.Commonalities(kind, s.Settings, mostListed))
		}
		return lists
	})
	for _, list := range lists {
		m.cut = m.cut || len(list) == mostListed
		for _, c := range list {
			switch {
			case !InView(d, c):
			case c.KeptBy(m.analysis):
				m.kept++
			default:
				m.Marks = append(m.Marks, Mark{Commonality: c})
			}
		}
	}
	m.counted, m.broken = true, len(m.Marks)
	if m.cut || m.broken > mostDrawn {
		d.Note("There are too many commonalities to draw all broken ones. Pick one machine, or raise the thresholds.")
	}
	m.Marks = m.Marks[max(m.broken-mostDrawn, 0):]
}

// InView reports whether a commonality is on a machine in view. That of one order is on all.
func InView(d *drawing.Drawing, c solver.Commonality) bool {
	return d.View.Shows(c.Machine) || d.In.Kind.OneOrder()
}

// Keys explain the marks, and count them.
func (m Commonalities) Keys(d *drawing.Drawing) []kit.Key {
	var keys []kit.Key
	if chosen, ok := Chosen(d); ok {
		keys = append(keys, chosen.Key(d, m.analysis))
	}
	if !m.counted {
		return keys
	}
	count := func(n int) string { return phrase.If(m.cut, "at least ") + kit.Count(n) }
	text := "Broken: " + count(m.broken) + " of " + count(m.kept+m.broken) + " commonalities"
	if d.View.Machine != 0 && !d.In.Kind.OneOrder() {
		text += " on " + d.Small().Fit(d.In.MachineName(d.View.Machine-1), 10*d.Em)
	}
	keys = append(keys, kit.NoMark.Key(text, d.Ink))
	for _, kind := range d.Scene.Elite.Kinds(d.Scene.Settings) {
		drawn := slices.ContainsFunc(m.Marks, func(mark Mark) bool { return mark.Kind == kind && !mark.Kept })
		if drawn || d.Scene.Frame != nil && kind != solver.CPC { // a replay's legend stands still
			keys = append(keys, brokenKey(d, kind))
		}
	}
	return keys
}

func brokenKey(d *drawing.Drawing, kind solver.Kind) kit.Key {
	switch kind {
	case solver.SEC:
		return kit.Lozenge.Key(kind.Title(), d.Bad)
	case solver.MAC:
		return kit.Dot.Key(kind.Title(), d.Bad)
	}
	return Mark{Commonality: solver.Commonality{Kind: kind}}.Pen(d).ArrowKey(kind.Title())
}

// Pen is that of the mark's arrows.
func (m Mark) Pen(d *drawing.Drawing) kit.Pen {
	pen := kit.Stroke(KeptColour(d, m.Kept), 2)
	if m.Chosen {
		pen.Width = 3
	} else if m.Kind == solver.APC {
		pen.Width = 1.1
	}
	if d.Scene.Frame != nil && !m.Chosen { // the step's own arrow comes first
		pen.Colour = d.Tint(pen.Colour, 0.5)
	}
	switch {
	case m.Kept:
		return pen
	case m.Kind == solver.CPC:
		return pen.With(kit.Dotted)
	}
	return pen.With(kit.Dashed)
}

// Target describes the mark to the pointer.
func (m Mark) Target(d *drawing.Drawing) func(kit.Point) hit.Target {
	return func(kit.Point) hit.Target {
		target := findingOf(d, m.Commonality).Target(d)
		target.Text += "\n" + phrase.Capitalised(KeptOrBroken(m.Kept)) + " here"
		return target
	}
}

// Side is where an operation has its mark: an SEC at its left (-1) or right (1), a MAC in the middle.
func (m Mark) Side() float64 {
	switch {
	case m.Kind == solver.MAC:
		return 0
	case m.Last:
		return 1
	}
	return -1
}

// DrawOnOperation marks an SEC or a MAC at a point: filled if it is kept, hollow if not.
func (m Mark) DrawOnOperation(d *drawing.Drawing, at kit.Point, radius float64, within kit.Box) {
	if !within.Inset(-radius, -radius).Contains(at) {
		return
	}
	shape := d.Diamond
	if m.Kind == solver.MAC {
		shape, radius = d.Disc, 0.8*radius
	}
	shape(at, radius+1.5, d.Paper)
	shape(at, radius, m.Pen(d).Colour)
	if !m.Kept {
		shape(at, radius*0.45, d.Paper)
	}
	d.Hits.Disc(at, radius, within, m.Target(d))
}
