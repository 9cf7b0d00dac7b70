//go:build !wasm

package graph

import "math/bits"

// These are the loops in which an annealer spends its time. Each has a twin in loops_wasm.s.

func updateHeads(g *Graph, stretch Sequence) {
	links, end := g.links, g.end[:len(g.links)]
	for _, op := range stretch {
		l := &links[op]
		end[op] = max(end[l.jobPred], end[l.machinePred]) + l.duration
	}
}

func updateTails(g *Graph, stretch Sequence) {
	links, rest := g.links, g.rest[:len(g.links)]
	for i := len(stretch) - 1; i >= 0; i-- {
		op := stretch[i]
		l := &links[op]
		rest[op] = max(rest[l.jobSucc], rest[l.machineSucc]) + l.duration
	}
}

// walkBack writes a longest path to op into path, from op backwards, and returns its length.
func walkBack(g *Graph, path []Op, op Op, ties uint64) int {
	links, end := g.links, g.end[:len(g.links)]
	for i := 0; ; i++ {
		path[i] = op
		l := &links[op]
		byJob, byMachine := end[l.jobPred], end[l.machinePred]
		if byJob|byMachine == 0 {
			return i + 1
		}
		ties = bits.RotateLeft64(ties, 1)
		// All ones when the machine predecessor ends later or wins the tie.
		machineWins := Op((byJob - byMachine - int64(ties&1)) >> 63)
		op = l.jobPred ^ (l.jobPred^l.machinePred)&machineWins
	}
}

// listSwaps writes the swaps on a path of two or more operations, and returns their number.
func listSwaps(g *Graph, swaps []Swap, path []Op, anywhere int) int {
	// An arc is at the edge of its block unless machine arcs stand on both sides.
	// Counting the path's two ends as machine arcs drops the outer edges.
	count, later, this := 0, 1, flag(g.links[path[0]].machinePred == path[1])
	for i := 1; i < len(path); i++ {
		first, second := path[i], path[i-1]
		earlier := 1
		if i+1 < len(path) {
			earlier = flag(g.links[first].machinePred == path[i+1])
		}
		swaps[count] = Swap{first, second}
		count += this & (anywhere | (later&earlier ^ 1)) & flag(g.links[first].job != g.links[second].job)
		later, this = this, earlier
	}
	return count
}
