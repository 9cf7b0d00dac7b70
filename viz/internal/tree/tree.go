package tree

import (
	"context"
	"fmt"

	"shoplab/solver"
	"shoplab/viz/internal/drawing"
	"shoplab/viz/internal/hit"
	"shoplab/viz/internal/kit"
	"shoplab/viz/internal/memo"
	"shoplab/viz/internal/phrase"
	"shoplab/viz/internal/scene"
)

// Search is the tree of branch and bound.
var Search = drawing.Painter{Lacks: lacksTree, Draw: drawTree}

var trees memo.Latest[*solver.Result, *solver.Tree]

func lacksTree(s *scene.Scene) string {
	return phrase.Unless(s.Result != nil && s.Result.Settings.Method.Branches(),
		"Run branch and bound to see its tree.")
}

// A treeChart draws as much of a search as it can label.
type treeChart struct {
	*drawing.Drawing
	*search
	selected int // a node, or -1

	form   nodeForm
	levels [][]slot
	area   kit.Box
	// cell is the room of one slot.
	cell struct{ width, height float64 }
}

// A nodeForm is the size of a node and the least gap below it, in ems.
type nodeForm struct {
	width, height, gap float64
	twoLines           bool
}

func drawTree(d *drawing.Drawing) {
	t := &treeChart{Drawing: d, selected: -1}
	frame := d.Scene.Frame
	if frame != nil && frame.Tree != nil {
		t.search, t.selected = newSearch(frame.Tree, frame.Step, frame.Node), frame.Node
	} else {
		tree := trees.Get(d.Scene.Result, func() *solver.Tree {
			tree, _ := solver.NewTree(context.Background(), d.Scene.Result) // it fails only for another method
			return tree
		})
		_, best, _ := tree.BestAt(tree.Steps())
		t.search = newSearch(tree, tree.Steps(), max(best, 0))
	}
	d.NarratedHeading(describeSearch(d))
	d.Legend(&d.Room, 2, t.keys(),
		kit.NoMark.Key(phrase.Unless(len(t.Nodes) < 20, "A triangle counts the nodes folded below."), d.Ink))
	d.Write(d.FitVerdict(t.tally(), d.Small(), d.Room.W()), d.Room.CutTop(1.5*d.Em), d.Small().In(d.Ink))
	t.layOut(d.Room)
	if countNodes(t.levels) < t.sizes[0] && d.Room.W() > 55*d.Em {
		t.drawOutline(d.Room.CutRight(d.Room.W() / 4))
		d.Room.CutRight(d.Em)
		t.layOut(d.Room)
	}
	t.draw()
	d.Layout.Area = d.Room
}

// describeSearch names the rules of the search, and leaves the other settings to the heading.
func describeSearch(d *drawing.Drawing) string {
	source := drawing.Source{Settings: d.Scene.Result.Settings}
	text := source.Settings.Method.Title()
	for _, setting := range solver.AllSettings() {
		if setting.AppliesTo(solver.Branch) && setting.Choices != nil {
			text += fmt.Sprintf(" · %s: %s", setting.Label, setting.Text(source.Settings))
			source.Shown = append(source.Shown, setting.Name)
		}
	}
	if d.Scene.Frame == nil { // a replay's words take the subtitle's place
		d.Sources = []drawing.Source{source}
	}
	return text
}

// tally counts the nodes as they stand.
func (t *treeChart) tally() string {
	fates := map[solver.Fate]int{}
	for _, n := range t.Nodes[:t.sizes[0]] {
		fates[n.FateAt(t.step)]++
	}
	text := phrase.Plural(t.sizes[0], "node")
	if t.Made > len(t.Nodes) && t.step == t.Steps() {
		text = "The first " + kit.Count(t.sizes[0]) + " of " + phrase.Plural(t.Made, "node")
	}
	text += fmt.Sprintf(": %s cut off, %s open",
		kit.Count(fates[solver.CutOff]), kit.Count(fates[solver.StillOpen]))
	best, _, ok := t.BestAt(t.step)
	switch {
	case !ok:
		return text + " · no schedule yet"
	case fates[solver.StillOpen] == 0:
		return text + " · " + t.Value(best) + " is " + t.Optimal()
	default:
		return text + " · best so far " + t.Value(best)
	}
}

// layOut shows the tree whole if any form allows that. A tree that will fit
// when it is finished is laid out for that, so that it stands still as it grows.
func (t *treeChart) layOut(box kit.Box) {
	decision, bound := t.labelWidths()
	forms := []nodeForm{{max(decision, bound) + 0.7, 2.3, 0.7, true}, {decision + bound + 1.1, 1.35, 0.6, false}}
	finished := t.search
	if t.step < t.Steps() && len(t.Nodes) < 1000 {
		finished = newSearch(t.Tree, t.Steps(), 0)
	}
	for _, form := range forms {
		columns, rows := t.makeRoom(form, box)
		t.levels = finished.unfold(0, columns, rows, rows)
		if countNodes(t.levels) == len(t.Nodes) {
			t.cell.height = min(box.H()/float64(len(t.levels)), (form.height+2.6)*t.Em)
			return
		}
	}
	// Otherwise it unfolds along the path. A selected node keeps any two levels below it
	// in sight, under a line for those above.
	const reach = 2
	form, top := forms[0], 0
	form.gap = 1.3
	columns, rows := t.makeRoom(form, box)
	above := func() int {
		fate := t.Nodes[t.selected].Fate
		if fate == solver.Improved || fate == solver.Beaten {
			return rows - 1
		}
		return max(rows-3, rows/2)
	}
	depth := len(t.path) - 1
	if t.selected >= 0 && depth > above() {
		box.CutTop(1.3 * t.Em)
		_, rows = t.makeRoom(form, box)
		top = t.path[depth-above()]
	}
	t.levels = t.unfold(top, columns, rows, reach)
}

func (t *treeChart) makeRoom(form nodeForm, box kit.Box) (columns, rows int) {
	columns = max(int(box.W()/((form.width+0.4)*t.Em)), 3)
	rows = max(int(box.H()/((form.height+form.gap)*t.Em)), 1)
	t.form = form
	t.area = box
	t.cell.width = box.W() / float64(columns)
	t.cell.height = box.H() / float64(rows)
	return columns, rows
}

// box returns where a slot is drawn.
func (t *treeChart) box(level int, s slot) kit.Box {
	width, height := min(t.form.width*t.Em, t.cell.width-2), min(t.form.height*t.Em, t.cell.height)
	centre := kit.Pt(t.area.Left+(s.column+0.5)*t.cell.width, t.area.Top+2+float64(level)*t.cell.height+height/2)
	return kit.Around(centre, width/2, height/2)
}

func (t *treeChart) draw() {
	top := t.Nodes[t.levels[0][0].node]
	if top.Depth > 0 {
		line := kit.Rect(t.area.Left, t.area.Top-1.3*t.Em, t.area.Right, t.area.Top)
		t.Write(phrase.Plural(top.Depth, "level")+" above, up to the root", line, t.Small().Aligned(kit.Centre))
		t.Hits.Box(line.Inset(line.W()/4, 0), hit.Always(hit.Target{Kind: hit.OnNode, Text: "Back to the root"}))
	}
	for _, part := range []func(level int, s slot){t.drawEdge, t.drawSlot, t.drawFold} {
		for level, slots := range t.levels {
			for _, s := range slots {
				if t.sizes[s.node] > 0 {
					part(level, s)
				}
			}
		}
	}
}

func (t *treeChart) drawEdge(level int, s slot) {
	if level == 0 {
		return
	}
	from := t.box(level-1, t.levels[level-1][s.parent])
	to := t.box(level, s)
	pen := kit.Stroke(t.Faint, 1.1)
	if s.siblings == 0 && t.onPath(s.node) {
		pen = t.pathPen()
	}
	t.Line(pen, kit.Pt(from.Centre().X, from.Bottom), kit.Pt(to.Centre().X, to.Top))
}

func (t *treeChart) pathPen() kit.Pen {
	if t.selected < 0 {
		return kit.Stroke(t.Good, 2.2)
	}
	return kit.Stroke(t.Accent, 2.2)
}

// drawFold marks a node whose branches are not shown, with the number of their nodes.
func (t *treeChart) drawFold(level int, s slot) {
	if s.unfolded || s.siblings > 0 || t.sizes[s.node] == 1 {
		return
	}
	box, size := t.box(level, s), 0.6*t.Em
	tip := kit.Pt(box.Centre().X, box.Bottom)
	t.Polygon(t.Muted, tip, tip.Add(0.6*size, size), tip.Add(-0.6*size, size))
	f := t.Font(0.78, t.Muted)
	t.Tag(kit.Count(t.sizes[s.node]-1), f, kit.Fade(t.Paper, 0.8), t.Bounds, tip.Add(0.6*size+4, f.Size/2+1.5))
}
