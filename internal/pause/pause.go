package pause

import "context"

// Err is ctx.Err for a loop that computes: it pauses if that is due, so that ctx can end.
func Err(ctx context.Context) error {
	IfDue()
	return ctx.Err()
}
