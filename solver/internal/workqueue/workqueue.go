package workqueue

import (
	"slices"
	"sync"
)

// A Queue holds the numbers of the runs that one worker has still to make, in order.
// The first is under way, and is never stolen.
type Queue struct {
	pool    *pool
	numbers []int
}

type pool struct {
	sync.Mutex
	queues []*Queue
}

// Split shares out the numbers from 0 to runs − 1 in turn. No queue is empty.
func Split(runs, workers int) []*Queue {
	p := new(pool)
	for range min(runs, workers) {
		p.queues = append(p.queues, &Queue{pool: p})
	}
	for number := range runs {
		queue := p.queues[number%len(p.queues)]
		queue.numbers = append(queue.numbers, number)
	}
	return p.queues
}

// Numbers returns what the queue holds now.
func (q *Queue) Numbers() []int {
	q.pool.Lock()
	defer q.pool.Unlock()
	return slices.Clone(q.numbers)
}

// IsNext reports whether a number is the queue's first.
func (q *Queue) IsNext(number int) bool {
	q.pool.Lock()
	defer q.pool.Unlock()
	return len(q.numbers) > 0 && q.numbers[0] == number
}

// Done takes away the first number, and returns how many are left.
func (q *Queue) Done() int {
	q.pool.Lock()
	defer q.pool.Unlock()
	q.numbers = q.numbers[1:]
	return len(q.numbers)
}

// Steal fills an empty queue with the later half of the fullest, and reports whether that is anything.
func (q *Queue) Steal() bool {
	q.pool.Lock()
	defer q.pool.Unlock()
	fullest := slices.MaxFunc(q.pool.queues, func(a, b *Queue) int { return len(a.numbers) - len(b.numbers) })
	kept := (len(fullest.numbers) + 1) / 2
	fullest.numbers, q.numbers = fullest.numbers[:kept], fullest.numbers[kept:]
	return len(q.numbers) > 0
}
