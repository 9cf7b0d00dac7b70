package instances

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
)

// MaxLinks is the limit on the entries of all [Job.After] lists.
const MaxLinks = 2_000_000

// After lists the operations of other jobs that must end before op begins.
func (in *Instance) After(op Op) []Op { return in.Jobs[op.Job].after(op.Step) }

func (job Job) after(step int) []Op {
	if job.After == nil {
		return nil
	}
	return job.After[step]
}

// AddAfter makes op wait for an operation of another job, unless it does already.
func (in *Instance) AddAfter(op, predecessor Op) {
	job := &in.Jobs[op.Job]
	if job.After == nil {
		job.After = make([][]Op, len(job.Operations))
	}
	if !slices.Contains(job.After[op.Step], predecessor) {
		job.After[op.Step] = append(job.After[op.Step], predecessor)
	}
}

// IsProject reports whether no operation has a machine.
func (in *Instance) IsProject() bool {
	hasMachine := func(op Operation) bool { return op.Machine != NoMachine }
	return !slices.ContainsFunc(in.Jobs, func(job Job) bool { return slices.ContainsFunc(job.Operations, hasMachine) })
}

// stepName names an operation without its machine.
func (in *Instance) stepName(op Op) string {
	if len(in.Jobs[op.Job].Operations) == 1 {
		return in.JobName(op.Job)
	}
	return in.JobName(op.Job) + " (step " + strconv.Itoa(op.Step+1) + ")"
}

// A CycleError says that operations wait for each other, whatever the machines do.
type CycleError struct {
	// Ops lists the cycle: each is before the next, and the last before the first.
	Ops []Op

	instance *Instance
}

func (e *CycleError) Error() string {
	const shown = 20
	var names []string
	for _, op := range e.Ops[:min(len(e.Ops), shown)] {
		names = append(names, e.instance.stepName(op))
	}
	if len(e.Ops) > shown {
		names = append(names, fmt.Sprintf("%d more", len(e.Ops)-shown))
	}
	return "the precedence has a cycle, so nothing in it can start: " + strings.Join(append(names, names[0]), " → ")
}

func (in *Instance) validatePrecedence() error {
	links := 0
	for j, job := range in.Jobs {
		for step, predecessors := range job.After {
			links += len(predecessors)
			if links > MaxLinks {
				return fmt.Errorf("the operations have more than %d predecessors, which is the limit", MaxLinks)
			}
			if err := in.validateAfter(Op{j, step}); err != nil {
				return fmt.Errorf("job %s, step %d: %w", in.JobName(j), step+1, err)
			}
		}
	}
	if links == 0 {
		return nil
	}
	if cycle := in.findCycle(); cycle != nil {
		return &CycleError{cycle, in}
	}
	return nil
}

func (in *Instance) validateAfter(op Op) error {
	for _, other := range in.After(op) {
		switch {
		case other.Job < 0 || other.Job >= len(in.Jobs):
			return fmt.Errorf("it comes after job index %d, which is outside 0 to %d", other.Job, len(in.Jobs)-1)
		case other.Step < 0 || other.Step >= len(in.Jobs[other.Job].Operations):
			return fmt.Errorf("it comes after step %d of %s, which has no such step", other.Step+1, in.JobName(other.Job))
		case other.Job == op.Job && other.Step < op.Step:
			return fmt.Errorf("it comes after step %d of its own job, which the route says already", other.Step+1)
		}
	}
	return nil
}

// findCycle searches depth first through the predecessors, and returns nil if it
// never comes back to its own path.
func (in *Instance) findCycle() []Op {
	const onPath, finished = 1, 2
	state := make([][]uint8, len(in.Jobs))
	for j, job := range in.Jobs {
		state[j] = make([]uint8, len(job.Operations))
	}
	var path []Op // each waits for the one after it
	var leadsBack func(op Op) bool
	leadsBack = func(op Op) bool {
		switch state[op.Job][op.Step] {
		case finished:
			return false
		case onPath:
			path = path[slices.Index(path, op):]
			return true
		}
		state[op.Job][op.Step] = onPath
		path = append(path, op)
		alongRoute := op.Step > 0 && leadsBack(Op{op.Job, op.Step - 1})
		if alongRoute || slices.ContainsFunc(in.After(op), leadsBack) {
			return true
		}
		state[op.Job][op.Step], path = finished, path[:len(path)-1]
		return false
	}
	for j, job := range in.Jobs {
		for step := range job.Operations {
			if leadsBack(Op{j, step}) {
				slices.Reverse(path[1:])
				return path
			}
		}
	}
	return nil
}
