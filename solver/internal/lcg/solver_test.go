package lcg

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"
)

func TestLiteralsOfEveryReach(t *testing.T) {
	for _, reach := range []int64{5, 1e9, 1e15} {
		for _, value := range []int64{-reach, -1, 0, 1, reach} {
			s := New(reach, Style{})
			x := s.NewInt(value, value)
			s.Start()
			for _, side := range []Side{x, x.Mirror()} {
				at, above := s.AtLeast(side, s.Min(side)), s.AtLeast(side, s.Min(side)+1)
				if !s.Holds(at) || s.fails(at) || s.Holds(above) || !s.fails(above) || !s.Holds(s.Not(above)) || s.Not(s.Not(at)) != at {
					t.Errorf("reach %d: wrong about a side of %d", reach, value)
				}
			}
		}
	}
}

// A puzzle is a few integers from 0 to top, with two guarded arcs to a decision.
type puzzle struct {
	ints int
	top  int64
	arcs [][2]puzzleArc // if the decision is false, and if it is true
}

type puzzleArc struct {
	from, to int
	length   int64
}

func drawPuzzle(rng *rand.Rand, decisions int) puzzle {
	p := puzzle{ints: 4 + rng.IntN(5), top: 5 + rng.Int64N(20), arcs: make([][2]puzzleArc, decisions)}
	for i := range p.arcs {
		for value := range 2 {
			ends := rng.Perm(p.ints)
			p.arcs[i][value] = puzzleArc{ends[0], ends[1], rng.Int64N(12) - 4}
		}
	}
	return p
}

// feasible raises the integers until all arcs hold or one leaves its range.
func (p puzzle) feasible(choice int) bool {
	values := make([]int64, p.ints)
	for changed := true; changed && slices.Max(values) <= p.top; {
		changed = false
		for i, pair := range p.arcs {
			if a := pair[choice>>i&1]; values[a.to] < values[a.from]+a.length {
				values[a.to], changed = values[a.from]+a.length, true
			}
		}
	}
	return slices.Max(values) <= p.top
}

func (p puzzle) solver(style Style) (s *Solver, decisions []Lit) {
	s = New(p.top+12, style)
	var ints []Side
	for range p.ints {
		ints = append(ints, s.NewInt(0, p.top))
	}
	for _, pair := range p.arcs {
		d := s.NewDecision()
		for value, guard := range []Lit{s.Not(d), d} {
			s.AddArc(guard, ints[pair[value].from], ints[pair[value].to], pair[value].length)
		}
		decisions = append(decisions, d)
	}
	s.Start()
	return s, decisions
}

// A wrong clause would lose a solution. Two solvers take turns in short spells, and
// forget, share and adopt clauses far more often than they otherwise do.
func TestSearchFindsEverySolution(t *testing.T) {
	const decisions = 10
	var failures int64
	for seed := range uint64(300) {
		rng := rand.New(rand.NewPCG(seed, 0))
		p := drawPuzzle(rng, decisions)
		s, lits := p.solver(Style{Seed: seed})
		other, _ := p.solver(Style{FailFirst: true})
		found := map[int]bool{}
		for outcome := Paused; outcome != Refuted; s, other = other, s {
			outcome = s.Search(s.Work + rng.Int64N(3000))
			switch {
			case outcome == Solved:
				choice, differs := 0, slices.Clone(lits)
				for i, l := range lits {
					if s.Holds(l) {
						choice, differs[i] = choice|1<<i, s.Not(l)
					}
				}
				found[choice] = true
				for _, each := range []*Solver{s, other} {
					each.AddClause(differs...)
					each.Require(True)
				}
			case rng.IntN(8) == 0:
				other.Adopt(s)
			case rng.IntN(8) == 0 && s.learnt > 0 && len(s.levels) > 0:
				s.restart()
				s.forget()
			default:
				s.Share(other)
			}
		}
		for choice := range 1 << decisions {
			if found[choice] != p.feasible(choice) {
				t.Fatalf("seed %d: choice %b was found: %v", seed, choice, found[choice])
			}
		}
		failures += s.Failures
	}
	if failures < 1000 {
		t.Errorf("%d failures are too few to test the learning", failures)
	}
}

func TestACycleIsFoundWithoutRunningItsLaps(t *testing.T) {
	s := New(1e15, Style{})
	x, y, d := s.NewInt(0, 1e15), s.NewInt(0, 1e15), s.NewDecision()
	s.AddArc(True, x, y, 1)
	s.AddArc(d, y, x, 1)
	s.Start()
	if outcome := s.Search(10_000); outcome != Solved || s.Holds(d) {
		t.Errorf("outcome %d after %d steps", outcome, s.Work)
	}
}

func TestPigeonsOutnumberHoles(t *testing.T) {
	const holes = 8
	s := New(1, Style{})
	var sits [holes + 1][holes]Lit
	for pigeon := range sits {
		for hole := range holes {
			sits[pigeon][hole] = s.NewDecision()
			for other := range pigeon {
				s.AddClause(s.Not(sits[pigeon][hole]), s.Not(sits[other][hole]))
			}
		}
		s.AddClause(sits[pigeon][:]...)
	}
	s.Start()
	if outcome := s.Search(math.MaxInt64); outcome != Refuted || s.forgettings == 0 {
		t.Errorf("outcome %d after %d failures and %d forgettings", outcome, s.Failures, s.forgettings)
	}
}
