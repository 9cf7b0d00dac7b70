package dispatch

import (
	"cmp"
	"math"

	"shoplab/solver/internal/formula"
	"shoplab/solver/internal/ratio"
)

// A Priority is what a rule compares: Value / Per, or for ATC the logarithm of its
// index. A job without a due date has none under the rules that need one.
type Priority struct {
	Value, Per int64
	Log        float64
	None       bool
	// Own stands in for the rest under a formula, in a list of candidates.
	Own *Evaluation

	result formula.Number // of a formula
}

// Ties reports whether neither priority is ahead.
func (p Priority) Ties(other Priority) bool {
	if p.Own != nil {
		return p.Own.Result.Compare(other.Own.Result) == 0
	}
	return p.None == other.None && p.Log == other.Log && compareRatios(&p, &other) == 0
}

func (r Rule) prefersHigh() bool { return r == LPT || r == MWKR || r == MOR || r == WSPT || r == ATC }

// compare puts the preferred candidate first.
func (r Rule) compare(a, b *Candidate) int {
	var order int
	switch {
	case r == Formula:
		order = a.result.Compare(b.result)
	case a.None != b.None:
		return cmp.Compare(flag(a.None), flag(b.None))
	case r == ATC:
		order = cmp.Compare(a.Log, b.Log)
	default:
		order = compareRatios(&a.Priority, &b.Priority)
	}
	switch {
	case order == 0:
		return cmp.Compare(a.Op, b.Op)
	case r.prefersHigh():
		return -order
	}
	return order
}

func flag(condition bool) int {
	if condition {
		return 1
	}
	return 0
}

// compareRatios is exact, since Smith's rule is called optimal.
func compareRatios(a, b *Priority) int {
	if a.Per == b.Per || a.Value < 0 != (b.Value < 0) {
		return cmp.Compare(a.Value, b.Value)
	}
	if a.Value < 0 {
		return -ratio.Compare(-a.Value, a.Per, -b.Value, b.Per)
	}
	return ratio.Compare(a.Value, a.Per, b.Value, b.Per)
}

// value makes a candidate of an operation, without its start. It fills c, since to copy
// candidates about would take longer than to value them.
func (d *dispatcher) value(c *Candidate, q queuedOperation, set *candidateSet) {
	job := d.shop.Job[q.op]
	work, due := q.duration+d.tails[q.op], d.dues[job]
	*c = Candidate{Op: q.op}
	switch {
	case d.Rule == Formula:
		c.result = d.evaluate(q, set)
	case d.Rule == ATC:
		c.Log, c.None = d.apparentCost(q, set)
	case d.Rule == SPT, d.Rule == LPT:
		c.Value, c.Per = q.duration, 1
	case d.Rule == FIFO:
		c.Value, c.Per = d.arrivals[q.op], 1
	case d.Rule == MWKR:
		c.Value, c.Per = work, 1
	case d.Rule == MOR:
		c.Value, c.Per = d.left[job], 1
	case d.Rule == WSPT:
		c.Value, c.Per = d.weights[job], q.duration
	case d.Rule == Random: // all tie
	case due == never:
		c.None = true
	case d.Rule == EDD:
		c.Value, c.Per = due, 1
	case d.Rule == MS:
		c.Value, c.Per = due-work-set.time, 1
	case d.Rule == CR:
		c.Value, c.Per = due-set.time, work
	}
}

// apparentCost works in logarithms, because the index of a job with much slack is
// too small for a float64. In a shop without due dates no job has slack.
func (d *dispatcher) apparentCost(q queuedOperation, set *candidateSet) (log float64, none bool) {
	job := d.shop.Job[q.op]
	if d.weights[job] == 0 {
		return math.Inf(-1), false
	}
	log, due := q.logRatio, d.dues[job]
	if due != never {
		log -= float64(max(due-q.duration-d.tails[q.op]-set.time, 0)) / (d.LookAhead * set.meanDuration)
	}
	if set.meanSetup > 0 {
		log -= float64(d.floor.Setup(q.op, q.on(set.machine))) / (d.SetupScale * set.meanSetup)
	}
	return log, due == never && d.shop.Parts.DueDates
}
