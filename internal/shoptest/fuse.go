package shoptest

import (
	"context"
	"sync/atomic"
	"testing"
)

// A Fuse is a context that ends when it has been asked a number of times, so that a test
// can stop a computation at any point without a clock.
type Fuse struct {
	context.Context
	left atomic.Int64
	stop context.CancelFunc
}

// NewFuse returns a context whose Err is nil for so many looks.
func NewFuse(tb testing.TB, looks int) *Fuse {
	f := &Fuse{}
	f.Context, f.stop = context.WithCancel(tb.Context())
	f.left.Store(int64(looks))
	return f
}

// Err counts as a look.
func (f *Fuse) Err() error {
	if f.left.Add(-1) < 0 {
		f.stop()
	}
	return f.Context.Err()
}

// Blown reports whether the looks ran out.
func (f *Fuse) Blown() bool { return f.left.Load() < 0 }
