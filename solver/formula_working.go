package solver

import (
	"context"
	"fmt"

	"shoplab/solver/internal/dispatch"
)

// formulaWorking has a row for each candidate, with the names that the formula uses and its value.
func (r dispatchReplay) formulaWorking(choice dispatch.Choice, candidates []dispatch.Candidate) Working {
	const mostRows = 20
	in, names := r.shop.Instance, r.settings.parsedFormula().Names
	working := Working{Title: "The candidates for " + in.MachineName(int(choice.CompetedFor))}
	header := []Cell{{Text: "Job"}}
	for _, name := range names {
		header = append(header, Cell{Text: name.String()})
	}
	working.Rows = [][]Cell{append(header, Cell{Text: "Value"})}
	for _, candidate := range candidates[:min(len(candidates), mostRows)] {
		row := []Cell{{Text: in.JobName(int(r.shop.Job[candidate.Op]))}}
		for _, name := range names {
			row = append(row, Cell{candidate.Own.Inputs[name].String(), Read})
		}
		working.Rows = append(working.Rows, append(row, Cell{candidate.Own.Result.String(), Written}))
	}
	working.Rows[1][len(names)+1].Role = Taken
	working.Note = r.settings.Title() + ". The lowest value goes first."
	if len(candidates) > mostRows {
		working.Note += fmt.Sprintf(" These are the first %d of %d.", mostRows, len(candidates))
	}
	return working
}

// firstRealChoice returns the first frame with several candidates, which stands for a formula's working.
func firstRealChoice(ctx context.Context, result *Result, _ int) ([]*Frame, error) {
	r := newDispatchReplay(result)
	placed, step := 0, r.steps
	for choice := range r.settings.policy().Steps(ctx, r.shop, nil) {
		if len(choice.Candidates()) > 1 {
			step = placed/(r.shop.Ops()/r.steps) + 1
			break
		}
		placed++
	}
	frame, err := r.Frame(ctx, step)
	if err != nil {
		return nil, err
	}
	return []*Frame{frame}, nil
}
