package solver

import (
	"errors"
	"math"
	"slices"

	"shoplab/instances"
	"shoplab/solver/internal/general"
	"shoplab/solver/internal/graph"
)

// maxPaths bounds the critical paths that an analysis spells out.
const maxPaths = 30

// An Analysis says why a schedule has its value. It is read-only, and safe for
// concurrent use.
type Analysis struct {
	// Instance has each operation on the machine that the schedule gives it; see
	// [instances.Instance.Assigned].
	Instance  *instances.Instance
	Objective instances.Objective
	// Uncut is nil unless the shop is pre-emptive. It is then that shop, and Instance
	// has a job's pieces as its operations.
	Uncut *instances.Instance
	// Schedule starts everything as early as its machine orders allow.
	Schedule Schedule
	// Assignment is nil unless the shop has a choice of machines.
	Assignment      instances.Assignment
	Makespan, Value int64
	// Machines holds each machine's operations in order, without those that need none.
	Machines [][]instances.Op
	// Path is one critical path, and Blocks is that path cut into critical
	// blocks. An operation that stands alone is a block of one. They are empty if
	// no job costs anything. In a no-wait shop the path may run back through a job, from the
	// machine where that touches the job before it to the one where it touches the next.
	Path   []instances.Op
	Blocks [][]instances.Op
	// JobBlocks is Path cut into stretches that stay within one job. It is nil unless
	// the shop is open: only then can their order change.
	JobBlocks [][]instances.Op
	// Paths begins with Path. Under a sum, the paths to the other jobs that cost
	// follow, the costliest first and 30 at most.
	Paths []JobPath

	timings [][]Timing
	graph   *general.Graph
	paths   [][]graph.Op // last operation first
	// These are nil unless all machines have one order, and the last unless no job may wait.
	jobs         []int32
	queue        *general.Graph
	criticalJobs []bool
}

// A JobPath is a longest path to the end of a job.
type JobPath struct {
	Job int
	Ops []instances.Op
}

// Timing places one operation. Its head is Start.
type Timing struct {
	Start, End int64
	// Setup is the length of the set-up that ends at Start.
	Setup int64
	// Tail is the longest path from End to the end node.
	Tail int64
	// Slack is how much later it could start without raising the value or delaying
	// a job that is late. Under the makespan, operations without slack are on some
	// critical path. In a no-wait shop it is that of the whole job.
	Slack int64
	// Position is its index in Analysis.Machines, or -1 if it needs no machine.
	Position int
	// These say which predecessors end exactly when it, or its set-up, begins.
	WaitsForJob, WaitsForMachine bool
}

// An Arc says that From comes before To.
type Arc struct {
	From instances.Op `json:"from"`
	To   instances.Op `json:"to"`
}

// Analyze takes the machine orders from a schedule and works out the rest, for the
// makespan.
func Analyze(in *instances.Instance, schedule Schedule) (*Analysis, error) {
	return AnalyzeFor(in, instances.Makespan, schedule, nil)
}

// AnalyzeFor is [Analyze] for any objective, and with the schedule's machines.
func AnalyzeFor(
	in *instances.Instance, objective instances.Objective, schedule Schedule, machines instances.Assignment,
) (*Analysis, error) {
	if in.Kind == instances.Preemptive {
		return nil, errors.New("a schedule of a pre-emptive shop needs its pieces")
	}
	if err := errors.Join(objective.Check(in), schedule.fits(in, machines)); err != nil {
		return nil, err
	}
	shop := general.NewShop(in, objective)
	return analyze(shop, schedule.solution(shop, machines), nil), nil
}

// Analyze explains one of the result's runs.
func (r *Result) Analyze(run Run) (*Analysis, error) {
	if run.Pieces != nil {
		return AnalyzePieces(r.Instance, r.Settings.Objective, run.Pieces)
	}
	return AnalyzeFor(r.Instance, r.Settings.Objective, run.Schedule, run.Machines)
}

// analyze chooses the first critical path unless it is given one.
func analyze(shop *general.Shop, solution general.Solution, path []graph.Op) *Analysis {
	g, run := general.New(shop, solution), runOf(shop, solution)
	a := &Analysis{
		Instance:   shop.Instance.Assigned(run.Machines),
		Objective:  shop.Objective,
		Schedule:   run.Schedule,
		Assignment: run.Machines,
		Makespan:   run.Makespan,
		Value:      run.Value(),
		Machines:   make([][]instances.Op, shop.Machines()),
		graph:      g,
	}
	timings, latest := make([]Timing, len(shop.Duration)), a.latestEnds()
	for _, op := range solution.Sequence {
		waitsFor := func(pred graph.Op) bool { return pred != graph.None && g.End(pred) == g.Begin(op) }
		t := Timing{
			Start:           g.Start(op),
			End:             g.End(op),
			Setup:           g.Start(op) - g.Begin(op),
			Tail:            g.Tail(op),
			Slack:           latest[op] - g.End(op),
			Position:        -1,
			WaitsForJob:     waitsFor(g.JobPred(op)) || slices.ContainsFunc(shop.OtherPreds(op), waitsFor),
			WaitsForMachine: waitsFor(g.MachinePred(op)),
		}
		if g.NeedsMachine(op) {
			machine := g.MachineOf(op)
			t.Position = len(a.Machines[machine])
			a.Machines[machine] = append(a.Machines[machine], shop.Name(op))
		}
		timings[op] = t
	}
	a.timings = inRows(shop.Shop, timings)
	g.Critical(graph.None) // marks them all now, so that later calls only read
	if shop.Kind.OneOrder() {
		a.readOrder()
	}
	a.findPaths(path)
	return a
}

// deadline returns the time by which a job must end.
func (a *Analysis) deadline(job int) int64 {
	switch shop := a.graph.Shop; {
	case shop.Weight[job] == 0:
		return a.Makespan
	case !a.Objective.Sum():
		return shop.Due[job] + a.Value
	default:
		return max(shop.Due[job], a.JobEnd(job))
	}
}

// latestEnds works back from the time by which each job must end.
func (a *Analysis) latestEnds() []int64 {
	g, shop := a.graph, a.graph.Shop
	latest := slices.Repeat([]int64{math.MaxInt64}, len(shop.Duration))
	for job := range shop.Jobs() {
		latest[g.Last(job)] = a.deadline(job)
	}
	for _, op := range slices.Backward(g.Solution().Sequence) {
		begin := latest[op] - (g.End(op) - g.Begin(op))
		for _, pred := range shop.OtherPreds(op) {
			latest[pred] = min(latest[pred], begin)
		}
		inJob, onMachine := g.JobPred(op), g.MachinePred(op)
		latest[inJob] = min(latest[inJob], begin)
		latest[onMachine] = min(latest[onMachine], begin)
	}
	return latest
}

// Timing returns an operation's place in the schedule.
func (a *Analysis) Timing(op instances.Op) Timing { return a.timings[op.Job][op.Step] }

// Route returns a job's operations in the order in which they run, which in an open
// shop is the schedule's choice.
func (a *Analysis) Route(job int) (route []instances.Op) {
	for op := a.graph.Last(job); op != graph.None; op = a.graph.JobPred(op) {
		route = append(route, a.graph.Shop.Name(op))
	}
	slices.Reverse(route)
	return route
}

// JobEnd returns when a job is complete.
func (a *Analysis) JobEnd(job int) int64 { return a.graph.JobEnd(job) }

// Values returns the schedule's value under each objective that applies.
func (a *Analysis) Values() map[instances.Objective]int64 {
	values, ends := map[instances.Objective]int64{}, a.graph.Shop.Time(a.graph.Solution()).Ends
	for _, objective := range a.Instance.Objectives() {
		values[objective] = a.graph.Shop.For(objective).Value(ends)
	}
	return values
}
