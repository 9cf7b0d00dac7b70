package layout

import (
	"cmp"
	"fmt"
	"slices"

	"shoplab/instances/formats/internal/draft"
	"shoplab/internal/decimal"
	"shoplab/internal/sheet"
)

// fields reads one round of the fields. Inside is set within a repeated group.
func (m *matcher) fields(fields []field, u unit, inside bool) error {
	for i, f := range fields {
		rounds := max(f.repeat, 1)
		if f.repeat == open {
			rounds = m.rounds(fields[i:], u, inside)
		}
		across := f.repeat != 0 && !inside && f.role != Setup && f.role != Skip && (u == eachMachine || u == eachStep)
		for round := range rounds {
			if across {
				m.turnTo(round)
			}
			var err error
			if f.group != nil {
				err = m.fields(f.group, u, inside || f.repeat != 0)
			} else {
				err = m.take(f, u)
			}
			if err != nil {
				return err
			}
		}
	}
	return nil
}

// rounds returns how often the first of the fields, which has a bare star, is repeated.
func (m *matcher) rounds(fields []field, u unit, inside bool) int {
	size := 0
	switch jobs := max(m.shop.jobCount, len(m.shop.jobs)); {
	case fields[0].role == Setup:
		return max(1, min(jobs, maxRepeat/100)*min(jobs, maxRepeat/100))
	case u == eachMachine || u == eachStep:
		size = jobs
	case u != eachJob:
	case inside && m.choices > 0:
		return m.choices
	case fields[0].role == TimeByMachine || fields[0].role == Place:
		size = m.shop.machineCount
	case m.job.count > 0:
		return m.job.count
	default:
		size = cmp.Or(m.shop.count, m.shop.machineCount)
	}
	if size > 0 && m.pace != byLine || m.left() == 0 {
		return max(size, 1)
	}
	room, perRound := m.numbers[m.at()].after+1, 0
	for _, f := range fields {
		if f.repeat == open {
			perRound += f.width()
		} else {
			room -= f.width() * max(f.repeat, 1)
		}
	}
	return max(room/perRound, 1)
}

func (m *matcher) expected(role Role) string {
	if m.whose == 0 {
		return "the " + role.Noun()
	}
	article := "the"
	if role == Machine || role == Time || role == Skip {
		article = "a"
	}
	return fmt.Sprintf("%s %s of job %d", article, role.Noun(), m.whose)
}

func (m *matcher) take(f field, u unit) error {
	switch {
	case f.given > 0:
		m.setSize(f.role, f.given)
		return nil
	case f.role == Rest:
		for m.left() > 0 {
			m.shop.skipped = append(m.shop.skipped, &m.numbers[m.at()])
			m.Roles = append(m.Roles, Skip)
		}
		return nil
	case m.left() == 0:
		return m.stop(m.at(), "the file ends where %s was expected", m.expected(f.role))
	}
	number := &m.numbers[m.at()]
	m.Roles = append(m.Roles, f.role)
	switch f.role {
	case Jobs, Machines, Count, Choices:
		size, whole := decimal.Whole(number.Text)
		if !whole || size < 1 {
			return m.stop(m.at()-1, "%s was expected here, not %s", m.expected(f.role), sheet.Quote(number.Text))
		}
		m.setSize(f.role, size)
	case Skip:
		m.shop.skipped = append(m.shop.skipped, number)
	case Setup:
		m.shop.setups = append(m.shop.setups, number.Value)
	case Time:
		if u == eachMachine {
			f.role = TimeByMachine
		}
		m.job.add(f.role, number)
	case Machine:
		m.job.add(f.role, number)
		return m.checkMachine(number)
	default:
		m.job.add(f.role, number)
	}
	return nil
}

func (m *matcher) checkMachine(number *Number) error {
	machine, whole := decimal.Whole(number.Text)
	if count := m.shop.machineCount; !whole || machine < -1 || count > 0 && machine > count {
		if m.isTrial {
			return errStop // without the cost of a message
		}
		if count == 0 {
			return m.fault(m.at()-1, "%s was expected here, not %s", m.expected(Machine), sheet.Quote(number.Text))
		}
		return m.fault(m.at()-1, "%s was expected here, but %s is not one of the %s",
			m.expected(Machine), sheet.Quote(number.Text), draft.Plural(count, "machine"))
	}
	return nil
}

func (m *matcher) setSize(role Role, size int) {
	switch {
	case role == Jobs:
		m.shop.jobCount = size
	case role == Machines:
		m.shop.machineCount = size
	case role == Choices:
		m.choices, m.job.choices = size, append(m.job.choices, size)
	case m.job != nil:
		m.job.count = size
	default:
		m.shop.count = size
	}
}

// checkFlow holds a job without a route to one time for each machine, unless
// the layout gives it a single one for whichever machine it runs on.
func (m *matcher) checkFlow(s section, start int) error {
	if s.unit != eachJob || !m.needsTimePerMachine(s, start) || len(m.job.times) == m.shop.machineCount {
		return nil
	}
	return m.fault(start, "job %d has %s for %s",
		m.whose, draft.Plural(len(m.job.times), "time"), draft.Plural(m.shop.machineCount, "machine"))
}

// needsTimePerMachine reports whether the job's section, read from the number at
// start, gives the times of a flow shop.
func (m *matcher) needsTimePerMachine(s section, start int) bool {
	oneStage := len(m.job.times) == 1 && !hasStar(s.fields)
	flowShop := !m.shop.routed && m.shop.machineCount != 0
	return !oneStage && flowShop && slices.Contains(m.Roles[start:], Time)
}
