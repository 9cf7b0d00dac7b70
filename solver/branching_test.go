package solver_test

import (
	"context"
	"slices"
	"strings"
	"testing"

	"shoplab/instances"
	"shoplab/internal/shoptest"
	"shoplab/solver"
	"shoplab/solver/verify"
)

func branchAndTree(ctx context.Context, t *testing.T, in *instances.Instance, settings solver.Settings, options solver.Options) (*solver.Result, *solver.Tree) {
	t.Helper()
	result, err := solver.Solve(ctx, in, settings, options)
	if err != nil {
		t.Fatal(err)
	}
	tree, err := solver.NewTree(t.Context(), result)
	if err != nil {
		t.Fatal(err)
	}
	return result, tree
}

func TestBranchProvesTheOptimumAndItsTreeTellsHow(t *testing.T) {
	t.Parallel()
	for seed := range someShops(8 * 4 * 2 * 3) { // each combination of the settings
		in, settings := shoptest.Small(seed, 7, shoptest.AllParts), solver.Paper.Settings(solver.Branch)
		settings.Objective = instances.Objectives()[seed%8]
		settings.Bound = []solver.Choice{"one-machine", "preemptive", "jobs", "none"}[seed/8%4]
		settings.Order = []solver.Choice{"depth-first", "best-first"}[seed/32%2]
		settings.Incumbent = []solver.Choice{"none", "rules", "bottleneck"}[seed/64%3]
		result, tree := branchAndTree(t.Context(), t, in, settings, solver.Options{})
		run, optimum := result.BestRun(), shoptest.Optima(in)[settings.Objective]
		report := verify.CheckOn(in, run.Schedule, run.Machines)
		if best, _, _ := tree.BestAt(tree.Steps()); !report.Feasible() || report.Values[settings.Objective] != optimum ||
			result.LowerBound != optimum || best != optimum || len(tree.Nodes) != run.Iterations {
			t.Fatalf("seed %d: %d with the bound %d and %d in the tree, want %d", seed, run.Value(), result.LowerBound, best, optimum)
		}
		for _, point := range run.Trace {
			if point.Bound > optimum || point.Best < optimum {
				t.Fatalf("seed %d: %+v leaves out the optimum %d", seed, point, optimum)
			}
		}
		for node, n := range tree.Nodes[:min(len(tree.Nodes), 60)] {
			best, _, _ := tree.BestAt(n.Settled)
			f := tree.FrameOf(node, tree.Steps())
			if whole := n.Fate == solver.Improved || n.Fate == solver.Beaten; whole != (f.Analysis != nil) || whole && f.Analysis.Value != n.Bound ||
				n.Fate == solver.CutOff && n.Bound < best || n.Fate == solver.StillOpen {
				t.Fatalf("seed %d, node %d: %+v, %s", seed, node, n, f.Text)
			}
		}
		if f, _ := tree.Frame(t.Context(), tree.Steps()); !strings.HasSuffix(f.Text, " is optimal.") {
			t.Fatalf("seed %d ends with %q", seed, f.Text)
		}
	}
}

func TestTheBakerysFirstBranch(t *testing.T) {
	in, _ := instances.Builtin("bakery")
	_, tree := branchAndTree(t.Context(), t, in, solver.Paper.Settings(solver.Branch), solver.Options{})
	f := tree.FrameOf(1, 0)
	// Bread goes first on the mixer, so it is ahead of both the other bakes there.
	want := []solver.Arc{{To: instances.Op{Job: 1}}, {To: instances.Op{Job: 2, Step: 2}}}
	if f.Step != 1 || f.Schedule[0][0] != 0 || f.Schedule[1][0] != solver.NotStarted || !slices.Equal(f.Ahead, want) ||
		!strings.HasPrefix(f.Text, "Mixer takes Bread at 0. Bound ") {
		t.Errorf("step %d: %v with %v: %s", f.Step, f.Schedule, f.Ahead, f.Text)
	}
}

func TestAStoppedBranchIsRepeatedByItsNodeLimit(t *testing.T) {
	in, _ := instances.Builtin("ta01")
	settings := solver.Paper.Settings(solver.Branch)
	settings.Nodes = 1e9
	ctx, stop := context.WithCancel(t.Context())
	defer stop()
	stopped, tree := branchAndTree(ctx, t, in, settings, solver.Options{Progress: func(*solver.Result) { stop() }})
	again, _ := branchAndTree(t.Context(), t, in, stopped.Settings, solver.Options{})
	first, second := stopped.BestRun(), again.BestRun()
	if !stopped.Stopped || second.Ending != solver.WorkLimit || !first.Schedule.Equal(second.Schedule) || first.Iterations != second.Iterations ||
		tree.Made != first.Iterations || again.LowerBound > 1231 || again.Optimal() {
		t.Errorf("%d after %d nodes, and again %d after %d, with the bound %d", first.Makespan, first.Iterations, second.Makespan, second.Iterations, again.LowerBound)
	}
}
