package labfile

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"shoplab/instances"
	"shoplab/solver"
	"shoplab/solver/verify"
)

const (
	// maxCount is above any real count of iterations or seconds, and safe to add up.
	maxCount = 1e14
	// maxValue is above the value of any schedule.
	maxValue = 1e18
)

var errNoPieces = errors.New("a schedule of a pre-emptive shop needs its pieces")

// check makes sure that nothing in a lab from outside can mislead or crash a
// chart. Its instances are known to be valid.
func (l *Lab) check() error {
	if err := errors.Join(l.Settings.Validate(), l.checkScreen(), l.Experiments.check()); err != nil {
		return err
	}
	if l.Result != nil && l.Result.Instance != l.Instance {
		return errors.New("the result is of another instance")
	}
	if l.hasRuns() && contradicts(l.Proved, l.Result) {
		return errOutside("the proved bound")
	}
	if l.Before != nil && l.Before.Instance != l.Instance {
		return errors.New("the result from before is of another instance")
	}
	for i, schedule := range l.Schedules {
		var machines instances.Assignment
		if l.Machines != nil {
			machines = l.Machines[i]
		}
		if _, err := measure(l.Instance, solver.Run{Schedule: schedule, Machines: machines}); err != nil {
			return fmt.Errorf("hand-made schedule %d: %w", i+1, err)
		}
	}
	if _, err := l.LogBook(); err != nil {
		return fmt.Errorf("the log book: %w", err)
	}
	if l.Orienting != nil {
		if _, err := l.Orienting.Orientation(l.Instance); err != nil {
			return err
		}
	}
	return nil
}

func contradicts(p *solver.Proved, result *solver.Result) bool {
	if p == nil || p.Objective != result.Settings.Objective {
		return false
	}
	return p.Bound > result.BestRun().Value() || p.Attained && p.Bound < result.LowerBound
}

// checkScreen checks what is cheap to check: the indices and shapes.
func (l *Lab) checkScreen() error {
	switch {
	case l.hasRuns() && (!within(l.Phase, len(l.Result.Phases)) || !within(l.Run, len(l.Result.Phases[l.Phase].Runs))):
		return errOutside("the selected run")
	case l.Replay != nil && (*l.Replay < 0 || !l.hasRuns() || !l.Result.Settings.Method.CanReplay()):
		return errOutside("the replay's step")
	case l.Node != nil && (*l.Node < 0 || l.Replay == nil || !l.Result.Settings.Method.Branches()):
		return errOutside("the selected node")
	case !within(l.OnScreen, len(l.Schedules)+1):
		return errOutside("the schedule on screen")
	case l.Machines != nil && len(l.Machines) != len(l.Schedules):
		return errOutside("the number of hand-made schedules with machines")
	case slices.ContainsFunc(l.Cycle, func(op instances.Op) bool { return !hasOp(l.Instance, op) }):
		return errOutside("the cycle")
	case l.Orienting != nil && !within(l.Orienting.Visited, l.Instance.OperationCount()+2):
		return errOutside("the step of the longest-path calculation")
	case l.Given != nil:
		return errors.Join(l.Given.check(), l.View.Validate())
	}
	return l.View.Validate()
}

func (g *Given) check() error {
	if err := checkInstance(g.Instance); err != nil {
		return err
	}
	if g.Instance.Kind == instances.Preemptive && g.Pieces == nil {
		return errNoPieces
	}
	isOutside := func(op instances.Op) bool { return !hasOp(g.Instance, op) }
	if d := g.Deadlock; d != nil && slices.ContainsFunc(append(slices.Concat(d.Orders...), d.Cycle...), isOutside) {
		return errOutside("the deadlock of the opened orders")
	}
	for _, fault := range g.Report().Faults {
		if fault.Kind == verify.WrongLength && g.Pieces == nil && !hasOp(g.Instance, fault.Ops[0]) {
			return errOutside("a fault of the opened schedule")
		}
		if fault.Kind == verify.WrongShape {
			return fmt.Errorf("the opened schedule: %s", fault.Message)
		}
	}
	return nil
}

func (e Experiments) check() error {
	var errs []error
	note := func(what string, err error) {
		if err != nil {
			errs = append(errs, fmt.Errorf("%s: %w", what, err))
		}
	}
	if e.Sweep != nil {
		note("the sweep", e.Sweep.Validate())
	}
	if e.Table != nil {
		note("the table", e.Table.Validate())
	}
	if e.Methods != nil {
		note("the table of methods", e.Methods.Validate())
	}
	if e.League != nil {
		note("the league", e.League.Validate())
	}
	if e.Repeats != nil {
		note("the repeats", e.Repeats.Validate())
	}
	return errors.Join(errs...)
}

func checkInstance(in *instances.Instance) error {
	if in == nil {
		return errors.New("an instance is missing")
	}
	return in.Validate()
}

func checkResult(r *solver.Result) error {
	if err := r.Settings.Validate(); err != nil {
		return err
	}
	objective := r.Settings.Objective
	if err := errors.Join(objective.Check(r.Instance), r.Settings.Suits(r.Instance)); err != nil {
		return err
	}
	if len(r.Phases) == 0 || len(r.Phases) > r.Settings.PhaseCount() || !(r.Done >= 0 && r.Done <= 1) {
		return errOutside("the number of phases")
	}
	if r.From != nil {
		if _, err := measure(r.Instance, solver.Run{Schedule: r.From, Machines: r.FromMachines}); err != nil {
			return fmt.Errorf("the starting schedule: %w", err)
		}
	}
	for p, phase := range r.Phases {
		if len(phase.Runs) == 0 || phase.Planned > max(r.Settings.Runs, 1) || !counts(phase.Seconds) {
			return fmt.Errorf("phase %d: %w", p+1, errOutside("the number of runs or seconds"))
		}
		for i, run := range phase.Runs {
			if !within(run.Number, phase.Planned) || (i > 0 && run.Number <= phase.Runs[i-1].Number) {
				return fmt.Errorf("phase %d: %w", p+1, errOutside("a run's number"))
			}
			if err := cmp.Or(checkRun(r, run), checkLineage(r, run)); err != nil {
				return fmt.Errorf("phase %d, run %d: %w", p+1, run.Number+1, err)
			}
		}
	}
	return nil
}

func checkRun(r *solver.Result, run solver.Run) error {
	in, objective := r.Instance, r.Settings.Objective
	lowest, highest := int64(-maxValue), int64(maxValue)
	if objective == instances.Makespan {
		lowest, highest = 0, in.Horizon()
	}
	report, err := measure(in, run)
	switch value := report.Values[objective]; {
	case err != nil:
		return err
	case report.Makespan != run.Makespan:
		return fmt.Errorf("the makespan is given as %s, but the schedule takes %s",
			in.FormatTime(run.Makespan), in.FormatTime(report.Makespan))
	case value != run.Value():
		return fmt.Errorf("the %s is given as %s, but the schedule has %s",
			objective.Noun(), objective.Format(in, run.Value()), objective.Format(in, value))
	case r.LowerBound < lowest || r.LowerBound > value:
		return errOutside("the lower bound")
	case !counts(run.Iterations):
		return errOutside("the number of iterations")
	}
	for i, point := range run.Trace {
		rises := point.Iteration >= 0 && point.Iteration <= run.Iterations &&
			(i == 0 || point.Iteration >= run.Trace[i-1].Iteration)
		values := min(point.Best, point.Current, point.Bound) >= lowest &&
			max(point.Best, point.Current, point.Bound) <= highest
		shares := point.T >= 0 && point.Taken >= 0 && max(point.T, point.Taken) <= 1
		penalty := point.Penalty >= 0 && point.Penalty < 1e40
		inRange := values && shares && penalty
		if !rises || !inRange {
			return errOutside("a point of its trace")
		}
	}
	return nil
}

// measure refuses a schedule that is not feasible.
func measure(in *instances.Instance, run solver.Run) (verify.Report, error) {
	if in.Kind == instances.Preemptive && (run.Pieces == nil || len(run.Schedule) != len(in.Jobs)) {
		return verify.Report{}, errNoPieces
	}
	report := run.Check(in)
	if !report.Feasible() {
		return report, errors.New(report.Faults[0].Message)
	}
	return report, nil
}

func hasOp(in *instances.Instance, op instances.Op) bool {
	return within(op.Job, len(in.Jobs)) && within(op.Step, len(in.Jobs[op.Job].Operations))
}

func within(index, length int) bool { return index >= 0 && index < length }

func counts[T int | float64](value T) bool { return value >= 0 && float64(value) <= maxCount }

func errOutside(what string) error { return errors.New(what + " is out of range") }
