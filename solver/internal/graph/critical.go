package graph

// A Neighbourhood says which arcs of a critical path may be swapped.
type Neighbourhood int

const (
	// N5 is Nowicki and Smutnicki's: the first two and the last two operations
	// of each critical block, except the front of the first block and the back
	// of the last. A block of two gives its swap wherever it stands.
	N5 Neighbourhood = iota
	// EveryArc is any two neighbours in a critical block.
	EveryArc
)

// CriticalPath writes over path a longest path, last operation first and
// without operations of length 0 at either end. Where paths part, the bits of
// ties choose.
func (g *Graph) CriticalPath(path []Op, ties uint64) []Op {
	if g.makespan == 0 {
		return path[:0]
	}
	if cap(path) < len(g.order) {
		path = make([]Op, len(g.order))
	}
	return path[:walkBack(g, path[:cap(path)], g.criticalFinisher(ties), ties)]
}

func (g *Graph) criticalFinisher(ties uint64) Op {
	count := 0
	for _, op := range g.finishers {
		g.waiting[count] = op
		count += flag(g.end[op] == g.makespan)
	}
	return g.waiting[uint64(uint32(ties))*uint64(count)>>32]
}

// Swaps appends to swaps[:0] the neighbourhood's swaps on a path from
// CriticalPath. swaps needs a capacity of len(path).
func (g *Graph) Swaps(swaps []Swap, path []Op, neighbourhood Neighbourhood) []Swap {
	if len(path) < 2 {
		return swaps[:0]
	}
	anywhere := flag(neighbourhood == EveryArc || len(path) == 2)
	return swaps[:listSwaps(g, swaps[:len(path)], path, anywhere)]
}

// flag turns a condition into arithmetic, where a branch would be mispredicted.
func flag(condition bool) int {
	if condition {
		return 1
	}
	return 0
}
