package timetable

import (
	"cmp"
	"errors"
	"fmt"
	"math/big"
	"slices"

	"shoplab/instances"
	"shoplab/instances/formats/internal/draft"
)

// toPieces is toTicks for a pre-emptive shop, whose jobs have any number of entries.
// Times stand as they are written, unless they fit better as rounded fractions.
func toPieces(c *draft.Context, in *instances.Instance, entries [][]entry) (*Timetable, error) {
	asWritten, err := readPieces(in, entries, newTimeReader(in, false))
	restoring := newTimeReader(in, true)
	asFractions, fractionsErr := readPieces(in, entries, restoring)
	if fractionsErr != nil {
		return asWritten, err
	}
	if restoring.restored == "" || err == nil && standsAsWritten(asWritten, asFractions) {
		return asWritten, err
	}
	c.Note("Rounded times were taken for fractions, which fit the durations: %s.", restoring.restored)
	return asFractions, nil
}

// standsAsWritten settles a tie for the written times, unless they have all the decimals that a file can give.
func standsAsWritten(asWritten, asFractions *Timetable) bool {
	more := asWritten.misfits() - asFractions.misfits()
	return more < 0 || more == 0 && asWritten.Instance.Decimals < instances.MaxDecimals
}

// A span is an entry's times in the file's units. The duration may be nil.
type span struct {
	entry
	from, to, length *big.Rat
}

func readPieces(in *instances.Instance, entries [][]entry, k *timeReader) (*Timetable, error) {
	spans := make([][]span, len(entries))
	for j, own := range entries {
		for _, e := range own {
			s, err := readSpan(in, j, e, len(own) == 1, k)
			if err != nil {
				return nil, err
			}
			spans[j] = append(spans[j], s)
		}
		slices.SortStableFunc(spans[j], func(a, b span) int { return a.from.Cmp(b.from) })
	}
	in, err := refined(in, k.places)
	if err != nil {
		return nil, err
	}
	t := &Timetable{Instance: in}
	for j, own := range spans {
		for number, s := range own {
			if err := t.addPiece(instances.Op{Job: j, Step: number}, s); err != nil {
				return nil, err
			}
		}
	}
	return t, nil
}

// readSpan completes an entry's times. One is enough for a job that is unbroken.
func readSpan(in *instances.Instance, j int, e entry, unbroken bool, k *timeReader) (span, error) {
	s := span{entry: e}
	for _, time := range []struct {
		what, text string
		value      **big.Rat
	}{{"start", e.start, &s.from}, {"end", e.end, &s.to}, {"duration", e.duration, &s.length}} {
		var err error
		if *time.value, err = k.read(e.Place, time.what, time.text); err != nil {
			return s, err
		}
	}
	length := s.length
	if length == nil && unbroken {
		length = big.NewRat(in.Jobs[j].Operations[0].Duration, in.TicksPerUnit())
	}
	switch {
	case s.from != nil && s.to != nil:
	case s.from == nil && s.to == nil:
		return s, draft.Faultf(e.Place, "the start is missing")
	case length == nil:
		return s, draft.Faultf(e.Place, "%s is in pieces, so each needs two of start, end and duration", in.JobName(j))
	case s.to == nil:
		s.to = new(big.Rat).Add(s.from, length)
	default:
		s.from = new(big.Rat).Sub(s.to, length)
	}
	if s.to.Cmp(s.from) < 0 {
		return s, draft.Faultf(e.Place, "this piece of %s ends before it starts", in.JobName(j))
	}
	return s, nil
}

// addPiece is given a job's pieces in order; the op's Step counts them.
func (t *Timetable) addPiece(op instances.Op, s span) error {
	in := t.Instance
	if s.on == 0 && len(in.Machines) > 1 {
		return draft.Faultf(s.Place, `the schedule does not say on which machine %s runs; give it a column "machine"`,
			in.JobName(op.Job))
	}
	fits := true
	ticks := func(time *big.Rat) int64 {
		count := multiplied(time, in.TicksPerUnit()).Num()
		fits = fits && count.IsInt64()
		return count.Int64()
	}
	piece := instances.Piece{Job: op.Job, Machine: max(s.on-1, 0), Start: ticks(s.from), End: ticks(s.to)}
	if !fits {
		return draft.Faultf(s.Place, "the times are too large for a schedule with so many decimals")
	}
	t.Pieces = append(t.Pieces, piece)
	if op.Step == 0 {
		t.Starts = append(t.Starts, []int64{piece.Start})
	}
	if op.Step == 0 && len(in.Machines) > 1 {
		t.Machines = append(t.Machines, []int{piece.Machine})
	}
	// Beside a start and an end, the duration may also be the whole job's.
	lengths := []int64{piece.End - piece.Start, in.Jobs[op.Job].Operations[0].Duration}
	if s.length != nil && !slices.Contains(lengths, ticks(s.length)) && len(t.Misstated) < mostMisstated {
		slip := draft.Faultf(s.Place, "a piece of %s from %s to %s does not last %s",
			in.JobName(op.Job), s.start, s.end, s.duration)
		t.Misstated = append(t.Misstated, Misstatement{op, slip.Error()})
	}
	return nil
}

// misfits counts the wrong lengths of pieces, the overlaps on a machine, and the jobs whose
// pieces do not add up.
func (t *Timetable) misfits() int {
	work := make([]int64, len(t.Instance.Jobs))
	count, freeAt := len(t.Misstated), make([]int64, len(t.Instance.Machines))
	byStart := func(a, b instances.Piece) int { return cmp.Compare(a.Start, b.Start) }
	for _, piece := range slices.SortedStableFunc(slices.Values(t.Pieces), byStart) {
		if piece.Start < freeAt[piece.Machine] {
			count++
		}
		work[piece.Job] += piece.End - piece.Start
		freeAt[piece.Machine] = piece.End
	}
	for j, job := range t.Instance.Jobs {
		if work[j] != job.Operations[0].Duration {
			count++
		}
	}
	return count
}

// unbroken gives a pre-emptive shop's timetable a piece for each job.
func (t *Timetable) unbroken() {
	for j, job := range t.Instance.Assigned(t.Machines).Jobs {
		op, start := job.Operations[0], t.Starts[j][0]
		t.Pieces = append(t.Pieces, instances.Piece{Job: j, Machine: op.Machine, Start: start, End: start + op.Duration})
	}
}

// assignPieces is assignJob for a pre-emptive shop.
func assignPieces(in *instances.Instance, j int, own []placed) (pieces []entry, err error) {
	if len(own) == 0 {
		return nil, fmt.Errorf("the schedule has no row for %s", in.JobName(j))
	}
	for _, p := range own {
		pieces = append(pieces, p.entry)
	}
	return pieces, nil
}

// orPreemptive adds to the error about a job's many rows that they may be pieces.
func orPreemptive(in *instances.Instance, err error) error {
	const advice = "%w; if jobs may be interrupted, give --as preemptive"
	if _, refused := in.As(instances.Preemptive); refused != nil {
		return err
	}
	if fault, placed := errors.AsType[*draft.Fault](err); placed {
		return draft.Faultf(fault.Place, advice, fault.Cause)
	}
	return fmt.Errorf(advice, err)
}
