package layered

import (
	"cmp"
	"slices"
)

// sweeps is how often the layers are gone through, in each direction.
const sweeps = 8

func before(n *Node) []*Node { return n.before }
func after(n *Node) []*Node  { return n.after }

// reduceCrossings sorts each layer by the mean rank of the neighbours, to and fro, and keeps the best order.
func (l *Layout) reduceCrossings() {
	best, fewest := l.orders(), l.crossings()
	for sweep := 0; sweep < 2*sweeps && fewest > 0; sweep++ {
		layers, neighbours := slices.All(l.Layers), before
		if sweep%2 == 1 {
			layers, neighbours = slices.Backward(l.Layers), after
		}
		for _, layer := range layers {
			sortByBarycentre(layer, neighbours)
		}
		for _, layer := range layers {
			transpose(layer)
		}
		if crossings := l.crossings(); crossings < fewest {
			best, fewest = l.orders(), crossings
		}
	}
	l.Layers = best
	for _, layer := range l.Layers {
		renumber(layer)
	}
}

func (l *Layout) orders() (layers [][]*Node) {
	for _, layer := range l.Layers {
		layers = append(layers, slices.Clone(layer))
	}
	return layers
}

func renumber(layer []*Node) {
	for rank, n := range layer {
		n.rank = rank
	}
}

func sortByBarycentre(layer []*Node, neighbours func(*Node) []*Node) {
	means := make([]float64, len(layer))
	for rank, n := range layer {
		means[rank] = mean(neighbours(n), func(n *Node) float64 { return float64(n.rank) }, float64(rank))
	}
	slices.SortStableFunc(layer, func(a, b *Node) int { return cmp.Compare(means[a.rank], means[b.rank]) })
	renumber(layer)
}

// mean averages a measure of some nodes. Without any, it returns otherwise.
func mean(nodes []*Node, measure func(*Node) float64, otherwise float64) float64 {
	if len(nodes) == 0 {
		return otherwise
	}
	sum := 0.0
	for _, n := range nodes {
		sum += measure(n)
	}
	return sum / float64(len(nodes))
}

// transpose lets each node rise for as long as that saves crossings.
func transpose(layer []*Node) {
	crossings := func(upper, lower *Node) int {
		return crossed(upper.before, lower.before) + crossed(upper.after, lower.after)
	}
	for start := range layer {
		for i := start; i > 0 && crossings(layer[i], layer[i-1]) < crossings(layer[i-1], layer[i]); i-- {
			layer[i-1], layer[i] = layer[i], layer[i-1]
		}
	}
	renumber(layer)
}

// crossed counts the crossings between the arrows of two nodes, given their other ends.
func crossed(ofUpper, ofLower []*Node) (count int) {
	for _, a := range ofUpper {
		for _, b := range ofLower {
			if a.rank > b.rank {
				count++
			}
		}
	}
	return count
}

func (l *Layout) crossings() (count int) {
	for _, layer := range l.Layers {
		var ofUpper []*Node
		for _, n := range layer {
			count += crossed(ofUpper, n.after)
			ofUpper = append(ofUpper, n.after...)
		}
	}
	return count
}
