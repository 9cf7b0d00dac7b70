package scene

import (
	"slices"

	"shoplab/instances"
	"shoplab/internal/pieces"
	"shoplab/solver"
)

// Preemptive reports whether the shop is pre-emptive.
func (s *Scene) Preemptive() bool {
	return s.Instance != nil && s.Instance.Kind == instances.Preemptive
}

// shopOf returns the shop whose schedule was analysed.
func shopOf(a *solver.Analysis) *instances.Instance {
	if a.Uncut != nil {
		return a.Uncut
	}
	return a.Instance
}

// givenStarts returns those of the given pieces, or nil unless they are of the shop and leave out no job.
func (s *Scene) givenStarts() solver.Schedule {
	foreign := func(piece instances.Piece) bool {
		return !s.Has(instances.Op{Job: piece.Job}) || piece.Machine < 0 || piece.Machine >= len(s.Instance.Machines)
	}
	if slices.ContainsFunc(s.GivenPieces, foreign) {
		return nil
	}
	_, starts := pieces.Cut(s.Instance, s.GivenPieces)
	if slices.ContainsFunc(starts, func(row []int64) bool { return len(row) == 0 }) {
		return nil
	}
	return starts
}

// AnalysesSelectedRun reports whether the analysed schedule starts everything when the selected run does.
func (s *Scene) AnalysesSelectedRun() bool {
	run := s.SelectedRun()
	if run.Pieces != nil {
		_, run.Schedule = pieces.Cut(s.Result.Instance, run.Pieces)
	}
	return s.Analysis != nil && s.Analysis.Schedule.Equal(run.Schedule)
}

// Cut returns the scene of a pre-emptive shop as one of an ordinary shop, whose
// operations are the pieces of the schedule on screen.
func (s Scene) Cut() Scene {
	shop := s.Instance
	if s.Frame != nil {
		s.Instance, s.Frame = cutFrame(shop, *s.Frame)
	}
	if s.ShowsGiven() {
		s.Instance, _ = pieces.Cut(shop, s.GivenPieces)
	} else if s.Analysis != nil {
		s.Instance = s.Analysis.Instance
	}
	return s
}

// cutFrame makes the work that a job has left one more piece, which has not started.
func cutFrame(shop *instances.Instance, frame solver.Frame) (*instances.Instance, *solver.Frame) {
	cut, starts := pieces.Cut(shop, frame.Pieces)
	if chosen := frame.Chosen; chosen != nil {
		frame.Chosen = &instances.Op{Job: chosen.Job, Step: max(len(starts[chosen.Job])-1, 0)}
	}
	for j := range cut.Jobs {
		job, rest := &cut.Jobs[j], shop.Jobs[j].Operations[0]
		for _, piece := range job.Operations {
			rest.Duration -= piece.Duration
		}
		if rest.Duration > 0 || len(job.Operations) == 0 {
			job.Operations = append(job.Operations, rest)
			starts[j] = append(starts[j], solver.NotStarted)
		}
	}
	frame.Schedule, frame.Machines = starts, nil
	return cut, &frame
}
