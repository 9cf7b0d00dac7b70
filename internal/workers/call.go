package workers

import (
	"context"
	"errors"
	"sync"
	"time"

	"shoplab/internal/pause"
)

// stopPatience is how long a worker may take to end a call that was stopped.
const stopPatience = 30 * time.Second

// Call gives a request to the worker that has the fewest, and each of its replies to hear.
// When ctx ends, so does the handler's context, and its last replies still arrive.
func (p *Pool) Call(ctx context.Context, request []byte, hear func(reply []byte) error) error {
	w, call, inbox := p.open()
	if w == nil {
		return lost(errors.New("none is left"))
	}
	defer p.close(w, call)
	w.link.Post(message{begin, call, request}.bytes())
	stopped := ctx.Done()
	var overdue <-chan time.Time
	for {
		select {
		case <-stopped:
			w.link.Post(message{kind: stop, call: call}.bytes())
			stopped, overdue = nil, time.After(stopPatience)
		case <-overdue:
			p.terminate(w, errors.New("it does not answer"))
		case <-inbox.filled:
			for _, m := range inbox.take() {
				if m.kind == end {
					return m.failure()
				}
				pause.IfDue()
				if err := hear(m.body); err != nil {
					w.link.Post(message{kind: stop, call: call}.bytes())
					return err
				}
			}
		}
	}
}

func (p *Pool) open() (chosen *worker, call uint32, in *inbox) {
	p.mu.Lock()
	defer p.mu.Unlock()
	for _, w := range p.workers {
		if w.usable() && (chosen == nil || len(w.calls) < len(chosen.calls)) {
			chosen = w
		}
	}
	if chosen == nil {
		return nil, 0, nil
	}
	p.lastCall++
	in = &inbox{filled: make(chan struct{}, 1)}
	chosen.calls[p.lastCall] = in
	return chosen, p.lastCall, in
}

func (p *Pool) close(w *worker, call uint32) {
	p.mu.Lock()
	defer p.mu.Unlock()
	delete(w.calls, call)
}

// An inbox is a queue without a limit, because a browser's event cannot wait for room.
type inbox struct {
	filled   chan struct{}
	mu       sync.Mutex
	messages []message
}

func (in *inbox) put(m message) {
	in.mu.Lock()
	defer in.mu.Unlock()
	in.messages = append(in.messages, m)
	select {
	case in.filled <- struct{}{}:
	default:
	}
}

func (in *inbox) take() (messages []message) {
	in.mu.Lock()
	defer in.mu.Unlock()
	messages, in.messages = in.messages, nil
	return messages
}
