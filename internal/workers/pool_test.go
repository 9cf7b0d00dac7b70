package workers

import (
	"context"
	"errors"
	"strings"
	"testing"
	"testing/synctest"
)

// silent starts a worker that says the given messages, and never anything else.
func silent(ended *int, says ...message) Starter {
	return func(hear func([]byte), _ func(error)) Link {
		for _, m := range says {
			go hear(m.bytes())
		}
		return Link{Post: func([]byte) {}, End: func() { *ended++ }}
	}
}

func TestWorkDoesWithoutAWorkerThatNeverStarts(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		if count := NewPool(2, silent(new(int))).Ready(t.Context()); count != 0 {
			t.Errorf("%d are ready", count)
		}
	})
}

func TestAWorkerThatCannotStartIsNotTriedAgain(t *testing.T) {
	starts := 0
	pool := NewPool(1, func(_ func([]byte), died func(error)) Link {
		starts++
		go died(errors.New("not found"))
		return Link{End: func() {}}
	})
	if count := pool.Ready(t.Context()) + pool.Ready(t.Context()); count != 0 || starts != 1 {
		t.Errorf("%d are ready after %d starts", count, starts)
	}
}

func TestAWorkerThatIgnoresStopIsReplaced(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		var ended int
		pool := NewPool(1, silent(&ended, message{kind: ready}))
		pool.Ready(t.Context())
		ctx, cancel := context.WithCancel(t.Context())
		cancel()
		err := pool.Call(ctx, nil, nil)
		if err == nil || !strings.Contains(err.Error(), "does not answer") || ended != 1 {
			t.Errorf("%d were ended, with %v", ended, err)
		}
		if count := pool.Ready(t.Context()); count != 1 {
			t.Errorf("%d are ready afterwards", count)
		}
	})
}
