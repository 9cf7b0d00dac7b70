package preempt

import (
	"iter"

	"shoplab/instances"
)

// An Algorithm schedules a pre-emptive shop. Its last step has the whole schedule.
type Algorithm func(*instances.Instance) iter.Seq[Step]

// A Step is one decision. It is valid until the next is taken.
type Step struct {
	// Pieces are all so far, with those that the step begins or makes longer.
	Pieces []instances.Piece
	// Job is the one that the step is about, or -1.
	Job int
	// Text says what was decided, and why.
	Text func() string
}

func duration(in *instances.Instance, job int) int64 { return in.Jobs[job].Operations[0].Duration }
