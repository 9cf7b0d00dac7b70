package relaxation

import (
	"fmt"
	"testing"

	"shoplab/instances"
	"shoplab/internal/shoptest"
	"shoplab/solver"
	"shoplab/viz/internal/charttest"
	"shoplab/viz/internal/drawing"
	"shoplab/viz/internal/hit"
	"shoplab/viz/internal/scene"
)

// interrupted has B arrive while A runs: A 0–1, B 1–3, A 3–6.
func interrupted(objective instances.Objective) scene.Scene {
	in := &instances.Instance{Name: "two", Machines: []string{"Saw"}, Jobs: []instances.Job{
		{Name: "A", Due: new(int64(5)), Operations: []instances.Operation{{Duration: 4}}},
		{Name: "B", Due: new(int64(3)), Release: 1, Operations: []instances.Operation{{Duration: 2}}},
	}}
	return scene.Scene{Instance: in, Settings: solver.Settings{Objective: objective}}
}

func TestTheSumIsWrittenOut(t *testing.T) {
	charttest.WantWords(t, Chart, interrupted(instances.Lateness), drawing.View{},
		"Saw: maximum lateness ≥ head 0 + work 6 − A's due date here 5 = 1", "3 − 3 = 0", "1 is the computed lower bound")
	charttest.WantWords(t, Chart, interrupted(instances.Completion), drawing.View{},
		"Saw: total completion ≥ 3 + 6 = 9")
}

func TestAPublishedValueIsNotClaimed(t *testing.T) {
	s := charttest.Solved(t, charttest.Shop(t, "ft06"), charttest.Quick(solver.SPT))
	d := charttest.WantWords(t, Chart, s, drawing.View{}, "52 is the computed lower bound", "55 is a published", "On screen")
	if machines := charttest.Scan(d, hit.OnMachine, 8); len(machines) != 6 {
		t.Errorf("%d machines can be clicked", len(machines))
	}
	charttest.WantWords(t, Chart, s, drawing.View{Machine: 2}, "M2: makespan", "is 52, from another machine")
}

func TestAPreemptiveShopIsBoundedWholeAndNotAsItsPieces(t *testing.T) {
	s := charttest.Solved(t, charttest.Shop(t, "helpdesk"), charttest.QuickFor(instances.Completion, solver.SRPT))
	charttest.WantWords(t, Chart, s, drawing.View{}, fmt.Sprint(s.Analysis.Value, " is the computed lower bound"))
	s = charttest.Solved(t, charttest.Shop(t, "chargers"), charttest.Quick(solver.McNaughton))
	charttest.WantWords(t, Chart, s, drawing.View{}, "work 22 ÷ 3", "The 3 machines count as one")
}

func TestANodeHasItsOwnBound(t *testing.T) {
	s := charttest.Branched(t, charttest.Shop(t, "bakery"), "bound", "preemptive")
	tree := charttest.Must(solver.NewTree(t.Context(), s.Result))
	s.Frame = tree.FrameOf(2, tree.Steps())
	charttest.WantWords(t, Chart, s, drawing.View{}, "Node 3", fmt.Sprint(tree.Nodes[2].Bound, " is the node's bound"))
	_, best, _ := tree.BestAt(tree.Steps())
	s.Frame = tree.FrameOf(best, tree.Steps())
	charttest.WantWords(t, Chart, s, drawing.View{}, "nothing to interrupt")
}

// The head in the sum must be a job's, and the work that of whole tasks.
func TestTheCriticalSetGivesTheValue(t *testing.T) {
	for seed := range uint64(500) {
		in := shoptest.Small(seed, 14, instances.Parts{Releases: true, DueDates: seed%2 == 0, Choices: true, Setups: true})
		for _, objective := range in.Objectives() {
			if objective.Sum() {
				continue
			}
			for _, r := range solver.Relaxations(in, objective) {
				c := chart{Relaxation: r}
				c.findCritical()
				last, speed := r.Tasks[c.critical], c.speed()
				reached, isHead := c.criticalStart, false
				for _, task := range r.Tasks {
					if speed*task.Head >= c.criticalStart && task.Tail >= last.Tail && end(task) <= end(last) {
						reached, isHead = reached+task.Duration, isHead || speed*task.Head == c.criticalStart
					}
				}
				if !isHead || (reached+speed-1)/speed+last.Tail != r.Value {
					t.Fatalf("%s, %s: the work since %d in %+v", in.Name, objective, c.criticalStart, r)
				}
			}
		}
	}
}
