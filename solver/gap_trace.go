package solver

import (
	"math"
	"slices"
)

// A gapTrace follows the best value and the proved bound of a search as they close
// in, in a few hundred points.
type gapTrace struct {
	points []TracePoint
}

// note takes the largest int64 as the best value while there is no schedule.
func (c *gapTrace) note(iteration int, best, bound int64) {
	const mostPoints = 300
	last := len(c.points) - 1
	if last >= 0 && c.points[last].Best == best && c.points[last].Bound == bound {
		return
	}
	// A change that came within a hundredth of the way after another makes room.
	if last > 0 && c.points[last].Iteration-c.points[last-1].Iteration < c.points[last].Iteration/100 {
		c.points = c.points[:last]
	}
	c.points = append(c.points, TracePoint{Iteration: iteration, Current: best, Best: best, Bound: bound})
	if len(c.points) > mostPoints {
		kept := c.points[:0]
		for i := 0; i < len(c.points); i += 2 {
			kept = append(kept, c.points[i])
		}
		c.points = kept
	}
}

// trace ends with where the search stands, and begins with its first schedule.
func (c *gapTrace) trace(iteration int, best, bound int64) []TracePoint {
	trace := slices.DeleteFunc(slices.Clone(c.points), func(p TracePoint) bool {
		return p.Best == math.MaxInt64 || p.Iteration == iteration
	})
	return append(trace, TracePoint{Iteration: iteration, Current: best, Best: best, Bound: bound})
}
