package plain

import (
	"errors"
	"fmt"
	"slices"
	"strconv"

	"shoplab/instances"
	"shoplab/instances/formats/internal/draft"
	"shoplab/instances/formats/internal/layout"
	"shoplab/internal/decimal"
	"shoplab/internal/sheet"
)

// byChance is the number of jobs below which routes may visit each machine once by
// chance, so that a file which names its instance is taken for standard.
const byChance = 5

// A Misfit is the error for numbers whose order is not known, so that a layout may help.
type Misfit struct {
	Cause error
	// Given says that they do not fit the user's layout.
	Given bool
}

func (m *Misfit) Error() string { return m.Cause.Error() }

func (m *Misfit) Unwrap() error { return m.Cause }

// readMain reads the routes and times: in one of the usual forms, or by a common layout.
func (r *reader) readMain(p part) ([]draft.Result, error) {
	r.Hints.Standard = p.name != ""
	if r.Wants(draft.OneMachine) {
		if fit, ok := layout.OneMachine(r.Context, layout.Scan(p.rows)); ok {
			return r.take(fit, part{})
		}
	}
	results, err := r.readUsual(p)
	if err != nil && !isBeyondLimits(err) {
		if refusal := asGraph(p.rows); refusal != nil {
			return nil, refusal
		}
	}
	isSettled := err == nil && (len(results) > 1 || !r.needsSecondLook(results[0], p))
	if isSettled || draft.IsQuestion(err) || isBeyondLimits(err) {
		return results, err
	}
	numbers := layout.Scan(p.rows)
	fits := layout.Find(r.Context, numbers)
	switch {
	case err == nil:
		return r.weighRivals(results, fits)
	case errors.Is(err, draft.ErrNoRoutes), errors.Is(err, ErrUnplaced):
		// These are readings too, which only clear routes overrule.
		fits = slices.DeleteFunc(fits, func(fit layout.Fit) bool {
			in := fit.Results[0].Instance
			return !fit.Has(layout.Machine) || fit.Guessed && !fit.Sized() && min(len(in.Jobs), len(in.Machines)) < 3
		})
	case len(fits) == 0 && len(numbers) > 0 && !errors.Is(err, draft.ErrNothing) && !isBadValue(err):
		err = &Misfit{Cause: diagnose(numbers, err)}
	}
	if len(fits) == 0 {
		return nil, err
	}
	if fits[0].Guessed {
		return r.askAmong(fits, nil, "nothing in it says what some of its numbers stand for")
	}
	return r.take(fits[0], p)
}

func isBadValue(err error) bool {
	return errors.Is(err, decimal.ErrSyntax) || errors.Is(err, draft.ErrNegative)
}

// isBeyondLimits recognises a fault that no other order of the numbers would mend.
func isBeyondLimits(err error) bool {
	return errors.Is(err, decimal.ErrTooLarge) || errors.Is(err, draft.ErrTooMany) || errors.Is(err, sheet.ErrTooLarge)
}

// needsSecondLook reports whether some of the result's "operations" may be something else.
func (r *reader) needsSecondLook(result draft.Result, p part) bool {
	if r.Wants(standardReading) || p.name != "" && len(result.Jobs) < byChance {
		return false
	}
	if result.RoutesSupplied {
		// Under headings, or after a job's name, the first numbers are no sizes.
		return result.Unsized && !isHeaded(p.rows)
	}
	steps := len(result.Jobs[0].Operations)
	return steps > 2 && !draft.IsClassic(result.Instance) && !result.Parts().Choices &&
		!slices.ContainsFunc(result.Jobs, func(job instances.Job) bool { return len(job.Operations) != steps })
}

// isHeaded reports whether a row as wide as the last has a word, before the first number.
func isHeaded(rows []sheet.Row) bool {
	first := slices.IndexFunc(rows, IsNumbers)
	return slices.ContainsFunc(rows[:first+1], func(row sheet.Row) bool {
		return len(row.Cells) == len(rows[len(rows)-1].Cells) && !IsComment(row) && row.Cells.Any(isWord)
	})
}

// weighRivals asks if further values of the jobs explain what would be odd operations.
func (r *reader) weighRivals(results []draft.Result, fits []layout.Fit) ([]draft.Result, error) {
	usual := results[0]
	fits = slices.DeleteFunc(fits, func(fit layout.Fit) bool {
		if usual.RoutesSupplied {
			return fit.Has(layout.Machine) || !fit.Has(layout.Machines) && fit.Sized()
		}
		if !fit.Has(layout.Machine) || !draft.IsClassic(fit.Results[0].Instance) {
			return true
		}
		weak := !fit.Sized() || fit.Guessed && !fit.Has(layout.Count)
		return weak && !fit.DueAfterWork || draft.Same(fit.Results[0].Instance, usual.Instance)
	})
	switch {
	case len(fits) == 0:
		return results, nil
	case usual.RoutesSupplied && !fits[0].Guessed && fits[0].Sized():
		return draft.One(r.sizesOrTimes(usual, fits[0]))
	case usual.RoutesSupplied && !fits[0].Guessed:
		return r.take(fits[0], part{})
	}
	standard := draft.Candidate{Result: usual, Option: draft.Option{
		Name:        standardReading,
		Description: "The numbers are in the usual order, and all belong to operations.",
	}}
	return r.askAmong(fits, &standard, "its numbers make a likelier shop in another order than the usual one")
}

// sizesOrTimes settles whether the first row of a matrix of times holds its sizes.
// Among a few jobs, the first times may agree with the sizes by chance.
func (r *reader) sizesOrTimes(usual draft.Result, fit layout.Fit) (draft.Result, error) {
	options := []draft.Option{
		given("no-sizes", "The first row holds times, like the others.", usual),
		given("sizes-first", "The first row gives the numbers of jobs and machines.", fit.Results[0]),
	}
	if len(fit.Results[0].Jobs) >= byChance {
		slices.Reverse(options)
	}
	return r.Choose(draft.First, options...)
}

func (r *reader) askAmong(fits []layout.Fit, standard *draft.Candidate, cause string) ([]draft.Result, error) {
	var candidates []draft.Candidate
	for _, fit := range fits {
		name := "layout-" + strconv.Itoa(len(candidates)+1)
		option := draft.Option{Name: name, Layout: fit.String(), Description: fit.Describe()}
		if r.Wants(option.Name) {
			return r.take(fit, part{})
		}
		candidates = append(candidates, draft.Candidate{Option: option, Result: fit.Results[0]})
	}
	if standard != nil {
		candidates = append(candidates, *standard)
	}
	return nil, &draft.Question{Cause: cause, Candidates: candidates}
}

// take reads by a layout that fits, and says so.
func (r *reader) take(fit layout.Fit, p part) (results []draft.Result, err error) {
	results = fit.Results
	if results[0].RoutesSupplied && !fit.Guessed && !r.Wants(draft.FlowShop) {
		return nil, draft.ErrNoRoutes
	}
	r.sawSizes = r.sawSizes || fit.Sized() && fit.Has(layout.Machine) && len(results[0].Jobs) > 2
	if fit.TimesApart() && len(results) == 1 {
		r.kind = Matrices
		results, err = draft.One(r.choosePairing(fit))
		if err != nil {
			return nil, err
		}
	}
	for i := range results {
		note := fmt.Sprintf("Read by the layout %q. %s", results[i].Layout, fit.Describe())
		if fit.Guessed {
			note += " That is a guess from the numbers alone."
		}
		results[i].Notes = append([]string{note}, results[i].Notes...)
	}
	if len(p.rows) > 0 && isTitle(p.rows[0]) {
		results[0].Description = sheet.Brief(p.rows[0].Text(), 500)
	}
	return results, nil
}

func isTitle(row sheet.Row) bool {
	return !IsNumbers(row) && !isLabel(row) && !IsComment(row) && !IsRule(row)
}

// choosePairing settles how times that stand apart from the machines go with them.
func (r *reader) choosePairing(fit layout.Fit) (draft.Result, error) {
	option := func(name string, l layout.Layout) draft.Option {
		read := func() (draft.Result, error) { return fit.Reread(r.Context, l) }
		return draft.Option{Name: name, Description: draft.Pairings[name], Read: read}
	}
	byMachine := fit.Replace(layout.Time, layout.TimeByMachine)
	return r.Choose(draft.First, option(draft.TimesByRoute, fit.Layout), option(draft.TimesByMachine, byMachine),
		option(draft.PlacesByMachine, byMachine.Replace(layout.Machine, layout.Place)))
}

// diagnose says where a layout stops fitting, if an unusual one fits most of the jobs.
func diagnose(numbers []layout.Number, usual error) error {
	fit, found := layout.NearMiss(numbers)
	if fault, placed := errors.AsType[*draft.Fault](usual); !found && placed && standsAlone(numbers, fault.Place) {
		return draft.Faultf(fault.Place,
			"%s may be the number of jobs, but the %d numbers from %s on are in no order that Shoplab knows",
			sheet.Quote(numbers[0].Text), len(numbers)-1, numbers[1].Place)
	}
	if !found || !fit.Guessed && !fit.Has(layout.Count) {
		return usual
	}
	fault, placed := errors.AsType[*draft.Fault](fit.Match(numbers).Err)
	if !placed {
		return usual
	}
	return draft.Faultf(fault.Place, "the jobs above fit the layout %q, but %w", fit.String(), fault.Cause)
}

// standsAlone reports whether the first of three or more numbers has that place to itself.
func standsAlone(numbers []layout.Number, place sheet.Place) bool {
	return len(numbers) > 2 && numbers[0].Place == place && numbers[1].Place != place
}
