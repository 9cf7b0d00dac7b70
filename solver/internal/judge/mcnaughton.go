package judge

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"shoplab/instances"
	"shoplab/solver/internal/preempt"
)

// McNaughton takes the jobs in any order, and fills the machines in any order.
func McNaughton(_ context.Context, c *Case) (*Slip, error) {
	w := wrapping{Case: c, makespan: preempt.LeastMakespan(c.Shop.Instance)}
	w.rows = make([][]instances.Piece, c.Shop.Machines())
	for _, piece := range c.piecesByStart() {
		row := w.rows[piece.Machine]
		if last := len(row) - 1; last >= 0 && row[last].Job == piece.Job && row[last].End == piece.Start {
			row[last].End = piece.End
		} else {
			w.rows[piece.Machine] = append(row, piece)
		}
	}
	if slip := w.badFilling(); slip != nil {
		return slip, nil
	}
	return w.badCut(), nil
}

type wrapping struct {
	*Case
	makespan int64
	// rows has each machine's pieces in order, with those joined that were merely split.
	rows [][]instances.Piece
}

// badFilling finds a gap, a machine that runs over, or a second one that is left part full.
func (w wrapping) badFilling() *Slip {
	var partFull []instances.Piece
	for machine, row := range w.rows {
		name, end := w.machine(int32(machine)), int64(0)
		for _, piece := range row {
			if piece.Start > end {
				return w.pieceSlip(fmt.Sprintf(
					"At time %s, %s goes on filling %s; the schedule leaves it idle until %s.",
					w.time(end), w.Method, name, w.time(piece.Start)), piece)
			}
			end = piece.End
			if end > w.makespan {
				return w.pieceSlip(fmt.Sprintf(
					"On %s, %s stops at the least makespan, %s; the schedule runs %s until %s.",
					name, w.Method, w.time(w.makespan), w.job(w.Shop.First[piece.Job]), w.time(end)), piece)
			}
		}
		if 0 < end && end < w.makespan {
			partFull = append(partFull, row[len(row)-1])
		}
	}
	if len(partFull) < 2 {
		return nil
	}
	return w.pieceSlip(fmt.Sprintf("At time %s, %s goes on filling %s up to %s before it begins another machine.",
		w.time(partFull[0].End), w.Method, w.machine(int32(partFull[0].Machine)), w.time(w.makespan)), partFull[0])
}

// badCut finds a job that is cut other than by wrapping round to a machine not yet filled.
func (w wrapping) badCut() *Slip {
	byJob := make([][]instances.Piece, w.Shop.Jobs())
	for _, piece := range slices.Concat(w.rows...) {
		byJob[piece.Job] = append(byJob[piece.Job], piece)
	}
	wrapsTo := map[int]int{}
	for job, pieces := range byJob {
		if len(pieces) < 2 {
			continue
		}
		slices.SortFunc(pieces, func(a, b instances.Piece) int { return cmp.Compare(a.Start, b.Start) })
		rest, first, name := pieces[0], pieces[1], w.job(w.Shop.First[job])
		wraps := first.End == w.makespan && rest.Start == 0 && rest.Machine != first.Machine
		if len(pieces) > 2 || !wraps {
			return w.pieceSlip(fmt.Sprintf("The schedule interrupts %s at time %s, but %s cuts a job only to wrap it "+
				"round to the next machine.", name, w.time(rest.End), w.Method), pieces...)
		}
		for machine, goesOn := rest.Machine, true; goesOn; machine, goesOn = wrapsTo[machine] {
			if machine == first.Machine {
				return w.pieceSlip(fmt.Sprintf("The schedule wraps %s round to %s, which %s has filled by then.",
					name, w.machine(int32(rest.Machine)), w.Method), pieces...)
			}
		}
		wrapsTo[first.Machine] = rest.Machine
	}
	return nil
}
