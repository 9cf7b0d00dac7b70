package plain

import (
	"errors"
	"slices"
	"strings"

	"shoplab/instances/formats/internal/draft"
	"shoplab/instances/formats/internal/words"
	"shoplab/internal/decimal"
	"shoplab/internal/sheet"
)

// A block is the rows of numbers of one instance.
type block struct {
	*reader
	part part
	draft.Matrix
	// jobs and machines come from the size line, and are 0 without one.
	jobs, machines int
	sizeLine       sheet.Place
}

// Numbers reads a matrix whose layout is not known. The counts may be 0.
func Numbers(c *draft.Context, m draft.Matrix, machines int) (draft.Result, error) {
	b := block{reader: &reader{Context: c}, Matrix: m, jobs: len(m.Rows), machines: machines}
	if machines == 0 {
		return b.unsized()
	}
	return b.sized()
}

func sizeOf(row sheet.Row) (jobs, machines int, ok bool) {
	cells := filled(row.Cells[:min(len(row.Cells), 7)])
	if len(cells) < 2 || len(cells) > 6 {
		return 0, 0, false
	}
	jobs, jobsOK := decimal.Whole(cells[0].Text)
	machines, machinesOK := decimal.Whole(cells[1].Text)
	return jobs, machines, jobsOK && machinesOK && jobs > 0 && machines > 0
}

// joinSizes makes one row of sizes that stand on two lines, and returns the cells
// that hold the sizes if the rows start with them.
func joinSizes(rows []sheet.Row) (joined []sheet.Row, sizes sheet.Cells) {
	if len(rows) > 1 && len(rows[0].Cells) == 1 && len(rows[1].Cells) == 1 {
		sizes = sheet.Cells{rows[0].At(0), rows[1].At(0)}
		return append([]sheet.Row{{Place: rows[0].Place, Cells: sizes}}, rows[2:]...), sizes
	}
	cells := filled(rows[0].Cells)
	return rows, cells[:min(len(cells), 2)]
}

func (b block) read() (draft.Result, error) {
	rows, sizes := joinSizes(b.Rows)
	if len(b.Rows) > 2 && b.Labels == nil {
		b.Rows = rows
	}
	result, err := b.readJoined()
	if !result.Unsized {
		result.Use(sizes...)
	}
	return result, err
}

func (b block) readJoined() (draft.Result, error) {
	first := b.Rows[0]
	jobs, machines, ok := sizeOf(first)
	width := len(first.Filled())
	isNamed := b.Labels != nil && b.Labels[0].Text != ""
	isHeaded := b.Headings != nil && (width > 2 || b.Width() == 2 && len(b.Rows) != jobs+1)
	if isNamed || isHeaded {
		return b.unsized()
	}
	if !ok {
		if width == 2 && first.Cell(0) != "0" && len(b.Rows) > 1 && len(b.Rows[1].Cells) > 2 {
			return draft.Result{}, draft.Faultf(first.Place, "%s is not a possible number of jobs and of machines",
				sheet.Quote(first.Text()))
		}
		return b.unsized()
	}
	body := b
	body.jobs, body.machines, body.sizeLine = jobs, machines, first.Place
	body.Rows, body.Headings = b.Rows[1:], nil
	if b.Labels != nil {
		body.Labels = b.Labels[1:]
	}
	if width == 2 || b.part.heading != "" {
		b.sawSizes = true
		return body.sized()
	}
	// More numbers may follow the size, or this may be the first job.
	if result, found, err := body.flexible(); found && (width == 3 || err == nil && result.Parts().Choices) {
		b.sawSizes = b.sawSizes || err == nil
		useMeanChoices(&result, filled(first.Cells)[2])
		return result, err
	}
	if len(body.Rows) > 0 && len(body.Rows[0].Cells) != width {
		result, err := body.sized()
		if err == nil && (draft.IsClassic(result.Instance) || width%2 == 1 && len(body.Rows[0].Cells)%2 == 0) {
			return result, nil
		}
		if errors.Is(err, draft.ErrNoRoutes) || err != nil && width%2 == 1 && len(body.Rows) == jobs {
			return result, err
		}
	}
	return b.unsized()
}

// sized reads the rows below a size line.
func (b block) sized() (draft.Result, error) {
	if b.TooLarge(4) {
		if result, found, err := b.flexible(); found {
			return result, err
		}
		return draft.Result{}, draft.ErrTooMany
	}
	times, timesOnly := b.timesOnly()
	if timesOnly && (b.Wants(draft.FlowShop) || b.part.heading != "") {
		return b.flow(times)
	}
	options := b.sizedOptions()
	if timesOnly {
		options = append(options, b.flowOption(times))
	}
	if len(options) == 0 {
		if len(b.Rows) > b.jobs && b.Width() != 2*b.machines && b.looksLong() {
			return draft.Result{}, ErrUnplaced
		}
		if result, found, err := b.flexible(); found {
			return result, err
		}
		return draft.Result{}, b.wrongCount()
	}
	result, err := b.choose(options)
	if err != nil && !draft.IsQuestion(err) && len(b.Rows) == b.jobs {
		if result, found, err := b.flexible(); found {
			return result, err
		}
	}
	return result, err
}

func (b block) wrongCount() error {
	rows := len(b.Rows)
	if b.Width() == b.machines && rows > b.jobs {
		return draft.Faultf(b.sizeLine,
			"the header says %d jobs, so times and machines take %d rows, and the file has %d", b.jobs, 2*b.jobs, rows)
	}
	return draft.Faultf(b.sizeLine, "the header says %d jobs and the file has %d", b.jobs, rows)
}

// timesOnly returns the matrix, with a row for each job, if it has the size of the times alone.
func (b block) timesOnly() (draft.Matrix, bool) {
	width := b.Width()
	byMachine := len(b.Rows) == b.machines && width == b.jobs
	if byMachine && b.Wants("rows-are-jobs") && b.jobs != b.machines {
		return b.Matrix, true
	}
	if byMachine && (b.jobs != b.machines || strings.Contains(b.part.heading, "initial seed")) {
		return b.Transposed(), true
	}
	return b.Matrix, len(b.Rows) == b.jobs && width == b.machines
}

func (b block) flow(times draft.Matrix) (draft.Result, error) {
	byJob := draft.Option{Name: "rows-are-jobs", Description: "Each row is a job.",
		Read: func() (draft.Result, error) { return b.Flow(times) }}
	byMachine := draft.Option{Name: "rows-are-machines", Description: "Each row is a machine.",
		Read: func() (draft.Result, error) { return b.Flow(times.Transposed()) }}
	square := times.Width() == len(times.Rows) && b.part.heading == ""
	unsettled := times.Headings == nil && times.Labels == nil && (square || b.jobs == 0)
	if times.Width() > 0 && (unsettled || b.Wants(byMachine.Name)) {
		return b.Choose(draft.First, byJob, byMachine)
	}
	return byJob.Read()
}

// unsized reads rows that have no size line.
func (b block) unsized() (draft.Result, error) {
	result, found, err := b.givenTwice()
	if !found {
		result, err = b.unsizedOnce()
	}
	result.Unsized = true
	return result, err
}

func (b block) unsizedOnce() (draft.Result, error) {
	if b.TooLarge(4) {
		return draft.Result{}, draft.ErrTooMany
	}
	headed := draft.Are(b.Headings.Texts(), words.Machine) || b.HasJobsAcross()
	timesOnly := b.Width() > 0 || b.Headings != nil
	if timesOnly && b.Wants(draft.FlowShop) || headed && !b.halves() {
		return b.flow(b.Matrix)
	}
	options := []draft.Option{b.pairsOption(b.Matrix)}
	if b.halves() {
		options = append(options, b.matrixOptions(b.Rows)...)
	}
	if b.looksLong() {
		for _, option := range options {
			if result, err := option.Read(); err == nil && (b.Wants(option.Name) || draft.IsClassic(result.Instance)) {
				return b.choose(options)
			}
		}
		return draft.Result{}, ErrUnplaced
	}
	if timesOnly {
		options = append(options, b.flowOption(b.Matrix))
	}
	result, err := b.choose(options)
	if err == nil {
		result.Note("There is no line with the numbers of jobs and machines; %s were found.", result.Size())
	}
	return result, err
}

// halves reports whether the second half of the rows has the shape of the first.
func (b block) halves() bool {
	half := len(b.Rows) / 2
	sameNames := b.Labels == nil || slices.Equal(b.Labels[:half].Texts(), b.Labels[half:].Texts())
	sameLength := func(x, y sheet.Row) bool { return len(x.Cells) == len(y.Cells) }
	return sameNames && slices.EqualFunc(b.Rows[:half], b.Rows[half:], sameLength)
}

// looksLong reports whether the rows are few columns wide and come in runs of one job.
func (b block) looksLong() bool {
	firsts := b.Labels
	if width := b.Width(); firsts == nil && (width < 3 || width > 7) {
		return false
	}
	for j := len(firsts); j < len(b.Rows); j++ {
		firsts = append(firsts, b.Rows[j].Cells[0])
	}
	runs := slices.Compact(firsts.Texts())
	distinct := len(slices.Compact(slices.Sorted(slices.Values(firsts.Texts()))))
	if b.Labels != nil {
		return distinct < len(firsts) && !b.halves() || len(runs) < len(firsts)
	}
	inRuns := distinct == len(runs) && 3*len(runs) <= 2*len(firsts)
	return inRuns || b.Headings != nil && distinct < len(firsts) && len(b.Headings) < 6
}
