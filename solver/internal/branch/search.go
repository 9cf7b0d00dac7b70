package branch

import (
	"cmp"
	"context"
	"math"
	"slices"

	"shoplab/internal/pause"
	"shoplab/solver/internal/general"
)

// Unreachable is the bound of a node without a schedule below it, and the best
// value while there is no schedule.
const Unreachable = math.MaxInt64

// Options say how to search.
type Options struct {
	Bound     Bound
	BestFirst bool
	// Start, unless nil, is the schedule to beat.
	Start *general.Solution
	// Watch, unless nil, hears of each node when it is made, and again when its
	// fate is settled at a later step.
	Watch func(*Node)
}

// A Fate is what became of a node.
type Fate uint8

// The fates.
const (
	Open     Fate = iota
	Branched      // its children were made
	CutOff        // its bound is no better than the best schedule
	Improved      // it is a whole schedule, and the best so far
	Beaten        // it is a whole schedule, and no better than the best
	DeadEnd       // the machines wait for operations that cannot come
)

// A Node is a partial schedule: its parent's, and one more decision.
type Node struct {
	Decision
	Parent *Node
	// Number counts from the root, 0. A node's children have consecutive numbers.
	Number int
	Bound  int64
	// BoundBy is the machine that gave the bound, or NoMachine.
	BoundBy int32
	Fate    Fate
}

// A Search is the tree under way. Only open nodes and their ancestors take memory.
type Search struct {
	// Nodes counts those made, and Steps those branched.
	Nodes, Steps int
	// Value is that of Best, or Unreachable.
	Best  general.Solution
	Value int64

	shop        *general.Shop
	watch       func(*Node)
	open        frontier
	node, child *Partial
	bounder     *bounder
}

// New returns the search with only its root.
func New(ctx context.Context, shop *general.Shop, options Options) *Search {
	s := &Search{
		Value: Unreachable, shop: shop, watch: options.Watch,
		node: NewPartial(shop), child: NewPartial(shop), bounder: newBounder(shop, options.Bound),
	}
	if s.watch == nil {
		s.watch = func(*Node) {}
	}
	if options.BestFirst {
		s.open.room = mostSorted
	}
	if options.Start != nil {
		s.Best, s.Value = *options.Start, shop.Time(*options.Start).Value
	}
	root := &Node{}
	root.Bound, root.BoundBy = s.bounder.of(ctx, s.node)
	if s.node.Whole() { // a project leaves nothing to decide
		root.Fate = Beaten
	}
	s.admit([]*Node{root})
	return s
}

// Done reports whether no node is open, which proves Best optimal.
func (s *Search) Done() bool { return s.open.next() == nil }

// Bound returns a value that no schedule can beat.
func (s *Search) Bound() int64 { return min(s.Value, s.open.leastBound()) }

// Step branches on the next open node. It does nothing, and returns false, if
// there is none or ctx ends.
func (s *Search) Step(ctx context.Context) bool {
	parent := s.open.next()
	if parent == nil {
		return false
	}
	s.node.reach(parent)
	var children []*Node
	for _, decision := range s.node.decisions() {
		child := s.childOf(ctx, parent, decision)
		children = append(children, child)
		if pause.Err(ctx) != nil {
			return false
		}
	}
	slices.SortStableFunc(children, func(a, b *Node) int { return cmp.Compare(a.Bound, b.Bound) })
	s.open.pop()
	s.Steps++
	s.settle(parent, Branched)
	s.admit(children)
	return true
}

func (s *Search) childOf(ctx context.Context, parent *Node, decision Decision) *Node {
	child := &Node{Decision: decision, Parent: parent}
	s.child.copyFrom(s.node)
	s.child.Decide(decision)
	switch {
	case s.child.Whole():
		child.Bound, child.BoundBy, child.Fate = s.shop.Value(s.child.floor.Ends), NoMachine, Beaten
	case s.child.stuck():
		child.Bound, child.BoundBy = Unreachable, NoMachine
	default:
		child.Bound, child.BoundBy = s.bounder.of(ctx, s.child)
		if child.Bound < parent.Bound {
			child.Bound, child.BoundBy = parent.Bound, parent.BoundBy
		}
	}
	return child
}

// admit numbers new nodes, the most promising first, and settles what it can.
func (s *Search) admit(nodes []*Node) {
	for _, node := range nodes {
		node.Number = s.Nodes
		s.Nodes++
		switch {
		case node.Bound == Unreachable:
			node.Fate = DeadEnd
		case node.Fate == Beaten && node.Bound < s.Value:
			s.improve(node)
		case node.Fate == Open && node.Bound >= s.Value:
			node.Fate = CutOff
		}
		s.watch(node)
	}
	for _, node := range slices.Backward(nodes) {
		if node.Fate == Open {
			s.open.push(node)
		}
	}
}

func (s *Search) improve(leaf *Node) {
	s.child.reach(leaf)
	leaf.Fate, s.Best, s.Value = Improved, s.child.Solution().Clone(), leaf.Bound
	s.open.cut(s.Value, func(node *Node) { s.settle(node, CutOff) })
}

func (s *Search) settle(node *Node, fate Fate) {
	node.Fate = fate
	s.watch(node)
}

// Guess completes the next open node greedily: a schedule for a search that was
// cut short before it had one.
func (s *Search) Guess() general.Solution {
	s.node.reach(s.open.next())
	return s.node.completed()
}
