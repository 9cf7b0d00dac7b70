package exact

import (
	"shoplab/solver/internal/general"
	"shoplab/solver/internal/lcg"
)

// A worker is one model of a portfolio, with what it found in its last round.
type worker struct {
	*model
	found   general.Solution
	refuted bool  // no schedule meets the target
	guided  int64 // the value of the schedule that it follows
}

func newWorker(shop *general.Shop, style lcg.Style, kinds ...func(*machine)) *worker {
	return &worker{model: newModel(shop, style, kinds...), guided: noTarget}
}

// improve searches for some steps, lowering the target with every schedule found.
func (w *worker) improve(best Result, steps int64) {
	limit := w.Work + steps
	w.aim(best.Value - 1)
	if best.Value < w.guided {
		w.follow(best.Solution)
		w.guided = best.Value
	}
	w.found = general.Solution{}
	for {
		outcome := w.Search(limit)
		if outcome != lcg.Solved {
			w.refuted = outcome == lcg.Refuted
			return
		}
		w.found = w.solution()
		w.guided = w.shop.Time(w.found).Value
		if w.guided > w.target {
			panic("exact: a schedule misses its model's target")
		}
		w.aim(w.guided - 1)
		w.follow(w.found)
	}
}
