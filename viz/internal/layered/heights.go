package layered

import (
	"slices"

	"shoplab/viz/internal/kit"
)

// assignHeights moves each node towards its neighbours, within the height of the fullest layer.
func (l *Layout) assignHeights() {
	for _, layer := range l.Layers {
		l.Rows = max(l.Rows, heightOf(layer))
	}
	for _, layer := range l.Layers {
		l.placeLayer(layer, func(*Node) float64 { return l.Rows / 2 })
	}
	for range sweeps {
		for _, layer := range slices.Backward(l.Layers) {
			l.placeLayer(layer, levelWithNeighbours)
		}
		for _, layer := range l.Layers {
			l.placeLayer(layer, levelWithNeighbours)
		}
	}
}

func heightOf(nodes []*Node) (rows float64) {
	for _, n := range nodes {
		rows += n.height()
	}
	return rows
}

// levelWithNeighbours keeps a row of dummies straight, and puts a box amid all that it is joined to.
func levelWithNeighbours(n *Node) float64 {
	if n.Dummy && n.before[0].Dummy {
		return n.before[0].Y
	}
	return mean(slices.Concat(n.before, n.after), func(n *Node) float64 { return n.Y }, n.Y)
}

// placeLayer puts the middles of a layer's nodes as near to the wanted ones as their order and heights allow.
func (l *Layout) placeLayer(layer []*Node, wanted func(*Node) float64) {
	var tops, heights []float64
	for _, n := range layer {
		tops = append(tops, wanted(n)-n.height()/2)
		heights = append(heights, n.height())
	}
	for i, top := range kit.Separate(tops, heights, l.Rows) {
		layer[i].Y = top + heights[i]/2
	}
}
