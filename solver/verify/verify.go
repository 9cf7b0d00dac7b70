package verify

import (
	"fmt"
	"slices"

	"shoplab/instances"
)

// MaxFaults is the number of faults that a report spells out.
const MaxFaults = 1000

// latestStart keeps every sum of a start and a duration far from overflow.
const latestStart = 1000 * instances.MaxTotalTime

// A Kind says which rule a schedule breaks.
type Kind string

// The kinds of fault.
const (
	// WrongShape means that there is not exactly one start for each operation.
	WrongShape Kind = "shape"
	// BadStart is a start before time 0, or too late to calculate with.
	BadStart Kind = "start"
	// JobOrder is a step that starts before the job's previous step ends.
	JobOrder Kind = "order"
	// Precedence is an operation that starts before one of another job that it comes after ends.
	Precedence Kind = "precedence"
	// Overtaking is a job that passes another in a permutation shop.
	Overtaking Kind = "overtaking"
	// Waiting is a job that waits between two machines in a no-wait shop.
	Waiting Kind = "waiting"
	// Overlap is a pair of operations on one machine, or of one job in an open shop, at the same time.
	Overlap Kind = "overlap"
	// WrongLength is an end or a duration that contradicts the instance. Check sees
	// only starts, so it is for the reader of a file to add.
	WrongLength Kind = "length"
	// TooEarly is a start before the release of the job or of the machine.
	TooEarly Kind = "release"
	// WrongMachine is an operation on a machine that cannot do it, or on none.
	WrongMachine Kind = "machine"
	// NoSetup is a start that leaves too little time for the set-up.
	NoSetup Kind = "setup"
)

// A Fault is one broken rule.
type Fault struct {
	Kind    Kind           `json:"kind"`
	Ops     []instances.Op `json:"ops"` // the operations to mark, the earlier one first
	Message string         `json:"message"`
}

// A Report is the verdict on a schedule.
type Report struct {
	// Makespan is the latest end, in ticks; 0 if the shape is wrong.
	Makespan int64   `json:"makespan"`
	Faults   []Fault `json:"faults"`
	// Omitted counts the faults beyond the first MaxFaults.
	Omitted int64 `json:"omitted,omitempty"`
	// Values has the value under each objective that applies; none if the shape
	// is wrong.
	Values map[instances.Objective]int64 `json:"values,omitempty"`
}

// Feasible reports whether the schedule breaks no rule.
func (r Report) Feasible() bool { return len(r.Faults) == 0 }

// Check examines starts, which has a row of ticks for each job. An operation
// of duration 0, or on [instances.NoMachine], keeps its place in its job but occupies no machine.
func Check(in *instances.Instance, starts [][]int64) Report { return CheckOn(in, starts, nil) }

// CheckOn is [Check] for a schedule that names its machines, as it must where
// there is a choice.
func CheckOn(in *instances.Instance, starts [][]int64, machines instances.Assignment) Report {
	c := checker{in: in, starts: starts, objectives: in.Objectives()}
	c.checkShape(machines)
	if c.Feasible() {
		c.checkChoices(machines)
		c.findRoutes()
		c.checkJobs()
		c.checkPrecedence()
		c.checkMachines()
		c.checkKind()
		c.measure()
	}
	return c.Report
}

type checker struct {
	Report
	in         *instances.Instance
	starts     [][]int64
	objectives []instances.Objective
	// before holds the step that each comes after in an open shop, or -1.
	before [][]int
	queues [][]booking // by machine, in order of their starts
}

func (c *checker) start(op instances.Op) int64 { return min(c.starts[op.Job][op.Step], latestStart) }

func (c *checker) end(op instances.Op) int64 { return c.start(op) + c.in.Operation(op).Duration }

// add takes the message as a function, since most of a flood is only counted.
func (c *checker) add(kind Kind, message func() string, ops ...instances.Op) {
	if len(c.Faults) == MaxFaults {
		c.Omitted++
		return
	}
	c.Faults = append(c.Faults, Fault{kind, ops, message()})
}

func (c *checker) checkShape(machines instances.Assignment) {
	sameLength := func(machines []int, starts []int64) bool { return len(machines) == len(starts) }
	if machines != nil && !slices.EqualFunc(machines, c.starts, sameLength) {
		c.add(WrongShape, func() string { return "the schedule does not have one machine for each start" })
	}
	if len(c.starts) != len(c.in.Jobs) {
		c.add(WrongShape, func() string {
			return fmt.Sprintf("the schedule has %d jobs and the instance has %d", len(c.starts), len(c.in.Jobs))
		})
		return
	}
	for j, job := range c.in.Jobs {
		if len(c.starts[j]) != len(job.Operations) {
			c.add(WrongShape, func() string {
				return fmt.Sprintf("%s has %d operations, but the schedule has %d starts for it",
					c.in.JobName(j), len(job.Operations), len(c.starts[j]))
			})
		}
	}
}

func (c *checker) checkJobs() {
	for j, row := range c.starts {
		for step, start := range row {
			op := instances.Op{Job: j, Step: step}
			previous, follows := c.previous(op)
			c.Makespan = max(c.Makespan, c.end(op))
			if start < 0 || start > latestStart {
				c.add(BadStart, func() string { return c.badStart(op, start) }, op)
			}
			if release := c.in.Jobs[j].Release; !follows && start >= 0 && start < release {
				c.add(TooEarly, func() string {
					return fmt.Sprintf("%s starts at %s, before the job is released at %s",
						c.in.OpName(op), c.in.FormatTime(start), c.in.FormatTime(release))
				}, op)
			}
			switch {
			case !follows || start >= c.end(previous):
			case c.in.Kind == instances.Open || c.in.Kind == instances.Preemptive:
				c.add(Overlap, func() string {
					return c.overlap(previous, op) + ", and a job does one thing at a time"
				}, previous, op)
			default:
				c.add(JobOrder, func() string {
					return fmt.Sprintf("%s starts at %s, before the job's previous step, %s, ends at %s",
						c.in.OpName(op), c.in.FormatTime(start), c.where(previous), c.in.FormatTime(c.end(previous)))
				}, previous, op)
			}
		}
	}
}

func (c *checker) where(op instances.Op) string {
	if machine := c.in.Operation(op).Machine; machine != instances.NoMachine {
		return "on " + c.in.MachineName(machine)
	}
	return "which needs no machine"
}

func (c *checker) checkPrecedence() {
	for j, job := range c.in.Jobs {
		for step, predecessors := range job.After {
			op := instances.Op{Job: j, Step: step}
			for _, other := range predecessors {
				if c.start(op) < c.end(other) {
					c.add(Precedence, func() string {
						return fmt.Sprintf("%s starts at %s, but comes after %s, which ends at %s",
							c.in.OpName(op), c.in.FormatTime(c.start(op)), c.in.OpName(other), c.in.FormatTime(c.end(other)))
					}, other, op)
				}
			}
		}
	}
}

func (c *checker) badStart(op instances.Op, start int64) string {
	why := "before time 0"
	if start > 0 {
		why = "too late to calculate with"
	}
	return fmt.Sprintf("%s starts at %s, %s", c.in.OpName(op), c.in.FormatTime(start), why)
}
