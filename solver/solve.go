package solver

import (
	"context"
	"errors"
	"fmt"
	"runtime"
	"time"

	"shoplab/instances"
	"shoplab/solver/internal/bounds"
	"shoplab/solver/internal/general"
	"shoplab/solver/verify"
)

// maxStoredStarts bounds a result's memory: 8 bytes for each operation of each run.
const maxStoredStarts = 50_000_000

// Options say how Solve goes about its work. The zero value is fine.
type Options struct {
	// Workers is the number of runs at a time; 0 means one for each core.
	Workers int
	// Progress gets the result so far, one call at a time, after each run and
	// now and then during long ones. It may have no phase yet. Return quickly.
	Progress func(*Result)
	// Reuse is an earlier result. Its complete phases are taken over where the
	// new settings would give them again.
	Reuse *Result
	// Phases, unless 0, ends the work after that many phases.
	Phases int
	// SkipCounts leaves [Phase.Commonalities] nil, which saves mining a phase that guides no other.
	SkipCounts bool
	// From, unless nil, is where every run of the first phase starts. Only [Exact]
	// and the methods that make several runs of a local search use it.
	From Schedule
	// FromMachines goes with From where there is a choice of machines.
	FromMachines instances.Assignment
	// RunProgram is the permission for the method [Program], and the means. Set it only
	// when the user asks for the run: settings may come from anybody's file.
	RunProgram ProgramRunner
}

// Solve schedules an instance. When ctx ends, it returns at once with the best
// so far and no error. The result has at least one run, and its best schedule has
// passed [Run.Check]. Only a [Program] has no best so far: stopped, it gives a [*ProgramError].
func Solve(ctx context.Context, in *instances.Instance, settings Settings, options Options) (*Result, error) {
	called := time.Now()
	settings = settings.filled()
	if err := checkRequest(in, settings, options); err != nil {
		return nil, err
	}
	row, remote := settings.Method.rowFor(in), readyWorkers(ctx, settings.Method)
	if remote > 0 && row.localSearch == nil {
		return solveRemotely(ctx, in, settings, options)
	}
	if options.Workers > 0 {
		remote = min(remote, options.Workers)
	} else {
		options.Workers = min(runtime.GOMAXPROCS(0), runtime.NumCPU())
	}
	shop := general.NewShop(in, settings.Objective)
	bound, boundIsBest := bounds.BestBy(ctx, shop)
	s := &search{
		shop: shop, settings: settings, options: options, remoteWorkers: remote, called: called, began: called,
		result: Result{
			Instance: in, Settings: settings, LowerBound: bound,
			From: options.From, FromMachines: options.FromMachines,
		},
	}
	row.solve(ctx, s)
	if s.failure != nil {
		return nil, s.failure
	}
	result := s.finish(ctx.Err() != nil)
	result.Stopped = result.Stopped || !boundIsBest
	if err := result.verifyBest(); err != nil {
		return nil, fmt.Errorf("the method %s went wrong, which is a bug in Shoplab: %w", settings.Method, err)
	}
	if proof := theorem(in, settings); proof != "" && result.Complete() {
		result.Proof, result.LowerBound = proof, result.BestRun().Value()
	}
	s.chargeRest(result)
	return result, nil
}

// Check puts the run's schedule through the verifier.
func (r Run) Check(in *instances.Instance) verify.Report {
	if r.Pieces != nil {
		return verify.CheckPieces(in, r.Pieces)
	}
	return verify.CheckOn(in, r.Schedule, r.Machines)
}

// verifyBest keeps a wrong schedule, or a wrong value, from passing for an answer.
func (r *Result) verifyBest() error {
	best, objective := r.BestRun(), r.Settings.Objective
	report := best.Check(r.Instance)
	if !report.Feasible() {
		return errors.New(report.Faults[0].Message)
	}
	if value := report.Values[objective]; value != best.Value() {
		return fmt.Errorf("its schedule's %s is %s, not %s",
			objective.Noun(), objective.Format(r.Instance, value), objective.Format(r.Instance, best.Value()))
	}
	return nil
}

func checkRequest(in *instances.Instance, settings Settings, options Options) error {
	if err := in.Validate(); err != nil {
		return err
	}
	if err := settings.Validate(); err != nil {
		return err
	}
	if err := settings.Objective.Check(in); err != nil {
		return err
	}
	if err := settings.Suits(in); err != nil {
		return err
	}
	perRun := in.OperationCount() * settings.PhaseCount()
	if settings.Method.has(repeats) && int64(settings.Runs)*int64(perRun) > maxStoredStarts {
		return fmt.Errorf("runs: %d runs of %d operations would not fit in memory; choose %d or fewer",
			settings.Runs, in.OperationCount(), maxStoredStarts/perRun)
	}
	if settings.Method.has(breeds) && int64(settings.Individuals)*int64(perRun) > maxStoredStarts/2 {
		return fmt.Errorf("individuals: %d schedules of %d operations would not fit in memory; choose %d or fewer",
			settings.Individuals, perRun, maxStoredStarts/2/perRun)
	}
	if options.From != nil {
		return options.From.fits(in, options.FromMachines)
	}
	return nil
}

// ReusablePhases returns how many of r's phases [Solve] would take over when
// asked for this instance, these settings and this starting schedule.
func (r *Result) ReusablePhases(in *instances.Instance, settings Settings, from Schedule) int {
	if r == nil || r.Instance != in || !r.From.Equal(from) || !settings.Method.has(repeats) {
		return 0
	}
	count, shared := 0, min(len(r.Phases), r.Settings.sharedPhases(settings))
	for count < shared && r.Phases[count].Complete() {
		count++
	}
	return count
}
