package judge

import (
	"cmp"
	"slices"

	"shoplab/solver/internal/general"
	"shoplab/solver/internal/graph"
)

// A move is a method's placing of an operation. Any set-up runs from begin to start.
type move struct {
	op           graph.Op
	machine      int32
	begin, start int64
}

func nextMove(floor *general.Floor, op graph.Op, on general.Choice) move {
	start := floor.Start(op, on)
	return move{op, on.Machine, start - floor.Setup(op, on), start}
}

func byBegin(a, b move) int { return cmp.Compare(a.begin, b.begin) }

// makes reports whether the schedule has the move. What takes no time may stand anywhere.
func (c *Case) makes(m move) bool {
	return c.Shop.Duration[m.op] == 0 || c.Starts[m.op] == m.start && c.Machines[m.op] == m.machine
}

// instead returns what the schedule does next on a move's machine. Its op is None if that is nothing.
func (c *Case) instead(wanted move) move {
	previous := graph.None
	for _, op := range c.orderOn(wanted.machine) {
		if c.Starts[op]+c.Shop.DurationOn(op, wanted.machine) > wanted.begin {
			setup := c.Shop.SetupAfter(wanted.machine, previous, op)
			return move{op, wanted.machine, c.Starts[op] - setup, c.Starts[op]}
		}
		previous = op
	}
	return move{}
}

// missed words the first move that the schedule does not make.
func (c *Case) missed(wanted move, label func(graph.Op) string) *Slip {
	if wanted.machine == general.NoMachine {
		return c.slip([]graph.Op{wanted.op},
			"At time %s, %s waits for nothing, so %s starts it; the schedule starts it at %s.",
			c.time(wanted.start), c.Shop.Instance.OpName(c.Shop.Name(wanted.op)), c.Method, c.time(c.Starts[wanted.op]))
	}
	taken := c.instead(wanted)
	if taken.op != graph.None && taken.op != wanted.op && taken.begin <= wanted.begin {
		return c.passedOver(wanted, taken, label)
	}
	machine, until := c.machine(wanted.machine), "from then on"
	ops := []graph.Op{wanted.op}
	if taken.op != graph.None {
		until, ops = "until "+c.time(taken.begin), slices.Compact(append(ops, taken.op))
	}
	return c.slip(ops, "At time %s, %s is free and %s waits, so %s starts it; the schedule leaves %s idle %s.",
		c.time(wanted.begin), machine, c.job(wanted.op), c.Method, machine, until)
}

func (c *Case) passedOver(wanted, taken move, label func(graph.Op) string) *Slip {
	if c.Shop.Job[wanted.op] == c.Shop.Job[taken.op] {
		label = func(op graph.Op) string { return c.Shop.Instance.OpName(c.Shop.Name(op)) }
	}
	return c.slip([]graph.Op{taken.op, wanted.op}, "At time %s on %s, %s takes %s, not %s.",
		c.time(min(wanted.begin, taken.begin)), c.machine(wanted.machine), c.Method, label(wanted.op), label(taken.op))
}

// against holds the schedule to a sequence with everything as early as it can be, in
// a shop without choices. A wrong order comes before wrong times, as it does in the working.
func (c *Case) against(sequence graph.Sequence, label func(graph.Op) string) *Slip {
	floor := c.Shop.NewFloor()
	var missed []move
	orders := make([][]graph.Op, c.Shop.Machines())
	for machine := range orders {
		orders[machine] = c.orderOn(int32(machine))
	}
	for _, op := range sequence {
		wanted := nextMove(floor, op, c.Shop.Choices[op][0])
		floor.Place(op, c.Shop.Choices[op][0])
		if !c.makes(wanted) {
			missed = append(missed, wanted)
		}
		if !c.Shop.NeedsMachine(op) {
			continue
		}
		if taken := orders[wanted.machine][0]; taken != op {
			return c.passedOver(wanted, move{op: taken, begin: wanted.begin}, label)
		}
		orders[wanted.machine] = orders[wanted.machine][1:]
	}
	if len(missed) == 0 {
		return nil
	}
	return c.missed(slices.MinFunc(missed, byBegin), label)
}
