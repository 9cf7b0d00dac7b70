package verify

import (
	"fmt"

	"shoplab/instances"
	"shoplab/internal/pieces"
)

// CheckPieces examines a schedule of a pre-emptive shop. In its faults, an operation's
// Step counts the job's pieces in the order of their starts.
func CheckPieces(in *instances.Instance, list []instances.Piece) Report {
	c := checker{in: in}
	work := c.workOf(list)
	if !c.Feasible() {
		return c.Report
	}
	cut, starts := pieces.Cut(in, list)
	c.Report = Check(cut, starts)
	for j, job := range in.Jobs {
		if needed := job.Operations[0].Duration; work[j] != needed {
			c.add(WrongLength, func() string {
				return fmt.Sprintf("%s takes %s, but its pieces add up to %s",
					in.JobName(j), in.FormatTime(needed), in.FormatTime(work[j]))
			}, instances.Op{Job: j, Step: len(starts[j]) - 1})
		}
	}
	return c.Report
}

// workOf adds up each job's pieces, and faults whatever cannot even be drawn.
func (c *checker) workOf(list []instances.Piece) []int64 {
	misshapen := func(message string) { c.add(WrongShape, func() string { return message }) }
	if c.in.Kind != instances.Preemptive {
		misshapen("the schedule is in pieces, but the shop is not pre-emptive")
		return nil
	}
	work, seen := make([]int64, len(c.in.Jobs)), make([]bool, len(c.in.Jobs))
	for _, piece := range list {
		switch {
		case piece.Job < 0 || piece.Job >= len(c.in.Jobs):
			misshapen("a piece is of a job that does not exist")
			continue
		case piece.Machine < 0 || piece.Machine >= len(c.in.Machines):
			misshapen("a piece of " + c.in.JobName(piece.Job) + " is on a machine that does not exist")
		case piece.End < piece.Start:
			misshapen(fmt.Sprintf("a piece of %s ends at %s, before it starts at %s",
				c.in.JobName(piece.Job), c.in.FormatTime(piece.End), c.in.FormatTime(piece.Start)))
		case piece.Start < -latestStart || piece.End > latestStart:
			misshapen("a piece of " + c.in.JobName(piece.Job) + " is too far from time 0 to calculate with")
		default:
			work[piece.Job] = min(work[piece.Job]+piece.End-piece.Start, latestStart)
		}
		seen[piece.Job] = true
	}
	for j := range seen {
		if !seen[j] {
			misshapen("the schedule has no piece of " + c.in.JobName(j))
		}
	}
	return work
}
