package solver_test

import (
	"testing"

	"shoplab/instances"
	"shoplab/solver"
)

func breed(t *testing.T, tournament int) *solver.Result {
	in, _ := instances.Generate(instances.Recipe{Jobs: 8, Machines: 6, MinDuration: 1, MaxDuration: 99, Seed: 3})
	s := solver.Paper.Settings(solver.GA)
	s.Individuals, s.Generations, s.Tournament = 60, 40, tournament
	return mustSolve(t, in, s, solver.Options{})
}

func TestSelectionImprovesThePopulationAndCostsDiversity(t *testing.T) {
	none, mild, harsh := breed(t, 1).BestRun().Generations, breed(t, 2).BestRun().Generations, breed(t, 20).BestRun().Generations
	if len(mild) != 41 || mild[40].Quartiles[2] >= mild[0].Quartiles[0] || mild[40].Quartiles[2] >= none[40].Quartiles[2] {
		t.Errorf("the population went from %v to %v, and without selection to %v", mild[0], mild[40], none[40])
	}
	if harsh[10].Diversity >= mild[10].Diversity || mild[10].Diversity >= none[10].Diversity || none[0].Diversity > 0.5 {
		t.Errorf("the diversities are %v, %v and %v", none[10].Diversity, mild[10].Diversity, harsh[10].Diversity)
	}
}

func TestAChildHasItsParentsOrders(t *testing.T) {
	result := breed(t, 2)
	checked := 0
	for _, frame := range frames(t, result)[1:] {
		birth := frame.Birth
		if frame.Best != result.BestRun().Trace[frame.Step].Best {
			t.Fatalf("the replay has %d at generation %d", frame.Best, frame.Step)
		}
		child, _ := result.Analyze(birth.Child)
		for _, ops := range child.Machines {
			for i := 1; i < len(ops) && birth.Mutated == nil; i++ {
				a, b, parent := ops[i-1], ops[i], birth.Parents[1]
				if birth.FromFirst[a.Job] != birth.FromFirst[b.Job] {
					continue
				} else if birth.FromFirst[a.Job] {
					parent = birth.Parents[0]
				}
				checked++
				if parent.Schedule.Start(a) > parent.Schedule.Start(b) {
					t.Fatalf("generation %d: %v is before %v, unlike in their parent", frame.Step, a, b)
				}
			}
		}
	}
	if checked == 0 {
		t.Error("every child was mutated")
	}
}

func TestBuildingBlocksStartLevelWithTheirComparison(t *testing.T) {
	blocks, err := solver.FindBuildingBlocks(t.Context(), breed(t, 2))
	if err != nil {
		t.Fatal(err)
	}
	first, last := blocks.Generations[0], blocks.Generations[len(blocks.Generations)-1]
	if blocks.Matched == 0 || max(first.Matched-first.Others, first.Others-first.Matched) > 0.02 || last.Generation != 40 || last.All <= first.All {
		t.Errorf("%d of %d are matched, and go from %+v to %+v", blocks.Matched, blocks.Commonalities, first, last)
	}
}
