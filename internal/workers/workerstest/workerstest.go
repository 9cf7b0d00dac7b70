// Package workerstest has workers that run within the test's own process.
package workerstest

import (
	"sync"
	"sync/atomic"
	"testing"

	"shoplab/internal/workers"
)

// Workers starts workers that get nothing but bytes, as a browser's do, and watches them.
type Workers struct {
	// Sent and Received count bytes, as the page sees them.
	Sent, Received atomic.Int64

	mu     sync.Mutex
	deaths []func(error)
}

// NewPool returns a pool of that many workers, which end with the test.
func NewPool(tb testing.TB, size int) (*workers.Pool, *Workers) {
	w := new(Workers)
	return workers.NewPool(size, func(hear func([]byte), died func(error)) workers.Link {
		w.mu.Lock()
		defer w.mu.Unlock()
		w.deaths = append(w.deaths, died)
		toWorker := workers.Serve(port(tb, &w.Received, hear))
		return workers.Link{Post: port(tb, &w.Sent, toWorker), End: func() {}}
	}), w
}

// Kill reports the death of every worker so far.
func (w *Workers) Kill(cause error) {
	w.mu.Lock()
	deaths := w.deaths
	w.deaths = nil
	w.mu.Unlock()
	for _, died := range deaths {
		died(cause)
	}
}

// port delivers messages in order, on a goroutine of its own.
func port(tb testing.TB, bytes *atomic.Int64, hear func([]byte)) (post func([]byte)) {
	queue, ended := make(chan []byte, 1<<12), tb.Context().Done()
	go func() {
		for {
			select {
			case message := <-queue:
				hear(message)
			case <-ended:
				return
			}
		}
	}()
	return func(message []byte) {
		bytes.Add(int64(len(message)))
		select {
		case queue <- message:
		case <-ended:
		}
	}
}
