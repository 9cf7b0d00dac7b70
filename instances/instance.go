package instances

import (
	"slices"
	"strconv"
)

// An Instance is a job shop. Treat it as read-only once it is in use: results
// and charts keep a pointer to it.
type Instance struct {
	Name        string `json:"name"`
	Description string `json:"description,omitempty"`
	Jobs        []Job  `json:"jobs"`
	// Machines has a name for each machine; an empty name stands for M1, M2, …
	Machines []string `json:"machines"`
	// Kind is [Plain] for a job shop. See [Instance.As].
	Kind Kind `json:"kind,omitempty"`
	// Decimals keeps decimal durations exact: every time in Shoplab is a whole
	// number of ticks, and one unit of the file's time is 10^Decimals ticks.
	Decimals int `json:"decimals,omitempty"`
	// WeightDecimals does the same for the jobs' weights.
	WeightDecimals int `json:"weight_decimals,omitempty"`
	// Subdivision, unless 0, multiplies the ticks in a unit, so that three machines can
	// share their work in exact thirds. [Instance.As] sets it for a pre-emptive shop.
	Subdivision int64 `json:"subdivision,omitempty"`
	// Details is nil, or has an entry for each machine.
	Details []MachineDetail `json:"details,omitempty"`
	// LeftOut names what the shop's file has beyond the model, such as "batches".
	// A schedule is optimal only without those: see [Instance.Qualification].
	LeftOut []string `json:"left_out,omitempty"`
	// Ignored names what would be left out, had the user not declared it harmless.
	Ignored []string `json:"ignored,omitempty"`
	// StatedObjective is the one in the file's title, such as 1|r|Lmax. It is only
	// an offer: the settings say what is minimised.
	StatedObjective Objective `json:"stated_objective,omitempty"`
}

// A Job is a chain of operations. An empty name stands for J1, J2, …
type Job struct {
	Name       string      `json:"name,omitempty"`
	Operations []Operation `json:"operations"`
	// Alternatives is nil, or has an entry for each operation: the other machines
	// on which it may run.
	Alternatives [][]Choice `json:"alternatives,omitempty"`
	// After is nil, or has an entry for each operation: the operations of other jobs
	// that must end before it, or its set-up, begins.
	After [][]Op `json:"after,omitempty"`
	// Release is the earliest start of the first operation, in ticks.
	Release int64 `json:"release,omitempty"`
	// Due is when the job should end, in ticks. Without one it is never late.
	Due *int64 `json:"due,omitempty"`
	// Weight is in units of 10^-WeightDecimals. Without one the job counts as 1.
	Weight *int64 `json:"weight,omitempty"`
}

// NoMachine is the machine of a wait, a journey or a project's activity. Any
// number of such operations can run at once.
const NoMachine = -1

// An Operation needs one machine, counted from 0, for Duration ticks. One of
// duration 0, or on [NoMachine], keeps its place in its job but waits for no
// machine, and so needs no set-up either.
type Operation struct {
	Machine  int   `json:"machine"`
	Duration int64 `json:"duration"`
	// Family decides the set-up that the operation needs. "" is a family too.
	Family string `json:"family,omitempty"`
}

// NeedsMachine reports whether the operation waits for a machine and holds it.
func (op Operation) NeedsMachine() bool { return op.Duration > 0 && op.Machine != NoMachine }

// An Op names an operation by its job and its step in that job, both from 0.
type Op struct {
	Job  int `json:"job"`
	Step int `json:"step"`
}

// Operation returns the operation that op names.
func (in *Instance) Operation(op Op) Operation {
	return in.Jobs[op.Job].Operations[op.Step]
}

// OperationCount returns the number of operations of all jobs.
func (in *Instance) OperationCount() int {
	count := 0
	for _, job := range in.Jobs {
		count += len(job.Operations)
	}
	return count
}

// TotalTime returns the sum of all durations, each operation's shortest.
func (in *Instance) TotalTime() int64 {
	var total int64
	for job := range in.Jobs {
		total += in.JobTime(job)
	}
	return total
}

// JobTime returns the sum of a job's durations, each operation's shortest.
func (in *Instance) JobTime(job int) int64 {
	var total int64
	for step := range in.Jobs[job].Operations {
		total += in.Jobs[job].shortest(step)
	}
	return total
}

// JobName returns the job's name from its file, or J1, J2, …
func (in *Instance) JobName(job int) string {
	if name := in.Jobs[job].Name; name != "" {
		return name
	}
	return "J" + strconv.Itoa(job+1)
}

// MachineName returns the machine's name from its file, or M1, M2, … That of
// [NoMachine] is "none".
func (in *Instance) MachineName(machine int) string {
	if machine == NoMachine {
		return "none"
	}
	if name := in.Machines[machine]; name != "" {
		return name
	}
	return "M" + strconv.Itoa(machine+1)
}

// OpName returns a name such as "J3 on M2". The step is added when the job
// comes to that machine more than once. Without a machine it is "J3 (step 2)",
// or just "J3" if the job has no other step.
func (in *Instance) OpName(op Op) string {
	machine := in.Operation(op).Machine
	if machine == NoMachine {
		return in.stepName(op)
	}
	name := in.JobName(op.Job) + " on " + in.MachineName(machine)
	word := " (step "
	if in.Kind == Preemptive {
		word = " (piece "
	}
	for step, other := range in.Jobs[op.Job].Operations {
		if other.Machine == machine && step != op.Step {
			return name + word + strconv.Itoa(op.Step+1) + ")"
		}
	}
	return name
}

// Size returns "jobs×machines", such as "15×10". For a project it is words such as "9 activities".
func (in *Instance) Size() string {
	switch {
	case len(in.Machines) > 0 || len(in.Jobs) == 0:
		return strconv.Itoa(len(in.Jobs)) + "×" + strconv.Itoa(len(in.Machines))
	case in.OperationCount() == 1:
		return "1 activity"
	}
	return strconv.Itoa(in.OperationCount()) + " activities"
}

// Clone returns a copy that shares nothing with the instance.
func (in *Instance) Clone() *Instance {
	clone := *in
	clone.Jobs, clone.Machines = slices.Clone(in.Jobs), slices.Clone(in.Machines)
	clone.LeftOut, clone.Ignored = slices.Clone(in.LeftOut), slices.Clone(in.Ignored)
	clone.Details = slices.Clone(in.Details)
	for j := range clone.Jobs {
		job := &clone.Jobs[j]
		job.Operations, job.Alternatives = slices.Clone(job.Operations), slices.Clone(job.Alternatives)
		for step := range job.Alternatives {
			job.Alternatives[step] = slices.Clone(job.Alternatives[step])
		}
		job.After = slices.Clone(job.After)
		for step := range job.After {
			job.After[step] = slices.Clone(job.After[step])
		}
		if job.Due != nil {
			job.Due = new(*job.Due)
		}
		if job.Weight != nil {
			job.Weight = new(*job.Weight)
		}
	}
	for machine := range clone.Details {
		clone.Details[machine].Setups = slices.Clone(in.Details[machine].Setups)
	}
	return &clone
}
