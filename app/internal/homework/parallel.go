package homework

import (
	"context"
	"runtime"
	"sync"

	"golang.org/x/sync/errgroup"
)

// ForEach does count pieces of work on all cores, until one fails or the context ends.
// Progress, unless nil, is told how many are done, one call at a time.
func ForEach(
	ctx context.Context, count int, progress func(done, total int), work func(ctx context.Context, i int) error,
) error {
	group, inner := errgroup.WithContext(ctx)
	group.SetLimit(runtime.GOMAXPROCS(0))
	finished := counter{total: count, report: progress}
	for i := 0; i < count && inner.Err() == nil; i++ {
		group.Go(func() error {
			defer finished.step()
			return work(inner, i)
		})
	}
	if err := group.Wait(); err != nil {
		return err
	}
	return ctx.Err()
}

// A counter reports the steps that several goroutines take, one call at a time.
type counter struct {
	report func(done, total int) // or nil
	total  int

	mutex sync.Mutex
	done  int
}

func (c *counter) step() {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	c.done++
	if c.report != nil {
		c.report(c.done, c.total)
	}
}
