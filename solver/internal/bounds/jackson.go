package bounds

import "shoplab/solver/internal/minheap"

// A Task is an operation as one machine sees it: it cannot start before Head,
// and the shop needs at least Tail more after it ends.
type Task struct{ Head, Duration, Tail int64 }

// Jackson holds the working memory of Jackson's rule. Its zero value is ready.
type Jackson struct {
	future, ready minheap.Heap
	left          []int64
}

// Preemptive returns the shortest makespan of tasks that may be interrupted.
// Always working on the ready task with the longest tail achieves it.
func (j *Jackson) Preemptive(tasks []Task) (makespan int64) {
	j.left = j.left[:0]
	for i, task := range tasks {
		j.future.Push(task.Head, int32(i))
		j.left = append(j.left, task.Duration)
	}
	var now int64
	for len(j.future)+len(j.ready) > 0 {
		if len(j.ready) == 0 {
			now = max(now, j.future[0].Key)
		}
		for len(j.future) > 0 && j.future[0].Key <= now {
			i := j.future.Pop().Item
			j.ready.Push(-tasks[i].Tail, i)
		}
		i := j.ready[0].Item
		work := j.left[i]
		if len(j.future) > 0 {
			work = min(work, j.future[0].Key-now)
		}
		now += work
		j.left[i] -= work
		if j.left[i] == 0 {
			j.ready.Pop()
			makespan = max(makespan, now+tasks[i].Tail)
		}
	}
	return makespan
}
