package layout

import (
	"fmt"
	"slices"

	"shoplab/instances/formats/internal/draft"
	"shoplab/internal/decimal"
)

// OneMachine tries the two layouts in which the benchmarks of one machine come. Nothing
// in them tells them from a flow shop's times, so they are only ever offered.
func OneMachine(c *draft.Context, numbers []Number) (Fit, bool) {
	for _, text := range slices.Concat(asWeightedTardiness(numbers), asHeadsAndTails(numbers)) {
		fit := Fit{Layout: mustParse(text), Guessed: true}
		if fits := fit.addTo(nil, c, numbers); fits != nil {
			return fits[0], true
		}
	}
	return Fit{}, false
}

func valuesOf(numbers []Number, from, count, stride int) (c column) {
	for i := range count {
		c.values = append(c.values, decimal.Value(numbers[from+i*stride].Text))
	}
	return c
}

// asWeightedTardiness suits OR-Library's files: times, small weights and due dates,
// with no header, for one instance or many.
func asWeightedTardiness(numbers []Number) (layouts []string) {
	for _, jobs := range []int{40, 50, 100, len(numbers) / 3} {
		divides := jobs >= 4 && len(numbers) >= jobs && len(numbers)%(3*jobs) == 0
		if !divides || numbers[jobs-1].after+numbers[2*jobs-1].after > 0 {
			continue
		}
		list := func(k int) column { return valuesOf(numbers, k*jobs, jobs, 1) }
		times, weights, dues := list(0), list(1), list(2)
		areLight := slices.Min(weights.values) > 0 && slices.Max(weights.values) <= heaviestWeight
		if slices.Min(times.values) > 0 && areLight && dues.mean() > 2*times.mean() {
			const lists = "each job: time; each job: weight; each job: due"
			layouts = append(layouts, fmt.Sprintf("jobs=%d machines=1; %s", jobs, lists))
		}
	}
	return layouts
}

// asHeadsAndTails suits rows of r, p and q, in which the time is the smallest value
// or a job is released at 0.
func asHeadsAndTails(numbers []Number) []string {
	if len(numbers) < 9 {
		return nil
	}
	header, jobs := len(numbers)%3, len(numbers)/3
	first, second := decimal.Value(numbers[0].Text), decimal.Value(numbers[1].Text)
	hasWrongSizes := header > 0 && first != float64(jobs) || header == 2 && second != 3
	if hasWrongSizes || numbers[header].after != 2 {
		return nil
	}
	nth := func(k int) column { return valuesOf(numbers, header+k, jobs, 3) }
	heads, times, tails := nth(0), nth(1), nth(2)
	areShortest := 2*times.mean() <= min(heads.mean(), tails.mean())
	if slices.Min(times.values) == 0 || slices.Min(heads.values) > 0 && !areShortest {
		return nil
	}
	sizes := []string{fmt.Sprintf("jobs=%d machines=1", jobs), "jobs machines=1", "jobs machines=1 skip"}[header]
	for j := range jobs {
		if tails.values[j] < heads.values[j]+times.values[j] {
			return []string{sizes + "; each job: release time skip"}
		}
	}
	return []string{sizes + "; each job: release time due"}
}
