package solver

import (
	"context"
	"errors"
	"slices"

	"shoplab/instances"
	"shoplab/solver/internal/branch"
	"shoplab/solver/internal/general"
)

// A tree keeps at most so many nodes, and so many times the shop's operations:
// it is made again whenever it is needed.
const (
	mostTreeNodes = 100_000
	mostTreeWork  = 5_000_000
)

// A Tree is the search of [Branch], or the beginning of a long one. As a [Replay]
// it has a step for each node that was branched. It is read-only, and safe for
// concurrent use.
type Tree struct {
	Instance  *instances.Instance
	Objective instances.Objective
	// Nodes are in the order of their making, the root first.
	Nodes []TreeNode
	// Made counts the nodes of the whole search, which may be more.
	Made int

	shop      *general.Shop
	bound     branch.Bound
	decisions []branch.Decision // by node
	branched  []int             // by step; the root for step 0
	improved  []int             // the nodes that gave a new best schedule
	// rival is the method whose schedule there was to beat, with its value.
	rival      Method
	rivalValue int64
	proved     bool
}

// A TreeNode is a partial schedule: its parent's, and one more decision.
type TreeNode struct {
	// Parent is -1 for the root. The children follow FirstChild, lowest bound first.
	Parent, FirstChild, Children, Depth int
	// Bound is the least value that a schedule below it can have. It means nothing
	// for a DeadEnd.
	Bound int64
	Fate  Fate
	// It was made in the step Born, and met its fate in the step Settled.
	Born, Settled int

	boundBy int32
}

// A Fate is what became of a node.
type Fate string

// The fates.
const (
	StillOpen Fate = "open"
	Branched  Fate = "branched" // its children were made
	CutOff    Fate = "cut-off"  // its bound is no better than the best schedule so far
	Improved  Fate = "improved" // it is a whole schedule, and the best so far
	Beaten    Fate = "beaten"   // it is a whole schedule, and no better than the best so far
	DeadEnd   Fate = "dead-end" // its machines wait for operations that cannot come
)

var fates = [...]Fate{
	branch.Open: StillOpen, branch.Branched: Branched, branch.CutOff: CutOff,
	branch.Improved: Improved, branch.Beaten: Beaten, branch.DeadEnd: DeadEnd,
}

// FateAt returns the node's fate as it stood after a step.
func (n TreeNode) FateAt(step int) Fate {
	if step < n.Settled {
		return StillOpen
	}
	return n.Fate
}

// NewTree makes the search behind a result of [Branch] again.
func NewTree(ctx context.Context, result *Result) (*Tree, error) {
	if result.Settings.Method != Branch || len(result.Phases) == 0 {
		return nil, errors.New("only a result of branch and bound has a tree")
	}
	in, settings := result.Instance, result.Settings.filled()
	t := &Tree{
		Instance: in, Objective: settings.Objective, Made: result.BestRun().Iterations,
		shop: general.NewShop(in, settings.Objective), bound: branchBounds[settings.Bound], branched: []int{0},
	}
	search, rival := startBranching(ctx, t.shop, settings, t.record)
	t.rival, t.rivalValue = rival, search.Value
	for limit := min(t.Made, mostTreeNodes, mostTreeWork/in.OperationCount()); search.Nodes < limit; {
		if !search.Step(ctx) {
			break
		}
	}
	t.Made, t.proved = max(t.Made, search.Nodes), search.Done()
	if ctx.Err() != nil {
		return nil, ctx.Err()
	}
	return t, nil
}

func replayBranching(ctx context.Context, result *Result, _, _ int) (Replay, error) {
	tree, err := NewTree(ctx, result)
	if err != nil {
		return nil, err
	}
	return tree, nil
}

func (t *Tree) record(node *branch.Node) {
	switch node.Fate {
	case branch.Branched:
		t.branched = append(t.branched, node.Number)
		t.Nodes[node.Number].FirstChild = len(t.Nodes)
	case branch.Improved:
		t.improved = append(t.improved, node.Number)
	default:
	}
	if node.Number == len(t.Nodes) {
		made := TreeNode{Parent: -1, Bound: node.Bound, Born: t.Steps(), boundBy: node.BoundBy}
		if node.Parent != nil {
			made.Parent, made.Depth = node.Parent.Number, t.Nodes[node.Parent.Number].Depth+1
			t.Nodes[made.Parent].Children++
		}
		t.Nodes, t.decisions = append(t.Nodes, made), append(t.decisions, node.Decision)
	}
	t.Nodes[node.Number].Fate, t.Nodes[node.Number].Settled = fates[node.Fate], t.Steps()
}

// Steps returns the number of nodes that were branched.
func (t *Tree) Steps() int { return len(t.branched) - 1 }

// BestAt returns the best value after a step, and its node: -1 for the schedule
// that the search started from. ok is false while there is no schedule.
func (t *Tree) BestAt(step int) (value int64, node int, ok bool) {
	for _, node := range slices.Backward(t.improved) {
		if t.Nodes[node].Born <= step {
			return t.Nodes[node].Bound, node, true
		}
	}
	return t.rivalValue, -1, t.rival != ""
}

// NextImprovement is part of [Replay].
func (t *Tree) NextImprovement(ctx context.Context, after int) (int, error) {
	for _, node := range t.improved {
		if step := t.Nodes[node].Born; step > after {
			return step, ctx.Err()
		}
	}
	return t.Steps(), ctx.Err()
}

// Frame shows the node that a step branched or, if that gave one, the new best schedule.
func (t *Tree) Frame(ctx context.Context, step int) (*Frame, error) {
	step = min(max(step, 0), t.Steps())
	node := t.branched[step]
	if _, best, _ := t.BestAt(step); best >= 0 && t.Nodes[best].Born == step {
		node = best
	}
	f := t.frameOf(node, step)
	f.Text = t.narrate(step)
	return f, ctx.Err()
}

// FrameOf shows any node, with the tree as it stood after a step or, if that is
// later, when the node was made.
func (t *Tree) FrameOf(node, step int) *Frame {
	node = min(max(node, 0), len(t.Nodes)-1)
	f := t.frameOf(node, min(max(step, t.Nodes[node].Born), t.Steps()))
	f.Text = t.Explain(node, f.Step)
	return f
}

// partial returns a node's schedule.
func (t *Tree) partial(node int) *branch.Partial {
	var path []branch.Decision
	for ; node > 0; node = t.Nodes[node].Parent {
		path = append(path, t.decisions[node])
	}
	p := branch.NewPartial(t.shop)
	for _, decision := range slices.Backward(path) {
		p.Decide(decision)
	}
	return p
}

func (t *Tree) frameOf(node, step int) *Frame {
	p, shop := t.partial(node), t.shop
	solution, starts := p.Solution(), slices.Repeat([]int64{NotStarted}, len(shop.Duration))
	for _, op := range solution.Sequence {
		starts[op] = p.Starts[op]
	}
	f := &Frame{
		Step: step, Tree: t, Node: node,
		Schedule: inRows(shop.Shop, starts), Machines: assignmentOf(shop, solution.Machine),
	}
	if best, _, ok := t.BestAt(step); ok {
		f.Best = best
	}
	if p.Whole() {
		f.Analysis = analyze(shop, solution, nil)
		return f
	}
	if d := t.decisions[node]; d.Op != general.None && !d.Declined {
		f.Chosen = new(shop.Name(d.Op))
	}
	for from, to := range p.Ahead() {
		f.Ahead = append(f.Ahead, Arc{shop.Name(from), shop.Name(to)})
	}
	return f
}
