package dispatch

import (
	"cmp"
	"math"
	"math/bits"

	"shoplab/solver/internal/general"
	"shoplab/solver/internal/graph"
	"shoplab/solver/internal/portable"
)

// A Priority is what a rule compares: Value / Per, or for ATC the logarithm of its
// index. A job without a due date has none under the rules that need one.
type Priority struct {
	Value, Per int64
	Log        float64
	None       bool
	// Own stands in for the rest under a formula. It holds until the next choice.
	Own *Evaluation
}

// Ties reports whether neither priority is ahead.
func (p Priority) Ties(other Priority) bool {
	if p.Own != nil {
		return p.Own.Result.Compare(other.Own.Result) == 0
	}
	return p.None == other.None && p.Log == other.Log && compareRatios(p, other) == 0
}

// A candidateSet sums up the candidates for one machine at one time.
type candidateSet struct {
	machine                 int32
	time                    int64
	meanDuration, meanSetup float64
}

func (r Rule) prefersHigh() bool { return r == LPT || r == MWKR || r == MOR || r == WSPT || r == ATC }

// compare puts the preferred candidate first.
func (r Rule) compare(a, b Candidate) int {
	if r == Formula {
		return cmp.Or(a.Own.Result.Compare(b.Own.Result), cmp.Compare(a.Op, b.Op))
	}
	if a.None != b.None {
		return cmp.Compare(flag(a.None), flag(b.None))
	}
	order := cmp.Or(cmp.Compare(a.Log, b.Log), compareRatios(a.Priority, b.Priority))
	if r.prefersHigh() {
		order = -order
	}
	return cmp.Or(order, cmp.Compare(a.Op, b.Op))
}

func flag(condition bool) int {
	if condition {
		return 1
	}
	return 0
}

// compareRatios is exact, since Smith's rule is called optimal.
func compareRatios(a, b Priority) int {
	if a.Per == b.Per || a.Value < 0 != (b.Value < 0) {
		return cmp.Compare(a.Value, b.Value)
	}
	if a.Value < 0 {
		a, b = Priority{Value: -b.Value, Per: b.Per}, Priority{Value: -a.Value, Per: a.Per}
	}
	aHigh, aLow := bits.Mul64(uint64(a.Value), uint64(b.Per))
	bHigh, bLow := bits.Mul64(uint64(b.Value), uint64(a.Per))
	return cmp.Or(cmp.Compare(aHigh, bHigh), cmp.Compare(aLow, bLow))
}

func (d *dispatcher) priority(op graph.Op, duration int64, c candidateSet) Priority {
	job := int(d.shop.Job[op])
	work, due := duration+d.tails[op], d.shop.Instance.Jobs[job].Due
	switch d.Rule {
	case SPT, LPT:
		return Priority{Value: duration, Per: 1}
	case FIFO:
		return Priority{Value: d.arrivals[op], Per: 1}
	case MWKR:
		return Priority{Value: work, Per: 1}
	case MOR:
		return Priority{Value: d.left[job], Per: 1}
	case WSPT:
		return Priority{Value: d.weights[job], Per: duration}
	case ATC:
		return d.apparentCost(op, duration, c)
	case Random:
		return Priority{}
	}
	switch {
	case due == nil:
		return Priority{None: true}
	case d.Rule == EDD:
		return Priority{Value: *due, Per: 1}
	case d.Rule == MS:
		return Priority{Value: *due - work - c.time, Per: 1}
	}
	return Priority{Value: *due - c.time, Per: work}
}

// apparentCost works in logarithms, because the index of a job with much slack is
// too small for a float64. In a shop without due dates no job has slack.
func (d *dispatcher) apparentCost(op graph.Op, duration int64, c candidateSet) Priority {
	job := d.shop.Job[op]
	if d.weights[job] == 0 {
		return Priority{Log: math.Inf(-1)}
	}
	if d.logOf[op] != duration {
		d.logOf[op], d.logRatio[op] = duration, portable.Log(float64(d.weights[job])/float64(duration))
	}
	p, due := Priority{Log: d.logRatio[op]}, d.shop.Instance.Jobs[job].Due
	p.None = due == nil && d.shop.Parts.DueDates
	if due != nil {
		p.Log -= float64(max(*due-duration-d.tails[op]-c.time, 0)) / (d.LookAhead * c.meanDuration)
	}
	if c.meanSetup > 0 {
		setup := d.floor.Setup(op, general.Choice{Machine: c.machine, Duration: duration})
		p.Log -= float64(setup) / (d.SetupScale * c.meanSetup)
	}
	return p
}
