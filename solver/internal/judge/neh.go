package judge

import (
	"context"
	"slices"

	"shoplab/solver/internal/graph"
	"shoplab/solver/internal/textbook"
)

// NEH never changes the order of the jobs that it has placed, so the schedule shows where
// each went. What is left to try is the order in which equally long jobs have their turns.
func NEH(ctx context.Context, c *Case) (*Slip, error) {
	n := insertions{Case: c, budget: budget{ctx: ctx}, trials: textbook.NewTrials(c.Shop), seen: map[string]bool{}}
	n.order, n.placed = c.jobOrder(), make([]byte, c.Shop.Jobs())
	if n.insertRest() {
		return c.against(textbook.InOrder(c.Shop, n.order), c.job), nil
	}
	return n.furthest, n.err
}

type insertions struct {
	*Case
	budget
	trials textbook.Trials
	order  []int
	placed []byte // by job
	seen   map[string]bool
	// furthest is the slip that came after the most insertions, of which there were depth.
	furthest *Slip
	depth    int
}

// insertRest reports whether the jobs that are left can all go where the schedule has them.
func (n *insertions) insertRest() bool {
	if n.seen[string(n.placed)] {
		return false
	}
	n.seen[string(n.placed)] = true
	longest := int64(-1)
	for job, placed := range n.placed {
		if placed == 0 {
			longest = max(longest, n.Shop.Instance.JobTime(job))
		}
	}
	for job, placed := range n.placed {
		if placed == 0 && n.Shop.Instance.JobTime(job) == longest && n.spend(n.Shop.Ops()) {
			n.placed[job] = 1
			if n.isWellPlaced(job) && n.insertRest() {
				return true
			}
			n.placed[job] = 0
		}
	}
	return longest < 0
}

func (n *insertions) isWellPlaced(job int) bool {
	partial := slices.DeleteFunc(slices.Clone(n.order), func(other int) bool { return n.placed[other] == 0 })
	taken := slices.Index(partial, job)
	others := slices.Delete(slices.Clone(partial), taken, taken+1)
	makespanAt, best := n.trials(others, job), taken
	for at := range partial {
		if makespanAt(at) < makespanAt(best) {
			best = at
		}
	}
	if best != taken && len(partial) > n.depth {
		n.depth = len(partial)
		n.furthest = n.slip([]graph.Op{n.Shop.First[job]},
			"On inserting %s, %s keeps the order %s (makespan %s), not %s (%s).", n.job(n.Shop.First[job]), n.Method,
			n.names(slices.Insert(slices.Clone(others), best, job)), n.time(makespanAt(best)),
			n.names(partial), n.time(makespanAt(taken)))
	}
	return best == taken
}
