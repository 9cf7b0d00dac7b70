package workers

import (
	"context"
	"fmt"
	"slices"
	"sync"
	"time"
)

// startPatience is how long work waits for a worker to start, before it does without.
const startPatience = 10 * time.Second

// A Link leads to one worker. Neither function blocks, or calls back before it returns.
type Link struct {
	Post func(message []byte)
	End  func()
}

// A Starter starts a worker. hear takes its messages in order, and died is told if it fails,
// or cannot start. Neither blocks, and neither may be called before the Starter returns.
type Starter func(hear func(message []byte), died func(cause error)) Link

// A Pool is a fixed number of workers. It is safe for concurrent use.
type Pool struct {
	start Starter

	mu       sync.Mutex
	workers  []*worker
	lastCall uint32
}

type worker struct {
	link          Link
	began         time.Time
	settled       chan struct{} // closed once it has started or died
	started, dead bool
	calls         map[uint32]*inbox
}

func (w *worker) usable() bool { return w.started && !w.dead }

// NewPool starts the workers at once, so that they are there when they are needed.
func NewPool(size int, start Starter) *Pool {
	p := &Pool{start: start}
	p.mu.Lock()
	defer p.mu.Unlock()
	for range size {
		p.workers = append(p.workers, p.launch())
	}
	return p
}

// launch needs the lock, which holds back the worker's news until its link is known.
func (p *Pool) launch() *worker {
	w := &worker{began: time.Now(), settled: make(chan struct{}), calls: map[uint32]*inbox{}}
	w.link = p.start(func(data []byte) { p.hear(w, parse(data)) }, func(cause error) { p.terminate(w, cause) })
	return w
}

type poolKey struct{}

// With returns a context whose solves go to a pool, unless that is nil.
func With(ctx context.Context, pool *Pool) context.Context {
	return context.WithValue(ctx, poolKey{}, pool)
}

// From returns the context's pool, or nil.
func From(ctx context.Context) *Pool {
	pool, _ := ctx.Value(poolKey{}).(*Pool)
	return pool
}

// Ready waits for the workers that are starting, and returns how many take calls.
// At 0, as for a nil pool, the caller does the work itself.
func (p *Pool) Ready(ctx context.Context) (count int) {
	if p == nil {
		return 0
	}
	for _, w := range p.replaceDead() {
		select {
		case <-w.settled:
		case <-ctx.Done():
		case <-time.After(startPatience - time.Since(w.began)):
		}
	}
	p.mu.Lock()
	defer p.mu.Unlock()
	for _, w := range p.workers {
		if w.usable() {
			count++
		}
	}
	return count
}

// replaceDead returns the workers. One that never started gets no successor, which would fail too.
func (p *Pool) replaceDead() []*worker {
	p.mu.Lock()
	defer p.mu.Unlock()
	for i, w := range p.workers {
		if w.started && w.dead {
			p.workers[i] = p.launch()
		}
	}
	return slices.Clone(p.workers)
}

func (p *Pool) hear(w *worker, m message) {
	p.mu.Lock()
	defer p.mu.Unlock()
	if m.kind == ready && !w.started && !w.dead {
		w.started = true
		close(w.settled)
	} else if inbox, ok := w.calls[m.call]; ok {
		inbox.put(m)
	}
}

// terminate ends a worker, and its calls with an error.
func (p *Pool) terminate(w *worker, cause error) {
	p.mu.Lock()
	defer p.mu.Unlock()
	if w.dead {
		return
	}
	w.dead = true
	w.link.End()
	if !w.started {
		close(w.settled)
	}
	for _, inbox := range w.calls {
		inbox.put(message{kind: end, body: []byte(lost(cause).Error())})
	}
}

func lost(cause error) error {
	return fmt.Errorf("the browser's worker broke off the solve (%w). "+
		"Run it again; if memory ran out, choose fewer runs or use the desktop program", cause)
}
