package general

// updateLinked is the loop of update for a shop with precedence between jobs.
func (g *Graph) updateLinked(from int32) {
	nodes, end := g.nodes, g.end[:len(g.nodes)]
	for _, op := range g.order[from:] {
		n := &nodes[op]
		begin := max(end[n.jobPred], end[n.machinePred], n.release)
		for _, pred := range g.Shop.OtherPreds(op) {
			begin = max(begin, end[pred])
		}
		end[op] = begin + n.length
	}
}

// lastPred returns the predecessor that ends last, of op's job or of another, or
// None. Among equals, the bits of ties choose.
func (g *Graph) lastPred(op Op, ties uint64) Op {
	last := g.nodes[op].jobPred
	for _, pred := range g.Shop.OtherPreds(op) {
		ties >>= 1
		if g.end[pred]+int64(ties&1) > g.end[last] {
			last = pred
		}
	}
	return last
}

// longestAfter returns the largest of the rests of op's successors in other jobs,
// or least if that is more.
func (g *Graph) longestAfter(op Op, rest []int64, least int64) int64 {
	for _, succ := range g.Shop.OtherSuccs(op) {
		least = max(least, rest[succ])
	}
	return least
}
