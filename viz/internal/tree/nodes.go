package tree

import (
	"fmt"
	"strings"

	"shoplab/solver"
	"shoplab/viz/internal/hit"
	"shoplab/viz/internal/kit"
	"shoplab/viz/internal/phrase"
)

const nodeType = 0.86 // ems

// A nodeStyle is how a node shows what became of it.
type nodeStyle struct {
	fate   solver.Fate
	key    string
	colour kit.Colour
	fill   float64 // the strength of the colour inside
}

func (t *treeChart) styles() []nodeStyle {
	return []nodeStyle{
		{solver.Branched, "Branched", t.Faint, 0.16},
		{solver.StillOpen, "Open", t.Warm, 0},
		{solver.CutOff, "Cut off: bound ≥ best so far", t.Bad, 0.14},
		{solver.Improved, "New best schedule", t.Good, 1},
		{solver.Beaten, "No better schedule", t.Good, 0.1},
		{solver.DeadEnd, "Dead end", t.Muted, 0.45},
	}
}

func (t *treeChart) styleOf(fate solver.Fate) (style nodeStyle) {
	for _, style = range t.styles() {
		if style.fate == fate {
			break
		}
	}
	return style
}

// keys leaves out the rare fates unless the tree has them.
func (t *treeChart) keys() []kit.Key {
	met := map[solver.Fate]bool{solver.Branched: true, solver.StillOpen: t.selected >= 0}
	for _, n := range t.Nodes {
		met[n.Fate] = true
	}
	var keys []kit.Key
	for _, style := range t.styles() {
		switch {
		case !met[style.fate]:
		case style.fill == 0:
			keys = append(keys, kit.Outlined.Key(style.key, style.colour))
		default:
			keys = append(keys, kit.Swatch.Key(style.key, t.Tint(style.colour, max(style.fill, 0.35))))
		}
	}
	return keys
}

// labelWidths returns the room in ems for a decision and for a bound.
func (t *treeChart) labelWidths() (decision, bound float64) {
	const widest = 8
	f := t.Font(nodeType, t.Ink)
	for node := range min(len(t.Nodes), 200) {
		decision = max(decision, f.Width(t.decision(node)))
		bound = max(bound, f.Strong().Width(t.verdict(node, t.Nodes[node].Fate)))
	}
	return min(decision/t.Em, widest), bound / t.Em
}

func (t *treeChart) decision(node int) string {
	if node == 0 {
		return "Root"
	}
	d := t.Decision(node)
	machine := t.In.MachineName(d.Machine) + ": "
	switch {
	case d.Job < 0:
		return machine + "waits"
	case d.Declined:
		return machine + "not " + t.In.JobName(d.Job)
	}
	return machine + t.In.JobName(d.Job)
}

// verdict is a node's bound, beside the value that cut it off.
func (t *treeChart) verdict(node int, fate solver.Fate) string {
	n := t.Nodes[node]
	switch fate {
	case solver.DeadEnd:
		return "dead end"
	case solver.CutOff, solver.Beaten:
		best, _, _ := t.BestAt(n.Settled)
		return t.Value(n.Bound) + " ≥ " + t.Value(best)
	default:
		return t.Value(n.Bound)
	}
}

func (t *treeChart) drawSlot(level int, s slot) {
	box, f := t.box(level, s), t.Font(nodeType, t.Ink).Aligned(kit.Centre)
	if s.siblings > 0 {
		t.Outline(box, t.Grid, 1)
		t.label(fmt.Sprintf("%d more", s.siblings), box, f.In(t.Muted))
		t.Hits.Box(box, hit.Always(hit.Target{
			Kind: hit.OnNode, Index: s.node,
			Text: phrase.Plural(s.siblings, "more node") + " of the same parent",
		}))
		return
	}
	fate := t.Nodes[s.node].FateAt(t.step)
	style := t.styleOf(fate)
	if s.node == t.selected {
		t.Fill(box.Inset(-2.5*t.Weight, -2.5*t.Weight), t.Accent)
	}
	ground := t.Tint(style.colour, style.fill)
	t.Fill(box, ground)
	t.Outline(box, style.colour, 1)
	t.Hits.Box(box, t.nodeTarget(s.node))

	f = f.In(kit.InkOn(ground))
	verdict, inside := t.verdict(s.node, fate), box.Inset(0.25*t.Em, 0.1*t.Em)
	if t.form.twoLines {
		t.label(t.decision(s.node), inside.CutTop(inside.H()/2), f)
		t.label(verdict, inside, f.Strong())
		return
	}
	t.label(verdict, inside.CutRight(f.Strong().Width(verdict)+0.5), f.Strong().Aligned(kit.Right))
	inside.CutRight(0.3 * t.Em)
	t.label(t.decision(s.node), inside, f.Aligned(kit.Left))
}

func (t *treeChart) label(text string, in kit.Box, f kit.Font) {
	if in.H() >= f.Size {
		t.Write(text, in, f)
	}
}

func (t *treeChart) nodeTarget(node int) func(kit.Point) hit.Target {
	return func(kit.Point) hit.Target {
		text := strings.ReplaceAll(t.Explain(node, t.step), ". ", ".\n")
		below := t.sizes[node] - 1
		if below > t.Nodes[node].Children {
			text += "\n" + phrase.Plural(below, "node") + " below it in all."
		}
		return hit.Target{
			Kind: hit.OnNode, Index: node,
			Text: fmt.Sprintf("Node %d, level %d\n%s", node+1, t.Nodes[node].Depth, text),
		}
	}
}
