package marking

import (
	"context"
	"fmt"
	"strings"

	"shoplab/app/internal/homework"
	"shoplab/app/internal/labfile"
	"shoplab/instances"
	"shoplab/internal/verdict"
	"shoplab/solver"
	"shoplab/solver/verify"
	"shoplab/viz"
)

// Page returns a student's feedback: the verdict and why, and their own schedule with its fault marked.
func (g *Grades) Page(ctx context.Context, row Row) (viz.Page, error) {
	page := viz.Page{
		Heading: row.Label(), Corner: capitalised(string(row.Verdict)),
		Above: []string{g.task(), row.Remark},
	}
	if row.Given == nil || row.Verdict == Unreadable {
		page.Above = append(page.Above,
			fmt.Sprintf("Hand in a table, as %s.csv or .xlsx, with %s.", row.File, homework.TableFor(row.Instance)))
		return page, nil
	}
	lab := labfile.Lab{Instance: row.Given.Instance, Settings: solver.Paper.Settings(solver.SAC)}
	lab.Given, lab.Settings.Objective = row.Given, g.Plan.Objective
	lab.Proved = new(row.Optimum.In(lab.Instance, row.Instance).Proved)
	scene, err := lab.Scene(ctx)
	if err != nil {
		return page, err
	}
	seeksShortest := g.Plan.Settings == nil && g.Plan.Objective == instances.Makespan
	switch {
	case row.Verdict == Infeasible:
		page.Below = otherFaults(row.Given.Report().Faults)
	case row.Verdict == Wrong && seeksShortest && showsCriticalPath(scene):
		page.Below = []string{"The critical path sets the makespan, so a shorter schedule must change something on it."}
	case len(row.Slip) > 0:
		// Without its analysis the chart has no critical path to draw the eye from the slip.
		scene.Analysis = nil
		scene.Faults = []verify.Fault{{Kind: verdict.WrongDecision, Ops: row.Slip, Message: row.Remark}}
	}
	page.Scene, page.View = scene, viz.View{Chart: row.Given.Chart(), Bare: true}
	return page, nil
}

// capitalised is for Shoplab's own words, which are ASCII.
func capitalised(text string) string { return strings.ToUpper(text[:1]) + text[1:] }

func (g *Grades) task() string {
	switch objective := g.Plan.Objective; {
	case g.Plan.Settings != nil:
		return "The task was to follow a method: " + g.Plan.Settings.Method.Title() + "."
	case objective.Term() == instances.LateTerm:
		return "The task was a schedule with the fewest " + objective.Noun() + "."
	default:
		return "The task was a schedule with the least " + objective.Noun() + "."
	}
}

// otherFaults lists the first few beyond the one in the remark.
func otherFaults(faults []verify.Fault) (lines []string) {
	for _, fault := range faults[1:min(len(faults), 1+mostListed)] {
		lines = append(lines, "Also: "+sentences(fault.Message))
	}
	return lines
}

// showsCriticalPath is false for a schedule with idle time to spare, which is drawn as it was given.
func showsCriticalPath(scene viz.Scene) bool {
	return scene.Analysis != nil && scene.GivenPieces == nil && scene.Given.Equal(scene.Analysis.Schedule)
}
