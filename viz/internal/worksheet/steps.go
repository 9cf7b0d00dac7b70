package worksheet

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"slices"
	"strings"

	"shoplab/instances"
	"shoplab/solver"
	"shoplab/viz/internal/drawing"
	"shoplab/viz/internal/kit"
	"shoplab/viz/internal/phrase"
	"shoplab/viz/internal/shops"
)

// mostStepsOnPaper is how many steps two columns of a page hold.
const mostStepsOnPaper = 30

// framesOf returns every step of a result's replay, or nil if there are more than so many.
// It needs no context of its own: a worksheet's shop takes microseconds.
func framesOf(result *solver.Result, most int) (frames []*solver.Frame) {
	replay, err := solver.NewReplay(context.Background(), result, 0, 0)
	if err != nil || replay.Steps() > most {
		return nil
	}
	for step := 1; step <= replay.Steps(); step++ {
		frame, err := replay.Frame(context.Background(), step)
		if err != nil {
			return nil
		}
		frames = append(frames, frame)
	}
	return frames
}

func numberedSteps(result *solver.Result) (lines []string) {
	for i, frame := range framesOf(result, mostStepsOnPaper) {
		lines = append(lines, fmt.Sprintf("%d. %s", i+1, frame.Text))
	}
	return lines
}

// machineOrders says what each machine starts when. It stands in for more steps than a page holds.
func machineOrders(result *solver.Result) []string {
	in, run := result.Instance, result.BestRun()
	pieces := slices.Clone(run.Pieces)
	if pieces == nil {
		for op, operation := range shops.Operations(in.Assigned(run.Machines)) {
			pieces = append(pieces, instances.Piece{Job: op.Job, Machine: operation.Machine, Start: run.Schedule.Start(op)})
		}
	}
	slices.SortStableFunc(pieces, func(a, b instances.Piece) int { return cmp.Compare(a.Start, b.Start) })
	lines := []string{"The steps are too many for this page. They lead to these starts:"}
	for machine := range in.Machines {
		var starts []string
		for _, piece := range pieces {
			if piece.Machine == machine {
				starts = append(starts, phrase.JobNames(in).Short(piece.Job)+"\u00a0at\u00a0"+in.FormatTime(piece.Start))
			}
		}
		lines = append(lines, in.MachineName(machine)+": "+cmp.Or(strings.Join(starts, ", "), "nothing")+".")
	}
	return lines
}

const mostLinesOfAStep = 6

// fitSteps returns the largest type in which all steps fit, if there is one.
func fitSteps(f kit.Font, steps []string, box kit.Box) (_ kit.Font, fits bool) {
	const leastSize = 7
	for f.Size = math.Floor(f.Size); f.Size >= leastSize; f.Size -= 0.5 {
		lines := 0
		for _, step := range steps {
			lines += len(f.Wrap(step, box.W(), mostLinesOfAStep))
		}
		if float64(lines)*kit.Leading*f.Size <= box.H() {
			return f, true
		}
	}
	return f, false
}

// writeSteps writes the first of the accounts that fits.
func writeSteps(d *drawing.Drawing, box kit.Box, accounts ...[]string) {
	for _, steps := range accounts {
		f, fits := fitSteps(d.Font(1, d.Ink), steps, box)
		if !fits || len(steps) == 0 {
			continue
		}
		if f.Size < d.LeastSize(0) {
			allowSmallType(d)
		}
		for _, step := range steps {
			d.Paragraph(step, &box, f, mostLinesOfAStep)
		}
		return
	}
	d.Note("The worksheet has no room for all of its steps. Make the picture taller.")
}
