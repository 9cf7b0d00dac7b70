package draft

import (
	"slices"

	"shoplab/instances"
)

// IsClassic reports whether every job visits every machine exactly once.
func IsClassic(in *instances.Instance) bool {
	lastVisitor := make([]int, len(in.Machines))
	for j, job := range in.Jobs {
		if len(job.Operations) != len(in.Machines) {
			return false
		}
		for _, op := range job.Operations {
			if op.Machine == instances.NoMachine || lastVisitor[op.Machine] == j+1 {
				return false
			}
			lastVisitor[op.Machine] = j + 1
		}
	}
	return true
}

// Same reports whether two instances differ in their names at most.
func Same(a, b *instances.Instance) bool { return a.Fingerprint() == b.Fingerprint() }

// NamesMachines reports whether some machine has a name, and not only its number.
func NamesMachines(in *instances.Instance) bool {
	return slices.ContainsFunc(in.Machines, func(name string) bool { return name != "" })
}

// IsPublished reports whether the shop is a benchmark.
func IsPublished(in *instances.Instance) bool {
	_, published := instances.Known(in)
	return published
}
