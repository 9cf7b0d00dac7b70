package instances

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"
)

// A Structure is a form of precedence between jobs.
type Structure string

// The structures. The empty one is no precedence.
const (
	Chains  Structure = "chains"  // a job has at most one predecessor and one successor
	InTree  Structure = "intree"  // at most one successor
	OutTree Structure = "outtree" // at most one predecessor
	Network Structure = "network" // any number of both
)

// Structures lists those that a [Recipe] can have.
func Structures() []Structure { return []Structure{Chains, InTree, OutTree, Network} }

func (r Recipe) validatePrecedence() error {
	hasMachineParts := r.FlowShop || max(r.Choices, r.Copies, r.Families) > 1
	switch {
	case r.Precedence != "" && !slices.Contains(Structures(), r.Precedence):
		return fmt.Errorf("there is no precedence %.40q; choose from chains, intree, outtree, network", r.Precedence)
	case r.Project && hasMachineParts:
		return errors.New("a project has no machines, so it cannot be a flow shop or have choices, copies or families")
	}
	return nil
}

// asDrawn returns the recipe with all that it implies. A project is made from a shop with one step a job.
func (r Recipe) asDrawn() Recipe {
	if r.Kind == Preemptive && r.Machines > 1 && r.Copies <= 1 {
		r.Machines, r.Copies = 1, r.Machines
	}
	r.FlowShop = r.FlowShop || r.Kind != Plain
	if r.Project {
		r.Machines, r.Precedence = 1, cmp.Or(r.Precedence, Network)
	}
	return r
}

func (r Recipe) turnIntoProject(in *Instance) {
	in.Machines = []string{}
	for _, job := range in.Jobs {
		job.Operations[0].Machine = NoMachine
	}
	in.Name = fmt.Sprintf("project-%d-%d", r.Jobs, r.Seed)
	in.Description = fmt.Sprintf("Random project with durations from %d to %d, seed %d",
		r.MinDuration, r.MaxDuration, r.Seed)
}

// drawPrecedence links each job to others shortly before or after it. Links all lead
// to later jobs, so they close no cycle.
func (r Recipe) drawPrecedence(in *Instance, draws *stream) {
	const mostPredecessors = 3
	reach := 1 + int(2*math.Sqrt(float64(r.Jobs))) // which makes the graph about as wide as it is deep
	distance := func(most int) int { return int(draws.between(1, int64(min(most, reach)))) }
	for job := 1; job < r.Jobs; job++ {
		switch r.Precedence {
		case Chains:
			if job == 1 || draws.between(0, 2) > 0 {
				in.linkJobs(job-1, job)
			}
		case InTree:
			in.linkJobs(job-1, job-1+distance(r.Jobs-job))
		case OutTree:
			in.linkJobs(job-distance(job), job)
		case Network:
			for range draws.between(1, mostPredecessors) {
				in.linkJobs(job-distance(job), job)
			}
		}
	}
}

// linkJobs makes one job end before another begins.
func (in *Instance) linkJobs(first, second int) {
	in.AddAfter(Op{Job: second}, Op{first, len(in.Jobs[first].Operations) - 1})
}
