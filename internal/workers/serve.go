package workers

import (
	"context"
	"sync"
)

// A Handler does a request in a worker, with any number of replies. It returns promptly when ctx ends.
type Handler func(ctx context.Context, request []byte, reply func([]byte)) error

var registered Handler

// Register names the handler of all requests. Package solver does so as it is loaded, which
// keeps the protocol out of its public names.
func Register(handler Handler) { registered = handler }

// Serve makes this program a worker. post sends a message to the pool, and hear takes one from it.
// Neither blocks.
func Serve(post func([]byte)) (hear func([]byte)) {
	s := &server{post: post, cancels: map[uint32]context.CancelFunc{}}
	post(message{kind: ready}.bytes())
	return s.hear
}

type server struct {
	post    func([]byte)
	mu      sync.Mutex
	cancels map[uint32]context.CancelFunc
}

func (s *server) hear(data []byte) {
	m := parse(data)
	if m.kind != begin {
		s.cancel(m.call)
		return
	}
	ctx, cancel := context.WithCancel(context.Background())
	s.mu.Lock()
	defer s.mu.Unlock()
	s.cancels[m.call] = cancel
	go s.handle(ctx, m)
}

func (s *server) handle(ctx context.Context, m message) {
	defer s.cancel(m.call)
	last := message{kind: end, call: m.call}
	err := registered(ctx, m.body, func(body []byte) { s.post(message{reply, m.call, body}.bytes()) })
	if err != nil {
		last.body = []byte(err.Error())
	}
	s.post(last.bytes())
}

func (s *server) cancel(call uint32) {
	s.mu.Lock()
	defer s.mu.Unlock()
	if cancel, ok := s.cancels[call]; ok {
		cancel()
		delete(s.cancels, call)
	}
}
