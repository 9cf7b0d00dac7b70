package timetable

import (
	"errors"
	"fmt"
	"slices"

	"shoplab/instances"
	"shoplab/instances/formats/internal/draft"
	"shoplab/internal/sheet"
	"shoplab/internal/timing"
)

// A turn is a job's place in a machine's order.
type turn struct {
	Job   int
	Place sheet.Place
	// held is the time before which the turn, with its set-up, does not begin.
	held int64
}

// A simulation plays the machines' orders out by the timing rule. A turn names only a
// job, so which operation it means, and on which machine that runs, is found on the way.
type simulation struct {
	Timetable
	rule     *timing.Shop
	builder  *timing.Builder
	queues   [][]turn         // what is left
	played   [][]instances.Op // by machine
	next     []int            // each job's step
	listsAll []bool           // whether a job's operations of length 0 have turns too
	// unmet counts the predecessors in other jobs that an operation still waits for.
	unmet      map[instances.Op]int
	successors map[instances.Op][]instances.Op
	waiting    []int // the jobs that may be able to go on
}

var errOpenOrders = errors.New("the order of the jobs on each machine does not settle a schedule of an open shop, " +
	"where each job's own order is free too; give the start of each operation")

// FromNumbers plays out orders whose jobs count from 0.
func FromNumbers(in *instances.Instance, numbers [][]int) (*Timetable, error) {
	if len(numbers) != len(in.Machines) {
		return nil, fmt.Errorf("there are %d lists for %d machines", len(numbers), len(in.Machines))
	}
	orders := make([][]turn, len(numbers))
	for m, jobs := range numbers {
		for _, job := range jobs {
			if job < 0 || job >= len(in.Jobs) {
				return nil, fmt.Errorf("there is no job %d; they count from 0 to %d", job, len(in.Jobs)-1)
			}
			orders[m] = append(orders[m], turn{Job: job})
		}
	}
	return fromOrders(in, orders)
}

// fromOrders returns the schedule in which each machine takes the jobs in its order.
func fromOrders(in *instances.Instance, orders [][]turn) (*Timetable, error) {
	if in.Kind == instances.Open {
		return nil, errOpenOrders
	}
	s := newSimulation(in, orders)
	if err := s.checkTurns(); err != nil {
		return nil, err
	}
	for len(s.waiting) > 0 {
		j := s.waiting[0]
		s.waiting = s.waiting[1:]
		for m, ok := s.advance(j); ok; m, ok = s.advance(j) {
			if m != instances.NoMachine && len(s.queues[m]) > 0 {
				s.waiting = append(s.waiting, s.queues[m][0].Job)
			}
		}
	}
	for j, job := range in.Jobs {
		if s.next[j] < len(job.Operations) {
			return nil, s.stuck(j)
		}
	}
	if !in.Parts().Choices {
		s.Machines = nil
	}
	if in.Kind == instances.Preemptive {
		s.unbroken()
	}
	return &s.Timetable, nil
}

func newSimulation(in *instances.Instance, orders [][]turn) *simulation {
	rule := timing.NewShop(in)
	s := &simulation{
		Timetable:  Timetable{Instance: in},
		rule:       rule,
		builder:    rule.NewBuilder(),
		queues:     slices.Clone(orders),
		played:     make([][]instances.Op, len(orders)),
		next:       make([]int, len(in.Jobs)),
		unmet:      map[instances.Op]int{},
		successors: map[instances.Op][]instances.Op{},
	}
	for j, job := range in.Jobs {
		s.waiting = append(s.waiting, j)
		for step, predecessors := range job.After {
			op := instances.Op{Job: j, Step: step}
			s.unmet[op] = len(predecessors)
			for _, predecessor := range predecessors {
				s.successors[predecessor] = append(s.successors[predecessor], op)
			}
		}
		s.Starts = append(s.Starts, make([]int64, len(job.Operations)))
		s.Machines = append(s.Machines, make([]int, len(job.Operations)))
	}
	return s
}

// checkTurns holds each job's turns against the machines that it visits.
func (s *simulation) checkTurns() error {
	type visit struct{ job, machine int }
	in := s.Instance
	visits, turns := map[visit]int{}, make([]int, len(in.Jobs))
	for j, job := range in.Jobs {
		for step := range job.Operations {
			for _, choice := range in.Choices(instances.Op{Job: j, Step: step}) {
				visits[visit{j, choice.Machine}]++
			}
		}
	}
	for m, queue := range s.queues {
		for _, turn := range queue {
			turns[turn.Job]++
			left, visited := visits[visit{turn.Job, m}]
			if !visited {
				return draft.Faultf(turn.Place, "%s does not visit %s", in.JobName(turn.Job), in.MachineName(m))
			}
			if left == 0 || turns[turn.Job] > len(in.Jobs[turn.Job].Operations) {
				return draft.Faultf(turn.Place, "%s is on %s once too often", in.JobName(turn.Job), in.MachineName(m))
			}
			visits[visit{turn.Job, m}]--
		}
	}
	for j, job := range in.Jobs {
		s.listsAll = append(s.listsAll, turns[j] == machineSteps(job))
	}
	return nil
}

// advance starts the job's next operation if a machine is at its turn, or if it needs none.
func (s *simulation) advance(j int) (machine int, ok bool) {
	op := instances.Op{Job: j, Step: s.next[j]}
	if op.Step == len(s.Instance.Jobs[j].Operations) || s.unmet[op] > 0 {
		return 0, false
	}
	choices := s.Instance.Choices(op)
	if choice, start, ok := s.earliestTurn(op, choices); ok {
		m := choice.Machine
		s.queues[m] = s.queues[m][1:]
		s.played[m] = append(s.played[m], op)
		s.place(op, choice, start)
		return m, true
	}
	for _, choice := range choices {
		if !s.needsTurn(j, choice) {
			s.place(op, choice, s.builder.Start(s.rule.Number(op), timing.ChoiceOf(choice)))
			return choice.Machine, true
		}
	}
	return 0, false
}

func (s *simulation) needsTurn(j int, choice instances.Choice) bool {
	return timing.ChoiceOf(choice).NeedsMachine() || s.listsAll[j] && choice.Machine != instances.NoMachine
}

// earliestTurn returns the choice on which op starts first, among the machines that are at its job's turn.
func (s *simulation) earliestTurn(
	op instances.Op, choices []instances.Choice,
) (best instances.Choice, earliest int64, found bool) {
	number := s.rule.Number(op)
	for _, choice := range choices {
		if !s.needsTurn(op.Job, choice) {
			continue
		}
		queue := s.queues[choice.Machine]
		if len(queue) == 0 || queue[0].Job != op.Job {
			continue
		}
		start := s.builder.StartFrom(number, timing.ChoiceOf(choice), queue[0].held)
		if !found || start < earliest {
			best, earliest, found = choice, start, true
		}
	}
	return best, earliest, found
}

func (s *simulation) place(op instances.Op, choice instances.Choice, start int64) {
	s.builder.PlaceAt(s.rule.Number(op), timing.ChoiceOf(choice), start)
	s.Starts[op.Job][op.Step], s.Machines[op.Job][op.Step] = start, choice.Machine
	s.next[op.Job]++
	for _, successor := range s.successors[op] {
		s.unmet[successor]--
		if s.unmet[successor] == 0 {
			s.waiting = append(s.waiting, successor.Job)
		}
	}
}
