package plain

import (
	"errors"
	"slices"
	"strconv"
	"strings"

	"shoplab/instances/formats/internal/draft"
	"shoplab/instances/formats/internal/layout"
	"shoplab/instances/formats/internal/words"
	"shoplab/internal/sheet"
)

// mostUnknown is how many sections of unknown meaning may follow a shop.
const mostUnknown = 3

// readPart reads the routes and times, and the labelled sections beside them.
func (r *reader) readPart(p part) ([]draft.Result, error) {
	sections := findSections(p.rows)
	beside := slices.DeleteFunc(slices.Clone(sections), func(s section) bool { return !s.isBeside() })
	if times, found := singleTimes(sections); found {
		return draft.One(r.oneStage(times, sections, beside))
	}
	var besideErr error
	if len(beside) > 0 {
		results, err := r.readWithout(p, beside)
		// A single letter, such as d, may as well be the title of the durations.
		weak := slices.ContainsFunc(beside, func(s section) bool { return len(s.title) == 1 })
		if err == nil || isOpen(err) && !weak {
			return results, err
		}
		besideErr = err
	}
	results, err := r.readMain(p)
	// A title says more about the numbers below it than a guess at a layout does.
	question, asked := errors.AsType[*draft.Question](err)
	if err == nil || asked && question.Candidates[0].Option.Layout == "" {
		return results, err
	}
	for first := len(sections) - 1; first >= max(len(sections)-mostUnknown, 0); first-- {
		unknown := sections[first]
		if _, isMain := roleOfLabel(unknown.title); isMain && len(unknown.values) > 1 || unknown.from == 0 {
			break
		}
		earlier := slices.DeleteFunc(slices.Clone(beside), func(s section) bool { return s.from >= unknown.from })
		// Only a size line or labels show that the shop is complete without what follows.
		results, cutErr := r.readWithout(p, append(earlier, sections[first:]...))
		readable := cutErr == nil || isOpen(cutErr) && !errors.Is(err, draft.ErrNoRoutes)
		if r.sawSizes && readable {
			return results, cutErr
		}
	}
	if besideErr != nil && !isOpen(err) && len(layout.Scan(without(p.rows, beside))) > len(beside[0].values) {
		return nil, besideErr
	}
	return nil, err
}

// isOpen reports whether the user's answer can make a reading of the error.
func isOpen(err error) bool {
	return draft.IsQuestion(err) || errors.Is(err, draft.ErrNoRoutes)
}

func (r *reader) readWithout(p part, sections []section) ([]draft.Result, error) {
	p.rows = without(p.rows, sections)
	defer r.Amend(func(shop *draft.Shop) error {
		for _, s := range sections {
			s.addTo(shop)
		}
		return nil
	})()
	results, err := r.readMain(p)
	if err != nil {
		return nil, err
	}
	if len(results) > 1 {
		return nil, draft.Faultf(sections[0].rows[0].Place, "the section %s does not say which of the %d instances "+
			`it belongs to; start each with a line such as "instance a"`, sheet.Quote(sections[0].title), len(results))
	}
	r.account(&results[0], sections)
	return results, nil
}

// singleTimes finds a list of times that is as long as a list of due dates or weights,
// or as the number of jobs says.
func singleTimes(sections []section) (times section, found bool) {
	at := slices.IndexFunc(sections, func(s section) bool {
		return !s.isBeside() && words.Of(s.title).Has(words.Duration)
	})
	if at < 0 || len(sections[at].values) < 2 {
		return times, false
	}
	times = sections[at]
	jobs := len(times.values)
	confirms := func(s section) bool {
		countsJobs := s.states(layout.Jobs) && s.values[0].Text == strconv.Itoa(jobs)
		return countsJobs || len(s.terms()) == 1 && len(s.values) == jobs
	}
	mayBeRoutes := func(s section) bool { return s.from != times.from && !s.isBeside() && len(s.values) >= jobs }
	return times, slices.ContainsFunc(sections, confirms) && !slices.ContainsFunc(sections, mayBeRoutes)
}

// states reports whether the section is a size, such as "Machines: 2".
func (s section) states(size layout.Role) bool {
	isProblemSize := size == layout.Jobs && strings.EqualFold(s.title, "problem size")
	return len(s.values) == 1 && (layout.SizeOf(s.title) == size || isProblemSize)
}

// oneStage makes a job of each time.
func (r *reader) oneStage(times section, sections, beside []section) (draft.Result, error) {
	shop, used := draft.Shop{MachineCount: 1}, slices.Clone(times.rows)
	for _, time := range times.values {
		op := draft.Op{Place: time.Place, Machine: sheet.Made("0"), Duration: time.Cell}
		shop.Jobs = append(shop.Jobs, draft.Job{Place: time.Place, Ops: []draft.Op{op}})
	}
	for _, s := range beside {
		s.addTo(&shop)
	}
	for _, s := range sections {
		switch count := s.values[0]; {
		case s.states(layout.Machines) && shop.Details == nil && count.Text != "1":
			shop.OnEqualMachines(count)
			used = append(used, s.rows...)
		case s.states(layout.Jobs) && count.Text == strconv.Itoa(len(shop.Jobs)):
			used = append(used, s.rows...)
		}
	}
	result, err := r.Build(shop)
	if err == nil {
		result.NoteUnnamedMachines("There are only single times")
		result.UseRows(used...)
		r.account(&result, beside)
	}
	return result, err
}
