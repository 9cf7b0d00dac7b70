package marking

import (
	"context"
	"fmt"
	"strings"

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
		Above: []string{g.task(), row.Remark}, Below: g.advice(row),
	}
	if row.Given == nil || row.Verdict == Unreadable {
		page.Above, page.Below = append(page.Above, page.Below...), nil
		return page, nil
	}
	lab := labfile.Lab{Instance: row.Given.Instance, Settings: solver.Paper.Settings(solver.SAC)}
	lab.Given, lab.Settings.Objective = row.Given, g.Plan.Objective
	lab.Proved = new(row.Optimum.In(lab.Instance, row.Instance).Proved)
	scene, err := lab.Scene(ctx)
	if len(row.Slip) > 0 {
		// Without its analysis the chart has no critical path to draw the eye from the slip.
		scene.Analysis = nil
		scene.Faults = []verify.Fault{{Kind: verdict.WrongDecision, Ops: row.Slip, Message: row.Remark}}
	}
	page.Scene, page.View = scene, viz.View{Chart: row.Given.Chart(), Bare: true}
	return page, err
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

// advice says what else is wrong, where to look, or what to hand in.
func (g *Grades) advice(row Row) (lines []string) {
	inPieces := row.Instance.Kind == instances.Preemptive
	switch row.Verdict {
	case Missing, Unreadable:
		table := "each operation, and the columns job, step, machine and start"
		if inPieces {
			table = "each piece, and the columns job, machine, start and end"
		}
		return []string{fmt.Sprintf("Hand in a table, as %s.csv or .xlsx, with a row for %s.", row.File, table)}
	case Infeasible:
		faults := row.Given.Report().Faults
		for _, fault := range faults[1:min(len(faults), 1+mostListed)] {
			lines = append(lines, "Also: "+sentences(fault.Message))
		}
	case Wrong:
		if g.Plan.Settings == nil && g.Plan.Objective == instances.Makespan && !inPieces {
			return []string{"The critical path sets the makespan, so a shorter schedule must change something on it."}
		}
	default:
	}
	return lines
}
