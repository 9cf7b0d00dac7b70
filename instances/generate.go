package instances

import (
	"cmp"
	"fmt"
	"math/rand/v2"
)

// A Recipe describes a random shop in which every job visits every machine
// once. The same recipe always gives the same shop.
type Recipe struct {
	Jobs, Machines           int
	MinDuration, MaxDuration int64
	Seed                     uint64
	// FlowShop sends every job through the machines in the same order.
	FlowShop bool
	// Choices, from 2, is the most machines that an operation may run on. Each
	// has a duration of its own.
	Choices int
	// Copies, from 2, makes each machine a workcentre of that many equal ones.
	Copies int
	// Families, from 2, puts each job in one of that many families. A change
	// between two takes from 1 to MaxSetup.
	Families int
	MaxSetup int64
	// Precedence, unless empty, makes jobs wait for the ends of others.
	Precedence Structure
	// Project makes each job one activity without a machine, whatever Machines says.
	// Its Precedence is a [Network] unless another is given.
	Project bool
	// Kind, unless [Plain], implies FlowShop. The Machines of a [Preemptive] shop are equal ones.
	Kind Kind
	// MaxRelease, unless 0, releases one job at time 0 and each other from 0 to that time.
	MaxRelease int64
}

const maxGeneratedDuration = 1_000_000_000

// Generate makes the shop that the recipe describes, by Taillard's method.
func Generate(r Recipe) (*Instance, error) {
	r = r.asDrawn()
	if err := r.validate(); err != nil {
		return nil, err
	}
	// Neighbouring seeds would start Taillard's streams almost alike.
	seeds := rand.NewPCG(r.Seed, 0)
	newStream := func() stream { return stream(1 + seeds.Uint64()%(modulus-1)) }
	in := r.draw(newStream(), newStream())
	kind := "job"
	if r.Kind != Plain {
		kind = r.Kind.String()
	} else if r.FlowShop {
		kind = "flow"
	}
	in.Name = fmt.Sprintf("%s-%dx%d-%d", kind, r.Jobs, r.Machines, r.Seed)
	in.Description = fmt.Sprintf("Random %s shop with durations from %d to %d, seed %d",
		kind, r.MinDuration, r.MaxDuration, r.Seed)
	in, err := r.addParts(in, newStream())
	if err != nil {
		return nil, err
	}
	return in.As(r.Kind)
}

func (r Recipe) validate() error {
	switch {
	case r.Project && (r.Jobs < 1 || r.Jobs > MaxOperations):
		return fmt.Errorf("a project needs at least one activity and at most %d, not %d", MaxOperations, r.Jobs)
	case r.Jobs < 1 || r.Machines < 1:
		return fmt.Errorf("a shop needs at least one job and one machine, not %d×%d", r.Jobs, r.Machines)
	case r.Machines > MaxMachines:
		return fmt.Errorf("%d machines are too many; the limit is %d", r.Machines, MaxMachines)
	case r.Jobs > MaxOperations/r.Machines:
		return fmt.Errorf("%d jobs on %d machines are too many; the limit is %d operations",
			r.Jobs, r.Machines, MaxOperations)
	case r.MinDuration < 0:
		return fmt.Errorf("the shortest duration, %d, is negative", r.MinDuration)
	case r.MaxDuration < r.MinDuration:
		return fmt.Errorf("the longest duration, %d, is below the shortest, %d", r.MaxDuration, r.MinDuration)
	case r.MaxDuration > maxGeneratedDuration:
		return fmt.Errorf("the longest duration is %d; the limit is %d", r.MaxDuration, maxGeneratedDuration)
	}
	return cmp.Or(r.validatePrecedence(), r.validateParts())
}

func (r Recipe) draw(times, routes stream) *Instance {
	in := &Instance{Jobs: make([]Job, r.Jobs), Machines: make([]string, r.Machines)}
	for j := range in.Jobs {
		ops := make([]Operation, r.Machines)
		for k := range ops {
			ops[k] = Operation{Machine: k, Duration: times.between(r.MinDuration, r.MaxDuration)}
		}
		for k := 0; k < len(ops) && !r.FlowShop; k++ {
			other := routes.between(int64(k), int64(len(ops)-1))
			ops[k].Machine, ops[other].Machine = ops[other].Machine, ops[k].Machine
		}
		in.Jobs[j].Operations = ops
	}
	return in
}

// A stream is the Lehmer generator of Taillard's paper.
type stream int64

const modulus = 1<<31 - 1

func (s *stream) between(lo, hi int64) int64 {
	*s = *s * 16807 % modulus
	return lo + int64(*s)*(hi-lo+1)/modulus
}
