package tree

import (
	"cmp"
	"slices"

	"shoplab/solver"
	"shoplab/viz/internal/kit"
)

// A search is a tree as it stood after a step, seen from one of its nodes.
type search struct {
	*solver.Tree
	step int
	// path leads from the root to the node that is kept in sight.
	path  []int
	sizes []int // by node: those made below it so far, and itself
}

func newSearch(tree *solver.Tree, step, focus int) *search {
	s := &search{
		Tree: tree, step: step, path: make([]int, tree.Nodes[focus].Depth+1),
		sizes: make([]int, len(tree.Nodes)),
	}
	for node := focus; node >= 0; node = tree.Nodes[node].Parent {
		s.path[tree.Nodes[node].Depth] = node
	}
	for node, n := range slices.Backward(tree.Nodes) {
		if n.Born > step {
			continue
		}
		s.sizes[node]++
		if node > 0 {
			s.sizes[n.Parent] += s.sizes[node]
		}
	}
	return s
}

func (s *search) onPath(node int) bool {
	depth := s.Nodes[node].Depth
	return depth < len(s.path) && s.path[depth] == node
}

// offPath counts the levels from a node up to the path.
func (s *search) offPath(node int) (levels int) {
	for ; !s.onPath(node); node = s.Nodes[node].Parent {
		levels++
	}
	return levels
}

// A slot is a place in the drawn tree: a node, or several siblings that have no room.
type slot struct {
	node     int
	siblings int // those that it stands for, from node on; 0 for a node of its own
	parent   int // its index in the level above
	column   float64
	unfolded bool
}

// unfold returns the levels below a node that fit so many columns and rows. The
// path has the first claim to room, and then the largest branches, down to reach
// levels away from the path.
func (s *search) unfold(top, columns, rows, reach int) [][]slot {
	levels := [][]slot{{{node: top, column: float64(columns-1) / 2}}}
	for len(levels) < rows {
		above := levels[len(levels)-1]
		families, room := make([][]slot, len(above)), columns
		for _, i := range s.byPriority(above) {
			n := s.Nodes[above[i].node]
			if s.offPath(above[i].node) < reach && n.Children <= room || s.onPath(above[i].node) {
				families[i] = s.children(n, i, room)
				above[i].unfolded, room = true, room-len(families[i])
			}
		}
		if room == columns {
			break
		}
		for i, children := range families {
			for k := range children {
				children[k].column = above[i].column + float64(k) - float64(len(children)-1)/2
			}
		}
		levels = append(levels, spread(slices.Concat(families...), columns))
	}
	return levels
}

// byPriority lists the slots that have children.
func (s *search) byPriority(level []slot) []int {
	var parents []int
	for i, slot := range level {
		if slot.siblings == 0 && s.sizes[slot.node] > 1 {
			parents = append(parents, i)
		}
	}
	priority := func(i int) int {
		if s.onPath(level[i].node) {
			return len(s.Nodes) + 1
		}
		return s.sizes[level[i].node]
	}
	slices.SortStableFunc(parents, func(a, b int) int { return cmp.Compare(priority(b), priority(a)) })
	return parents
}

// children returns a node's children in a room of at least 3, with the path's among them.
func (s *search) children(n solver.TreeNode, parent, room int) []slot {
	from, end := n.FirstChild, n.FirstChild+n.Children
	var children []slot
	depth := n.Depth + 1
	pathIsBeyondRoom := depth < len(s.path) && s.path[depth] >= from+room-1 && s.path[depth] < end
	if n.Children > room && pathIsBeyondRoom {
		skipped := min(s.path[depth], end-room+1) - from
		children = append(children, slot{node: from, siblings: skipped, parent: parent})
		from += skipped
	}
	for node := from; node < end; node++ {
		if len(children) == room-1 && node < end-1 {
			return append(children, slot{node: node, siblings: end - node, parent: parent})
		}
		children = append(children, slot{node: node, parent: parent})
	}
	return children
}

// spread moves the slots of a level as little as it can to give each a column.
func spread(level []slot, columns int) []slot {
	var wanted []float64
	for _, s := range level {
		wanted = append(wanted, s.column)
	}
	widths := slices.Repeat([]float64{1}, len(level))
	for i, column := range kit.Separate(wanted, widths, float64(columns)) {
		level[i].column = column
	}
	return level
}

func countNodes(levels [][]slot) (count int) {
	for _, level := range levels {
		for _, slot := range level {
			if slot.siblings == 0 {
				count++
			}
		}
	}
	return count
}
