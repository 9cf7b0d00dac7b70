package timetable

import (
	"fmt"
	"slices"
	"strings"

	"shoplab/instances"
	"shoplab/instances/formats/internal/draft"
)

// A Deadlock is the error for orders that wait for each other.
type Deadlock struct {
	// Cycle holds operations of which each must end before the next starts, and
	// the last before the first.
	Cycle []instances.Op
	// Orders has each machine's operations, and Machines is as in a Timetable.
	Orders   [][]instances.Op
	Machines instances.Assignment
	message  string
}

func (d *Deadlock) Error() string { return d.message }

// stuck follows the waiting from a job that cannot go on, to a gap or a cycle.
func (s *simulation) stuck(j int) error {
	in, seen := s.Instance, map[int]int{}
	var chain []instances.Op // each waits for the next
	for {
		if from, again := seen[j]; again {
			return s.deadlock(chain[from:])
		}
		op := instances.Op{Job: j, Step: s.next[j]}
		isToCome := func(other instances.Op) bool { return other.Step >= s.next[other.Job] }
		if i := slices.IndexFunc(in.After(op), isToCome); i >= 0 {
			predecessor := in.After(op)[i]
			seen[j] = len(chain)
			chain = append(chain, op, predecessor)
			j = predecessor.Job
			continue
		}
		choices := in.Choices(op)
		i := slices.IndexFunc(choices, func(c instances.Choice) bool {
			return slices.ContainsFunc(s.queues[c.Machine], func(t turn) bool { return t.Job == j })
		})
		if i < 0 {
			return fmt.Errorf("no machine's order has step %d of %s, which needs %s",
				op.Step+1, in.JobName(j), in.MachineName(choices[0].Machine))
		}
		m := choices[i].Machine
		head := s.queues[m][0]
		blocker := instances.Op{Job: head.Job, Step: s.next[head.Job]}
		for ; blocker.Step < len(in.Jobs[head.Job].Operations); blocker.Step++ {
			if _, runs := in.DurationOn(blocker, m); runs {
				break
			}
		}
		if blocker.Step == len(in.Jobs[head.Job].Operations) {
			return draft.Faultf(head.Place, "%s is on %s once too often", in.JobName(head.Job), in.MachineName(m))
		}
		seen[j] = len(chain)
		chain = append(chain, op, blocker)
		j = head.Job
	}
}

func (s *simulation) deadlock(chain []instances.Op) error {
	d := &Deadlock{Orders: s.orders()}
	in := s.Instance.Assigned(s.Machines)
	if s.Instance.Parts().Choices {
		d.Machines = s.Machines
	}
	for i := len(chain) - 1; i > 0; i -= 2 {
		// A job's operations between the one that is held up and the one that is waited for.
		waitedFor := chain[i]
		for step := s.next[waitedFor.Job]; step <= waitedFor.Step; step++ {
			d.Cycle = append(d.Cycle, instances.Op{Job: waitedFor.Job, Step: step})
		}
	}
	var names []string
	for _, op := range d.Cycle[:min(len(d.Cycle), 12)] {
		names = append(names, in.OpName(op))
	}
	if len(d.Cycle) > len(names) {
		names = append(names, "…")
	}
	d.message = "the orders deadlock, since each of these must end before the next starts: " +
		strings.Join(append(names, names[0]), " → ")
	return d
}

// orders gives each turn that is left an operation, and each such operation a machine.
func (s *simulation) orders() [][]instances.Op {
	in, taken := s.Instance, map[instances.Op]bool{}
	for j, job := range in.Jobs {
		for step := s.next[j]; step < len(job.Operations); step++ {
			s.Machines[j][step] = job.Operations[step].Machine
		}
	}
	for m, queue := range s.queues {
		from := map[int]int{}
		for _, turn := range queue {
			op := instances.Op{Job: turn.Job, Step: max(from[turn.Job], s.next[turn.Job])}
			for ; op.Step < len(in.Jobs[op.Job].Operations); op.Step++ {
				if _, runs := in.DurationOn(op, m); runs && !taken[op] {
					taken[op] = true
					s.Machines[op.Job][op.Step] = m
					s.played[m] = append(s.played[m], op)
					break
				}
			}
			from[op.Job] = op.Step
		}
	}
	return s.played
}
