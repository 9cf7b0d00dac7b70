package experiment

import (
	"fmt"
	"math"
	"slices"

	"shoplab/solver"
)

// An Outcome is what an experiment keeps of one result.
type Outcome struct {
	// Mean ± Margin is that of the last phase's runs, and First the mean of phase 1.
	Mean   float64 `json:"mean"`
	Margin float64 `json:"margin"`
	First  float64 `json:"first"`
	// Best, Iterations and Seconds are over all phases.
	Best       float64 `json:"best"`
	Iterations float64 `json:"iterations"`
	Seconds    float64 `json:"seconds"`
}

func outcomeOf(result *solver.Result) Outcome {
	last := Summarize(values(result, len(result.Phases)-1))
	return Outcome{
		Mean: last.Mean, Margin: margin(sum(last.variance(), eliteVariance(result))), First: Summarize(values(result, 0)).Mean,
		Best: inUnits(result, result.BestRun()), Iterations: iterations(result.Phases...), Seconds: result.Seconds(),
	}
}

// Outcomes holds one outcome for each seed that is done.
type Outcomes []Outcome

// Pooled joins the seeds: the best of all, and the mean of everything else. From
// three seeds on, Margin comes from the spread between them. It is zero for none.
func (o Outcomes) Pooled() Outcome {
	var pooled Outcome
	n := float64(len(o))
	for i, one := range o {
		pooled.First += one.First / n
		pooled.Iterations += one.Iterations / n
		pooled.Seconds += one.Seconds / n
		pooled.Margin = math.Hypot(pooled.Margin, one.Margin/n)
		if i == 0 || one.Best < pooled.Best {
			pooled.Best = one.Best
		}
	}
	between := Summarize(o.means())
	pooled.Mean = between.Mean
	if len(o) >= 3 {
		pooled.Margin = between.Margin
	}
	return pooled
}

func (o Outcomes) means() []float64 {
	means := make([]float64, len(o))
	for i, one := range o {
		means[i] = one.Mean
	}
	return means
}

// with leaves o as it is, since earlier snapshots share it.
func (o Outcomes) with(result *solver.Result) Outcomes {
	return append(slices.Clip(o), outcomeOf(result))
}

func (o Outcomes) validate(seeds int) error {
	if len(o) > seeds {
		return fmt.Errorf("%d outcomes for %d seeds", len(o), seeds)
	}
	for _, one := range o {
		err := checkFigures(math.Abs(one.Mean), one.Margin, math.Abs(one.First), math.Abs(one.Best),
			one.Iterations, one.Seconds)
		if err != nil {
			return err
		}
	}
	return nil
}
