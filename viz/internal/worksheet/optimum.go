package worksheet

import (
	"context"

	"shoplab/instances"
	"shoplab/solver"
	"shoplab/viz/internal/drawing"
	"shoplab/viz/internal/memo"
	"shoplab/viz/internal/scene"
)

// proofBudget is about half a second. As a budget and not a time, it gives the same sheet on any computer.
const proofBudget = 500_000

type problem struct {
	in        *instances.Instance
	objective instances.Objective
}

var proofs memo.Latest[problem, *solver.Result]

// prove searches for an optimum. It returns nil for a shop that the exact method cannot take.
func prove(p problem) *solver.Result {
	return proofs.Get(p, func() *solver.Result {
		result, err := solver.Prove(context.Background(), p.in, p.objective, solver.ProofOptions{Budget: proofBudget})
		if err != nil {
			return nil
		}
		return result
	})
}

// bestAnswer answers the question for an optimal schedule, whatever gave the scene its own, and
// says whether the answer is proved. It sets the drawing's objective. A scene without a schedule gets nil.
func bestAnswer(d *drawing.Drawing) (answer *solver.Analysis, verdict string) {
	answer = ownAnswer(&d.Scene)
	if answer == nil {
		return nil, ""
	}
	d.Objective = answer.Objective
	bound := d.Reference().LowerBound
	if answer.Value > bound {
		if proof := prove(problem{d.Scene.Instance, answer.Objective}); proof != nil {
			answer, bound = better(answer, proof), max(bound, proof.LowerBound)
		}
	}
	if answer.Value <= bound {
		return answer, d.NamedValue(answer.Value) + ", " + d.Optimal()
	}
	return answer, d.NamedValue(answer.Value) + ": the best found, but not proved optimal. " +
		"No schedule is below " + d.Value(bound) + "."
}

// ownAnswer returns the best schedule that the scene has, or nil.
func ownAnswer(s *scene.Scene) *solver.Analysis {
	if s.Result == nil {
		return s.Analysis
	}
	return better(s.Analysis, s.Result)
}

// better returns a, unless it is nil or the result beats it.
func better(a *solver.Analysis, result *solver.Result) *solver.Analysis {
	if a != nil && (result.Settings.Objective != a.Objective || result.BestRun().Value() >= a.Value) {
		return a
	}
	if best, err := result.Analyze(result.BestRun()); err == nil {
		return best
	}
	return a
}
