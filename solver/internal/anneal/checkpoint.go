package anneal

import "slices"

func (a *annealer) Checkpoint() (restore func()) {
	progress, source, path, swaps := a.Progress, *a.source, slices.Clone(a.path), slices.Clone(a.swaps)
	current, best := slices.Clone(a.Graph.Sequence()), slices.Clone(a.bestSequence)
	return func() {
		a.Progress, *a.source = progress, source
		a.path, a.swaps = append(a.path[:0], path...), append(a.swaps[:0], swaps...)
		a.Graph.Load(current)
		copy(a.bestSequence, best)
	}
}

func (a *generalAnnealer) Checkpoint() (restore func()) {
	progress, source, path, offers := a.Progress, *a.source, slices.Clone(a.path), slices.Clone(a.offers)
	current, best := a.Graph.Solution().Clone(), a.best.Clone()
	return func() {
		a.Progress, *a.source = progress, source
		a.path, a.offers = append(a.path[:0], path...), append(a.offers[:0], offers...)
		a.Graph.Load(current)
		a.best = best.Clone()
		a.weighJobs()
	}
}
