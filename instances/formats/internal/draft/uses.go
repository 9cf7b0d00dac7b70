package draft

import (
	"math/big"
	"strings"

	"shoplab/instances"
)

// A use is one way to carry out an operation. An operation's uses stand together.
type use struct {
	Op
	job int
	// further says that the use before it is of the same operation.
	further bool
	// speed is that of its machine, or nil.
	speed *big.Rat
}

// A spread is the machines that one use stands for, or none if it stands for itself.
// It has a duration for each of them, or one for all, or none to keep the use's own.
type spread struct{ machines, durations []string }

// expand replaces each use by one for each machine of its spread, once it has counted them all.
func expand(uses []use, spreadOf func(Op) (spread, error)) ([]use, error) {
	spreads := make([]spread, len(uses))
	added, further, changes := 0, 0, false
	for i, u := range uses {
		var err error
		if spreads[i], err = spreadOf(u.Op); err != nil {
			return nil, err
		}
		if count := len(spreads[i].machines); count > 0 {
			added, changes = added+count-1, true
		}
		if u.further {
			further++
		}
		if added+further > instances.MaxChoices {
			return nil, ErrTooManyChoices
		}
	}
	if !changes {
		return uses, nil
	}
	all := make([]use, 0, len(uses)+added)
	for i, u := range uses {
		all = spreads[i].appendUses(all, u)
	}
	return all, nil
}

func (s spread) appendUses(all []use, u use) []use {
	if len(s.machines) == 0 {
		return append(all, u)
	}
	for i, machine := range s.machines {
		u.Machine.Text = strings.Trim(machine, `'"`)
		if len(s.durations) > 0 {
			u.Duration.Text = s.durations[i%len(s.durations)]
		}
		all = append(all, u)
		u.further = true
	}
	return all
}
