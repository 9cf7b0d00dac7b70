package homework

import (
	"context"
	"errors"
	"fmt"

	"shoplab/instances"
	"shoplab/solver"
	"shoplab/viz"
)

// proofBudget is about a quarter of a second. As a budget and not a time, it picks the same shops on any computer.
const proofBudget = 250_000

// These rule out one shop, while others of its plan may do.
var (
	errUnproved = errors.New("the optimum of such a shop cannot be proved quickly: the limit is about a quarter " +
		"of a second for each student; take fewer jobs or machines, or name a method")
	errNotByHand = errors.New("the method's steps on such a shop are too many for a sheet; take fewer jobs or machines")
)

// An exercise is an instance with the answer that the plan asks for.
type exercise struct {
	in *instances.Instance
	// followsMethod is false if any optimal schedule is right.
	followsMethod bool
	result        *solver.Result
	answer        *solver.Analysis
}

// check refuses a plan by one of its shops, before any work is spent on it.
func (p Plan) check(in *instances.Instance) error {
	plain, err := in.As(instances.Plain)
	if err != nil {
		return err
	}
	if lack := viz.Worksheet.Lacks(viz.Scene{Instance: plain}); lack != "" {
		return fmt.Errorf("a shop of %s is too large for a sheet. %s", in.Size(), lack)
	}
	if err := p.Objective.Check(in); err != nil || p.Settings == nil {
		return err
	}
	if p.Settings.Objective != p.Objective {
		return errors.New("the plan and its method have different objectives")
	}
	if err := p.Settings.Validate(); err != nil {
		return err
	}
	return solver.CanJudge(in, *p.Settings)
}

func (p Plan) solve(ctx context.Context, in *instances.Instance) (e exercise, err error) {
	e = exercise{in: in, followsMethod: p.Settings != nil}
	if e.followsMethod {
		e.result, err = solver.Solve(ctx, in, *p.Settings, solver.Options{Workers: 1})
	} else {
		e.result, err = solveOptimally(ctx, in, p.Objective)
	}
	switch {
	case ctx.Err() != nil:
		return e, ctx.Err()
	case err != nil:
		return e, err
	case e.followsMethod && e.result.Exercise() == "":
		return e, errNotByHand
	case !e.followsMethod && !e.result.Optimal():
		return e, errUnproved
	}
	e.answer, err = e.result.Analyze(e.result.BestRun())
	return e, err
}

func solveOptimally(ctx context.Context, in *instances.Instance, goal instances.Objective) (*solver.Result, error) {
	if in.Kind != instances.Preemptive {
		return solver.Prove(ctx, in, goal, solver.ProofOptions{Budget: proofBudget, Workers: 1})
	}
	for _, method := range []solver.Method{solver.McNaughton, solver.SRPT, solver.EDD} {
		if result, err := solveBy(ctx, in, method, goal); err == nil && result.Proof != "" {
			return result, nil
		}
	}
	return nil, errors.New("with pre-emption, an optimum is known only for the makespan on equal machines, and " +
		"for the total completion time or the maximum lateness on one; take one of these, or name a method")
}

func solveBy(
	ctx context.Context, in *instances.Instance, method solver.Method, objective instances.Objective,
) (*solver.Result, error) {
	settings := solver.Paper.Settings(method)
	settings.Objective = objective
	return solver.Solve(ctx, in, settings, solver.Options{Workers: 1})
}

// scene leaves out a rule that only served to find the optimum, or the sheet would ask for that rule.
func (e exercise) scene() viz.Scene {
	scene := viz.Scene{Instance: e.in, Settings: e.result.Settings, Result: e.result, Analysis: e.answer}
	if !e.followsMethod && e.result.Exercise() != "" {
		scene.Result = nil
	}
	return scene
}
