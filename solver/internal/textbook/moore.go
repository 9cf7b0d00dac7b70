package textbook

import (
	"cmp"
	"fmt"
	"iter"
	"slices"

	"shoplab/solver/internal/general"
	"shoplab/solver/internal/graph"
	"shoplab/solver/internal/minheap"
)

// moore holds one machine, on which each job has one operation.
type moore struct {
	shop  *general.Shop
	floor *general.Floor
	// dated are the jobs that take time and can be late, by due date.
	dated, others    []int
	tried, thrownOut []int
	isOut            []bool // by job
	end              int64  // of the jobs that are kept
}

// Moore is Moore and Hodgson's algorithm for the number of late jobs on one
// machine, where each job has one operation.
func Moore(shop *general.Shop) iter.Seq[Step] {
	return func(yield func(Step) bool) {
		m := newMoore(shop)
		say := func(job int, text func() string) bool {
			return yield(Step{Job: job, Text: text, Sequence: m.keptSequence})
		}
		if !say(-1, m.describeOrder) {
			return
		}
		var longest minheap.Heap
		for at, job := range m.dated {
			m.add(job)
			longest.Push(-m.duration(job), int32(-at)) // of equals, the later one goes
			if !say(job, func() string { return m.describeAdding(job) }) {
				return
			}
			for m.overruns(job) {
				loser := m.dated[-longest.Pop().Item]
				m.throwOut(loser)
				if !say(loser, func() string { return m.describeThrowingOut(loser) }) {
					return
				}
			}
		}
		yield(Step{Job: -1, Text: m.describeOutcome, Sequence: m.wholeSequence})
	}
}

func newMoore(shop *general.Shop) *moore {
	m := &moore{shop: shop, floor: shop.NewFloor(), isOut: make([]bool, shop.Jobs())}
	for job := range shop.Jobs() {
		if shop.Instance.Jobs[job].Due != nil && m.duration(job) > 0 {
			m.dated = append(m.dated, job)
		} else {
			m.others = append(m.others, job)
		}
	}
	slices.SortStableFunc(m.dated, func(a, b int) int { return cmp.Compare(m.due(a), m.due(b)) })
	return m
}

func (m *moore) duration(job int) int64 { return m.shop.Duration[m.shop.First[job]] }

func (m *moore) due(job int) int64 { return *m.shop.Instance.Jobs[job].Due }

func (m *moore) add(job int) {
	m.tried = append(m.tried, job)
	m.retime(m.duration(job))
}

// overruns reports whether the job that was added last is still there, and late.
func (m *moore) overruns(job int) bool { return m.end > m.due(job) && !m.isOut[job] }

func (m *moore) throwOut(job int) {
	m.isOut[job] = true
	m.thrownOut = append(m.thrownOut, job)
	m.retime(-m.duration(job))
}

// retime finds the end after a change in the work. With releases or set-ups that
// takes a pass, and otherwise only a sum.
func (m *moore) retime(change int64) {
	m.end += change
	if m.shop.Parts.ClassicTimes() {
		return
	}
	m.floor.Reset()
	for _, op := range m.keptSequence() {
		m.floor.Place(op, m.shop.Choices[op][0])
		m.end = m.floor.Ends[op]
	}
}

func (m *moore) kept() []int {
	return slices.DeleteFunc(slices.Clone(m.tried), func(job int) bool { return m.isOut[job] })
}

func (m *moore) keptSequence() graph.Sequence { return InOrder(m.shop, m.kept()) }

func (m *moore) wholeSequence() graph.Sequence {
	return InOrder(m.shop, m.kept(), m.thrownOut, m.others)
}

func (m *moore) describeOrder() string {
	return "Take the jobs in order of their due dates: " + names(m.shop, m.dated) + "."
}

func (m *moore) describeThrowingOut(job int) string {
	in := m.shop.Instance
	return fmt.Sprintf("Throw out %s, the longest so far (%s): that gains the most time for one late job.",
		in.JobName(job), in.FormatTime(m.duration(job)))
}

func (m *moore) describeOutcome() string {
	return fmt.Sprintf("On time: %s. The rest follow in any order: %s.",
		names(m.shop, m.kept()), names(m.shop, slices.Concat(m.thrownOut, m.others)))
}

func (m *moore) describeAdding(job int) string {
	in, verdict := m.shop.Instance, "on time"
	if m.end > m.due(job) {
		verdict = "late"
	}
	return fmt.Sprintf("Add %s: it ends at %s and is due at %s, so it is %s.",
		in.JobName(job), in.FormatTime(m.end), in.FormatTime(m.due(job)), verdict)
}
