package layered

import (
	"maps"
	"slices"
)

// A Node is an item's box, or a dummy where its arrows pass through a later layer.
// All long arrows of an item share its dummies, and branch off from them.
type Node struct {
	Item, Layer   int
	Dummy         bool
	Y             float64 // of its middle, in rows
	before, after []*Node // in the neighbouring layers
	rank          int     // within its layer
}

// dummyHeight is the room, in rows, of an arrow between two boxes.
const dummyHeight = 0.22

func (n *Node) height() float64 {
	if n.Dummy {
		return dummyHeight
	}
	return 1
}

// A Layout places items by Sugiyama's method: into layers, then in an order with few
// crossings, then at heights that keep the arrows level.
type Layout struct {
	Layers [][]*Node
	Rows   float64
	// tracks goes by item: its box, and then a node in each layer that its arrows pass.
	tracks map[int][]*Node
	arrows []arrow
}

type arrow struct{ from, to int }

// mostUntangled is the number of arrows beyond which a better order would be slow to find, and no easier to read.
const mostUntangled = 1500

// New takes each item after its predecessors, and ignores arrows from items that it is not given.
// An item stands as far left as its predecessors and its first layer allow.
func New(items []int, predecessors func(item int) []int, firstLayer func(item int) int) *Layout {
	l := &Layout{tracks: map[int][]*Node{}}
	for _, item := range items {
		sources := slices.DeleteFunc(slices.Clone(predecessors(item)), l.lacks)
		box := &Node{Item: item, Layer: firstLayer(item)}
		for _, source := range sources {
			box.Layer = max(box.Layer, l.Box(source).Layer+1)
		}
		l.add(box)
		for _, source := range sources {
			join(l.reach(source, box.Layer-1), box)
			l.arrows = append(l.arrows, arrow{source, item})
		}
	}
	if len(l.arrows) <= mostUntangled {
		l.reduceCrossings()
	}
	l.assignHeights()
	return l
}

// Items lists them by number.
func (l *Layout) Items() []int { return slices.Sorted(maps.Keys(l.tracks)) }

// Box returns an item's own node.
func (l *Layout) Box(item int) *Node { return l.tracks[item][0] }

func (l *Layout) lacks(item int) bool { return l.tracks[item] == nil }

func (l *Layout) add(n *Node) {
	for n.Layer >= len(l.Layers) {
		l.Layers = append(l.Layers, nil)
	}
	n.rank = len(l.Layers[n.Layer])
	l.Layers[n.Layer] = append(l.Layers[n.Layer], n)
	l.tracks[n.Item] = append(l.tracks[n.Item], n)
}

func join(from, to *Node) {
	from.after = append(from.after, to)
	to.before = append(to.before, from)
}

// reach extends an item's track to a layer, and returns its node there.
func (l *Layout) reach(item, layer int) *Node {
	first := l.Box(item).Layer
	for track := l.tracks[item]; first+len(track) <= layer; track = l.tracks[item] {
		next := &Node{Item: item, Layer: first + len(track), Dummy: true}
		join(track[len(track)-1], next)
		l.add(next)
	}
	return l.tracks[item][layer-first]
}

// route lists the nodes of an arrow, with both of its boxes.
func (l *Layout) route(a arrow) []*Node {
	span := l.Box(a.to).Layer - l.Box(a.from).Layer
	return append(slices.Clip(l.tracks[a.from][:span]), l.Box(a.to))
}
