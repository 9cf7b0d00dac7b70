package timetable

import (
	"cmp"
	"errors"

	"shoplab/instances"
	"shoplab/instances/formats/internal/draft"
	"shoplab/internal/decimal"
	"shoplab/internal/misfit"
	"shoplab/internal/sheet"
)

const mostMisstated = 1000

// A Timetable has a start, in its instance's ticks, for every operation.
type Timetable struct {
	Instance *instances.Instance
	Starts   [][]int64
	// Machines is nil without a choice of machines.
	Machines instances.Assignment
	// Pieces is nil unless the shop is pre-emptive. Starts and Machines then have each job's first.
	Pieces    []instances.Piece
	Misstated []Misstatement
}

// A Misstatement is an end or a duration that contradicts the instance.
type Misstatement struct {
	Op      instances.Op
	Message string
}

// toTicks turns the entries' times into starts, and holds their ends and
// durations against the instance's.
func toTicks(c *draft.Context, in *instances.Instance, entries [][]entry) (*Timetable, error) {
	if in.Kind == instances.Preemptive {
		return toPieces(c, in, entries)
	}
	places, rounded := in.Decimals, false
	for _, row := range entries {
		for _, e := range row {
			n, err := parse(e.Place, "start", cmp.Or(e.start, e.end))
			if err != nil {
				return nil, err
			}
			places = max(places, n.Places)
			if n.Rounded && !rounded {
				rounded = true
				c.Note("Times such as %s were rounded to %d decimals.", cmp.Or(e.start, e.end), instances.MaxDecimals)
			}
		}
	}
	in, err := refined(in, places)
	if err != nil {
		return nil, err
	}
	t := &Timetable{Instance: in, Starts: make([][]int64, len(entries))}
	t.Machines, err = machinesOf(in, entries)
	if err != nil {
		return nil, err
	}
	assigned := in.Assigned(t.Machines)
	for j, row := range entries {
		t.Starts[j] = make([]int64, len(row))
		for step, e := range row {
			if err := t.place(assigned, instances.Op{Job: j, Step: step}, e); err != nil {
				return nil, err
			}
		}
	}
	// So many slips mean another instance, or other units.
	if len(t.Misstated) > min(in.OperationCount()/2, mostMisstated) {
		return nil, misfit.Mark(errors.New(t.Misstated[0].Message))
	}
	t.startImplied(c, entries)
	return t, nil
}

func parse(place sheet.Place, what, text string) (decimal.Number, error) {
	number, _ := draft.CutUnit(text)
	n, err := decimal.Parse(number)
	if text == "" {
		return n, draft.Faultf(place, "the %s is missing", what)
	}
	if err != nil {
		return n, draft.Faultf(place, "the %s %s %w", what, sheet.Quote(text), err)
	}
	return n, nil
}

// refined returns the instance with so many decimals.
func refined(in *instances.Instance, places int) (*instances.Instance, error) {
	if places == in.Decimals {
		return in, nil
	}
	finer := in.Clone()
	finer.Decimals = places
	factor := finer.TicksPerUnit() / in.TicksPerUnit()
	fits := true
	scale := func(ticks *int64) {
		fits = fits && max(*ticks, -*ticks) <= instances.MaxTotalTime/factor
		*ticks *= factor
	}
	for j := range finer.Jobs {
		job := &finer.Jobs[j]
		scale(&job.Release)
		if job.Due != nil {
			scale(job.Due)
		}
		for step := range job.Operations {
			scale(&job.Operations[step].Duration)
		}
		for _, others := range job.Alternatives {
			for i := range others {
				scale(&others[i].Duration)
			}
		}
	}
	for m := range finer.Details {
		scale(&finer.Details[m].Release)
		for i := range finer.Details[m].Setups {
			scale(&finer.Details[m].Setups[i].Time)
		}
	}
	if !fits || finer.Validate() != nil {
		return nil, errors.New("the starts have too many decimals for durations as long as these")
	}
	return finer, nil
}

func (t *Timetable) place(in *instances.Instance, op instances.Op, e entry) error {
	duration := in.Operation(op).Duration
	misstate := func(format string, args ...any) {
		t.Misstated = append(t.Misstated, Misstatement{op, draft.Faultf(e.Place, format, args...).Error()})
	}
	start, _, err := ticksOf(in, e.Place, "start", e.start)
	end, number, endErr := ticksOf(in, e.Place, "end", e.end)
	if err := cmp.Or(err, endErr); err != nil {
		return err
	}
	if e.start == "" {
		start = end - duration
	}
	t.Starts[op.Job][op.Step] = start
	gap := end - duration - start
	agrees := gap == 0 || number.Rounded && max(gap, -gap) <= 1
	if e.end != "" && (number.Places > in.Decimals || !agrees) {
		misstate("%s takes %s, so it cannot run from %s to %s", in.OpName(op), in.FormatTime(duration), e.start, e.end)
	} else if n, err := parse(e.Place, "duration", e.duration); err == nil {
		if ticks, _ := n.Ticks(in.Decimals); ticks != duration || n.Places > in.Decimals {
			misstate("%s takes %s in the instance, not %s", in.OpName(op), in.FormatTime(duration), e.duration)
		}
	}
	return nil
}

// ticksOf returns 0 for a time that is not given.
func ticksOf(in *instances.Instance, place sheet.Place, what, text string) (ticks int64, n decimal.Number, err error) {
	if text == "" {
		return 0, n, nil
	}
	n, err = parse(place, what, text)
	if err != nil {
		return 0, n, err
	}
	ticks, err = n.Ticks(in.Decimals)
	if err != nil {
		err = draft.Faultf(place, "the %s %s %w", what, sheet.Quote(text), err)
	}
	return ticks * max(in.Subdivision, 1), n, err
}
