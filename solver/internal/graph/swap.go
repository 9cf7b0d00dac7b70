package graph

// A Swap exchanges two neighbours on a machine; First is ahead until then.
// Swapping a critical pair of different jobs never closes a cycle.
type Swap struct{ First, Second Op }

// Reverse returns the swap that undoes s.
func (s Swap) Reverse() Swap { return Swap{s.Second, s.First} }

// TrySwap makes the swap if it lengthens the makespan by at most tolerance.
func (g *Graph) TrySwap(s Swap, tolerance float64) bool {
	before := g.makespan
	if float64(g.estimate(s)-before) > tolerance {
		return false
	}
	g.Swap(s)
	if float64(g.makespan-before) > tolerance {
		g.Swap(s.Reverse())
		return false
	}
	return true
}

// estimate returns the longest path through either operation after the swap:
// a lower bound on the new makespan, and exact unless it is an improvement.
func (g *Graph) estimate(s Swap) int64 {
	u, v := &g.links[s.First], &g.links[s.Second]
	vEnd := max(g.end[v.jobPred], g.end[u.machinePred]) + v.duration
	uRest := max(g.rest[u.jobSucc], g.rest[v.machineSucc]) + u.duration
	return max(max(g.end[u.jobPred], vEnd)+uRest, vEnd+g.rest[v.jobSucc])
}

// Swap makes a swap that closes no cycle.
func (g *Graph) Swap(s Swap) {
	pred, succ := g.links[s.First].machinePred, g.links[s.Second].machineSucc
	g.join(pred, s.Second)
	g.join(s.Second, s.First)
	g.join(s.First, succ)
	g.reorder(s)
	if g.history.undo(g, s) {
		return
	}
	g.history.record(g, s)
	updateHeads(g, g.order[g.place[s.Second]:])
	updateTails(g, g.order[:g.place[s.First]+1])
	g.updateMakespan()
}

// reorder repairs the topological order between the two swapped operations:
// whatever depends on First moves behind Second. Which side an operation falls
// on is unpredictable, so the loop has no branch on it.
func (g *Graph) reorder(s Swap) {
	order, place, behind, waiting := g.order, g.place, g.behind, g.waiting
	next, last := place[s.First], place[s.Second]
	behind[s.First], waiting[0] = 1, s.First
	count := int32(1)
	for _, op := range order[next+1 : last] {
		l := &g.links[op]
		moves := behind[l.jobPred] | behind[l.machinePred]
		behind[op] = moves
		waiting[count], order[next], place[op] = op, op, next
		count += int32(moves)
		next += 1 - int32(moves)
	}
	order[next], place[s.Second] = s.Second, next
	for _, op := range waiting[:count] {
		next++
		order[next], place[op], behind[op] = op, next, 0
	}
}
