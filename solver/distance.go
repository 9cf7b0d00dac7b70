package solver

import (
	"slices"

	"shoplab/instances"
)

// Distance counts the machine edges that two schedules of an instance orient
// differently, and all machine edges. Those are a's; one that other lacks, since it
// has an operation on another machine, counts as different. Where all machines have one
// order, both count pairs of jobs. In an open shop, the edges within jobs count too.
func (a *Analysis) Distance(other *Analysis) (different, edges int64) {
	if a.queue != nil && other.queue != nil {
		return a.jobDistance(other)
	}
	ofJob := make([]int64, len(a.Instance.Jobs))
	for machine, ops := range a.Machines {
		edges += pairsOfJobs(ops, ofJob) - linksAmong(a.Instance, ops)
		isElsewhere := func(op instances.Op) bool { return other.Instance.Operation(op).Machine != machine }
		shared := slices.DeleteFunc(slices.Clone(ops), isElsewhere)
		different -= pairsOfJobs(shared, ofJob) - linksAmong(a.Instance, shared)
		positions := make([]int, len(shared))
		for i, op := range shared {
			positions[i] = other.Timing(op).Position
		}
		different += inversions(positions, len(other.Machines[machine]))
	}
	differentInJobs, inJobs := a.routeDistance(other)
	return different + edges + differentInJobs, edges + inJobs
}

// inversions counts the pairs that are out of order, among different positions below a limit.
func inversions(positions []int, limit int) (count int64) {
	// A Fenwick tree counts the earlier positions that are lower too.
	tree := make([]int64, limit+1)
	for earlier, position := range positions {
		count += int64(earlier)
		for i := position + 1; i > 0; i -= i & -i {
			count -= tree[i]
		}
		for i := position + 1; i < len(tree); i += i & -i {
			tree[i]++
		}
	}
	return count
}

// linksAmong counts the pairs whose order precedence settles, so that no edge joins them.
// The operations are in a machine's order.
func linksAmong(in *instances.Instance, ops []instances.Op) (links int64) {
	hasLink := func(op instances.Op) bool { return len(in.After(op)) > 0 }
	if !slices.ContainsFunc(ops, hasLink) {
		return 0
	}
	earlier := make(map[instances.Op]bool, len(ops))
	for _, op := range ops {
		for _, pred := range in.After(op) {
			if earlier[pred] {
				links++
			}
		}
		earlier[op] = true
	}
	return links
}

// pairsOfJobs counts the pairs of operations from different jobs. ofJob is scratch,
// all zero between calls.
func pairsOfJobs(ops []instances.Op, ofJob []int64) (pairs int64) {
	for earlier, op := range ops {
		pairs += int64(earlier) - ofJob[op.Job]
		ofJob[op.Job]++
	}
	for _, op := range ops {
		ofJob[op.Job] = 0
	}
	return pairs
}
