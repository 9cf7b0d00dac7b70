package network

import (
	"slices"

	"shoplab/solver"
)

// A node is an activity's box, or a dummy where its arrows pass through a later layer.
// All long arrows of an activity share its dummies, and branch off from them.
type node struct {
	activity, layer int
	dummy           bool
	before, after   []*node // in the neighbouring layers
	rank            int     // within its layer
	y               float64 // of its middle, in rows
}

// dummyHeight is the room, in rows, of an arrow between two boxes.
const dummyHeight = 0.22

func (n *node) height() float64 {
	if n.dummy {
		return dummyHeight
	}
	return 1
}

// A layout places activities by Sugiyama's method: into layers, then in an order with few
// crossings, then at heights that keep the arrows level.
type layout struct {
	layers [][]*node
	// tracks goes by activity: its box, and then a node in each layer that its arrows pass.
	tracks map[int][]*node
	rows   float64
}

// newLayout takes activities in the order of the forward pass, and ignores arrows to others.
func newLayout(network *solver.Network, activities []int) *layout {
	l := &layout{tracks: map[int][]*node{}}
	for _, i := range activities {
		predecessors := slices.DeleteFunc(slices.Clone(network.Activities[i].Predecessors), l.lacks)
		box := &node{activity: i}
		for _, pred := range predecessors {
			box.layer = max(box.layer, l.box(pred).layer+1)
		}
		l.add(box)
		for _, pred := range predecessors {
			join(l.reach(pred, box.layer-1), box)
		}
	}
	l.reduceCrossings()
	l.assignHeights()
	return l
}

func (l *layout) lacks(activity int) bool { return l.tracks[activity] == nil }

func (l *layout) box(activity int) *node { return l.tracks[activity][0] }

func (l *layout) add(n *node) {
	if n.layer == len(l.layers) {
		l.layers = append(l.layers, nil)
	}
	n.rank = len(l.layers[n.layer])
	l.layers[n.layer] = append(l.layers[n.layer], n)
	l.tracks[n.activity] = append(l.tracks[n.activity], n)
}

func join(from, to *node) {
	from.after = append(from.after, to)
	to.before = append(to.before, from)
}

// reach extends an activity's track to a layer, and returns its node there.
func (l *layout) reach(activity, layer int) *node {
	first := l.box(activity).layer
	for track := l.tracks[activity]; first+len(track) <= layer; track = l.tracks[activity] {
		next := &node{activity: activity, layer: first + len(track), dummy: true}
		join(track[len(track)-1], next)
		l.add(next)
	}
	return l.tracks[activity][layer-first]
}

// route lists the nodes of an arrow, with both of its boxes.
func (l *layout) route(from, to int) []*node {
	span := l.box(to).layer - l.box(from).layer
	return append(slices.Clip(l.tracks[from][:span]), l.box(to))
}
