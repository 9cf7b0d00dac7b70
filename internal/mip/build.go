package mip

import (
	"fmt"

	"shoplab/instances"
	"shoplab/internal/parts"
)

// knows lists the parts of a shop that the model states. Any other is refused.
const knows = parts.JobTerms | parts.Choices | parts.Setups | parts.MachineReleases | parts.Network |
	parts.Open | parts.Permutation | parts.NoWait

// maxConstraints is the size of the largest model. It has room for 100 jobs on 20 machines.
const maxConstraints = 250_000

// Check says why a valid shop has no model under an objective, if it has none. It is quick.
func Check(in *instances.Instance, objective instances.Objective) error {
	if refusal := knows.Refusal(in.Parts()); refusal != "" {
		return fmt.Errorf("the mixed-integer model %s", refusal)
	}
	if size := Size(in); size > maxConstraints {
		return fmt.Errorf("the mixed-integer model of this shop would have about %d constraints; the limit is %d",
			size, maxConstraints)
	}
	return objective.Check(in)
}

// mostShown is how many constraints somebody would still read.
const mostShown = 120

// Readable reports whether a shop has machines, and a model that is small enough to show.
func Readable(in *instances.Instance) bool {
	return in.OperationCount() <= mostShown && !in.IsProject() && knows.Covers(in.Parts()) && Size(in) <= mostShown
}

// Size estimates the number of constraints without making them. It is exact for a
// classic shop in which no job comes back to a machine.
func Size(in *instances.Instance) int64 {
	size, users := int64(in.OperationCount()), make([]int64, len(in.Machines))
	for j, job := range in.Jobs {
		steps := int64(len(job.Operations))
		if in.Kind == instances.Open {
			size += steps * (steps - 1)
		}
		for step := range job.Operations {
			op := instances.Op{Job: j, Step: step}
			size += int64(len(in.After(op)))
			for _, choice := range in.Choices(op) {
				if holdsMachine(choice) {
					users[choice.Machine]++
				}
			}
		}
	}
	for machine, n := range users {
		size += n * (n - 1)
		if len(in.Detail(machine).Setups) > 0 {
			size += 3 * n
			if in.Kind.OneOrder() {
				size += n * (n - 1)
			}
		}
	}
	if n := int64(len(in.Jobs)); ordersCouldCycle(in) {
		size += n * (n - 1) * (n - 2) / 3
	}
	return size
}

// Build returns the model of a valid shop, with the least horizon that it knows to be safe.
func Build(in *instances.Instance, objective instances.Objective) (*Model, error) {
	return BuildUntil(in, objective, 0)
}

// BuildUntil is Build with a horizon no earlier than end, so that even a poor
// schedule that ends then satisfies the model.
func BuildUntil(in *instances.Instance, objective instances.Objective, end int64) (*Model, error) {
	if err := Check(in, objective); err != nil {
		return nil, err
	}
	m := &Model{Instance: in, Objective: objective, shop: newShop(in)}
	m.names = nameAll(m.shop)
	m.Horizon = max(m.shop.horizon(objective), end)
	m.addOperations()

	m.addChoices()
	m.addReleases()
	m.addMachineReleases()
	m.addRoutes()
	m.addPrecedence()
	m.addTurns()
	m.addOrders()
	m.addSetups()
	m.addObjective()
	return m, nil
}
