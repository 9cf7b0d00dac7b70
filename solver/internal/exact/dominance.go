package exact

import (
	"shoplab/instances"
	"shoplab/solver/internal/lcg"
	"shoplab/solver/internal/ratio"
)

// standsAlone reports whether a machine's order concerns nothing else: each of its
// tasks is a whole job that is linked to no other, and all are there from the same time.
func (m *model) standsAlone(v visits) bool {
	shop := m.shop
	for _, op := range v.ops {
		job, opens := int(shop.Job[op]), shop.Opens[v.machine]
		readyWithFirst := max(shop.Release[job], opens) == max(shop.Release[shop.Job[v.ops[0]]], opens)
		linked := len(shop.OtherPreds(op)) > 0 || len(shop.OtherSuccs(op)) > 0
		if shop.First[job] != shop.Last(job) || linked || !readyWithFirst {
			return false
		}
	}
	return !v.setups
}

// addDominance fixes the pairs of a machine that stands alone, where swapping them
// into that order never costs anything. That is what proves the single and parallel
// machines of a textbook, where no time window tells the propagators much.
func (m *model) addDominance(tasks []task, before [][]lcg.Lit) {
	for j, b := range tasks {
		for i, a := range tasks[:j] {
			if m.mayPrecede(a, b) {
				m.AddClause(m.Not(a.present), m.Not(b.present), before[i][j])
			} else if m.mayPrecede(b, a) {
				m.AddClause(m.Not(a.present), m.Not(b.present), before[j][i])
			}
		}
	}
}

// mayPrecede is transitive, so one best order keeps all of its pairs at once.
func (m *model) mayPrecede(a, b task) bool {
	shop := m.shop
	aWeight, bWeight := shop.Weight[shop.Job[a.op]], shop.Weight[shop.Job[b.op]]
	aDue, bDue := shop.Due[shop.Job[a.op]], shop.Due[shop.Job[b.op]]
	switch {
	case aWeight == 0 || bWeight == 0:
		return bWeight == 0
	case !shop.Objective.Sum():
		return aDue <= bDue // Jackson's rule
	case shop.Objective.Term() == instances.EndTerm:
		return ratio.Compare(a.length, aWeight, b.length, bWeight) <= 0 // Smith's rule
	case shop.Objective.Term() == instances.LateTerm:
		return false // a job that is late anyway belongs last, however urgent
	}
	return a.length <= b.length && aWeight >= bWeight && aDue <= bDue
}
