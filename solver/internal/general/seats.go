package general

// A Seat is an operation as a member of one order. Its seat on its machine has its own
// number. In an open shop it has a second one, in its job, numbered after all operations.
type Seat = Op

// JobSeat returns an operation's seat in its job, and None for None.
func (s *Shop) JobSeat(op Op) Seat {
	if op == None {
		return None
	}
	return op + Op(s.Ops())
}

// Seated returns the operation that has a seat, and whether that is the one in its job.
func (s *Shop) Seated(seat Seat) (op Op, inJob bool) {
	if ops := Op(s.Ops()); seat > ops {
		return seat - ops, true
	}
	return seat, false
}

// SwapAt returns the move that takes the operation in a seat behind its successor there.
func (g *Graph) SwapAt(seat Seat) Move {
	op, inJob := g.Shop.Seated(seat)
	switch {
	case g.twinFollows(op):
		return Move{op, InBoth, g.nodes[op].jobSucc}
	case inJob:
		return g.swapInJob(op)
	}
	return g.Swap(op)
}

// twinFollows reports whether, in an open shop, one operation is next after op both
// in its job and on its machine.
func (g *Graph) twinFollows(op Op) bool {
	n := &g.nodes[op]
	return n.jobSucc == n.machineSucc && n.jobSucc != None && g.open()
}
