package bottleneck

import (
	"context"
	"math"
	"slices"

	"shoplab/internal/pause"
	"shoplab/solver/internal/bounds"
	"shoplab/solver/internal/minheap"
)

// branchWork limits branches times tasks. The problem is NP-hard, although few
// cases need more than a handful of branches.
const branchWork = 1 << 21

// firstTurn is the number of branches before edge finding and reversals begin.
const firstTurn = 100

// carlier is Carlier's branch and bound for one machine with heads and tails.
type carlier struct {
	given, tasks    []bounds.Task // branches tighten the heads and tails of tasks
	trail           []change
	branches, limit int

	best  []int32 // the best order so far
	value int64   // and its makespan
	exact bool    // whether the search was completed

	order         []int32
	future, ready minheap.Heap
	jackson       bounds.Jackson
}

type change struct {
	task int32
	old  bounds.Task
}

// solve leaves the tasks' best order in c.best. A problem that needs many branches
// often needs few with time reversed, so the two directions take growing turns.
func (c *carlier) solve(ctx context.Context, tasks []bounds.Task) {
	c.given, c.value, c.branches = append(c.given[:0], tasks...), math.MaxInt64, 0
	bound, most := c.jackson.Preemptive(tasks), branchWork/len(tasks)
	reversed := false
	for {
		c.tasks, c.exact = append(c.tasks[:0], c.given...), true
		c.limit = min(2*c.branches+firstTurn, most)
		c.explore(ctx, bound)
		if c.exact || c.branches >= most || pause.Err(ctx) != nil {
			break
		}
		c.reverse()
		reversed = !reversed
	}
	if reversed {
		c.reverse()
	}
}

func (c *carlier) reverse() {
	slices.Reverse(c.best)
	for i, task := range c.given {
		c.given[i].Head, c.given[i].Tail = task.Tail, task.Head
	}
}

func (c *carlier) explore(ctx context.Context, bound int64) {
	c.branches++
	c.schrage()
	if value, _ := evaluate(c.given, c.order); value < c.value {
		c.value, c.best = value, append(c.best[:0], c.order...)
	}
	if bound >= c.value {
		return
	}
	at, last, found := c.interference()
	if !found {
		return
	}
	if c.branches >= c.limit || pause.Err(ctx) != nil {
		c.exact = false
		return
	}
	// In a better order the interfering task precedes or follows the whole set.
	set := bounds.Task{Head: math.MaxInt64, Tail: c.tasks[c.order[last]].Tail}
	for _, i := range c.order[at+1 : last+1] {
		set.Head, set.Duration = min(set.Head, c.tasks[i].Head), set.Duration+c.tasks[i].Duration
	}
	interfering := c.order[at]
	defer c.undo(len(c.trail))
	if c.branches > firstTurn && len(c.tasks) <= maxEdgeTasks {
		c.findEdges(true)
		c.findEdges(false)
	}
	for _, after := range []bool{true, false} {
		mark := len(c.trail)
		c.place(interfering, set, after)
		if next := max(bound, c.jackson.Preemptive(c.tasks)); next < c.value && c.exact {
			c.explore(ctx, next)
		}
		c.undo(mark)
	}
}

// schrage always starts the ready task with the longest tail.
func (c *carlier) schrage() {
	for i, task := range c.tasks {
		c.future.Push(task.Head, int32(i))
	}
	c.order = c.order[:0]
	var now int64
	for len(c.order) < len(c.tasks) {
		if len(c.ready) == 0 {
			now = max(now, c.future[0].Key)
		}
		for len(c.future) > 0 && c.future[0].Key <= now {
			i := c.future.Pop().Item
			c.ready.Push(-c.tasks[i].Tail, i)
		}
		i := c.ready.Pop().Item
		c.order, now = append(c.order, i), now+c.tasks[i].Duration
	}
}

// evaluate returns an order's makespan and the stretch of it that is critical.
func evaluate(tasks []bounds.Task, order []int32) (makespan int64, critical [2]int) {
	var now int64
	var first int
	for at, i := range order {
		if tasks[i].Head > now {
			now, first = tasks[i].Head, at
		}
		now += tasks[i].Duration
		if now+tasks[i].Tail >= makespan {
			makespan, critical = now+tasks[i].Tail, [2]int{first, at}
		}
	}
	return makespan, critical
}

// interference finds the last critical task with a shorter tail than the one that
// ends the critical stretch. Without one, Schrage's order cannot be beaten.
func (c *carlier) interference() (at, last int, found bool) {
	_, critical := evaluate(c.tasks, c.order)
	last = critical[1]
	for at = last - 1; at >= critical[0]; at-- {
		if c.tasks[c.order[at]].Tail < c.tasks[c.order[last]].Tail {
			return at, last, true
		}
	}
	return 0, 0, false
}

// place makes a task follow or precede all of a set.
func (c *carlier) place(i int32, set bounds.Task, after bool) {
	task := &c.tasks[i]
	c.trail = append(c.trail, change{i, *task})
	if after {
		task.Head = max(task.Head, set.Head+set.Duration)
	} else {
		task.Tail = max(task.Tail, set.Duration+set.Tail)
	}
}

func (c *carlier) undo(mark int) {
	for _, change := range slices.Backward(c.trail[mark:]) {
		c.tasks[change.task] = change.old
	}
	c.trail = c.trail[:mark]
}
