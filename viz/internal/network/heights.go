package network

import (
	"slices"

	"shoplab/viz/internal/kit"
)

// assignHeights moves each node towards its neighbours, within the height of the fullest layer.
func (l *layout) assignHeights() {
	for _, layer := range l.layers {
		l.rows = max(l.rows, heightOf(layer))
	}
	for _, layer := range l.layers {
		l.placeLayer(layer, func(*node) float64 { return l.rows / 2 })
	}
	for range sweeps {
		for _, layer := range slices.Backward(l.layers) {
			l.placeLayer(layer, levelWithNeighbours)
		}
		for _, layer := range l.layers {
			l.placeLayer(layer, levelWithNeighbours)
		}
	}
}

func heightOf(nodes []*node) (rows float64) {
	for _, n := range nodes {
		rows += n.height()
	}
	return rows
}

// levelWithNeighbours keeps a row of dummies straight, and puts a box amid all that it is joined to.
func levelWithNeighbours(n *node) float64 {
	if n.dummy && n.before[0].dummy {
		return n.before[0].y
	}
	return mean(slices.Concat(n.before, n.after), func(n *node) float64 { return n.y }, n.y)
}

// placeLayer puts the middles of a layer's nodes as near to the wanted ones as their order and heights allow.
func (l *layout) placeLayer(layer []*node, wanted func(*node) float64) {
	var tops, heights []float64
	for _, n := range layer {
		tops = append(tops, wanted(n)-n.height()/2)
		heights = append(heights, n.height())
	}
	for i, top := range kit.Separate(tops, heights, l.rows) {
		layer[i].y = top + heights[i]/2
	}
}
