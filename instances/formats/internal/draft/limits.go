package draft

import (
	"fmt"

	"shoplab/instances"
)

// A few words of a file can stand for millions of choices, set-ups or links, so
// whatever multiplies is counted before it is built.
const (
	// MaxInstances is the limit on the instances in one file.
	MaxInstances = 10_000
	// MaxNameLength is the limit on the name of a job or a machine, in characters.
	MaxNameLength = 200

	maxSetups = 4_000_000
)

// The refusals past those limits, and past an instance's own.
var (
	ErrTooMany          = fmt.Errorf("there are more than %d operations, which is the limit", instances.MaxOperations)
	ErrTooManyInstances = fmt.Errorf("it has more than %d instances, which is the limit", MaxInstances)
	ErrTooManyChoices   = fmt.Errorf("the operations have more than %d alternative machines, which is the limit",
		instances.MaxChoices)

	errTooManySetups = fmt.Errorf("the machines have more than %d set-ups, which is the limit", maxSetups)
	errTooManyLinks  = fmt.Errorf("the operations have more than %d predecessors, which is the limit",
		instances.MaxLinks)
)

func errTooManyFamilies(count int) error {
	return fmt.Errorf("the set-ups name %d families; the limit is %d", count, instances.MaxFamilies)
}
