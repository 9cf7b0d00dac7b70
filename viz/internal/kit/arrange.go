package kit

import "slices"

// SortedIndices returns the numbers below count, in the order of a comparison. Ties keep their order.
func SortedIndices(count int, compare func(a, b int) int) []int {
	indices := make([]int, count)
	for i := range indices {
		indices[i] = i
	}
	slices.SortStableFunc(indices, compare)
	return indices
}

// A pool is neighbouring items that touch, and so move together.
type pool struct {
	count  int
	size   float64
	starts float64 // the sum of where each item would have the pool start
}

func (p pool) start() float64 { return p.starts / float64(p.count) }

// Separate lines items up between 0 and length, in their order and without overlaps. It returns the
// starts that are nearest to the wanted ones, which it finds by pooling adjacent violators.
func Separate(wanted, sizes []float64, length float64) (starts []float64) {
	var pools []pool
	remaining := 0.0
	for i, size := range sizes {
		remaining += size
		next := pool{count: 1, size: size, starts: wanted[i]}
		for len(pools) > 0 {
			last := pools[len(pools)-1]
			if last.start()+last.size <= next.start() {
				break
			}
			next.starts = last.starts + next.starts - last.size*float64(next.count)
			next.count += last.count
			next.size += last.size
			pools = pools[:len(pools)-1]
		}
		pools = append(pools, next)
	}
	at := 0.0
	for _, p := range pools {
		at = max(at, min(p.start(), length-remaining))
		for _, size := range sizes[len(starts):][:p.count] {
			starts = append(starts, at)
			at += size
		}
		remaining -= p.size
	}
	return starts
}
