package igjobs

import (
	"math"

	"shoplab/instances"
	"shoplab/solver/internal/general"
)

// never is later than any time, and more than any value.
const never = math.MaxInt64 / 4

// mostColumns keeps the table of latest starts in step with the number of operations.
const mostColumns = 32

// latestStarts is a table with a row for each operation and a column for each job: how late
// the operation can start before that job costs more. So it prices a delay without timing the
// schedule again. Where jobs are many, those that end at about the same time share a column.
type latestStarts struct {
	columns int
	cells   []int64
	least   []int64 // by op: the least of its row
	weight  []int64 // by column
	// dearestDelay is the delay beyond which a job costs no more.
	dearestDelay int64
}

func newLatestStarts(shop *general.Shop) *latestStarts {
	columns, rows := min(shop.Jobs(), mostColumns), shop.Ops()+1
	t := &latestStarts{columns, make([]int64, rows*columns), make([]int64, rows), make([]int64, columns), never}
	if countsLateJobs(shop) {
		t.dearestDelay = 1
	}
	t.least[none] = never
	for column := range columns {
		t.row(none)[column] = never
	}
	return t
}

func countsLateJobs(shop *general.Shop) bool { return shop.Objective.Term() == instances.LateTerm }

func (t *latestStarts) row(o op) []int64 { return t.cells[int(o)*t.columns:][:t.columns] }

// fill is the backward pass of the critical path method, for all columns at once.
func (t *latestStarts) fill(s *schedule) {
	clear(t.weight)
	shop, span := s.shop, t.columnSpan(s)
	for i := len(s.sequence) - 1; i >= 0; i-- {
		o := s.sequence[i]
		n, row := &s.nodes[o], t.row(o)
		earlierOf(row, t.row(n.jobSucc), t.row(n.machineSucc), n.duration)
		t.least[o] = min(t.least[n.jobSucc], t.least[n.machineSucc]) - n.duration
		if n.jobSucc != none {
			continue
		}
		job := int(shop.Job[o])
		if shop.Cost(job, s.end[o]) == shop.Weight[job] && countsLateJobs(shop) || shop.Weight[job] == 0 {
			continue // it can cost no more
		}
		column, latest := job, max(s.end[o], shop.Due[job])-n.duration
		if span > 0 {
			column = int(s.end[o] / span)
		}
		row[column], t.least[o] = min(row[column], latest), min(t.least[o], latest)
		t.weight[column] += shop.Weight[job]
	}
}

// earlierOf is where the search spends most of its time. Inlined, it would run out of registers.
//
//go:noinline
func earlierOf(row, a, b []int64, duration int64) {
	a, b = a[:len(row)], b[:len(row)]
	for column := range row {
		row[column] = min(a[column], b[column]) - duration
	}
}

// columnSpan is the stretch of time whose jobs share a column, or 0 if each job has its own.
func (t *latestStarts) columnSpan(s *schedule) int64 {
	if s.shop.Jobs() == t.columns {
		return 0
	}
	var makespan int64
	for job, out := range s.out {
		if !out {
			makespan = max(makespan, s.end[s.shop.Last(job)])
		}
	}
	return makespan/int64(t.columns) + 1
}

// price returns what the columns' delays cost, if an operation moreover cannot start before a time.
func (t *latestStarts) price(delays []int64, o op, start int64) (cost int64) {
	for column, latest := range t.row(o) {
		cost += t.weight[column] * min(max(delays[column], start-latest), t.dearestDelay)
	}
	return cost
}

// delay raises the delays to those that price has charged for.
func (t *latestStarts) delay(delays []int64, o op, start int64) {
	for column, latest := range t.row(o) {
		delays[column] = max(delays[column], start-latest)
	}
}
