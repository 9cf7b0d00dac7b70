package bounds

import (
	"math"
	"slices"
)

// A Matcher holds the working memory of the Hungarian method. Its zero value is ready.
type Matcher struct {
	costs, rowPrice, columnPrice, slack []int64
	rowOf, via                          []int
	reached                             []bool
}

func zeroed[T any](slice []T, length int) []T {
	slice = slices.Grow(slice[:0], length)[:length]
	clear(slice)
	return slice
}

// Cheapest returns the least cost of giving each row a column of its own. There
// are at least as many columns as rows.
func (m *Matcher) Cheapest(rows, columns int, cost func(row, column int) int64) (total int64) {
	m.costs = m.costs[:0]
	for row := range rows {
		for column := range columns {
			m.costs = append(m.costs, cost(row, column))
		}
	}
	// A row sets out from a spare column, the last. rowOf counts from 1.
	m.rowPrice, m.columnPrice = zeroed(m.rowPrice, rows), zeroed(m.columnPrice, columns+1)
	m.rowOf, m.via, m.slack = zeroed(m.rowOf, columns+1), zeroed(m.via, columns), zeroed(m.slack, columns)
	for row := range rows {
		m.rowOf[columns], m.reached = row+1, zeroed(m.reached, columns+1)
		for column := range m.slack {
			m.slack[column] = math.MaxInt64
		}
		at := columns
		for m.rowOf[at] != 0 {
			at = m.reachFrom(at)
		}
		for ; at != columns; at = m.via[at] {
			m.rowOf[at] = m.rowOf[m.via[at]]
		}
	}
	return -m.columnPrice[columns]
}

// reachFrom extends the search for a free column by the cheapest step.
func (m *Matcher) reachFrom(from int) (next int) {
	row, step := m.rowOf[from]-1, int64(math.MaxInt64)
	m.reached[from] = true
	for column, cost := range m.costs[row*len(m.slack):][:len(m.slack)] {
		if m.reached[column] {
			continue
		}
		cost -= m.rowPrice[row] + m.columnPrice[column]
		if cost < m.slack[column] {
			m.slack[column], m.via[column] = cost, from
		}
		if m.slack[column] < step {
			next, step = column, m.slack[column]
		}
	}
	for column, reached := range m.reached {
		if reached {
			m.rowPrice[m.rowOf[column]-1] += step
			m.columnPrice[column] -= step
		} else {
			m.slack[column] -= step
		}
	}
	return next
}
