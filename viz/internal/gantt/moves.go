package gantt

import (
	"fmt"

	"shoplab/solver"
	"shoplab/viz/internal/hit"
	"shoplab/viz/internal/kit"
	"shoplab/viz/internal/phrase"
	"shoplab/viz/internal/shops"
)

const swapHead = 0.55 // ems

func (g *Chart) swapPen() kit.Pen { return kit.Stroke(g.Accent, 1.7) }

func (g *Chart) drawBlocks() {
	if !g.View.Swaps || g.analysis == nil {
		return
	}
	depth := min((g.rows.Height-g.barHeight)/2, 0.6*g.Em)
	blocks, inOneRow := g.analysis.Blocks, !g.View.ByJob
	if g.View.ByJob && g.analysis.JobBlocks != nil {
		blocks, inOneRow = g.analysis.JobBlocks, true
	}
	for _, block := range blocks {
		if len(block) == 1 && g.isWait(block[0]) {
			continue
		}
		// A bracket below the block, or below each of its bars where they are in different rows.
		for size := len(block); len(block) > 0; block = block[size:] {
			if !inOneRow {
				size = 1
			}
			first, last := g.Place(block[0]), g.Place(block[size-1])
			bracket := kit.Rect(first.Left, first.Bottom, last.Right, first.Bottom+depth).Inset(1.5, 0)
			g.Fill(bracket.CutBottom(min(2.5*g.Weight, depth/2)), g.Accent)
			g.Fill(bracket.CutLeft(2), g.Accent)
			g.Fill(bracket.CutRight(2), g.Accent)
		}
	}
}

// link returns a curve between two bars: above them if side is 1, below if it is -1.
func (g *Chart) link(arc solver.Arc, side, leastWidth float64) kit.Curve {
	from, to := g.Place(arc.From).Centre(), g.Place(arc.To).Centre()
	if from.Y != to.Y {
		return kit.Bow(from, to, g.Em).Trim(g.barHeight/2, g.barHeight/2)
	}
	way := 1.0
	if from.X > to.X {
		way = -1
	}
	widen, edge := way*max(leastWidth-from.Distance(to), 0)/2, -side*(g.barHeight/2+1)
	rise := min(max((g.rows.Height-g.barHeight)*0.6, 5), 1.3*g.Em)
	return kit.Bow(from.Add(-widen, edge), to.Add(widen, edge), way*side*rise)
}

// swapArrow draws a two-headed arrow. tag adds the value that the swap gives,
// once no other arrow can run over it.
func (g *Chart) swapArrow(swap solver.Swap, pen kit.Pen, target func(kit.Point) hit.Target) (tag func()) {
	curve, head := g.link(swap.Arc, 1, 1.5*g.Em), swapHead*g.Em
	if !curve.Bounds().Overlaps(g.panel.Area) {
		return func() {}
	}
	g.Curve(curve.Trim(head/2, head/2), kit.Stroke(g.Paper, pen.Width+2))
	g.Curve(curve.Trim(head/2, head/2), pen)
	g.Head(curve.To, curve.In, pen.Colour, head)
	g.Head(curve.From, curve.Out, pen.Colour, head)
	g.Hits.Curve(curve, 3, g.panel.Area, target)
	return func() { g.tagArrow(curve, g.Value(swap.Value), pen.Colour, target) }
}

func (g *Chart) tagArrow(curve kit.Curve, text string, colour kit.Colour, target func(kit.Point) hit.Target) {
	f := g.Font(0.85, kit.InkOn(colour)).Strong().Aligned(kit.Centre)
	area, top := g.panel.Area, curve.At(0.5)
	if !area.Inset(0, -g.Em).Contains(top) {
		return
	}
	top.Y = max(top.Y, area.Top+f.Size/2+1.5)
	beside := curve.Bounds().W()/2 + f.Width(text)/2 + 5
	places := []kit.Point{top, top.Add(beside, 0), top.Add(-beside, 0), top.Add(0, -1.3*f.Size)}
	if curve.From.Distance(curve.To) < f.Width(text)+2*swapHead*g.Em+8 { // the tag would hide the arrow
		places = places[1:]
	}
	if box, ok := g.Tag(text, f, colour, area, places...); ok {
		g.Hits.Box(box, target)
	}
}

func (g *Chart) drawSwaps() {
	if !g.View.Swaps || g.analysis == nil {
		return
	}
	var tags []func()
	for _, swap := range g.analysis.Swaps() {
		if proposes(g.Scene.Frame, swap.Arc) {
			continue // the replay's own arrow is there
		}
		tags = append(tags, g.swapArrow(swap, g.swapPen(), func(kit.Point) hit.Target {
			target := hit.ArcTarget(g.Scene.Instance, hit.OnSwap, swap.Arc, "Swap %s and %s on %s")
			target.Text += fmt.Sprintf("\n%s, now %s (%s)", g.NamedValue(swap.Value),
				g.Value(g.analysis.Value), phrase.Signed(g.Value(swap.Value-g.analysis.Value)))
			return target
		}))
	}
	for _, tag := range tags {
		tag()
	}
}

// proposes reports whether a replay's step swaps the two ends of an arc, in either direction.
func proposes(frame *solver.Frame, arc solver.Arc) bool {
	if frame == nil || frame.Swap == nil {
		return false
	}
	return frame.Swap.Arc == arc || frame.Swap.Arc == shops.Reversed(arc)
}
