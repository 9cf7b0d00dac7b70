package layout

import (
	"cmp"
	"errors"

	"shoplab/instances/formats/internal/draft"
)

// A Match is a layout laid over a file's numbers.
type Match struct {
	// Roles has one for each number, as far as the layout reaches.
	Roles []Role
	// Err is the first fault: how far the file made sense, and what was expected there.
	Err error
	// At is the position of the number at that fault.
	At     int
	faults int
	shops  []*matchedShop
	// straddles says that some job ends in the middle of a line.
	straddles bool
	// unfinished says that the only fault is numbers after the layout's end.
	unfinished bool
}

// A pace says how a bare star finds its length.
type pace int

const (
	bySize pace = iota // by the count or the header, and each job ends with a line
	byLine             // to the end of the line
	freely             // by the count or the header, wherever the lines end
)

// Match gives each number its role.
func (l Layout) Match(numbers []Number) Match {
	var best Match
	for _, p := range []pace{bySize, byLine, freely} {
		m := matcher{numbers: numbers, pace: p}
		m.all(l)
		if m.Err == nil {
			return m.Match
		}
		if p == bySize || p == byLine && m.faults < best.faults {
			best = m.Match
		}
	}
	return best
}

// errStop ends a match whose fault has been recorded.
var errStop = errors.New("stop")

type matcher struct {
	Match
	numbers []Number
	pace    pace
	// stopsAtFault ends the match at the first; otherwise as many numbers as possible get a role.
	stopsAtFault bool
	// isTrial demands that every section, and every record of several fields, ends with a line.
	isTrial bool
	// stopped says that the trial failed.
	stopped bool
	shop    *matchedShop
	// job is the one being filled, and whose is its number from 1, or 0.
	job     *job
	whose   int
	choices int
	// spare holds the jobs of earlier trials.
	spare []*job
}

func (m *matcher) at() int { return len(m.Roles) }

func (m *matcher) left() int { return len(m.numbers) - m.at() }

// fault records a misfit at a number, and says whether to stop.
func (m *matcher) fault(at int, format string, args ...any) error {
	if m.isTrial {
		return errStop // nobody reads the message of a trial
	}
	m.faults++
	if m.Err == nil {
		m.At = min(at, len(m.numbers)-1)
		m.Err = draft.Faultf(m.numbers[m.At].Place, format, args...)
	}
	if m.stopsAtFault {
		return errStop
	}
	return nil
}

func (m *matcher) stop(at int, format string, args ...any) error {
	_ = m.fault(at, format, args...)
	m.faults += m.left()
	return errStop
}

// all reads one instance, and more if the numbers that follow fit as well.
func (m *matcher) all(l Layout) {
	if len(m.numbers) == 0 {
		m.Err, m.faults = errors.New("it has no numbers"), 1
		return
	}
	if m.instance(l) != nil || m.left() == 0 {
		return
	}
	first, stopsAtFault := m.Match, m.stopsAtFault
	m.stopsAtFault = true
	hasMore := func() bool { return m.Err == nil && m.left() > 0 && len(m.shops) <= draft.MaxInstances }
	for hasMore() && l.Has(Jobs) {
		_ = m.instance(l)
	}
	if m.Err != nil || m.left() > 0 {
		m.Match, m.stopsAtFault, m.unfinished = first, stopsAtFault, first.Err == nil
		_ = m.stop(m.at(), `the layout fits %s and ends here, but %s; end it with "; rest" to leave that out`,
			draft.Plural(len(m.shops[0].jobs), "job"), follow(m.left()))
	}
}

func (m *matcher) instance(l Layout) error {
	m.shop = &matchedShop{routed: l.Has(Machine), start: m.at()}
	m.shops = append(m.shops, m.shop)
	for i, s := range l.sections {
		var err error
		m.job, m.whose = nil, 0
		switch s.unit {
		case once:
			err = m.fields(s.fields, s.unit, false)
		case eachOperation:
			err = m.operations(s)
		default:
			err = m.records(s, l.sections[i+1:])
		}
		if err != nil {
			return err
		}
		if m.isTrial && m.at() > 0 && m.numbers[m.at()-1].after > 0 {
			return errStop
		}
	}
	for j, job := range m.shop.jobs {
		if len(job.machines) > 0 && len(job.times) > 0 && len(job.machines) != len(job.times) {
			return m.fault(job.start, "job %d has %s, but %s",
				j+1, draft.Plural(len(job.times), "time"), draft.Plural(len(job.machines), "machine"))
		}
	}
	return nil
}

// records reads a section once for each job, machine or step.
func (m *matcher) records(s section, later []section) error {
	total := m.shop.machineCount
	if s.unit == eachJob {
		total = max(m.shop.jobCount, len(m.shop.jobs))
	} else if s.unit == eachStep && m.shop.count > 0 {
		total = m.shop.count
	}
	if total == 0 && len(later) > 0 {
		total = m.shareOfLines(s.unit, later)
	}
	for i := 0; i < total || total == 0 && m.left() > 0; i++ {
		if m.left() == 0 {
			return m.stop(m.at(), "the file ends after %d of its %s", i, draft.Plural(total, string(s.unit)))
		}
		if s.unit == eachJob {
			m.turnTo(i)
		}
		start := m.at()
		if err := m.fields(s.fields, s.unit, false); err != nil {
			return err
		}
		if err := cmp.Or(m.checkFlow(s, start), m.endRecord(s, i, start)); err != nil {
			return err
		}
	}
	return nil
}

func (m *matcher) endRecord(s section, i, start int) error {
	last := m.numbers[m.at()-1]
	if last.after == 0 || !hasStar(s.fields) && (!m.isTrial || len(s.fields) == 1) {
		return nil
	}
	if m.pace == freely {
		m.straddles = true
		return nil
	}
	// A job that nearly fits its first line is short there, not too long on the next.
	at, needs, has := m.at(), m.at()-start, m.at()-start+last.after
	if first := m.numbers[start]; first.Place != last.Place && 2*first.after >= needs {
		at, has = start+first.after, first.after+1
	}
	err := m.fault(at, "%s %d needs %s and has %d", s.unit, i+1, draft.Plural(needs, "number"), has)
	m.Roles = append(m.Roles, make([]Role, last.after)...)
	return err
}

// shareOfLines sizes a section when no header does: each of its kind has as many lines.
func (m *matcher) shareOfLines(u unit, later []section) int {
	lines, sections := 0, 1
	for _, number := range m.numbers[m.at():] {
		if number.after == 0 {
			lines++
		}
	}
	for _, s := range later {
		if s.unit == u {
			sections++
		}
	}
	return lines / sections
}

func (m *matcher) turnTo(j int) {
	for len(m.shop.jobs) <= j {
		added, first := m.newJob(), m.next()
		added.place, added.label, added.start = first.Place, first.label, m.at()
		m.shop.jobs = append(m.shop.jobs, added)
	}
	m.job, m.whose = m.shop.jobs[j], j+1
}

// newJob takes one from an earlier trial, if there is one.
func (m *matcher) newJob() *job {
	last := len(m.spare) - 1
	if last < 0 {
		return &job{}
	}
	old := m.spare[last]
	m.spare = m.spare[:last]
	*old = job{machines: old.machines[:0], times: old.times[:0], extras: old.extras[:0]}
	return old
}

// retry makes the matcher ready for another trial, which reuses the memory of the last.
func (m *matcher) retry() {
	if m.shop != nil {
		m.spare = append(m.spare, m.shop.jobs...)
	}
	*m = matcher{
		Match:   Match{Roles: m.Roles[:0], shops: m.shops[:0]},
		numbers: m.numbers, stopsAtFault: true, isTrial: true, spare: m.spare,
	}
}

func (m *matcher) next() *Number { return &m.numbers[min(m.at(), len(m.numbers)-1)] }

// operations reads to the end of the file, and gathers each job's operations.
func (m *matcher) operations(s section) error {
	byName := map[string]*job{}
	for m.left() > 0 {
		m.job = &job{place: m.next().Place, start: m.at()}
		if err := m.fields(s.fields, s.unit, false); err != nil {
			return err
		}
		if known := byName[m.job.name.Text]; known != nil {
			known.merge(m.job)
		} else {
			byName[m.job.name.Text] = m.job
			m.shop.jobs = append(m.shop.jobs, m.job)
		}
	}
	if want := m.shop.jobCount; want > 0 && want != len(m.shop.jobs) {
		return m.fault(0, "the header says %d jobs and the file has %d", want, len(m.shop.jobs))
	}
	return nil
}
