package pieces

import (
	"cmp"
	"slices"

	"shoplab/instances"
)

// Cut returns the shop in which each job is the chain of its pieces, in the order of
// their starts, and the start of each. A job without a piece has no operation. The
// shop is still of the pre-emptive kind, and is not for solving.
func Cut(in *instances.Instance, pieces []instances.Piece) (cut *instances.Instance, starts [][]int64) {
	cut, starts = new(*in), make([][]int64, len(in.Jobs))
	cut.Jobs = slices.Clone(in.Jobs)
	for j := range cut.Jobs {
		cut.Jobs[j].Operations, cut.Jobs[j].Alternatives, cut.Jobs[j].After = nil, nil, nil
	}
	byStart := func(a, b instances.Piece) int { return cmp.Compare(a.Start, b.Start) }
	for _, piece := range slices.SortedStableFunc(slices.Values(pieces), byStart) {
		job := &cut.Jobs[piece.Job]
		job.Operations = append(job.Operations, instances.Operation{Machine: piece.Machine, Duration: piece.End - piece.Start})
		starts[piece.Job] = append(starts[piece.Job], piece.Start)
	}
	for j := range in.Jobs {
		for _, before := range in.After(instances.Op{Job: j}) {
			if last := len(starts[before.Job]) - 1; last >= 0 && len(starts[j]) > 0 {
				cut.AddAfter(instances.Op{Job: j}, instances.Op{Job: before.Job, Step: last})
			}
		}
	}
	return cut, starts
}
