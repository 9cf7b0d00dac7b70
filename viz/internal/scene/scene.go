package scene

import (
	"cmp"
	"slices"

	"shoplab/instances"
	"shoplab/solver"
	"shoplab/solver/experiment"
	"shoplab/solver/verify"
	"shoplab/viz/internal/shops"
)

// A Scene is the data that charts show. It has just the fields of viz.Scene, which
// explains them, so that the one converts to the other.
type Scene struct {
	Instance *instances.Instance
	Settings solver.Settings

	Result     *solver.Result
	Phase, Run int
	Before     *solver.Result
	Analysis   *solver.Analysis
	Proved     *solver.Proved
	Elite      *solver.Elite
	Blocks     *solver.BuildingBlocks
	Path       []*solver.Frame
	Worked     *solver.Frame
	Steps      []string

	Frame         *solver.Frame
	Given         solver.Schedule
	Faults        []verify.Fault
	GivenMachines instances.Assignment
	GivenPieces   []instances.Piece
	Orders        [][]instances.Op

	Cycle       []instances.Op
	Orientation *solver.Orientation
	Visited     int

	Pins    []experiment.Pin
	Repeats *experiment.Repeats
	Sweep   *experiment.Sweep
	Table   *experiment.Table
	Methods *experiment.MethodTable
	League  *experiment.League
}

// Of returns the usual scene of a result: its best run, and the elite of
// its first phase if that has several runs.
func Of(result *solver.Result) (Scene, error) {
	s := Scene{Instance: result.Instance, Settings: result.Settings, Result: result}
	if len(result.Phases) == 0 {
		return s, nil
	}
	if len(result.Phases[0].Runs) > 1 {
		s.Elite = result.Elite(0, result.Settings.EliteShare)
	}
	s.Phase, s.Run = result.Best()
	var err error
	s.Analysis, err = result.Analyze(result.BestRun())
	return s, err
}

// Consistent returns the scene without what does not fit together.
func (s Scene) Consistent() Scene {
	s.Instance = s.firstInstance()
	if s.Result != nil && (!shops.Same(s.Instance, s.Result.Instance) || len(s.Result.Phases) == 0) {
		s.Result, s.Elite = nil, nil
	}
	if s.Before != nil && !s.compares(s.Before) {
		s.Before = nil
	}
	if s.Frame != nil && !s.fits(s.Frame.Schedule) {
		s.Frame = nil
	}
	if slices.ContainsFunc(s.Path, func(f *solver.Frame) bool { return f == nil || !s.fits(f.Schedule) }) {
		s.Path = nil
	}
	if s.Worked != nil && !s.fits(s.Worked.Schedule) {
		s.Worked = nil
	}
	if s.Frame != nil {
		s.Analysis = s.Frame.Analysis
	}
	if s.Analysis != nil && !shops.Same(s.Instance, shopOf(s.Analysis)) {
		s.Analysis = nil
	}
	if s.Orientation != nil && !shops.Same(s.Instance, s.Orientation.Instance) {
		s.Orientation = nil
	}
	if s.Preemptive() {
		s.Given, s.GivenMachines = s.givenStarts(), nil
	} else if !s.fits(s.Given) {
		s.Given = nil
	}
	if s.Given == nil {
		s.Faults = nil
	}
	if s.Instance == nil || s.lacksAny(s.Cycle) {
		s.Cycle = nil
	}
	if s.Instance == nil || len(s.Orders) != len(s.Instance.Machines) || slices.ContainsFunc(s.Orders, s.lacksAny) {
		s.Orders = nil
	}
	if s.Instance == nil || (s.Elite != nil && len(s.Elite.Runs) == 0) {
		s.Elite = nil
	}
	if s.Result != nil {
		s.Settings = cmp.Or(s.Settings, s.Result.Settings)
		s.Phase = min(max(s.Phase, 0), len(s.Result.Phases)-1)
		s.Run = min(max(s.Run, 0), len(s.Result.Phases[s.Phase].Runs)-1)
	}
	return s
}

// firstInstance returns the scene's instance or, for want of one, that of a part.
func (s *Scene) firstInstance() *instances.Instance {
	switch {
	case s.Instance != nil:
		return s.Instance
	case s.Result != nil:
		return s.Result.Instance
	case s.Analysis != nil:
		return shopOf(s.Analysis)
	case s.Orientation != nil:
		return s.Orientation.Instance
	}
	return nil
}

// compares reports whether another result has runs to set beside the scene's.
func (s *Scene) compares(other *solver.Result) bool {
	sameObjective := s.Result == nil || s.Result.Settings.Objective == other.Settings.Objective
	return len(other.Phases) > 0 && sameObjective && shops.Same(s.Instance, other.Instance)
}

func (s *Scene) fits(schedule solver.Schedule) bool {
	sameLength := func(starts []int64, job instances.Job) bool { return len(starts) == len(job.Operations) }
	return s.Instance != nil && slices.EqualFunc(schedule, s.Instance.Jobs, sameLength)
}

// Has reports whether the instance has an operation.
func (s *Scene) Has(op instances.Op) bool {
	if op.Job < 0 || op.Job >= len(s.Instance.Jobs) {
		return false
	}
	return op.Step >= 0 && op.Step < len(s.Instance.Jobs[op.Job].Operations)
}

func (s *Scene) lacksAny(ops []instances.Op) bool {
	return slices.ContainsFunc(ops, func(op instances.Op) bool { return !s.Has(op) })
}

// SelectedRun needs a result.
func (s *Scene) SelectedRun() solver.Run { return s.Result.Phases[s.Phase].Runs[s.Run] }

// HasJobs reports whether there is a shop to draw.
func (s *Scene) HasJobs() bool { return s.Instance != nil && len(s.Instance.Jobs) > 0 }

// HasSeveralRuns reports whether there is a result of more than one run.
func (s *Scene) HasSeveralRuns() bool {
	return s.Result != nil && (len(s.Result.Phases) > 1 || len(s.Result.Phases[0].Runs) > 1)
}
