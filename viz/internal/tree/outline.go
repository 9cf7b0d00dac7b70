package tree

import (
	"slices"

	"shoplab/solver"
	"shoplab/viz/internal/hit"
	"shoplab/viz/internal/kit"
)

// drawOutline shows the shape of the whole tree, beside the part that is unfolded:
// each node is as wide as its share of the leaves.
func (t *treeChart) drawOutline(box kit.Box) {
	t.Write("The whole tree", box.CutTop(1.4*t.Em), t.Small().Aligned(kit.Centre))
	box = box.Inset(0, 0.2*t.Em)
	lefts, widths, levels := t.leafSpans()
	height := box.H() / float64(levels)
	at := func(node int) kit.Point {
		return kit.Pt(box.Left+box.W()*(float64(lefts[node])+float64(widths[node])/2)/float64(widths[0]),
			box.Top+height*(float64(t.Nodes[node].Depth)+0.5))
	}
	// deepest holds a node for each column of pixels, or the root.
	deepest := make([]int, max(int(box.W()), 1))
	for node, n := range t.Nodes[:len(lefts)] {
		first := lefts[node] * len(deepest) / widths[0]
		for x := first; t.sizes[node] == 1 && (x == first || x < (lefts[node]+1)*len(deepest)/widths[0]); x++ {
			if n.Depth > t.Nodes[deepest[x]].Depth {
				deepest[x] = node
			}
		}
	}
	t.Fill(box, t.Panel)
	step := box.W() / float64(len(deepest))
	for x, node := range deepest {
		left := box.Left + float64(x)*step
		t.Fill(kit.Rect(left, box.Top, left+step, at(node).Y+height/2), t.Tint(t.Faint, 0.7))
	}
	top := box.Top + height*float64(t.Nodes[t.levels[0][0].node].Depth)
	t.Outline(kit.Rect(box.Left, top, box.Right, top+max(height*float64(len(t.levels)), 3)).Within(box), t.Muted, 1)
	var path []kit.Point
	for _, node := range t.path {
		path = append(path, at(node))
	}
	t.Line(t.pathPen(), path...)
	t.Hits.Box(box, func(p kit.Point) hit.Target {
		node := deepest[min(max(int((p.X-box.Left)/step), 0), len(deepest)-1)]
		for node > 0 && at(node).Y-height/2 > p.Y {
			node = t.Nodes[node].Parent
		}
		return t.nodeTarget(node)(p)
	})
	for node, n := range t.Nodes[:len(lefts)] {
		if n.Fate == solver.Improved {
			t.Disc(at(node), 0.28*t.Em, t.Good)
			t.Hits.Disc(at(node), 0.28*t.Em, t.Bounds, t.nodeTarget(node))
		}
	}
	if t.selected >= 0 {
		t.Disc(at(t.selected), 0.32*t.Em, t.Accent)
	}
}

// leafSpans returns the leaves before and below each node that is made.
func (s *search) leafSpans() (lefts, widths []int, levels int) {
	nodes := s.Nodes[:s.sizes[0]]
	lefts, widths = make([]int, len(nodes)), make([]int, len(nodes))
	for node, n := range slices.Backward(nodes) {
		widths[node], levels = max(widths[node], 1), max(levels, n.Depth+1)
		if node > 0 {
			widths[n.Parent] += widths[node]
		}
	}
	for node := 1; node < len(nodes); node++ {
		parent := nodes[node].Parent
		if nodes[parent].FirstChild == node {
			lefts[node] = lefts[parent]
		} else {
			lefts[node] = lefts[node-1] + widths[node-1]
		}
	}
	return lefts, widths, levels
}
