package stage

import (
	"cmp"
	"fmt"
	"strconv"

	"shoplab/app/internal/lab/runs"
	"shoplab/app/internal/labfile"
	"shoplab/app/internal/phrase"
	"shoplab/solver"
	"shoplab/solver/experiment"
)

// Results shows the selected run.
const Results Mode = "results"

type results struct{ stage *Stage }

func (results) name() Mode           { return Results }
func (results) bar() Bar             { return Bar{Hint: always("")} } // the run strip stands there
func (results) reset()               {}
func (results) save(*labfile.Lab)    {}
func (results) restore(*labfile.Lab) {}

func (r results) analysis() *solver.Analysis {
	shown := r.stage.runs.Steady()
	if shown.Result == nil {
		return nil
	}
	run := shown.Selected()
	return r.stage.core.Analyse(shown.Result.Settings.Objective, run.Schedule, run.Machines, run.Pieces...)
}

func (r results) entry() experiment.Entry {
	shown := r.stage.runs.Steady()
	return runs.EntryOf(shown.Result, shown.Selected())
}

func (r results) headline() (first, second string) {
	in, shown := r.stage.core.Instance(), r.stage.runs.Place()
	if shown.Result == nil {
		return in.Name + " · " + in.Size(), "There is no result yet."
	}
	if r.stage.runs.Awaiting() {
		shown = r.stage.runs.Steady()
	}
	objective := shown.Result.Settings.Objective
	first = objective.Title() + " " + r.stage.core.Shop.Worth(objective, shown.Selected().Value())
	return first + r.whichRun(shown), summaryOf(shown.Result)
}

// whichRun names the run on screen, unless it is simply the best.
func (r results) whichRun(shown runs.Place) string {
	result := shown.Result
	bestPhase, _ := result.Best()
	best := result.BestRun().Value()
	bestText := phrase.Value(result.Instance, result.Settings.Objective, best)
	beaten := best < shown.Selected().Value()
	leadsPhase := shown.Phase > 0 && shown.Run == result.Phases[shown.Phase].Best()
	switch {
	case leadsPhase && beaten:
		return fmt.Sprintf(" · phase %d's best, worse than phase %d's %s", shown.Phase+1, bestPhase+1, bestText)
	case leadsPhase && r.stage.runs.FollowsLastPhase():
		return fmt.Sprintf(" · phase %d's best", shown.Phase+1)
	case beaten:
		return " · " + r.stage.runs.Name() + "; the best is " + bestText
	}
	return ""
}

func summaryOf(result *solver.Result) string {
	text := cmp.Or(result.Remark(), result.Settings.Method.Help())
	if result.Settings.Method.Branches() {
		text = searchSummary(result)
	} else if comparison, ok := experiment.ComparePhases(result); ok {
		text = comparison.Headline()
	} else if runs := result.Phases[0].Runs; len(runs) > 1 {
		// A mean is written a little finer than the values.
		decimals := result.Settings.Objective.Decimals(result.Instance) + 1
		mean := strconv.FormatFloat(experiment.Pin{Result: result}.Summary().Mean, 'f', decimals, 64)
		text = fmt.Sprintf("Mean %s in %d runs", mean, len(runs))
		if result.Settings.PhaseCount() > 1 {
			text += " of phase 1"
		}
	}
	if result.From != nil {
		text += " · continued from your schedule"
	}
	return text
}

// searchSummary counts the nodes, so that the settings can be seen at work.
func searchSummary(result *solver.Result) string {
	run := result.BestRun()
	nodes := phrase.Count(run.Iterations, "node")
	switch run.Ending {
	case solver.AtBound:
		return "Proved with a tree of " + nodes
	case solver.WorkLimit:
		return "The node limit ends the search after " + nodes + ": the optimum is " + phrase.Optimum(result)
	default:
		return nodes + " so far: the optimum is " + phrase.Optimum(result)
	}
}
