package homework

import (
	"context"
	"errors"
	"fmt"

	"shoplab/instances"
	"shoplab/solver"
	"shoplab/viz"
)

// proofBudget is the most work for one proof, about a tenth of a second, and usualProof the most on
// average. As budgets and not times, they pick the same shops on any computer.
const proofBudget, usualProof = 100_000, 20_000

// These rule out one shop, while others of its plan may do.
var (
	errUnproved = errors.New("the optimum of such a shop cannot be proved quickly: the limit is about a fiftieth " +
		"of a second on average; take fewer jobs or machines, or name a method")
	errNotByHand = errors.New("the method's steps on such a shop are too many for a sheet; take fewer jobs or machines")
)

var errProject = errors.New("a project's sheet asks for the critical path method, " +
	"so it takes no other method, and no objective but the makespan")

var errNoTheorem = errors.New("with pre-emption, an optimum is known only for the makespan on equal machines, and " +
	"for the total completion time or the maximum lateness on one; take one of these, or name a method")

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
	namesOtherMethod := p.Settings != nil && p.Settings.Method != solver.CPM
	if in.IsProject() && (p.Objective != instances.Makespan || namesOtherMethod) {
		return errProject
	}
	if err := p.Objective.Check(in); err != nil || p.Settings == nil {
		return err
	}
	if p.Settings.Objective != p.Objective {
		return errors.New("the plan and its method have different objectives")
	}
	if method := p.Settings.Method; method == solver.Exact || method == solver.Branch {
		return fmt.Errorf("the method %s has no steps for a sheet; without a method, any optimal schedule is right", method)
	}
	return solver.CanJudge(in, *p.Settings)
}

func (p Plan) solve(ctx context.Context, in *instances.Instance) (e exercise, err error) {
	e = exercise{in: in, followsMethod: p.Settings != nil}
	if e.followsMethod {
		e.result, err = solver.Solve(ctx, in, *p.Settings, solver.Options{Workers: 1})
	} else {
		e.result, err = solver.Prove(ctx, in, p.Objective, solver.ProofOptions{Budget: proofBudget, Workers: 1})
	}
	switch {
	case ctx.Err() != nil:
		return e, ctx.Err()
	case err != nil:
		return e, err
	case e.followsMethod && e.result.Exercise() == "" && !in.IsProject():
		return e, errNotByHand
	case !e.followsMethod && in.Kind == instances.Preemptive && solver.Classify(in, p.Objective).Method == "":
		return e, errNoTheorem
	case !e.followsMethod && !e.result.Optimal():
		return e, errUnproved
	}
	e.answer, err = e.result.Analyze(e.result.BestRun())
	return e, err
}
