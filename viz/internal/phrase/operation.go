package phrase

import (
	"fmt"
	"slices"
	"strings"

	"shoplab/instances"
	"shoplab/solver"
	"shoplab/viz/internal/shops"
)

func describeDuration(in *instances.Instance, op instances.Op) string {
	name := in.OpName(op)
	if shops.IsWait(in, op) && !in.IsProject() {
		name += ": a wait, on no machine"
	}
	return name + "\nDuration " + in.FormatTime(in.Operation(op).Duration)
}

func describeOps(in *instances.Instance, ops []instances.Op) string {
	return FirstFew(len(ops), func(i int) string { return in.OpName(ops[i]) })
}

// After lists the operations of other jobs that one comes after, if there are any.
func After(in *instances.Instance, op instances.Op) string {
	if len(in.After(op)) == 0 {
		return ""
	}
	return "Comes after " + describeOps(in, in.After(op))
}

// Times names an operation with its duration, start and end.
func Times(in *instances.Instance, op instances.Op, start int64) string {
	return fmt.Sprintf("%s, start %s, end %s",
		describeDuration(in, op), in.FormatTime(start), in.FormatTime(start+in.Operation(op).Duration))
}

func describeChoices(in *instances.Instance, choices []instances.Choice) string {
	return FirstFew(len(choices), func(i int) string {
		return in.MachineName(choices[i].Machine) + " (takes " + in.FormatTime(choices[i].Duration) + ")"
	})
}

// Alternatives lists the other machines of an operation, if it has any.
func Alternatives(in *instances.Instance, op instances.Op) string {
	own := in.Operation(op).Machine
	others := slices.DeleteFunc(in.Choices(op), func(c instances.Choice) bool { return c.Machine == own })
	if len(others) == 0 {
		return ""
	}
	return "Could also run on " + describeChoices(in, others)
}

// Operation is for one that has no time yet, and perhaps no machine.
func Operation(in *instances.Instance, op instances.Op, open bool) string {
	if open {
		name := fmt.Sprintf("%s, step %d", in.JobName(op.Job), op.Step+1)
		return Lines(name, "Can run on "+describeChoices(in, in.Choices(op)), After(in, op), Terms(in, op.Job))
	}
	return Lines(describeDuration(in, op), After(in, op), Alternatives(in, op), Terms(in, op.Job))
}

// Terms gives a job's release time, due date and weight, as far as it has them.
func Terms(in *instances.Instance, j int) string {
	job := in.Jobs[j]
	var terms []string
	if job.Release != 0 {
		terms = append(terms, "released at "+in.FormatTime(job.Release))
	}
	if job.Due != nil {
		terms = append(terms, "due at "+Time(in, *job.Due))
	}
	if job.Weight != nil {
		terms = append(terms, "weight "+in.FormatWeight(j))
	}
	if len(terms) == 0 {
		return ""
	}
	return in.JobName(j) + ": " + strings.Join(terms, ", ")
}

// End holds a job's end against its due date, if it has one.
func End(in *instances.Instance, job int, end int64) string {
	due := in.Jobs[job].Due
	text := "The job ends at " + in.FormatTime(end)
	switch {
	case due == nil:
		return ""
	case end > *due:
		return text + ", late by " + in.FormatTime(end-*due)
	case end < *due:
		return text + ", early by " + in.FormatTime(*due-end)
	default:
		return text + ", just in time"
	}
}

// Setup gives an operation's set-up, if it has one.
func Setup(in *instances.Instance, op instances.Op, setup int64) string {
	if setup == 0 {
		return ""
	}
	text := "Set-up " + in.FormatTime(setup)
	family := in.Operation(op).Family
	if family != "" {
		text += ", for the family " + family
	}
	return text
}

// Analysed is the hover text of an operation in a whole schedule.
func Analysed(in *instances.Instance, a *solver.Analysis, op instances.Op) string {
	t := a.Timing(op)
	return Lines(Times(in, op, t.Start), Setup(in, op, t.Setup), describeSlack(in, a, op), After(in, op),
		describeWait(in, a, op), Alternatives(in, op), Terms(in, op.Job), End(in, op.Job, a.JobEnd(op.Job)))
}

// describeSlack leaves heads and tails to the makespan, which they explain.
func describeSlack(in *instances.Instance, a *solver.Analysis, op instances.Op) string {
	t := a.Timing(op)
	if a.Objective != instances.Makespan {
		return "Slack " + in.FormatTime(t.Slack) + If(a.Critical(op), " (critical for the "+a.Objective.Noun()+")")
	}
	text := fmt.Sprintf("Head %s, tail %s, slack %s",
		in.FormatTime(t.Start), in.FormatTime(t.Tail), in.FormatTime(t.Slack))
	return text + If(a.Critical(op), " (critical)")
}

func describeWait(in *instances.Instance, a *solver.Analysis, op instances.Op) string {
	t := a.Timing(op)
	var waits []string
	before := shops.HeldUpBy(a, op)
	if len(before) > 0 && before[0].Job == op.Job {
		waits, before = append(waits, "its job ("+in.OpName(before[0])+")"), before[1:]
	}
	if len(before) > 0 {
		waits = append(waits, describeOps(in, before))
	}
	if t.WaitsForMachine {
		last := a.Machines[in.Operation(op).Machine][t.Position-1]
		if !slices.Contains(before, last) {
			waits = append(waits, "its machine ("+in.OpName(last)+")")
		}
	}
	job, machine := shops.StartsAtRelease(a, op)
	if job && t.Start > t.Setup {
		waits = append(waits, "its job's release")
	} else if machine {
		waits = append(waits, "its machine's release")
	}
	if len(waits) == 0 && in.Kind == instances.NoWait && t.Start > 0 {
		return "Held back, so that its job need not wait further on"
	}
	if len(waits) == 0 {
		return "Waits for nothing" + If(t.Setup != 0, " but its set-up")
	}
	return "Waits for " + strings.Join(waits, " and ")
}

// MachineRelease says when a machine becomes available.
func MachineRelease(in *instances.Instance, machine int) string {
	return in.MachineName(machine) + " is released at " + in.FormatTime(in.Detail(machine).Release)
}
