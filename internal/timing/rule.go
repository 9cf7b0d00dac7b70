package timing

import "shoplab/instances"

// NoMachine is the machine of a wait. No slice that goes by machine has an entry for it.
const NoMachine = instances.NoMachine

// A Choice is a machine for an operation, with its duration there.
type Choice struct {
	Machine  int32
	Duration int64
}

// ChoiceOf converts an instance's choice.
func ChoiceOf(choice instances.Choice) Choice {
	return Choice{Machine: int32(choice.Machine), Duration: choice.Duration}
}

// NeedsMachine reports whether the operation waits for its machine and holds it.
// If not, it stands in no machine's order and needs no set-up.
func (c Choice) NeedsMachine() bool { return c.Duration > 0 && c.Machine != NoMachine }

// Arrival returns when an operation is released and all its predecessors have
// ended. The ends go by Op.
func (s *Shop) Arrival(op Op, ends []int64) int64 {
	node := &s.nodes[op]
	arrival := node.release
	for _, predecessor := range node.predecessors {
		arrival = max(arrival, ends[predecessor])
	}
	return arrival
}

// Begin returns when an operation takes a machine that is free from the given time
// on. Its set-up, if it has one, begins then.
func Begin(choice Choice, arrival, free int64) int64 {
	if !choice.NeedsMachine() {
		return arrival
	}
	return max(arrival, free)
}

// BeginOn is Begin, given by machine when each is free.
func BeginOn(choice Choice, arrival int64, free []int64) int64 {
	if choice.Machine == NoMachine {
		return arrival
	}
	return Begin(choice, arrival, free[choice.Machine])
}

// setupFor returns the time from an operation's beginning to the start of its work,
// given by machine the family that each is set up for.
func (s *Setups) setupFor(op Op, choice Choice, families []int32) int64 {
	if !choice.NeedsMachine() {
		return 0
	}
	return s.Setup(choice.Machine, families[choice.Machine], s.Family[op])
}
