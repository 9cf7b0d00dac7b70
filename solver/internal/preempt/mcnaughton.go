package preempt

import (
	"fmt"
	"iter"

	"shoplab/instances"
)

// McNaughton is the wrap-around rule: it fills one machine after another up to the
// least makespan, and takes what does not fit to the start of the next.
func McNaughton(in *instances.Instance) iter.Seq[Step] {
	return func(yield func(Step) bool) {
		total, machines, at := in.TotalTime(), len(in.Machines), in.FormatTime
		makespan := LeastMakespan(in)
		explain := func() string {
			return fmt.Sprintf("The longest job takes %s, and the work for each machine is %s / %d = %s: fill each up to %s.",
				at(longestJob(in)), at(total), machines, at(meanLoad(in)), at(makespan))
		}
		if !yield(Step{Job: -1, Text: explain}) {
			return
		}

		var pieces []instances.Piece
		machine, now := 0, int64(0)
		place := func(job int, length int64) {
			if now == makespan && length > 0 {
				machine, now = machine+1, 0
			}
			pieces = append(pieces, instances.Piece{Job: job, Machine: machine, Start: now, End: now + length})
			now += length
		}
		for job := range in.Jobs {
			first, length := len(pieces), duration(in, job)
			switch room := makespan - now; {
			case length == 0:
				pieces = append(pieces, instances.Piece{Job: job})
			case 0 < room && room < length:
				place(job, room)
				place(job, length-room)
			default:
				place(job, length)
			}
			if !yield(Step{pieces, job, func() string { return describeWrap(in, pieces[first:]) }}) {
				return
			}
		}
	}
}

// LeastMakespan is the time up to which the rule fills a machine.
func LeastMakespan(in *instances.Instance) int64 { return max(longestJob(in), meanLoad(in)) }

func longestJob(in *instances.Instance) (longest int64) {
	for job := range in.Jobs {
		longest = max(longest, duration(in, job))
	}
	return longest
}

// meanLoad is exact, by the shop's subdivision of time.
func meanLoad(in *instances.Instance) int64 { return in.TotalTime() / int64(len(in.Machines)) }

func describeWrap(in *instances.Instance, own []instances.Piece) string {
	where := func(piece instances.Piece) string {
		return fmt.Sprintf("on %s from %s to %s",
			in.MachineName(piece.Machine), in.FormatTime(piece.Start), in.FormatTime(piece.End))
	}
	job := fmt.Sprintf("%s (%s)", in.JobName(own[0].Job), in.FormatTime(duration(in, own[0].Job)))
	if len(own) == 1 {
		return job + " fits " + where(own[0]) + "."
	}
	return job + " runs " + where(own[0]) + ", and the rest wraps round: " + where(own[1]) + "."
}
