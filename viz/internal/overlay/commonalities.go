package overlay

import (
	"fmt"
	"slices"

	"shoplab/instances"
	"shoplab/solver"
	"shoplab/viz/internal/drawing"
	"shoplab/viz/internal/hit"
	"shoplab/viz/internal/kit"
	"shoplab/viz/internal/memo"
)

const (
	mostListed = 20_000 // of each kind
	mostDrawn  = 600    // kept, and as many broken
)

// A Mark is a commonality that is drawn on a schedule.
type Mark struct {
	solver.Commonality
	Kept bool
}

// Commonalities are those worth drawing, the broken last, and the count of all.
type Commonalities struct {
	Marks        []Mark
	kept, broken int
	shown, cut   bool
}

type eliteUnder struct {
	elite    *solver.Elite
	settings solver.Settings
}

var listedCommonalities memo.Latest[eliteUnder, [][]solver.Commonality]

// KindsInUse returns the paper's four kinds, chains if they have a penalty, and
// machine assignments if the shop has a choice.
func KindsInUse(in *instances.Instance, settings solver.Settings) []solver.Kind {
	kinds := []solver.Kind{solver.APC, solver.SEC, solver.DPC, solver.CPC}
	if settings.Chain.Penalty > 0 {
		kinds = append(kinds, solver.Chain)
	}
	if in.Parts().Choices {
		kinds = append(kinds, solver.MAC)
	}
	return kinds
}

// CommonalitiesOf holds the elite against a schedule, if the view asks for that.
func CommonalitiesOf(d *drawing.Drawing, a *solver.Analysis) Commonalities {
	s := &d.Scene
	if !d.View.Commonalities || a == nil || s.Elite == nil {
		return Commonalities{}
	}
	lists := listedCommonalities.Get(eliteUnder{s.Elite, s.Settings}, func() (lists [][]solver.Commonality) {
		for _, kind := range KindsInUse(d.In, s.Settings) {
			lists = append(lists, s.Elite.Commonalities(kind, s.Settings, mostListed))
		}
		return lists
	})
	m := Commonalities{shown: true}
	var kept, broken []Mark
	for _, list := range lists {
		m.cut = m.cut || len(list) == mostListed
		for _, c := range list {
			switch {
			case d.View.Machine != 0 && c.Machine != d.View.Machine-1:
			case !c.KeptBy(a):
				broken = append(broken, Mark{c, false})
			case c.Kind != solver.APC || a.Timing(c.Ops[1]).Position == a.Timing(c.Ops[0]).Position+1:
				kept = append(kept, Mark{c, true})
				fallthrough
			default: // kept APCs that skip an operation are far too many to draw
				m.kept++
			}
		}
	}
	m.broken = len(broken)
	if m.cut || max(len(kept), len(broken)) > mostDrawn {
		d.Note("There are too many commonalities to draw them all. Pick one machine, or raise the thresholds.")
	}
	m.Marks = slices.Concat(kept[max(len(kept)-mostDrawn, 0):], broken[max(len(broken)-mostDrawn, 0):])
	return m
}

// Keys explain the marks, and count them.
func (m Commonalities) Keys(d *drawing.Drawing) []kit.Key {
	if !m.shown {
		return nil
	}
	count := func(n int) string {
		if m.cut {
			return "at least " + kit.Count(float64(n))
		}
		return kit.Count(float64(n))
	}
	keys := []kit.Key{
		kit.Stroke(d.Good, 2).ArrowKey("Kept: " + count(m.kept) + " (neighbours drawn)"),
		kit.Stroke(d.Bad, 2).With(kit.Dashed).ArrowKey("Broken: " + count(m.broken)),
		kit.Lozenge.Key("First or last (SEC)", d.Good),
	}
	if d.In.Parts().Choices {
		keys = append(keys, kit.Dot.Key("On this machine (MAC)", d.Good))
	}
	return keys
}

// Pen is that of the mark's arrows.
func (m Mark) Pen(d *drawing.Drawing) kit.Pen {
	pen := kit.Stroke(d.Good, 2)
	if !m.Kept {
		pen = kit.Stroke(d.Bad, 2).With(kit.Dashed)
	}
	if m.Kind == solver.APC {
		pen.Width = 1.1
	}
	return pen
}

// Target describes the mark to the pointer.
func (m Mark) Target(d *drawing.Drawing) func(kit.Point) hit.Target {
	return func(kit.Point) hit.Target {
		verdict := "broken"
		if m.Kept {
			verdict = "kept"
		}
		return hit.Target{
			Kind: hit.OnCommonality, Machine: m.Machine, Arc: solver.Arc{From: m.Ops[0], To: m.Ops[len(m.Ops)-1]},
			Text: fmt.Sprintf("%s: %s\nIn %s of the elite; %s here",
				m.Kind, m.Describe(d.Scene.Instance), kit.Percent(m.Share), verdict),
		}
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
