package tabu

import (
	"context"
	"math/rand/v2"
	"sync/atomic"

	"shoplab/internal/pause"
	"shoplab/solver/internal/general"
)

// pollWork, divided by the work of one, is how many iterations pass
// between two looks at the context. On the largest shops that is one, which may take a
// tenth of a second where many places on a machine are equally good.
const pollWork = 1 << 17

// A task is one tabu search of a plan.
type task struct {
	seed     uint64
	start    func(context.Context, *rand.Rand) general.Solution
	pace     Pace
	patience int64 // iterations without a record that end it
	limit    int64 // iterations at most
	poll     int64 // iterations between two looks at the context

	// Setting peek asks for one unfinished outcome.
	peek     atomic.Bool
	outcomes chan outcome
}

// newTask returns one that starts at a fresh schedule.
func newTask(seed uint64, starts *starts, tenure int, patience int64) *task {
	return &task{seed: seed, start: starts.fresh, pace: Pace{Tenure: tenure, Length: patience}, patience: patience}
}

// resume makes the task start at a good schedule.
func (t *task) resume(solution general.Solution) {
	t.start = func(context.Context, *rand.Rand) general.Solution { return solution }
	t.pace.StayNearStart = true
}

// cross makes the task start at a child of two schedules.
func (t *task) cross(starts *starts, a, b *member) {
	t.start = func(ctx context.Context, rng *rand.Rand) general.Solution { return starts.between(ctx, a, b, rng) }
	t.pace.StayNearStart = true
}

type outcome struct {
	best       *member // nil if the task never began
	iterations int64
	records    []general.Record
	finished   bool // the task has ended
	cut        bool // by its context
}

// hasTime reports whether the task has iterations left, and patience since its last record.
func (t *task) hasTime(iterations int64, last general.Record) bool {
	return iterations < t.limit && iterations-last.Iteration < t.patience
}

// run does the task. Building the start counts as its first iteration.
func (t *task) run(ctx context.Context, shop *general.Shop, s Walker, bound int64) outcome {
	if pause.Err(ctx) != nil {
		return outcome{finished: true, cut: true}
	}
	rng := rand.New(rand.NewPCG(t.seed, 1))
	start := t.start(ctx, rng)
	if pause.Err(ctx) != nil { // the start may have been cut short, which no budget would repeat
		return outcome{finished: true, cut: true}
	}
	s.Start(start, t.pace, rng)
	o := outcome{iterations: 1, records: []general.Record{{Iteration: 1, Value: s.Record()}}}
	last, poll := o.records[0], t.poll
	for s.Record() > bound && t.hasTime(o.iterations, last) && s.Step() {
		o.iterations++
		if s.Record() < last.Value {
			last = general.Record{Iteration: o.iterations, Value: s.Record()}
			o.records = append(o.records, last)
		}
		if o.iterations < poll {
			continue
		}
		poll, o.cut = poll+t.poll, pause.Err(ctx) != nil
		if o.cut {
			break
		}
		if t.peek.Swap(false) && len(t.outcomes) == 0 {
			o.best = newMember(shop, s.Best(), s.Record())
			t.outcomes <- o
		}
	}
	o.best, o.finished = newMember(shop, s.Best(), s.Record()), true
	return o
}
