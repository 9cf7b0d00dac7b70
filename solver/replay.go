package solver

import (
	"context"
	"errors"
	"fmt"

	"shoplab/instances"
)

// A Replay makes a run again, step by step. Its memory does not grow with use.
// It is for one goroutine at a time.
type Replay interface {
	// Steps returns the number of steps; frames go from 0 to Steps.
	Steps() int
	// Frame returns where the run stood after a step. It fails only if ctx ends.
	Frame(ctx context.Context, step int) (*Frame, error)
	// NextImprovement returns the first later step that gives a new best
	// value, or Steps if none does.
	NextImprovement(ctx context.Context, after int) (int, error)
}

// NotStarted is the start, in a [Frame], of an operation not yet scheduled.
const NotStarted int64 = -1

// A Frame is one step of a replay.
type Frame struct {
	Step int
	// Text says in one line what happened.
	Text string
	// Schedule is the one after the step. It may hold NotStarted and, while
	// machines are still without an order, overlaps.
	Schedule Schedule
	// Machines is nil unless the shop has a choice of machines.
	Machines instances.Assignment
	// Pieces are those so far of a pre-emptive shop. Schedule and Machines have each job's first.
	Pieces []instances.Piece
	// Analysis is nil until Schedule is complete and feasible.
	Analysis *Analysis

	// Swap or Transfer is what an annealer proposed, with the value that it gave or
	// would have given. Both are nil at step 0 and for other methods. Where all machines
	// have one order, Swap joins the first operations of a job and of the last that it passes.
	Swap     *Swap
	Transfer *Transfer
	Taken    bool
	// Change and PenaltyChange are that move's. They and Best are values.
	Change        int64
	PenaltyChange float64
	T             float64
	Best          int64

	// Candidates are the operations that a dispatch rule chose from, and Chosen
	// is the one that it took.
	Candidates []instances.Op
	Chosen     *instances.Op
	// CandidateStarts and CandidateSetups have an entry for each candidate: when its
	// work would have started had it come next on its machine in this frame, and
	// the set-up that would have ended then.
	CandidateStarts, CandidateSetups []int64

	// Workings are the tables of a method that fills some in.
	Workings []Working

	// Birth is that of a generation's best child.
	Birth *Birth

	// Sequenced lists the machines that the shifting bottleneck procedure has
	// given an order, the latest last.
	Sequenced []int

	// Tree is nil but for branch and bound, where Schedule is that of its Node. Ahead
	// holds the arcs that the node fixes towards operations not yet scheduled.
	Tree  *Tree
	Node  int
	Ahead []Arc
}

// NewReplay prepares the replay of result.Phases[phase].Runs[run].
func NewReplay(ctx context.Context, result *Result, phase, run int) (Replay, error) {
	method := result.Settings.Method
	if !method.CanReplay() {
		return nil, fmt.Errorf("%s has no slow motion", method.Title())
	}
	if phase < 0 || phase >= len(result.Phases) || run < 0 || run >= len(result.Phases[phase].Runs) {
		return nil, errors.New("the result has no such run")
	}
	return method.rowFor(result.Instance).replay(ctx, result, phase, run)
}
