package solver

import (
	"context"
	"time"

	"shoplab/instances"
	"shoplab/internal/pause"
	"shoplab/solver/internal/branch"
	"shoplab/solver/internal/general"
)

// Branch is the textbook's branch and bound, whose tree can be watched.
const Branch Method = "branch"

const branchGroup = "Branch and bound"

var branchSettings = []Setting{
	{
		Name: "bound", Label: "Bound", Group: branchGroup, Choices: []Choice{"one-machine", "preemptive", "jobs", "none"},
		Help:  "A node is judged by each machine's best order on its own, the same with interruptions, each job on its own, or only the work placed so far.",
		needs: branches, added: true, field: choiceField(func(s *Settings) *Choice { return &s.Bound }),
	},
	{
		Name: "order", Label: "Order", Group: branchGroup, Choices: []Choice{"depth-first", "best-first"},
		Help:  "Go on from the newest open node (depth first), or from the one with the lowest bound (best first).",
		needs: branches, added: true, field: choiceField(func(s *Settings) *Choice { return &s.Order }),
	},
	{
		Name: "incumbent", Label: "Start from", Group: branchGroup, Choices: []Choice{"none", "rules", "bottleneck"},
		Help:  "The schedule to beat from the start: none, the best of the dispatch rules, or the best of those and the shifting bottleneck.",
		needs: branches, added: true, field: choiceField(func(s *Settings) *Choice { return &s.Incumbent }),
	},
	{
		Name: "nodes", Label: "Node limit", Group: branchGroup, Min: 1, Max: 1e9, Paper: 50_000, Logarithmic: true, Whole: true,
		Help:  "The search gives up once its tree has this many nodes.",
		needs: branches, added: true, field: intField(func(s *Settings) *int { return &s.Nodes }),
	},
}

var branchBounds = map[Choice]branch.Bound{
	"one-machine": branch.OneMachine, "preemptive": branch.Preemptive, "jobs": branch.Jobs, "none": branch.SoFar,
}

var incumbents = map[Choice][]Method{
	"rules":      {SPT, LPT, FIFO, MWKR, MOR, EDD, WSPT, MS, CR, ATC},
	"bottleneck": {SPT, LPT, FIFO, MWKR, MOR, EDD, WSPT, MS, CR, ATC, Bottleneck},
}

// solveByBranching counts nodes as its iterations. If it is stopped, the result's
// settings get the node limit that repeats it.
func solveByBranching(ctx context.Context, s *search) {
	s.beginPhase(1)
	tree, _ := startBranching(ctx, s.shop, s.settings, nil)
	var course gapTrace
	show := func(ending Ending) {
		best := tree.Best
		if tree.Value == branch.Unreachable {
			best = tree.Guess()
		}
		s.prove(tree.Bound())
		run := runOf(s.shop, best)
		run.Iterations, run.Ending = tree.Nodes, ending
		run.Trace = course.trace(tree.Nodes, run.Value(), tree.Bound())
		s.record(run)
	}
	for shown := time.Now(); ; {
		course.note(tree.Nodes, tree.Value, tree.Bound())
		if tree.Nodes >= s.settings.Nodes || !tree.Step(ctx) {
			break
		}
		if s.options.Progress != nil && time.Since(shown) >= reportEvery {
			s.advance(0, float64(tree.Nodes)/float64(s.settings.Nodes))
			show(Interrupted)
			shown = time.Now()
		}
	}
	switch {
	case tree.Done():
		show(AtBound)
	case tree.Nodes >= s.settings.Nodes:
		show(WorkLimit)
	default:
		s.update(func(r *Result) { r.Settings.Nodes = tree.Nodes })
		show(Interrupted)
	}
}

// startBranching returns the search at its root, and the method whose schedule it
// has to beat, if any.
func startBranching(ctx context.Context, shop *general.Shop, settings Settings, watch func(*branch.Node)) (*branch.Search, Method) {
	options := branch.Options{Bound: branchBounds[settings.Bound], BestFirst: settings.Order == "best-first", Watch: watch}
	var rival Method
	var least int64
	for _, method := range incumbents[settings.Incumbent] {
		if pause.Err(shop.FinishIfSmall(ctx)) != nil {
			break
		}
		plain := Paper.Settings(method)
		plain.Objective = settings.Objective
		result, err := Solve(ctx, shop.Instance, plain, Options{})
		if err != nil {
			continue // the method does not suit the shop
		}
		if run := result.BestRun(); rival == "" || run.Value() < least {
			rival, least = method, run.Value()
			options.Start = new(run.Schedule.solution(shop, run.Machines))
		}
	}
	return branch.New(ctx, shop, options), rival
}

// branchSeconds supposes that the search reaches its limit.
func branchSeconds(in *instances.Instance, settings Settings) float64 {
	perOperation := 60e-9
	if settings.Objective.Sum() {
		perOperation *= 4
	}
	return float64(settings.Nodes) * float64(in.OperationCount()) * perOperation
}
