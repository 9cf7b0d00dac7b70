package solver

import (
	"cmp"
	"fmt"
	"math"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"testing"

	"shoplab/instances"
	"shoplab/internal/shoptest"
	"shoplab/solver/internal/bottleneck"
	"shoplab/solver/internal/general"
)

// bottleneckFrames returns a result with all the frames of its replay.
func bottleneckFrames(t *testing.T, in *instances.Instance, objective instances.Objective) (*Result, []*Frame) {
	t.Helper()
	settings := Paper.Settings(Bottleneck)
	settings.Objective = objective
	result, err := Solve(t.Context(), in, settings, Options{})
	if err != nil {
		t.Fatal(err)
	}
	replay, err := NewReplay(t.Context(), result, 0, 0)
	if err != nil {
		t.Fatal(err)
	}
	frames := make([]*Frame, replay.Steps()+1)
	for step := range frames {
		if frames[step], err = replay.Frame(t.Context(), step); err != nil {
			t.Fatal(err)
		}
	}
	return result, frames
}

func inOneLine(w Working) string {
	text := w.Title
	if w.Chosen {
		text += "*"
	}
	for _, row := range w.Rows[1:] {
		for _, cell := range row {
			text += " " + cmp.Or(cell.Text, "_")
		}
	}
	return strings.TrimSpace(text + " " + w.Note)
}

func TestTheBakerysSubproblemsByHand(t *testing.T) {
	in, _ := instances.Builtin("bakery")
	result, frames := bottleneckFrames(t, in, instances.Makespan)
	want := [][]string{{
		"Mixer r _ _ _ p 2 3 3 d _ _ _", "Bench r _ _ _ p 3 2 2 d _ _ _", "Oven r _ _ _ p 4 3 2 d _ _ _",
	}, {
		"Mixer r 0 0 4 p 2 3 3 d 2 4 9 Lmax 1, in the order Bread, Cake, Tart. Bound: 9 + 1 = 10.",
		"Bench r 2 6 0 p 3 2 2 d 5 9 4 Lmax 0, in the order Tart, Bread, Cake. Bound: 9 + 0 = 9.",
		"Oven* r 5 3 2 p 4 3 2 d 9 7 6 Lmax 2, in the order Tart, Cake, Bread. Bound: 9 + 2 = 11.",
	}, {
		"Mixer* r 0 0 4 p 2 3 3 d 4 4 11 Lmax 1, in the order Bread, Cake, Tart. Bound: 11 + 1 = 12.",
		"Bench r 2 7 0 p 3 2 2 d 7 11 2 Lmax 0, in the order Tart, Bread, Cake. Bound: 11 + 0 = 11.",
	}, {
		"Bench* r 2 8 0 p 3 2 2 d 8 12 3 Lmax -1, in the order Tart, Bread, Cake. Bound: 12 - 1 = 11.",
	}}
	got := make([][]string, len(frames))
	for step, frame := range frames {
		for _, table := range frame.Workings {
			got[step] = append(got[step], inOneLine(table))
		}
	}
	if !reflect.DeepEqual(got, want) {
		t.Errorf("got %q\nwant %q", got, want)
	}
	for most := 1; most <= 4; most++ {
		rounds, err := WorkedFrames(t.Context(), result, most)
		if err != nil || !reflect.DeepEqual(rounds, frames[1:min(most+1, len(frames))]) {
			t.Errorf("the first %d rounds differ from the replay's: %v", most, err)
		}
	}
}

// longestPaths relaxes the arcs of the jobs, and of the machines that have an order in a frame.
func longestPaths(in *instances.Instance, f *Frame, lateness bool) (heads, tails map[instances.Op]int64) {
	heads, tails = map[instances.Op]int64{}, map[instances.Op]int64{}
	var arcs [][2]instances.Op
	for j, job := range in.Jobs {
		for step, own := range job.Operations {
			op := instances.Op{Job: j, Step: step}
			heads[op], tails[op] = job.Release, 0
			if own.Machine != instances.NoMachine {
				heads[op] = max(job.Release, in.Detail(own.Machine).Release)
			}
			if lateness {
				tails[op] = -*job.Due
			}
			if step > 0 {
				arcs = append(arcs, [2]instances.Op{{Job: j, Step: step - 1}, op})
			}
			if step < len(job.After) {
				for _, before := range job.After[step] {
					arcs = append(arcs, [2]instances.Op{before, op})
				}
			}
		}
	}
	for a := range heads {
		for b := range heads {
			machine := in.Operation(a).Machine
			ordered := machine == in.Operation(b).Machine && slices.Contains(f.Sequenced, machine)
			if ordered && f.Schedule[a.Job][a.Step] < f.Schedule[b.Job][b.Step] {
				arcs = append(arcs, [2]instances.Op{a, b})
			}
		}
	}
	for range len(heads) {
		for _, arc := range arcs {
			heads[arc[1]] = max(heads[arc[1]], heads[arc[0]]+in.Operation(arc[0]).Duration)
			tails[arc[0]] = max(tails[arc[0]], tails[arc[1]]+in.Operation(arc[1]).Duration)
		}
	}
	return heads, tails
}

// A column is one operation of a subproblem.
type column struct{ r, p, d int64 }

func columnsOf(w Working) (columns []column, named map[string]column) {
	named = map[string]column{}
	for i := 1; i < len(w.Rows[0]); i++ {
		number := func(row int) int64 {
			n, _ := strconv.ParseInt(w.Rows[row][i].Text, 10, 64)
			return n
		}
		columns = append(columns, column{number(releaseRow), number(durationRow), number(dueRow)})
		named[w.Rows[0][i].Text] = columns[i-1]
	}
	return columns, named
}

func leastLateness(columns []column, now int64) int64 {
	if len(columns) == 0 {
		return math.MinInt64
	}
	least := int64(math.MaxInt64)
	for i, c := range columns {
		end := max(now, c.r) + c.p
		least = min(least, max(end-c.d, leastLateness(slices.Concat(columns[:i], columns[i+1:]), end)))
	}
	return least
}

// checkLateness holds a table's note against all orders, and against the one that it names.
func checkLateness(t *testing.T, w Working) {
	t.Helper()
	columns, named := columnsOf(w)
	least := leastLateness(columns, 0)
	rest, found := strings.CutPrefix(w.Note, fmt.Sprintf("Lmax %d, in the order ", least))
	order, _, _ := strings.Cut(rest, ". ")
	now, reached := int64(0), int64(math.MinInt64)
	for name := range strings.SplitSeq(order, ", ") {
		now = max(now, named[name].r) + named[name].p
		reached = max(reached, now-named[name].d)
		delete(named, name)
	}
	if !found || reached != least || len(named) > 0 {
		t.Errorf("%s: the least Lmax is %d, and that order gives %d", inOneLine(w), least, reached)
	}
}

func checkRound(t *testing.T, in *instances.Instance, before, round *Frame, lateness bool) {
	t.Helper()
	heads, tails := longestPaths(in, before, lateness)
	length := int64(math.MinInt64)
	for op := range heads {
		length = max(length, heads[op]+in.Operation(op).Duration+tails[op])
	}
	want := map[string][]column{}
	for j, job := range in.Jobs {
		for step, own := range job.Operations {
			if own.Machine != instances.NoMachine && !slices.Contains(before.Sequenced, own.Machine) {
				op, name := instances.Op{Job: j, Step: step}, in.MachineName(own.Machine)
				want[name] = append(want[name], column{heads[op], own.Duration, length - tails[op]})
			}
		}
	}
	got, chosen, worst := map[string][]column{}, "", int64(math.MinInt64)
	for _, table := range round.Workings {
		got[table.Title], _ = columnsOf(table)
		least := leastLateness(got[table.Title], 0)
		worst = max(worst, least)
		if table.Chosen {
			chosen += table.Title
		}
		if !strings.Contains(table.Note, fmt.Sprintf(" = %d.", length+least)) {
			t.Errorf("%s: the bound is %d", inOneLine(table), length+least)
		}
	}
	if !reflect.DeepEqual(got, want) || leastLateness(got[chosen], 0) != worst {
		t.Errorf("%s, step %d: got %v with the bottleneck %s, want %v", in.Name, round.Step, got, chosen, want)
	}
}

func TestSubproblemsAgainstLongestPathsAndEnumeration(t *testing.T) {
	allowed := instances.Parts{Releases: true, DueDates: true, MachineReleases: true, Precedence: true, Waits: true}
	revisions, revisits := 0, 0
	for seed := range uint64(400) {
		in := shoptest.Small(seed, 14, allowed)
		in.Decimals = 0
		load := map[int]int{}
		for j := range in.Jobs {
			job := &in.Jobs[j]
			job.Name, job.Due = "", cmp.Or(job.Due, new(int64(9)))
			for step := range job.Operations {
				job.Operations[step].Duration++ // so that starts tell a machine's order
				load[job.Operations[step].Machine]++
			}
		}
		if slices.ContainsFunc([]int{0, 1, 2, 3, 4}, func(machine int) bool { return load[machine] > 7 }) {
			continue
		}
		objective := []instances.Objective{instances.Makespan, instances.Lateness}[seed%2]
		_, frames := bottleneckFrames(t, in, objective)
		for step := 1; step < len(frames); step++ {
			for _, table := range frames[step].Workings {
				checkLateness(t, table)
				revisits += strings.Count(table.Note, "/")
			}
			if len(frames[step].Sequenced) > len(frames[step-1].Sequenced) {
				checkRound(t, in, frames[step-1], frames[step], objective == instances.Lateness)
			} else if revisions++; len(frames[step].Workings) == 0 {
				t.Errorf("seed %d: the re-optimisation at step %d has no table", seed, step)
			}
		}
	}
	if revisions == 0 || revisits == 0 {
		t.Errorf("the shops had %d re-optimisations and %d revisits", revisions, revisits)
	}
}

func TestASubproblemSaysWhereItsNumberStops(t *testing.T) {
	shop := general.NewShop(shoptest.Shop("two", []int64{0, 4}, []int64{0, 5}), instances.Makespan)
	order := []general.Op{1, 2}
	for want, solved := range map[string]bottleneck.Subproblem{
		"The search was cut short: Lmax is at most 4, in the order J1, J2.": {},
		"Lmax 4, in the order J1, J2. Bound: 5 + 4 = 9. That order would close a cycle, so it gets J2, J1.": {
			Exact: true, Fixed: []general.Op{2, 1},
		},
		"Lmax 4, in the order J1, J2. Bound: 5 + 4 = 9. Paths between its operations make that 11.": {
			Exact: true, Fixed: order, After: 11,
		},
	} {
		solved.Order, solved.Before, solved.Value = order, 5, 9
		if got := describeSubproblem(shop, solved); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}
