package solver

import (
	"errors"

	"shoplab/instances"
	"shoplab/internal/pieces"
	"shoplab/solver/internal/general"
	"shoplab/solver/verify"
)

// AnalyzePieces is [AnalyzeFor] for a feasible schedule of a pre-emptive shop.
func AnalyzePieces(in *instances.Instance, objective instances.Objective, list []instances.Piece) (*Analysis, error) {
	if err := objective.Check(in); err != nil {
		return nil, err
	}
	if report := verify.CheckPieces(in, list); !report.Feasible() {
		return nil, errors.New(report.Faults[0].Message)
	}
	return analyzeCut(in, objective, list), nil
}

func analyzeCut(in *instances.Instance, objective instances.Objective, list []instances.Piece) *Analysis {
	cut, starts := pieces.Cut(in, list)
	shop := general.NewShop(cut, objective)
	a := analyze(shop, Schedule(starts).solution(shop, nil), nil)
	a.Uncut = in
	return a
}

// firstPieces returns when and where each job begins.
func firstPieces(in *instances.Instance, list []instances.Piece) (Schedule, instances.Assignment) {
	starts, machines := make(Schedule, len(in.Jobs)), make(instances.Assignment, len(in.Jobs))
	for job := range in.Jobs {
		starts[job], machines[job] = []int64{NotStarted}, []int{in.Jobs[job].Operations[0].Machine}
	}
	for _, piece := range list {
		if first := starts[piece.Job][0]; first == NotStarted || piece.Start < first {
			starts[piece.Job][0], machines[piece.Job][0] = piece.Start, piece.Machine
		}
	}
	if len(in.Machines) == 1 {
		return starts, nil
	}
	return starts, machines
}

// endsOf returns, by Op, when each job's last piece ends.
func endsOf(shop *general.Shop, list []instances.Piece) []int64 {
	ends := make([]int64, len(shop.Duration))
	for _, piece := range list {
		op := shop.First[piece.Job]
		ends[op] = max(ends[op], piece.End)
	}
	return ends
}
