package layout

import (
	"slices"

	"shoplab/internal/decimal"
)

// oneStageHeaders returns the sizes that may stand above such jobs.
func oneStageHeaders(numbers []Number) [][]field {
	jobs, machines := field{role: Jobs}, field{role: Machines}
	first, second := decimal.Value(numbers[0].Text), decimal.Value(numbers[1].Text)
	following := float64(len(numbers) - 2)
	switch apart := len(numbers) > 2 && numbers[0].after+numbers[1].after == 0; {
	case numbers[0].after == 1 || apart && numbers[2].after == 0 && first == following:
		return [][]field{{jobs, machines}, {machines, jobs}}
	case apart && second == following && first < second:
		return [][]field{{machines, jobs}}
	case apart && numbers[2].after > 0:
		return [][]field{{jobs, machines}}
	}
	return [][]field{{jobs}}
}

// oneStage guesses at jobs that are one operation each, on one machine or several equal
// ones: below the sizes, a row of a few values for each job, or a line for each value.
func oneStage(header []field, numbers []Number) (Fit, bool) {
	jobs, whole := decimal.Whole(numbers[slices.IndexFunc(header, func(f field) bool { return f.role == Jobs })].Text)
	values := len(numbers) - len(header)
	if !whole || jobs < 2 || values == 0 || values%jobs != 0 || values/jobs > mostExtras {
		return Fit{}, false
	}
	each, width := values/jobs, numbers[len(header)].after+1
	body := []section{{eachJob, extras(each)}}
	if width == jobs && width != each {
		body = lists(each)
	}
	fit := Fit{Layout: Layout{append([]section{{once, header}}, body...)}}
	m := matcher{numbers: numbers, stopsAtFault: true, isTrial: true}
	if m.instance(fit.Layout) != nil {
		return Fit{}, false
	}
	// With more values, they could as well be a shop of that many machines, with a slip.
	mayBeShop := len(header) > 1 && (each > 1 || m.shop.machineCount >= jobs)
	isOneColumn := len(header) == 1 && each == 1 && width == 1
	if mayBeShop || isOneColumn {
		return Fit{}, false
	}
	// The times are the first values that are neither numbers of jobs nor ever 0, nor the largest.
	columns := slices.DeleteFunc(fit.columns(m.shop), func(c column) bool { return c.countsJobs() })
	at := slices.IndexFunc(columns, func(c column) bool {
		isLarger := func(other column) bool { return other.mean() > c.mean() }
		return slices.Min(c.values) > 0 && (each == 1 || slices.ContainsFunc(columns, isLarger))
	})
	if at < 0 {
		return Fit{}, false
	}
	columns[at].field.role = Time
	m = matcher{numbers: numbers}
	m.all(fit.Layout)
	fit.guess(m.shop)
	fit.Guessed = true
	return fit, true
}
