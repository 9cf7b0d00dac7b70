package dispatch

import "shoplab/solver/internal/graph"

// delayRestOfJob is for an open shop, where a job stands in the queues of all its
// machines at once. Its other operations arrive anew when the placed one ends.
func (d *dispatcher) delayRestOfJob(placed graph.Op) {
	job := d.shop.Job[placed]
	for op := d.shop.First[job]; op < d.shop.First[job+1]; op++ {
		if d.placed[op] {
			continue
		}
		d.tails[op] -= d.shop.Duration[placed]
		d.arrivals[op] = d.floor.Ends[placed]
		if d.shop.NeedsMachine(op) {
			d.updateHorizons(op)
		}
	}
}
