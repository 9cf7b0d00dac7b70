package exact

import (
	"cmp"
	"slices"

	"shoplab/solver/internal/general"
	"shoplab/solver/internal/lcg"
)

// addAtMostOne lets each literal pin a variable to a number of its own.
func (m *model) addAtMostOne(lits []lcg.Lit) {
	if len(lits) < 2 {
		return
	}
	which := m.NewInt(0, int64(len(lits)-1))
	for i, l := range lits {
		m.AddClause(m.Not(l), m.AtLeast(which, int64(i)))
		m.AddClause(m.Not(l), m.AtLeast(which.Mirror(), -int64(i)))
	}
}

// An option is one way to do an operation, and how long that holds the machine.
type option struct {
	chosen lcg.Lit
	length int64
}

// addLengths requires one of the options whenever given holds. The operation lasts
// as long as the shortest that is left: each length is a rung, which is reached
// once all shorter options are ruled out. The first rung is given itself.
func (m *model) addLengths(op general.Op, given lcg.Lit, options []option) (higherRungs []option) {
	slices.SortStableFunc(options, func(a, b option) int { return cmp.Compare(a.length, b.length) })
	rung, clause := given, []lcg.Lit{m.Not(given)}
	m.addGap(rung, m.begin[op], m.end[op], options[0].length)
	for i, o := range options {
		if i > 0 && o.length > options[i-1].length {
			higher := m.NewBool()
			m.AddClause(append(clause, higher)...)
			m.AddClause(m.Not(higher), rung)
			rung, clause = higher, append(clause[:0], m.Not(higher))
			m.addGap(rung, m.begin[op], m.end[op], o.length)
			higherRungs = append(higherRungs, option{rung, o.length})
		}
		clause = append(clause, o.chosen)
		if rung != given {
			m.AddClause(m.Not(o.chosen), rung)
		}
	}
	m.AddClause(clause...)
	return higherRungs
}
