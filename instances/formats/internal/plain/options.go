package plain

import (
	"errors"
	"slices"

	"shoplab/instances/formats/internal/draft"
	"shoplab/internal/decimal"
	"shoplab/internal/sheet"
)

const standardReading = "standard"

var errImplausible = errors.New(
	"the numbers are not pairs of a machine and a duration, nor a matrix of times and one of machines")

// sizedOptions lists the readings that have the right number of values, the
// likeliest first, since its error is the one to report.
func (b block) sizedOptions() (options []draft.Option) {
	rows := len(b.Rows)
	if rows == b.jobs {
		return []draft.Option{b.pairsOption(b.Matrix)}
	}
	if rows == b.machines && b.Width() == 2*b.jobs {
		swapped := b
		swapped.jobs, swapped.machines = b.machines, b.jobs
		option := swapped.pairsOption(b.Matrix)
		option.Name, option.Description = "machines-then-jobs", "The first line gives the machines, then the jobs."
		options = append(options, noted(option))
	}
	if jobs, ok := b.rewrap(b.jobs); ok {
		options = append(options, b.pairsOption(draft.Matrix{Rows: jobs}))
	}
	matrices, ok := b.rewrap(2 * b.jobs)
	if rows == 2*b.jobs && (b.halves() || len(b.Rows[0].Cells) == b.machines && b.machines > 2) {
		matrices, ok = b.Rows, true
	}
	// Lines as wide as there are jobs do not wrap: they are steps, which a layout reads.
	areSteps := rows == 2*b.machines && b.Width() == b.jobs && b.jobs != b.machines && b.jobs > 1
	if !ok || len(matrices) != 2*b.jobs || areSteps {
		return options
	}
	if rows == 2*b.jobs && b.machineShare(matrices[b.jobs:]) > b.machineShare(matrices[:b.jobs]) {
		return append(b.matrixOptions(matrices), options...)
	}
	return append(options, b.matrixOptions(matrices)...)
}

// rewrap deals the values out into so many rows, for files whose lines wrap.
func (b block) rewrap(count int) (rows []sheet.Row, ok bool) {
	total, terminated := 0, false
	for _, row := range b.Rows {
		total += len(row.Cells)
		terminated = terminated || row.Cells.Any(isTerminator)
	}
	if b.Labels != nil || !terminated && total != 2*b.jobs*b.machines {
		return nil, false
	}
	open := false
	for _, row := range b.Rows {
		for _, cell := range row.Cells {
			if !open {
				rows = append(rows, sheet.Row{Place: row.Place})
			}
			last := &rows[len(rows)-1]
			last.Cells = append(last.Cells, cell)
			if n := len(last.Cells); terminated {
				open = n%2 == 1 || cell.Text != "-1"
			} else {
				open = n < total/count
			}
		}
	}
	return rows, len(rows) == count
}

// machineShare counts the values that could be machines.
func (b block) machineShare(rows []sheet.Row) (share int) {
	for _, row := range rows {
		for _, cell := range row.Cells {
			if number, ok := decimal.Whole(cell.Text); ok && number <= max(b.machines, len(row.Cells)) {
				share++
			}
		}
	}
	return share
}

func (b block) pairsOption(m draft.Matrix) draft.Option {
	const description = "Each job is a row of pairs: a machine, then its duration."
	return draft.Option{Name: standardReading, Description: description, Read: func() (draft.Result, error) {
		return b.plausible(Pairs(b.Context, m, b.machines))
	}}
}

func (b block) matrixOptions(rows []sheet.Row) []draft.Option {
	half := len(rows) / 2
	top, bottom := draft.Matrix{Rows: rows[:half], Headings: b.Headings}, draft.Matrix{Rows: rows[half:]}
	if b.Labels != nil {
		top.Labels = b.Labels[:half]
	}
	return []draft.Option{
		b.matrixOption("two-matrices", "The upper half holds the times, and the lower half the machines.",
			top, bottom),
		b.matrixOption("machines-first", "The upper half holds the machines, and the lower half the times.",
			bottom, top),
	}
}

func (b block) matrixOption(name, description string, times, routes draft.Matrix) draft.Option {
	return draft.Option{Name: name, Description: description, Read: func() (draft.Result, error) {
		m := draft.Matrices{Times: times, Routes: routes, ByRoute: b.part.heading != ""}
		m.Shop = draft.Shop{MachineCount: b.machines, Base: 1}
		result, err := b.plausible(m.Read(b.Context))
		result.FromMatrices = true
		result.Use(b.Labels...)
		return result, err
	}}
}

func (b block) flowOption(times draft.Matrix) draft.Option {
	const description = "The numbers are times only, and every job visits the machines in order."
	return draft.Option{Name: draft.FlowShop, Description: description, Read: func() (draft.Result, error) {
		for _, row := range times.Rows {
			if i := index(row.Cells, draft.IsBlank); i >= 0 && times.Headings == nil {
				return draft.Result{}, draft.Faultf(row.Place, "value %d is missing", i+1)
			}
		}
		return b.AsFlow(times)
	}}
}

// given returns the option of a reading that has been made already.
func given(name, description string, result draft.Result) draft.Option {
	return draft.Option{Name: name, Description: description, Read: func() (draft.Result, error) { return result, nil }}
}

func noted(option draft.Option) draft.Option {
	read := option.Read
	option.Read = func() (draft.Result, error) {
		result, err := read()
		result.Note("Assumed: %s", option.Description)
		return result, err
	}
	return option
}

// plausible demands, where no size line confirms them, machines that count
// up from 0 or 1 and are shared between jobs.
func (b block) plausible(result draft.Result, err error) (draft.Result, error) {
	if err == nil && b.machines == 0 && draft.NamesMachines(result.Instance) && !b.Wants(standardReading) {
		return result, errImplausible
	}
	return result, err
}

// choose never supplies routes unasked.
func (b block) choose(options []draft.Option) (draft.Result, error) {
	result, err := b.Choose(b.byEvidence, options...)
	if err == nil && result.RoutesSupplied && !b.Wants(draft.FlowShop) {
		return draft.Result{}, draft.ErrNoRoutes
	}
	if err == nil && result.FromMatrices {
		b.kind = Matrices
	}
	return result, err
}

func (b block) byEvidence(candidates []draft.Candidate) int {
	routed := candidates
	if last := len(candidates) - 1; candidates[last].RoutesSupplied {
		routed = candidates[:last]
	}
	if i := draft.Classic(routed); i >= 0 && (len(routed[i].Machines) > 1 || len(routed) == len(candidates)) {
		return i
	}
	// Times are rarely 0, and files that name their instance are of the standard family.
	startsFromZero := slices.ContainsFunc(b.Rows, func(row sheet.Row) bool {
		return index(row.Cells, func(cell string) bool { return cell == "0" })%2 == 0
	})
	if len(routed) == 1 && routed[0].Option.Name == standardReading && (startsFromZero || b.part.name != "") {
		return 0
	}
	return -1
}
