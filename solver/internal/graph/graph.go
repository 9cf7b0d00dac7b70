package graph

// A Graph is a shop with every machine edge given a direction. It keeps its
// longest paths up to date as neighbours on a machine are swapped.
type Graph struct {
	*Shop
	links []links
	// end is head plus duration and rest is duration plus tail, which are the
	// forms that the recurrences need.
	end, rest []int64
	order     Sequence
	place     []int32 // order[place[op]] == op
	makespan  int64
	finishers []Op // each job's last operation that takes time

	behind  []uint8 // scratch for reorder; all zero between calls
	waiting []Op
	history history
}

// links holds what the inner loops read about one operation, in one place.
type links struct {
	jobPred, machinePred Op
	jobSucc, machineSucc Op
	duration             int64
	job                  int64
}

// New returns the graph of a sequence.
func New(shop *Shop, sequence Sequence) *Graph {
	size := len(shop.Duration)
	g := &Graph{
		Shop: shop, links: make([]links, size), order: make(Sequence, size-1), place: make([]int32, size),
		end: make([]int64, size), rest: make([]int64, size),
		behind: make([]uint8, size), waiting: make([]Op, size),
	}
	for job := range shop.Jobs() {
		op := shop.First[job+1] - 1
		for op != None && shop.Duration[op] == 0 {
			op = shop.JobPred[op]
		}
		g.finishers = append(g.finishers, op)
	}
	g.Load(sequence)
	return g
}

// Load replaces the machine orders by those of a sequence.
func (g *Graph) Load(sequence Sequence) {
	copy(g.order, sequence)
	last := make([]Op, len(g.OnMachine))
	for i, op := range g.order {
		g.place[op] = int32(i)
		g.links[op] = links{
			jobPred: g.JobPred[op], jobSucc: g.JobSucc[op], duration: g.Duration[op], job: int64(g.Job[op]),
		}
		if machine := g.Machine[op]; g.Duration[op] > 0 {
			g.join(last[machine], op)
			last[machine] = op
		}
	}
	g.history.forget()
	updateHeads(g, g.order)
	updateTails(g, g.order)
	g.updateMakespan()
}

// join makes b the machine successor of a. It may scribble on None's links,
// which are never followed.
func (g *Graph) join(a, b Op) {
	g.links[a].machineSucc, g.links[b].machinePred = b, a
}

// Makespan returns the length of a longest path.
func (g *Graph) Makespan() int64 { return g.makespan }

// Head returns the length of a longest path to op: its earliest start.
func (g *Graph) Head(op Op) int64 { return g.end[op] - g.Duration[op] }

// Tail returns the length of a longest path from op's end to the end node.
func (g *Graph) Tail(op Op) int64 { return g.rest[op] - g.Duration[op] }

// MachinePred returns the operation before op on its machine, or None.
func (g *Graph) MachinePred(op Op) Op { return g.links[op].machinePred }

// MachineSucc returns the operation after op on its machine, or None.
func (g *Graph) MachineSucc(op Op) Op { return g.links[op].machineSucc }

// Before reports whether a comes before b, for two operations of one machine.
func (g *Graph) Before(a, b Op) bool { return g.place[a] < g.place[b] }

// CriticalArc reports whether an arc from a to b lies on a longest path.
func (g *Graph) CriticalArc(a, b Op) bool { return g.end[a]+g.rest[b] == g.makespan }

// Sequence returns a topological order, valid until the next change.
func (g *Graph) Sequence() Sequence { return g.order }

func (g *Graph) updateMakespan() {
	var makespan int64
	for _, op := range g.finishers {
		makespan = max(makespan, g.end[op])
	}
	g.makespan = makespan
}
