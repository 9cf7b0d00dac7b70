package instances

import (
	"fmt"
	"math/big"
	"strconv"
)

// Weight returns a job's weight in units of 10^-WeightDecimals.
func (in *Instance) Weight(job int) int64 {
	if weight := in.Jobs[job].Weight; weight != nil {
		return *weight
	}
	return powerOfTen(in.WeightDecimals)
}

// FormatWeight writes a job's weight exactly.
func (in *Instance) FormatWeight(job int) string {
	return formatDecimal(in.Weight(job), in.WeightDecimals)
}

const maxTightness = 1000

// WithDueDates returns the shop with Singer and Pinedo's due dates and weights. A
// job is due at its release time plus the factor, such as 1.3, times its total
// time, rounded down to a tick. The first fifth of the jobs have weight 4, the
// last fifth 1, and the rest 2. Its total time includes the least that it must wait
// for the jobs that it comes after.
func (in *Instance) WithDueDates(factor float64) (*Instance, error) {
	if !(factor > 0 && factor <= maxTightness) {
		return nil, fmt.Errorf("the due-date factor %v is out of range; give more than 0 and at most %d, such as 1.3", factor, maxTightness)
	}
	if err := in.Validate(); err != nil {
		return nil, err
	}
	if in.Kind == Preemptive {
		return in.changedAsPlain(func(plain *Instance) (*Instance, error) { return plain.WithDueDates(factor) })
	}
	// The shortest decimal form is what was typed: 1.3 × 10 must be 13, not 12.99….
	exact, _ := new(big.Rat).SetString(strconv.FormatFloat(factor, 'f', -1, 64))
	dated, fifth := in.Clone(), len(in.Jobs)/5
	dated.WeightDecimals = 0
	for j, end := range in.earliestEnds() {
		job := &dated.Jobs[j]
		allowed := big.NewInt(end - job.Release)
		job.Due = new(job.Release + allowed.Div(allowed.Mul(allowed, exact.Num()), exact.Denom()).Int64())
		switch {
		case j < fifth:
			job.Weight = new(int64(4))
		case j >= len(in.Jobs)-fifth:
			job.Weight = new(int64(1))
		default:
			job.Weight = new(int64(2))
		}
	}
	return dated, dated.Validate()
}

// earliestEnds returns when each job would end if it never had to wait for a machine.
func (in *Instance) earliestEnds() []int64 {
	ends := make([][]int64, len(in.Jobs)) // of each job's steps, as far as they are known
	var endOf func(Op) int64
	endOf = func(op Op) int64 {
		for step := len(ends[op.Job]); step <= op.Step; step++ {
			start := in.Jobs[op.Job].Release
			if step > 0 {
				start = ends[op.Job][step-1]
			}
			for _, predecessor := range in.After(Op{op.Job, step}) {
				start = max(start, endOf(predecessor))
			}
			ends[op.Job] = append(ends[op.Job], start+in.Jobs[op.Job].shortest(step))
		}
		return ends[op.Job][op.Step]
	}
	jobEnds := make([]int64, len(in.Jobs))
	for j, job := range in.Jobs {
		jobEnds[j] = endOf(Op{j, len(job.Operations) - 1})
	}
	return jobEnds
}
