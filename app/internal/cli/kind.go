package cli

import (
	"fmt"

	"shoplab/instances"
	"shoplab/instances/formats"
)

// kindFlag sets the kind of shop.
type kindFlag struct {
	As string `placeholder:"KIND" help:"The kind of shop, whatever a file says: open, permutation, no-wait, preemptive or plain."`
}

// kind is [instances.Plain] if the flag is not given.
func (f kindFlag) kind() (instances.Kind, error) {
	if f.As == "" {
		return instances.Plain, nil
	}
	kind, err := instances.ParseKind(f.As)
	if err != nil {
		return kind, usagef("--as: %w", err)
	}
	return kind, nil
}

// apply returns the instances as shops of the kind, wherever they came from.
func (f kindFlag) apply(list []*instances.Instance) (changed []*instances.Instance, err error) {
	kind, err := f.kind()
	if err != nil || f.As == "" {
		return list, err
	}
	for _, in := range list {
		other, err := formats.As(in, kind)
		if err != nil {
			return nil, fmt.Errorf("%s: %w", in.Name, err)
		}
		changed = append(changed, other)
	}
	return changed, nil
}
