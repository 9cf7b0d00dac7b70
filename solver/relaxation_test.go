package solver_test

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"testing"

	"shoplab/instances"
	"shoplab/internal/shoptest"
	"shoplab/solver"
)

// relaxedShops have every part, and every kind.
func relaxedShops(count uint64) (shops []*instances.Instance) {
	all := instances.Parts{
		Releases: true, DueDates: true, Weights: true, Choices: true, Setups: true, MachineReleases: true,
	}
	for seed := range count {
		shops = append(shops, shoptest.Small(seed, 7, all), shoptest.Small(seed, 7, instances.Parts{}))
		linked := shoptest.Small(seed+count, 7, all)
		shoptest.LinkJobs(linked, 2, seed)
		kind := []instances.Kind{instances.Open, instances.Permutation, instances.NoWait}[seed%3]
		shops = append(shops, linked, shoptest.OfKind(seed, 6, kind))
	}
	return append(shops, shoptest.Degenerate()...)
}

// piecesFault checks the pieces as a schedule, and returns each task's end in whole ticks.
func piecesFault(r solver.Relaxation) (ends []int64, fault string) {
	speed := int64(len(r.Machines))
	var all [][2]int64
	for _, task := range r.Tasks {
		var work, end int64
		for _, piece := range task.Pieces {
			if piece[0] < speed*task.Head || piece[1] < piece[0] {
				return nil, fmt.Sprint("a piece is early or backwards: ", task)
			}
			work, end, all = work+piece[1]-piece[0], max(end, piece[1]), append(all, piece)
		}
		if work != task.Duration {
			return nil, fmt.Sprint("the pieces are not the work: ", task)
		}
		ends = append(ends, (end+speed-1)/speed)
	}
	slices.SortFunc(all, func(a, b [2]int64) int { return cmp.Or(cmp.Compare(a[0], b[0]), cmp.Compare(a[1], b[1])) })
	for i := 1; i < len(all); i++ {
		if all[i][0] < all[i-1][1] {
			return nil, fmt.Sprint("pieces overlap: ", all[i-1], all[i])
		}
	}
	return ends, ""
}

// relaxationFault checks that the pieces give the value, and that the words own up to any other bound.
func relaxationFault(r solver.Relaxation, objective instances.Objective) string {
	ends, fault := piecesFault(r)
	if fault != "" {
		return fault
	}
	value := r.Rest
	if !objective.Sum() {
		value = ends[0] + r.Tasks[0].Tail
	}
	for i, task := range r.Tasks {
		switch at := slices.Index(ends, task.Turn); {
		case !objective.Sum():
			value = max(value, ends[i]+task.Tail)
		case at >= 0:
			value, ends = value+task.Cost, slices.Delete(ends, at, at+1)
		case task.Turn != -1:
			return fmt.Sprint("no piece ends at the turn of ", task)
		}
	}
	ownsUp := strings.Contains(r.Remark, " here. ") || strings.Contains(r.Remark, "But ") ||
		strings.Contains(r.Remark, "does not use")
	if value != r.Value || r.Value != r.Bound && !ownsUp {
		return fmt.Sprintf("the pieces give %d", value)
	}
	return ""
}

func TestRelaxationsGiveTheBoundsOfTheShop(t *testing.T) {
	for _, in := range relaxedShops(150) {
		optima := shoptest.Optima(in)
		for _, objective := range in.Objectives() {
			listed := solver.BoundsOf(in, objective)
			last := listed[len(listed)-1]
			byMachine := last.Name == "Taking turns" || strings.HasPrefix(last.Name, "One machine")
			for _, r := range solver.Relaxations(in, objective) {
				fault := relaxationFault(r, objective)
				bySmith := strings.HasPrefix(r.Remark, "Smith")
				switch {
				case r.Value > r.Bound || r.Bound > optima[objective]:
					fault = fmt.Sprint("the optimum is ", optima[objective])
				case r.Strongest && byMachine && !bySmith && r.Value != last.Value:
					fault = fmt.Sprint("the list has ", last)
				case strings.Contains(r.Remark, " here. ") && (!bySmith || !objective.Sum()):
					fault = "the kernel differs"
				}
				if fault != "" {
					t.Fatalf("%s, %s: %s in %+v", in.Name, objective, fault, r)
				}
			}
		}
	}
}

func TestALargeShopsTurnsGoByUrgency(t *testing.T) {
	in := &instances.Instance{Name: "large", Machines: make([]string, 2)}
	for job := range int64(160) {
		in.Jobs = append(in.Jobs, instances.Job{
			Release: job * 37 % 500, Due: new(job * 53 % 700), Weight: new(2 + job%3),
			Operations: []instances.Operation{{Duration: 1 + job*7%11}, {Machine: 1, Duration: 1 + job%9}},
		})
	}
	for _, objective := range in.Objectives() {
		for _, r := range solver.Relaxations(in, objective) {
			if fault := relaxationFault(r, objective); fault != "" || r.Rest != 0 || r.Value > r.Bound {
				t.Errorf("%s: %q, with a value of %d and a rest of %d", objective, fault, r.Value, r.Rest)
			}
		}
	}
}

func TestRelaxationsGiveTheBoundsOfTheNodes(t *testing.T) {
	exact := 0
	for i, in := range relaxedShops(60) {
		for _, objective := range in.Objectives() {
			settings := solver.Paper.Settings(solver.Branch)
			settings.Objective, settings.Nodes = objective, 40
			settings.Bound = []solver.Choice{"preemptive", "one-machine", "preemptive", "jobs", "none"}[i%5]
			result, err := solver.Solve(t.Context(), in, settings, solver.Options{})
			if err != nil { // a kind that the method refuses
				continue
			}
			tree, err := solver.NewTree(t.Context(), result)
			if err != nil {
				t.Fatal(err)
			}
			for node, n := range tree.Nodes {
				for _, r := range tree.Relaxations(t.Context(), node) {
					fault := relaxationFault(r, objective)
					byPieces := settings.Bound == "preemptive" && len(r.Machines) == 1
					fromJobs := strings.Contains(tree.Explain(node, 0), "from the jobs")
					switch {
					case r.Bound != n.Bound || byPieces && (r.Value > n.Bound || strings.Contains(r.Remark, " here. ")):
						fault = "the search's bound differs"
					case strings.HasSuffix(r.Remark, "from the jobs alone.") && !fromJobs:
						fault = tree.Explain(node, 0)
					case byPieces && r.Value == n.Bound:
						exact++
					}
					if fault != "" {
						t.Fatalf("%s, %s, node %d: %s in %+v", in.Name, objective, node, fault, r)
					}
				}
			}
		}
	}
	if exact < 100 {
		t.Errorf("the pieces give the bound of only %d nodes", exact)
	}
}
