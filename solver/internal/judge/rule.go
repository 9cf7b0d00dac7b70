package judge

import (
	"cmp"
	"context"
	"slices"

	"shoplab/instances"
	"shoplab/solver/internal/dispatch"
	"shoplab/solver/internal/general"
	"shoplab/solver/internal/graph"
	"shoplab/solver/internal/phrase"
)

// A Rule lets a machine choose among the operations that compete for it.
type Rule struct {
	Policy dispatch.Policy
	// Show words a priority.
	Show func(dispatch.Priority) string
	// rank, unless nil, stands in for the policy's priority. The highest goes first.
	rank func(dispatch.Candidate) int64
}

// Judge follows the schedule through the rule's own pass. Where machines compete for
// one job, it matters which of them chooses first, so every order of them is tried.
func (r Rule) Judge(ctx context.Context, c *Case) (*Slip, error) {
	f := follower{Rule: r, Case: c, budget: budget{ctx: ctx}, seen: map[string]bool{}, depth: -1}
	f.placed = make([]byte, len(c.Starts))
	f.follow(r.Policy.Walk(c.Shop))
	return f.furthest, f.err
}

type follower struct {
	Rule
	*Case
	budget
	path []move
	// placed marks the path by Op. The times are the schedule's, so that is all the state.
	placed []byte
	seen   map[string]bool
	// furthest is the slip at the end of the longest path, which had this depth.
	furthest *Slip
	depth    int
}

// follow reports whether the search is over. It uses the walk up.
func (f *follower) follow(walk *dispatch.Walk) bool {
	turns := walk.Turns()
	if len(turns) == 0 {
		f.furthest = f.missedForced(walk, nil)
		return true
	}
	var made []move
	for _, turn := range turns {
		for _, m := range f.moves(walk, turn) {
			if f.makes(m) && f.nextOn(walk, m.machine).op == m.op {
				made = append(made, m)
			}
		}
	}
	if len(made) == 0 && len(f.path) > f.depth {
		f.furthest, f.depth = f.explain(walk, turns), len(f.path)
	}
	if !f.Shop.Parts.Choices && f.Shop.Kind != instances.Open {
		made = made[:min(len(made), 1)] // no machine's choice changes another's
	}
	for _, next := range made {
		f.placed[next.op] = 1
		if !f.seen[string(f.placed)] {
			f.seen[string(f.placed)] = true
			if f.take(walk, next) {
				return true
			}
			walk = nil
		}
		f.placed[next.op] = 0
	}
	return false
}

// nextOn returns the schedule's first move on a machine that the walk has not made.
func (f *follower) nextOn(walk *dispatch.Walk, machine int32) move {
	return f.instead(move{machine: machine, begin: walk.Floor().Free[machine]})
}

// take goes on by a move. Without a walk, it makes one along the path.
func (f *follower) take(walk *dispatch.Walk, next move) bool {
	f.path = append(f.path, next)
	rest := f.path[len(f.path)-1:]
	if walk == nil {
		walk, rest = f.Policy.Walk(f.Shop), f.path
	}
	for _, m := range rest {
		walk.Take(m.op, f.Shop.ChoiceOn(m.op, m.machine))
	}
	over := !f.spend(len(rest)*(f.Shop.Jobs()+f.Shop.Machines())) || f.follow(walk)
	f.path = f.path[:len(f.path)-1]
	return over
}

// ranked lists a turn's candidates, the best first.
func (f *follower) ranked(turn dispatch.Turn) []dispatch.Candidate {
	if f.rank == nil {
		return turn.Candidates
	}
	ranked := slices.Clone(turn.Candidates)
	for i, candidate := range ranked {
		ranked[i].Priority = dispatch.Priority{Value: f.rank(candidate), Per: 1}
	}
	slices.SortStableFunc(ranked, func(a, b dispatch.Candidate) int { return cmp.Compare(b.Value, a.Value) })
	return ranked
}

// moves lists all that the rule may do in a turn.
func (f *follower) moves(walk *dispatch.Walk, turn dispatch.Turn) (moves []move) {
	ranked := f.ranked(turn)
	for _, candidate := range ranked {
		if !candidate.Near(ranked[0].Priority) {
			break
		}
		for _, on := range walk.Destinations(candidate.Op, turn.Machine) {
			moves = append(moves, nextMove(walk.Floor(), candidate.Op, on))
		}
	}
	return moves
}

// explain says why the schedule makes none of the turns' moves.
func (f *follower) explain(walk *dispatch.Walk, turns []dispatch.Turn) *Slip {
	turn := turns[0]
	moves, ranked := f.moves(walk, turn), f.ranked(turn)
	if slip := f.missedForced(walk, &moves[0]); slip != nil {
		return slip
	}
	placeOf := func(op graph.Op) int {
		return slices.IndexFunc(ranked, func(c dispatch.Candidate) bool { return c.Op == op })
	}
	label := func(op graph.Op) string {
		switch place := placeOf(op); {
		case place < 0:
			return f.job(op)
		case ranked[place].None:
			return f.with(op, "no due date")
		default:
			return f.with(op, phrase.WithMinus(f.Show(ranked[place].Priority)))
		}
	}
	taken := f.nextOn(walk, turn.Machine)
	// Of the moves that tie, speak of the schedule's own.
	own := slices.IndexFunc(moves, func(m move) bool { return m.op == taken.op })
	switch wanted := moves[max(own, 0)]; {
	case own >= 0 && wanted.machine != turn.Machine:
		return f.slip([]graph.Op{wanted.op}, "At time %s, %s gives %s to %s, which ends it sooner than %s.",
			f.time(min(wanted.begin, taken.begin)), f.Method, f.job(wanted.op), f.machine(wanted.machine),
			f.machine(turn.Machine))
	case own < 0 && placeOf(taken.op) >= 0 && wanted.machine == turn.Machine:
		return f.passedOver(wanted, taken, label)
	default:
		return f.missed(wanted, label)
	}
}

// missedForced finds the first move without a choice that the schedule does not make,
// unless that comes after the next move.
func (f *follower) missedForced(walk *dispatch.Walk, next *move) *Slip {
	var missed []move
	for _, forced := range walk.Forced {
		m := move{forced.Op, forced.Machine, forced.Start, forced.Start}
		if f.makes(m) {
			continue
		}
		if m.machine != general.NoMachine {
			order := f.orderOn(m.machine)
			before := slices.Concat([]graph.Op{graph.None}, order)[slices.Index(order, m.op)]
			m.begin -= f.Shop.SetupAfter(m.machine, before, m.op)
		}
		if next == nil || m.begin <= next.begin {
			missed = append(missed, m)
		}
	}
	if len(missed) == 0 {
		return nil
	}
	return f.missed(slices.MinFunc(missed, byBegin), f.job)
}
