package layout

import (
	"iter"
	"slices"

	"shoplab/internal/decimal"
)

// trials lays each common layout over the numbers, as far as it fits line by line.
// What the matcher holds lasts only until the next.
func trials(numbers []Number) iter.Seq2[Layout, *matcher] {
	return func(yield func(Layout, *matcher) bool) {
		// The budget keeps the search in step with the file's size.
		budget := 500_000 + 20*len(numbers)
		m := &matcher{numbers: numbers}
		for _, header := range possibleHeaders(numbers) {
			for leading := 0; leading <= mostLists; leading++ {
				prefix := Layout{slices.Concat(header, lists(leading))}
				top := &matcher{numbers: numbers, stopsAtFault: true, isTrial: true}
				listsLackSize := leading > 0 && (header == nil || !prefix.Sized())
				if listsLackSize || top.instance(prefix) != nil || top.shop.jobCount > 2*top.left() {
					break
				}
				for _, shape := range shapes() {
					if !top.mayStart(shape[0]) {
						continue
					}
					l := Layout{slices.Concat(prefix.sections, shape)}
					m.retry()
					m.stopped = m.instance(l) != nil
					budget -= m.at()
					if budget < 0 || !yield(l, m) {
						return
					}
				}
			}
		}
	}
}

// mayStart is a quick look at whether the section's first record would end with a line.
func (m *matcher) mayStart(s section) bool {
	rounds, end, perRound := m.shop.machineCount, m.at(), 0
	if s.unit != eachJob {
		return m.shop.jobCount > 0
	}
	for _, f := range s.fields {
		switch {
		case end >= len(m.numbers):
			return false
		case f.role == Count:
			rounds, _ = decimal.Whole(m.numbers[end].Text)
			if rounds < 1 || rounds > m.left() {
				return false
			}
			end++
		case hasStar(f.group):
			return m.shop.machineCount > 0
		case f.repeat == open:
			end, perRound = end+min(rounds, m.left())*f.width(), perRound+f.width()
		default:
			end++
		}
	}
	if rounds == 0 { // the line decides
		room := m.numbers[m.at()].after + 1 - (end - m.at())
		return room >= 2*perRound && room%perRound == 0
	}
	return end <= len(m.numbers) && m.numbers[end-1].after == 0
}

// fitting yields the common layouts that may take all the numbers.
func fitting(numbers []Number) iter.Seq[Layout] {
	return func(yield func(Layout) bool) {
		for l, m := range trials(numbers) {
			if m.stopped {
				continue
			}
			for _, ending := range endings(numbers[m.at():], len(m.shop.jobs)) {
				if !yield(Layout{slices.Concat(l.sections, ending)}.clone()) {
					return
				}
			}
			// What follows may be further instances.
			if m.left() > m.at()/2 && l.Sized() && l.Has(Machine) && !yield(l.clone()) {
				return
			}
		}
		if numbers[0].after >= longestHeader {
			yield(mustParse(Example))
		}
	}
}

// endings returns the ways to take what follows the jobs: a row for each job, a
// list of each value, or a number or two such as the optimum.
func endings(rest []Number, jobs int) (all [][]section) {
	if len(rest) == 0 {
		return [][]section{nil}
	}
	each := len(rest) / jobs
	if len(rest)%jobs != 0 || each > mostExtras {
		if len(rest) <= 2 && len(rest) < jobs {
			return [][]section{{{once, []field{{role: Rest}}}}}
		}
		return nil
	}
	endLines := func(every int) bool {
		for i := every - 1; i < len(rest); i += every {
			if rest[i].after != 0 {
				return false
			}
		}
		return true
	}
	if endLines(jobs) {
		all = append(all, lists(each))
	}
	if each > 1 && endLines(each) {
		all = append(all, []section{{eachJob, extras(each)}})
	}
	return all
}
