package solver

import (
	"context"
	"slices"

	"shoplab/instances"
	"shoplab/internal/parts"
	"shoplab/internal/pause"
	"shoplab/solver/internal/general"
	"shoplab/solver/internal/graph"
	"shoplab/solver/internal/textbook"
)

// The textbook's algorithms for special shops.
const (
	// Johnson is Johnson's rule for a flow shop of two machines, and Jackson's for
	// a job shop of two machines and at most two operations a job.
	Johnson Method = "johnson"
	// Moore is Moore and Hodgson's algorithm for the late jobs on one machine.
	Moore Method = "moore"
	// NEH is Nawaz, Enscore and Ham's heuristic for a flow shop.
	NEH Method = "neh"
)

const textbookGroup = "Textbook algorithms"

// oneOrderKnows is what a method knows that puts the jobs in one order and leaves the times to the rule.
const oneOrderKnows = parts.JobTerms | parts.Setups | parts.MachineReleases | parts.Permutation | parts.NoWait

// permutationRemark is for such a method's result where jobs may overtake.
const permutationRemark = "It is a permutation schedule: all machines share one order of the jobs, " +
	"which the optimum need not do."

// remarkOnOneOrder says whether a method loses anything by giving all machines one order.
func remarkOnOneOrder(in *instances.Instance, objective instances.Objective) string {
	switch {
	case in.Kind.OneOrder() || !hasOneRoute(in):
		return ""
	case objective == instances.Makespan && needsNoOvertaking(in):
		return "It is a permutation schedule. On up to three machines, the best of those is optimal."
	}
	return permutationRemark
}

// needsNoOvertaking reports whether some permutation schedule of a flow shop has the shortest makespan.
// The theorem does not hold where a job skips a machine.
func needsNoOvertaking(in *instances.Instance) bool {
	skipsMachine := func(job instances.Job) bool {
		return slices.ContainsFunc(job.Operations, func(op instances.Operation) bool { return op.Duration == 0 })
	}
	return len(in.Jobs[0].Operations) <= 3 && in.Parts().ClassicTimes() && !slices.ContainsFunc(in.Jobs, skipsMachine)
}

func textbookRows() []methodRow {
	return []methodRow{
		textbookRow(textbook.Johnson, methodRow{
			name: Johnson, title: "Johnson and Jackson", suits: needsTwoMachines,
			knows: parts.JobTerms | parts.Setups | parts.MachineReleases | parts.Permutation,
			help: "The shortest makespan on two machines: jobs that are quick on the first lead, " +
				"and those that are quick on the second close.",
			exercise: "Order the jobs by Johnson's rule (Jackson's if they go both ways). " + johnsonsTies,
		}),
		textbookRow(textbook.Moore, methodRow{
			name: Moore, title: "Moore and Hodgson", suits: needsOneDatedMachine,
			knows: parts.JobTerms | parts.Setups | parts.MachineReleases,
			help: "The fewest late jobs on one machine: add jobs by due date, " +
				"and throw out the longest whenever one is late.",
			exercise: "Order the jobs by Moore and Hodgson's algorithm. Jobs whose due dates tie keep the table's order. " +
				"Of equally long jobs, throw out the later. Those thrown out go last, in that order.",
		}),
		textbookRow(textbook.NEH, methodRow{
			name: NEH, title: "NEH insertion", suits: needsFlowShop, seconds: nehSeconds,
			knows: oneOrderKnows, remark: permutationRemark,
			help: "For a flow shop: each job, the longest first, goes to its best place " +
				"in an order that all machines share.",
			exercise: "Build an order of the jobs with NEH, for the makespan. " +
				"A tie goes to the job listed first, and to the earliest place.",
		}),
		palmerRow(), cdsRow(), laptRow(), lawlerRow(), huRow(), listRow(),
	}
}

func needsTwoMachines(in *instances.Instance, _ instances.Objective) string {
	if s := shapeOf(in); s.working > 2 || s.mostWorking > 2 {
		return "needs two machines, no choice between them and at most two operations a job"
	}
	return ""
}

func needsOneDatedMachine(in *instances.Instance, objective instances.Objective) string {
	if shapeOf(in).kind != oneMachine {
		return "needs one machine and one operation a job"
	}
	return needsDueDates(in, objective)
}

func needsFlowShop(in *instances.Instance, _ instances.Objective) string {
	if shapeOf(in).kind != flowShop {
		return "needs a flow shop, where all jobs have the same route"
	}
	return ""
}

func nehSeconds(in *instances.Instance, _ Settings) float64 {
	work := float64(len(in.Jobs)) * float64(in.OperationCount()) * 1e-8
	others := in.Parts()
	others.Kind = instances.Plain
	if !others.ClassicTimes() {
		work *= float64(len(in.Jobs))
	}
	return work
}

func textbookRow(algorithm textbook.Algorithm, row methodRow) methodRow {
	row.group, row.traits, row.unit = textbookGroup, row.traits|added, "step"
	row.solve = func(ctx context.Context, s *search) {
		s.beginPhase(1)
		var last textbook.Step
		steps, ending := 0, Finished
		for last = range algorithm(s.shop) {
			steps++
			if steps > quickSteps(s.shop) && pause.Err(ctx) != nil {
				ending = Interrupted
				break
			}
		}
		s.record(s.runOf(s.shop.Greedy(withTheRest(s.shop, last.Sequence())), steps, ending))
	}
	row.replay = func(ctx context.Context, result *Result, phase, run int) (Replay, error) {
		r := textbookReplay{newConstruction(result), algorithm}
		r.steps = result.Phases[phase].Runs[run].Iterations
		return r, ctx.Err()
	}
	return row
}

// quickSteps are worth taking although the context has ended. Each may look at every operation.
func quickSteps(shop *general.Shop) int { return min(200, 200_000/shop.Ops()) }

// withTheRest appends the operations that a sequence lacks.
func withTheRest(shop *general.Shop, sequence graph.Sequence) graph.Sequence {
	listed := make([]bool, len(shop.Duration))
	for _, op := range sequence {
		listed[op] = true
	}
	for op := 1; op < len(listed); op++ {
		if !listed[op] {
			sequence = append(sequence, graph.Op(op))
		}
	}
	return shop.Repaired(sequence)
}

// textbookReplay works the algorithm afresh for a frame.
type textbookReplay struct {
	construction
	algorithm textbook.Algorithm
}

func (r textbookReplay) Frame(ctx context.Context, number int) (*Frame, error) {
	f, starts := r.emptyFrame(number)
	seen := 0
	for step := range r.algorithm(r.shop) {
		seen++
		if seen > f.Step || pause.Err(ctx) != nil {
			break
		}
		if seen < f.Step {
			continue
		}
		f.Text = step.Text()
		r.show(f, starts, step)
		showsEveryJob := step.Board == nil && len(step.Sequence()) == r.shop.Ops()
		if showsEveryJob || f.Step == r.steps {
			r.complete(f, r.shop.Greedy(withTheRest(r.shop, step.Sequence())))
		}
	}
	return f, ctx.Err()
}

// show puts a step's board in a frame, whose schedule's starts go by Op.
func (r textbookReplay) show(f *Frame, starts []int64, step textbook.Step) {
	board, machines := r.boardOf(step), slices.Clone(r.shop.Machine)
	for _, bar := range board.Placed {
		starts[bar.Op], machines[bar.Op] = bar.Start, bar.Machine
	}
	if step.Op != graph.None {
		f.Chosen = new(r.shop.Name(step.Op))
	} else if step.Job >= 0 && starts[r.shop.First[step.Job]] != NotStarted {
		f.Chosen = &instances.Op{Job: step.Job}
	}
	for _, bar := range board.Rivals {
		machines[bar.Op] = bar.Machine
		f.Candidates = append(f.Candidates, r.shop.Name(bar.Op))
		f.CandidateStarts, f.CandidateSetups = append(f.CandidateStarts, bar.Start), append(f.CandidateSetups, 0)
	}
	for _, job := range board.Marked {
		f.Candidates = append(f.Candidates, instances.Op{Job: job})
	}
	f.Machines = assignmentOf(r.shop, machines)
}

func (r textbookReplay) boardOf(step textbook.Step) (board textbook.Board) {
	if step.Board != nil {
		return step.Board()
	}
	solution := r.shop.Greedy(step.Sequence())
	times := r.shop.Time(solution)
	for _, op := range solution.Sequence {
		board.Placed = append(board.Placed, textbook.Bar{Op: op, Machine: solution.Machine[op], Start: times.Starts[op]})
	}
	return board
}
