package mip

import (
	"math"

	"shoplab/instances"
)

// A measure is how the model holds the jobs' terms of an objective.
type measure struct {
	family         *family
	word, sentence string
}

var (
	largest = map[instances.Term]measure{
		instances.EndTerm:      {makespan, "last", "The makespan is at least the end of every job."},
		instances.LatenessTerm: {lateness, "due", "The maximum lateness is at least each job's end less its due date."},
	}
	summed = map[instances.Term]measure{
		instances.EndTerm:       {ends, "last", "A job ends no earlier than its operations."},
		instances.TardinessTerm: {tardiness, "due", "A job's tardiness is at least its end less its due date, and at least 0."},
		instances.LateTerm:      {lateJobs, "due", "A job ends by its due date, or U counts it and M switches that off."},
	}
)

func (m *Model) addObjective() {
	var jobs []int // those that count
	for j, job := range m.Instance.Jobs {
		if job.Due != nil || !m.Objective.NeedsDueDates() {
			jobs = append(jobs, j)
		}
	}
	var list []*Constraint
	if !m.Objective.Sum() {
		row := largest[m.Objective.Term()]
		v := m.variable(row.family, func(s *schedule) int64 { return m.largestTerm(s, jobs) })
		m.Cost = sumOf(v)
		for _, j := range jobs {
			list = append(list, m.measureJob(row.word, j, v)...)
		}
		m.group(row.sentence, list)
		return
	}
	row := summed[m.Objective.Term()]
	for _, j := range jobs {
		v := m.variable(row.family, func(s *schedule) int64 { return m.term(s, j) }, m.names.jobs[j])
		weight := int64(1)
		if m.Objective.Weighted() {
			weight = m.Instance.Weight(j)
		}
		m.Cost = append(m.Cost, Term{weight, v})
		list = append(list, m.measureJob(row.word, j, v)...)
	}
	m.group(row.sentence, list)
}

// measureJob makes a variable at least a job's term, for each operation that may be its last.
func (m *Model) measureJob(word string, j int, v *Variable) (list []*Constraint) {
	ops, due := m.shop.byJob[j], m.Instance.Jobs[j].Due
	if m.Instance.Kind != instances.Open {
		ops = ops[len(ops)-1:]
	}
	for _, op := range ops {
		c := &Constraint{Name: join(word, op.name), Left: sumOf(v), Relation: AtLeast, Right: op.end()}
		switch {
		case v.Binary:
			c.Left, c.If, c.M = constant(*due), []Condition{{v, 0}}, max(m.latestEnd(op)-*due, 0)
		case m.Objective.NeedsDueDates():
			c.Right = append(c.Right, Term{Factor: -*due})
		}
		list = append(list, c)
	}
	return list
}

func (m *Model) largestTerm(s *schedule, jobs []int) int64 {
	most := int64(math.MinInt64)
	for _, j := range jobs {
		most = max(most, m.term(s, j))
	}
	return most
}

// term is what a job adds to the objective in a schedule, before any weight.
func (m *Model) term(s *schedule, j int) (term int64) {
	for _, op := range m.shop.byJob[j] {
		term = max(term, s.end(op))
	}
	if m.Objective.NeedsDueDates() {
		term -= *m.Instance.Jobs[j].Due
	}
	switch m.Objective.Term() {
	case instances.TardinessTerm:
		return max(term, 0)
	case instances.LateTerm:
		return bit(term > 0)
	default:
		return term
	}
}
