package solver

import (
	"context"
	"slices"

	"shoplab/instances"
	"shoplab/solver/internal/dp"
)

// tableReplay holds the full table, of which a frame shows what is known by its step.
type tableReplay struct {
	construction
	// table is nil for a run that was stopped.
	table *dp.Table
}

func replayTable(ctx context.Context, result *Result, phase, run int) (Replay, error) {
	r := tableReplay{construction: newConstruction(result)}
	if result.Phases[phase].Runs[run].Ending == Interrupted {
		r.steps = 1
		return r, ctx.Err()
	}
	table, err := dp.NewPlan(r.shop).Fill(ctx, func(float64) {})
	if err != nil {
		return nil, err
	}
	r.table, r.steps = table, table.Steps()
	return r, nil
}

func (r tableReplay) Frame(ctx context.Context, number int) (*Frame, error) {
	f, starts := r.emptyFrame(number)
	if r.table == nil {
		f.Machines = assignmentOf(r.shop, r.shop.Machine)
		if f.Step == r.steps {
			f.Text = "The run was stopped before its table was full, so the jobs go as they are listed."
			r.complete(f, asListed(r.shop))
		}
		return f, ctx.Err()
	}
	step, solution := r.table.Step(f.Step), r.table.Solution()
	f.Text = step.Text
	for _, sheet := range step.Sheets {
		f.Workings = append(f.Workings, workingOf(sheet))
	}
	times, machines := r.shop.Time(solution), slices.Clone(r.shop.Machine)
	for _, job := range step.Placed {
		op := r.shop.First[job]
		starts[op], machines[op] = times.Starts[op], solution.Machine[op]
	}
	f.Machines = assignmentOf(r.shop, machines)
	if len(step.Placed) > 0 {
		f.Chosen = &instances.Op{Job: step.Placed[0]}
	}
	if f.Step == r.steps {
		r.complete(f, solution)
	}
	return f, ctx.Err()
}

var tableRoles = map[dp.Role]Role{dp.Written: Written, dp.Read: Read, dp.Taken: Taken}

func workingOf(sheet dp.Sheet) Working {
	working := Working{Title: sheet.Title, Note: sheet.Note}
	for _, row := range sheet.Rows {
		cells := make([]Cell, len(row))
		for i, cell := range row {
			cells[i] = Cell{Text: cell.Text, Role: tableRoles[cell.Role]}
		}
		working.Rows = append(working.Rows, cells)
	}
	return working
}
