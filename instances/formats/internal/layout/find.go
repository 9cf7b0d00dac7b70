package layout

import (
	"cmp"
	"slices"

	"shoplab/instances"
	"shoplab/instances/formats/internal/draft"
	"shoplab/internal/decimal"
)

const mostFits, mostTried = 4, 60

// A Fit is a common layout that accounts for all of a file's numbers.
type Fit struct {
	Layout
	// Guessed says that some role rests only on how large the values are.
	Guessed bool
	// DueAfterWork says that the values taken for due dates exceed the jobs' work.
	DueAfterWork bool
	// Convention describes the published layout that this is, if it is one.
	Convention string
	// Results has the instance, or several if the layout repeats.
	Results []draft.Result
	// accidental says that a count of operations was taken for something else.
	accidental bool
	unknown    int
	numbers    []Number
}

// Find tries the common layouts, and returns those that fit, the likeliest first.
func Find(c *draft.Context, numbers []Number) (fits []Fit) {
	if len(numbers) < 2 {
		return nil
	}
	tried := 0
	for l := range fitting(numbers) {
		m := matcher{numbers: numbers}
		m.all(l)
		if m.Err != nil && !l.Has(extra) {
			m.Match = l.Match(numbers)
		}
		if m.Err != nil || !m.shops[0].matchesLayout(l) {
			continue
		}
		fit := Fit{Layout: l}
		fit.guess(m.shops[0])
		if fit.Has(Machine) && !fit.accidental || !fit.Has(Machine) && fit.explainsTimes(m.shops[0]) {
			fits = fit.addTo(fits, c, numbers)
			tried++
			if tried*len(numbers) > mostTried*20_000 {
				break
			}
		}
	}
	for _, header := range oneStageHeaders(numbers) {
		if fit, ok := oneStage(header, numbers); ok {
			fits = fit.addTo(fits, c, numbers)
		}
	}
	// Routes and counts of the jobs hardly arise by chance, while any numbers are times.
	for _, better := range []func(Fit) bool{
		func(fit Fit) bool { return fit.Has(Machine) },
		func(fit Fit) bool { return fit.unknown == 0 },
		func(fit Fit) bool { return fit.Has(Job) || fit.Has(Machine) },
	} {
		if slices.ContainsFunc(fits, better) {
			fits = slices.DeleteFunc(fits, func(fit Fit) bool { return !better(fit) })
		}
	}
	slices.SortStableFunc(fits, func(a, b Fit) int { return cmp.Compare(a.doubt(), b.doubt()) })
	return fits[:min(len(fits), mostFits)]
}

// explainsTimes reports whether every value beside a flow shop's times has a likely
// role. Without sizes, only a count of the jobs or late due dates stand out.
func (fit Fit) explainsTimes(shop *matchedShop) bool {
	if fit.unknown > 0 || fit.Guessed && (!fit.Has(Due) || shop.mayBePairs()) {
		return false
	}
	if shop.machineCount > 1 && fit.Sized() {
		return true
	}
	if fit.sections[0].unit == once || len(shop.jobs[0].times) <= 1 || len(shop.jobs) <= 3 {
		return false
	}
	hasOtherFields := fit.Has(Weight) || fit.Has(Release) || fit.Has(Skip)
	return !hasOtherFields && (fit.DueAfterWork || !fit.Guessed && fit.Has(Job))
}

// mayBePairs recognises rows of the standard format, of which one may have a slip.
func (f *matchedShop) mayBePairs() bool {
	first := f.jobs[0]
	onePerMachine := len(first.extras) == f.machineCount && len(first.times) == f.machineCount
	return onePerMachine && first.extras[0].Place == first.times[0].Place
}

// doubt is higher the more a layout skips or guesses.
func (fit Fit) doubt() (doubt int) {
	for _, s := range fit.sections {
		walk(s.fields, func(f *field) {
			switch {
			case f.role == Skip && s.unit != once:
				doubt += 4
			case f.role == Skip, termRoles[f.role] != 0 && fit.Guessed:
				doubt++
			}
		})
	}
	if !fit.Sized() {
		doubt += 2
	}
	if fit.DueAfterWork {
		doubt -= 2
	}
	// Times are rarely 0, and a block of set-ups or distances is full of them.
	if slices.ContainsFunc(fit.Results[0].Jobs, func(job instances.Job) bool {
		return slices.ContainsFunc(job.Operations, func(op instances.Operation) bool { return op.Duration == 0 })
	}) {
		doubt += 4 * mostExtras
	}
	return doubt
}

func (fit Fit) addTo(fits []Fit, c *draft.Context, numbers []Number) []Fit {
	match := fit.Match(numbers)
	results, err := fit.read(c, numbers, match)
	if err != nil || slices.ContainsFunc(fits, func(other Fit) bool {
		return len(other.Results) == len(results) && draft.Same(other.Results[0].Instance, results[0].Instance)
	}) {
		return fits
	}
	for _, s := range fit.sections {
		for _, f := range s.fields {
			fit.Guessed = fit.Guessed || has(f.group, Skip)
		}
	}
	skipped := len(match.shops[0].skipped)
	// Whatever has to skip so much may fit by chance.
	fit.Guessed = fit.Guessed || skipped > 2 && 3*skipped >= len(numbers)
	fit.Results, fit.numbers = results, numbers
	return append(fits, fit)
}

// matchesLayout demands evidence that the match is no accident: counts that agree with
// their lines, or routes that visit each machine once.
func (f *matchedShop) matchesLayout(l Layout) bool {
	if len(f.jobs) < 2 {
		return false
	}
	if !l.Has(Machine) {
		return !slices.ContainsFunc(f.jobs, func(j *job) bool { return len(j.times) != len(f.jobs[0].times) })
	}
	if l.Has(Count) && l.readsSize(Machines) && (len(f.jobs) > 2 || !l.Has(extra)) {
		visits := 0
		for _, job := range f.jobs {
			visits += len(job.machines)
		}
		return visits >= f.machineCount
	}
	base, size := float64(f.base()), cmp.Or(f.machineCount, len(f.jobs[0].machines))
	for _, job := range f.jobs {
		route := make([]float64, len(job.machines))
		for step, machine := range job.machines {
			route[step] = decimal.Value(machine.Text) - base
		}
		slices.Sort(route)
		spansMachines := len(route) == size && size > 1 && route[0] == 0 && route[size-1] == float64(size-1)
		if !spansMachines || len(slices.Compact(route)) != size {
			return false
		}
	}
	return true
}

// TimesApart reports whether the times stand apart from the machines, so that
// they may go by machine as well as by route.
func (l Layout) TimesApart() bool {
	isTimes := func(f field) bool { return f.role == Time && f.repeat == open }
	return l.Has(Machine) && !l.Has(Count) && slices.ContainsFunc(l.sections, func(s section) bool {
		return s.unit == eachJob && slices.ContainsFunc(s.fields, isTimes)
	})
}

// Replace returns the layout with one role in place of another.
func (l Layout) Replace(old, role Role) Layout {
	l = l.clone()
	for _, s := range l.sections {
		walk(s.fields, func(f *field) {
			if f.role == old {
				f.role = role
			}
		})
	}
	return l
}
