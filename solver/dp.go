package solver

import (
	"context"

	"shoplab/instances"
	"shoplab/internal/parts"
	"shoplab/solver/internal/dp"
	"shoplab/solver/internal/general"
)

// DP is dynamic programming: over subsets for any objective on one machine, and over
// time for the late jobs on one machine and the makespan on two equal ones.
const DP Method = "dp"

func dpRow() methodRow {
	return methodRow{
		name: DP, title: "Dynamic programming", group: textbookGroup, traits: tabulates | added, unit: "step",
		help: "The optimum on one machine, or the shortest makespan on two equal ones: " +
			"fill a table of smaller problems, then go back through it.",
		exercise: "Fill in the table by dynamic programming, and go back through it to an optimal schedule. " +
			"In a tie, any choice is right.",
		knows: parts.DueDates | parts.Weights | parts.Choices | parts.Precedence,
		suits: needsTableThatFits, remarkOn: remarkOnTable, solve: solveByTable, replay: replayTable,
		// The part that is shown of a larger table would give the answer away.
		byHand: func(r *Result) bool { return planOf(r.Instance, r.Settings.Objective).ByHand() },
		seconds: func(in *instances.Instance, s Settings) float64 {
			if DP.Suits(in, s.Objective) != nil {
				return 0
			}
			return planOf(in, s.Objective).Seconds()
		},
	}
}

func planOf(in *instances.Instance, objective instances.Objective) dp.Plan {
	return dp.NewPlan(general.NewShop(in, objective))
}

func needsTableThatFits(in *instances.Instance, objective instances.Objective) string {
	switch s := shapeOf(in); {
	case !s.hasEqualMachines() || s.size > 2:
		return "needs one machine or two equal ones, and one operation a job"
	case s.size == 2 && objective != instances.Makespan:
		return "takes only the makespan on two machines"
	case s.size == 2 && s.precedence != 0:
		return "takes precedence only on one machine"
	}
	return planOf(in, objective).Refusal()
}

func remarkOnTable(r *Result) string {
	plan := planOf(r.Instance, r.Settings.Objective)
	if !r.Complete() {
		return "Stopped before the table of " + plan.Name() + " was full: " + plan.Size() + "."
	}
	return "Optimal by " + plan.Name() + r.Instance.Qualification() + ": " + plan.Size() + "."
}

// solveByTable has no schedule of its own before the table is full. If it is stopped,
// the jobs go as they are listed.
func solveByTable(ctx context.Context, s *search) {
	s.beginPhase(1)
	plan := dp.NewPlan(s.shop)
	table, err := plan.Fill(ctx, func(share float64) { s.advance(0, share) })
	if err != nil {
		run := runOf(s.shop, asListed(s.shop))
		run.Ending = Interrupted
		s.record(run)
		return
	}
	s.prove(table.Optimum())
	s.update(func(r *Result) { r.Proof = plan.Name() })
	s.record(s.runOf(table.Solution(), table.Steps(), Finished))
}

func asListed(shop *general.Shop) general.Solution { return shop.Greedy(withTheRest(shop, nil)) }
