package tabu

import "shoplab/solver/internal/graph"

// A node is an operation in the disjunctive graph. It fills one cache line, and
// its arcs are pointers, which need neither a bounds check nor an address sum.
type node struct {
	end, tail           int64 // longest paths from the start and to the end, both with duration
	duration            int64
	jobPred, machPred   *node
	jobSucc, machSucc   *node
	position, operation int32 // position in the topological order
}

func (n *node) head() int64 { return n.end - n.duration }

// A network is the graph of one schedule. Operations of duration 0 are left out,
// so ends rise and tails fall strictly along every arc.
//
// It is a fast kernel with its own copy of the timing rule, and so are the estimates
// of its moves. They handle the classic shop, with durations of 0.
type network struct {
	shop     *graph.Shop
	nodes    []node // by Op
	none     *node
	order    []*node // topological
	firsts   []*node // of each job
	aside    []*node // working memory of a move
	makespan int64
}

func newNetwork(shop *graph.Shop) network {
	g := network{shop: shop, nodes: make([]node, len(shop.Duration)), aside: make([]*node, len(shop.Duration))}
	g.none = &g.nodes[graph.None]
	for job := range shop.Jobs() {
		pred := g.none
		for op := shop.First[job]; op < shop.First[job+1]; op++ {
			if shop.Duration[op] == 0 {
				continue
			}
			n := &g.nodes[op]
			*n = node{duration: shop.Duration[op], operation: op, jobPred: pred, jobSucc: g.none}
			if pred == g.none {
				g.firsts = append(g.firsts, n)
			}
			pred.jobSucc, pred = n, n
		}
	}
	return g
}

// load orients the graph by a sequence.
func (g *network) load(sequence graph.Sequence) {
	last := make([]graph.Op, len(g.shop.OnMachine))
	g.order = g.order[:0]
	for _, op := range sequence {
		if n, machine := &g.nodes[op], g.shop.Machine[op]; n.duration > 0 {
			link(&g.nodes[last[machine]], n, g.none)
			n.position, last[machine] = int32(len(g.order)), op
			g.order = append(g.order, n)
		}
	}
	g.update(0, len(g.order)-1)
}

// sequence turns a topological order into a Sequence, sorted by start.
func (g *network) sequence(order []*node) graph.Sequence {
	sequence := make(graph.Sequence, 0, g.shop.Ops())
	next := append([]graph.Op(nil), g.shop.First...)
	advance := func(job int32, end graph.Op) {
		for ; next[job] < end; next[job]++ {
			sequence = append(sequence, next[job])
		}
	}
	for _, n := range order {
		advance(g.shop.Job[n.operation], n.operation+1)
	}
	for job, end := range g.shop.First[1:] {
		advance(int32(job), end)
	}
	starts, _ := g.shop.Starts(sequence)
	return g.shop.ByStart(starts)
}

// link puts n between two neighbours on its machine. The sentinel's own arcs are
// overwritten freely, since nothing follows them.
func link(pred, n, succ *node) {
	pred.machSucc, n.machPred, n.machSucc, succ.machPred = n, pred, succ, n
}

func unlink(n *node) { n.machPred.machSucc, n.machSucc.machPred = n.machSucc, n.machPred }

// moveAfter takes u to just behind v, a later operation of its machine whose tail
// is no shorter than that of u's job successor.
//
// Only the order between the two needs repair. Whatever has a shorter tail than
// v goes behind it, with u and its job successor: that set holds all their
// descendants, so no search for them is needed.
func (g *network) moveAfter(u, v *node) {
	unlink(u)
	link(v, u, v.machSucc)
	from, to := int(u.position), int(v.position)
	window, aside, limit := g.order[from:to+1], g.aside, v.tail
	u.tail = 0
	u.jobSucc.tail--
	kept := 0
	for i, n := range window {
		window[kept], aside[i-kept] = n, n
		kept += int(uint64(limit-1-n.tail) >> 63)
	}
	u.jobSucc.tail++
	copy(window[kept:], aside)
	g.update(from, to)
}

// moveBefore is the mirror image of moveAfter: it takes v to just before u, which
// ends no earlier than v's job predecessor.
func (g *network) moveBefore(u, v *node) {
	unlink(v)
	link(u.machPred, v, u)
	from, to := int(u.position), int(v.position)
	window, aside, limit := g.order[from:to+1], g.aside, u.end
	v.end = 0
	v.jobPred.end--
	ahead := 0
	for i, n := range window {
		window[ahead], aside[i-ahead] = n, n
		ahead += int(uint64(n.end-limit) >> 63)
	}
	v.jobPred.end++
	copy(window[ahead:], aside)
	g.update(from, to)
}

// update follows a change of the order between two positions: only ends from
// there on and tails up to there can differ.
func (g *network) update(from, to int) {
	for i, n := range g.order[from : to+1] {
		n.position = int32(from + i)
	}
	updateEnds(g.order[from:])
	updateTails(g.order[:to+1])
	var makespan int64
	for _, n := range g.firsts {
		makespan = max(makespan, n.tail)
	}
	g.makespan = makespan
}

// updateEnds and updateTails are half of the search's time, hence the unrolling.
func updateEnds(order []*node) {
	for len(order) >= 4 {
		a, b, c, d := order[0], order[1], order[2], order[3]
		a.end = max(a.jobPred.end, a.machPred.end) + a.duration
		b.end = max(b.jobPred.end, b.machPred.end) + b.duration
		c.end = max(c.jobPred.end, c.machPred.end) + c.duration
		d.end = max(d.jobPred.end, d.machPred.end) + d.duration
		order = order[4:]
	}
	for _, n := range order {
		n.end = max(n.jobPred.end, n.machPred.end) + n.duration
	}
}

func updateTails(order []*node) {
	i := len(order) - 1
	for ; i >= 3; i -= 4 {
		a, b, c, d := order[i], order[i-1], order[i-2], order[i-3]
		a.tail = max(a.jobSucc.tail, a.machSucc.tail) + a.duration
		b.tail = max(b.jobSucc.tail, b.machSucc.tail) + b.duration
		c.tail = max(c.jobSucc.tail, c.machSucc.tail) + c.duration
		d.tail = max(d.jobSucc.tail, d.machSucc.tail) + d.duration
	}
	for ; i >= 0; i-- {
		n := order[i]
		n.tail = max(n.jobSucc.tail, n.machSucc.tail) + n.duration
	}
}
