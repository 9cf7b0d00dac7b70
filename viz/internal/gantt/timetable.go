package gantt

import (
	"cmp"
	"iter"
	"slices"

	"shoplab/instances"
	"shoplab/solver"
	"shoplab/viz/internal/shops"
)

const mostLanes = 12

// A bar is an operation in time. Bars that overlap share their row's height in lanes.
type bar struct {
	start, end  int64
	setup       int64 // ends at start
	lane, lanes int
	waitRow     int // among the rows of waits
	shown       bool
	candidate   bool // not scheduled, but shown where it could start
}

// A timetable holds the bars of a schedule, with a row for each job.
type timetable struct {
	in         *instances.Instance
	bars       [][]bar
	routes     shops.Routes
	begin, end int64
	instants   bool // some operation has length 0
}

func newTimetable(in *instances.Instance, schedule solver.Schedule, partial bool) timetable {
	t := timetable{in: in, routes: shops.RoutesAt(in, schedule)}
	for j, starts := range schedule {
		t.bars = append(t.bars, make([]bar, len(starts)))
		for step, start := range starts {
			if !partial || start != solver.NotStarted {
				t.add(instances.Op{Job: j, Step: step}, start)
			}
		}
	}
	return t
}

// stackInstants gives a lane each to the operations of length 0 that share a row and a time.
func (t *timetable) stackInstants(rowOf func(instances.Op) int) {
	type place struct {
		row  int
		time int64
	}
	counts := map[place]int{}
	for op, b := range t.all() {
		if b.end == b.start {
			at := place{rowOf(op), b.start}
			b.lane = counts[at] % mostLanes
			counts[at]++
		}
	}
	for op, b := range t.all() {
		if b.end == b.start {
			b.lanes = min(counts[place{rowOf(op), b.start}], mostLanes)
		}
	}
}

func (t *timetable) of(op instances.Op) *bar { return &t.bars[op.Job][op.Step] }

func (t *timetable) add(op instances.Op, start int64) {
	const far = 1000 * instances.MaxTotalTime // a given schedule may hold anything, and its ends must not overflow
	start = min(max(start, -far), far)
	end := start + t.in.Operation(op).Duration
	*t.of(op) = bar{start: start, end: end, shown: true}
	t.begin, t.end = min(t.begin, start), max(t.end, end)
	t.instants = t.instants || end == start
}

func (t *timetable) all() iter.Seq2[instances.Op, *bar] {
	return func(yield func(instances.Op, *bar) bool) {
		for j, bars := range t.bars {
			for step := range bars {
				if bars[step].shown && !yield(instances.Op{Job: j, Step: step}, &bars[step]) {
					return
				}
			}
		}
	}
}

// inRows lists the bars that take time, for each row from left to right.
func (t *timetable) inRows(rowOf func(instances.Op) int) [][]instances.Op {
	rows := make([][]instances.Op, len(t.in.Jobs)+len(t.in.Machines))
	for op, b := range t.all() {
		if b.end > b.start {
			rows[rowOf(op)] = append(rows[rowOf(op)], op)
		}
	}
	for _, row := range rows {
		slices.SortStableFunc(row, func(a, b instances.Op) int { return cmp.Compare(t.of(a).start, t.of(b).start) })
	}
	return rows
}

// stack gives bars that overlap a lane each, so that none hides another.
func (t *timetable) stack(rowOf func(instances.Op) int) {
	for _, row := range t.inRows(rowOf) {
		var ends []int64 // of each lane in the present cluster
		first := 0
		for i, op := range row {
			b := t.of(op)
			b.lane = slices.IndexFunc(ends, func(end int64) bool { return end <= b.start })
			if b.lane < 0 {
				b.lane = i % mostLanes
				if len(ends) < mostLanes {
					b.lane, ends = len(ends), append(ends, b.end)
				}
			}
			ends[b.lane] = max(ends[b.lane], b.end)
			if i == len(row)-1 || t.of(row[i+1]).start >= slices.Max(ends) {
				for _, member := range row[first : i+1] {
					t.of(member).lanes = len(ends)
				}
				ends, first = ends[:0], i+1
			}
		}
	}
}

// jobEnd returns when a job ends, if its last operation is scheduled.
func (t *timetable) jobEnd(job int) (int64, bool) {
	if t.bars == nil {
		return 0, false
	}
	last := t.of(t.routes.Last(job))
	return last.end, last.shown && !last.candidate
}

// tardiness returns how late a job ends, and 0 if it is in time or has no end yet.
func (t *timetable) tardiness(job int) int64 {
	if end, ok := t.jobEnd(job); ok && t.in.Jobs[job].Due != nil {
		return max(end-*t.in.Jobs[job].Due, 0)
	}
	return 0
}
