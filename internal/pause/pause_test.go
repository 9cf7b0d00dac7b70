package pause

import (
	"context"
	"errors"
	"testing"
	"time"
)

// Under js, a loop on ctx.Err would never end.
func TestADeadlineEndsALoopThatComputes(t *testing.T) {
	ctx, cancel := context.WithTimeout(t.Context(), 30*time.Millisecond)
	defer cancel()
	var err error
	for err == nil {
		err = Err(ctx)
	}
	if !errors.Is(err, context.DeadlineExceeded) {
		t.Errorf("the loop ended with %v", err)
	}
}
