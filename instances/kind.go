package instances

import (
	"errors"
	"fmt"
	"slices"
	"strings"
)

// A Kind changes the rules for all of a shop's jobs.
type Kind string

const (
	// Plain is the job shop's own: each job follows its route, and may wait.
	Plain Kind = ""
	// Open lets a job's operations run in any order, one at a time.
	Open Kind = "open"
	// Permutation has every machine take the jobs in the same order.
	Permutation Kind = "permutation"
	// NoWait sends a job from each machine straight to the next, so it may have to start late.
	NoWait Kind = "no-wait"
	// Preemptive lets a job be interrupted and go on later, also on another machine.
	Preemptive Kind = "preemptive"
)

type kindRow struct {
	kind Kind
	noun string
	// lacks completes a sentence on why a valid shop cannot be of the kind, or is "".
	lacks func(*Instance) string
}

var kindTable = []kindRow{
	{Plain, "a plain shop", func(*Instance) string { return "" }},
	{Open, "an open shop", lacksForOpen},
	{Permutation, "a permutation shop", lacksForFlow},
	{NoWait, "a no-wait shop", lacksForNoWait},
	{Preemptive, "a pre-emptive shop", lacksForPreemption},
}

// Kinds lists the kinds of shop.
func Kinds() (kinds []Kind) {
	for _, row := range kindTable {
		kinds = append(kinds, row.kind)
	}
	return kinds
}

// ParseKind finds a kind by its name, in any letter case, with or without hyphens.
func ParseKind(name string) (Kind, error) {
	var names []string
	for _, kind := range Kinds() {
		if strings.EqualFold(unhyphened(name), unhyphened(kind.String())) {
			return kind, nil
		}
		names = append(names, kind.String())
	}
	return Plain, fmt.Errorf("there is no kind of shop %.40q; choose from %s", name, strings.Join(names, ", "))
}

func unhyphened(name string) string { return strings.ReplaceAll(name, "-", "") }

// String returns the kind's name on the command line.
func (k Kind) String() string {
	if k == Plain {
		return "plain"
	}
	return string(k)
}

// OneOrder reports whether a schedule is one order of the jobs.
func (k Kind) OneOrder() bool { return k == Permutation || k == NoWait }

// As returns the same valid shop as one of a kind, or says why it cannot be that.
func (in *Instance) As(kind Kind) (*Instance, error) {
	other := *in
	other.Kind = kind
	if err := other.validateKind(); err != nil {
		return nil, err
	}
	return other.resubdivided()
}

func (in *Instance) validateKind() error {
	at := slices.IndexFunc(kindTable, func(row kindRow) bool { return row.kind == in.Kind })
	if at < 0 {
		return fmt.Errorf("there is no kind of shop %.40q", string(in.Kind))
	}
	if lack := kindTable[at].lacks(in); lack != "" {
		return errors.New(kindTable[at].noun + " " + lack)
	}
	return nil
}

func lacksForOpen(in *Instance) string {
	if in.Parts().Precedence {
		return "takes no precedence between jobs"
	}
	return ""
}

func lacksForFlow(in *Instance) string {
	const needs = "needs a flow shop with one machine to a stage, but "
	switch has := in.Parts(); {
	case has.Choices:
		return needs + "this one has a choice of machines"
	case has.Waits:
		return needs + "this one has operations without a machine"
	case has.Precedence:
		return "takes no precedence between jobs"
	}
	route, visited := in.Jobs[0].Operations, make([]bool, len(in.Machines))
	for _, op := range route {
		if visited[op.Machine] {
			return needs + in.JobName(0) + " comes back to " + in.MachineName(op.Machine)
		}
		visited[op.Machine] = true
	}
	sameMachine := func(a, b Operation) bool { return a.Machine == b.Machine }
	for j, job := range in.Jobs {
		if !slices.EqualFunc(job.Operations, route, sameMachine) {
			return needs + in.JobName(j) + " has another route than " + in.JobName(0)
		}
	}
	return ""
}

func lacksForNoWait(in *Instance) string {
	if lack := lacksForFlow(in); lack != "" {
		return lack
	}
	if in.Parts().Setups {
		return "takes no set-ups"
	}
	// A job that skips a machine could overtake, and a schedule would no longer be one order.
	for j, job := range in.Jobs {
		if step := slices.IndexFunc(job.Operations, func(op Operation) bool { return op.Duration == 0 }); step >= 0 {
			return "needs every job to spend time on every machine, but " + in.OpName(Op{j, step}) + " takes none"
		}
	}
	return ""
}
