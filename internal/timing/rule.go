package timing

// A Choice is a machine for an operation, with its duration there.
type Choice struct {
	Machine  int32
	Duration int64
}

// NeedsMachine reports whether the operation waits for its machine and holds it.
// If not, it stands in no machine's order and needs no set-up.
func (c Choice) NeedsMachine() bool { return c.Duration > 0 }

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

// SetupFor returns the time from an operation's beginning to the start of its work,
// on a machine that is set up for the given family.
func (s *Setups) SetupFor(op Op, choice Choice, family int32) int64 {
	if !choice.NeedsMachine() {
		return 0
	}
	return s.Setup(choice.Machine, family, s.Family[op])
}
