package commonality

import "shoplab/solver/internal/graph"

// Margin is the number of neighbours that ShiftChange needs on each side.
const Margin = 2

// ShiftChange returns the change in penalty when a stretch of one machine has its
// first operation moved to its end (forward), or its last to its front. ops holds
// the stretch between margins, padded with None, and is left in the new order.
//
// The new critical paths are unknown, so a CPC counts as kept while its two
// operations are neighbours.
func (p *Penalties) ShiftChange(ops []graph.Op, forward bool) (change Weight) {
	swaps := len(ops) - 2*Margin - 1
	for i := range swaps {
		if !forward {
			i = swaps - 1 - i
		}
		around := (*[6]graph.Op)(ops[i:])
		change += p.pairChange(around[1], around[2], around[3], around[4]) + p.rareKindsIn(around)
		around[2], around[3] = around[3], around[2]
		change -= p.rareKindsIn(around)
	}
	return change
}

func (p *Penalties) rareKindsIn(ops *[6]graph.Op) (kept Weight) {
	if p.byCount[Chain] != nil {
		kept = p.chainsIn(ops)
	}
	for i := 1; i < 4 && len(p.critical) > 0; i++ {
		if ops[i] != graph.None && ops[i+1] != graph.None {
			kept += p.Of(Element{Kind: CPC, A: ops[i], B: ops[i+1]})
		}
	}
	return kept
}

// ShiftChanges appends the ShiftChange of taking the operation at one place of a machine
// to each place up to another, the nearest first. ops holds the machine's order between
// margins of None, and stays as it is.
func (p *Penalties) ShiftChanges(changes []Weight, ops []graph.Op, from, to int) []Weight {
	from, to = from+Margin, to+Margin
	moved, first := ops[from], len(changes)
	var change Weight
	for place, pred := from+1, ops[from-1]; place <= to; place++ {
		change += p.pairChange(pred, moved, ops[place], ops[place+1])
		changes, pred = append(changes, change), ops[place]
	}
	for place, succ := from-1, ops[from+1]; place >= to; place-- {
		change += p.pairChange(ops[place-1], ops[place], moved, succ)
		changes, succ = append(changes, change), ops[place]
	}
	if p.byCount[Chain] != nil || len(p.critical) > 0 {
		p.addRareKinds(changes[first:], ops, from, to)
	}
	return changes
}

// addRareKinds slides a window along with the operation.
func (p *Penalties) addRareKinds(changes []Weight, ops []graph.Op, from, to int) {
	around := [6]graph.Op{1: ops[from-2], 2: ops[from-1], 3: ops[from], 4: ops[from+1], 5: ops[from+2]}
	if to < from {
		around = [6]graph.Op{ops[from-2], ops[from-1], ops[from], ops[from+1], ops[from+2]}
	}
	var change Weight
	for i := range changes {
		if to < from {
			copy(around[1:], around[:5])
			around[0] = ops[from-i-3]
		} else {
			copy(around[:5], around[1:])
			around[5] = ops[from+i+3]
		}
		change += p.rareKindsIn(&around)
		around[2], around[3] = around[3], around[2]
		change -= p.rareKindsIn(&around)
		changes[i] += change
	}
}
