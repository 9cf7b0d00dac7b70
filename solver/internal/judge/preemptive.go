package judge

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"shoplab/instances"
	"shoplab/internal/pause"
	"shoplab/solver/internal/phrase"
	"shoplab/solver/internal/preempt"
)

// Preemptive judges by a rule that may interrupt. Jobs that tie may take turns as they
// like, and on any machine.
func Preemptive(rule preempt.Rule) Judge {
	return func(ctx context.Context, c *Case) (*Slip, error) {
		// Between these times nothing changes, but that running jobs get no worse.
		times := slices.Concat(c.Shop.Release, c.Shop.Opens)
		for _, piece := range c.Pieces {
			times = append(times, piece.Start, piece.End)
		}
		slices.Sort(times)
		for _, now := range slices.Compact(times) {
			if slip := c.momentAt(now, rule).slip(); slip != nil || pause.Err(ctx) != nil {
				return slip, ctx.Err()
			}
		}
		return nil, nil
	}
}

// A moment is the shop floor at one time.
type moment struct {
	*Case
	rule preempt.Rule
	now  int64
	// left goes by job. The others are pieces: those under way, and the next of each job that is ready.
	left             []int64
	running, waiting []instances.Piece
}

func (c *Case) momentAt(now int64, rule preempt.Rule) moment {
	m := moment{Case: c, rule: rule, now: now, left: make([]int64, c.Shop.Jobs())}
	var next []instances.Piece
	for _, piece := range c.piecesByStart() {
		if piece.End <= now {
			continue
		}
		if m.left[piece.Job] == 0 {
			next = append(next, piece)
		}
		m.left[piece.Job] += piece.End - max(piece.Start, now)
	}
	unfinished := func(op instances.Op) bool { return m.left[op.Job] > 0 }
	for _, piece := range next {
		isBlocked := slices.ContainsFunc(c.Shop.Instance.After(instances.Op{Job: piece.Job}), unfinished)
		if piece.Start <= now {
			m.running = append(m.running, piece)
		} else if c.Shop.Release[piece.Job] <= now && !isBlocked {
			m.waiting = append(m.waiting, piece)
		}
	}
	return m
}

func (m moment) key(piece instances.Piece) int64 {
	return m.rule.Key(m.Shop.Instance, piece.Job, m.left[piece.Job])
}

func (m moment) slip() *Slip {
	if len(m.waiting) == 0 {
		return nil
	}
	in := m.Shop.Instance
	byKey := func(a, b instances.Piece) int { return cmp.Compare(m.key(a), m.key(b)) }
	best := slices.MinFunc(m.waiting, byKey)
	for machine, opens := range m.Shop.Opens {
		isOn := func(piece instances.Piece) bool { return piece.Machine == machine }
		if opens <= m.now && !slices.ContainsFunc(m.running, isOn) {
			return m.pieceSlip(fmt.Sprintf(
				"At time %s, %s is free and %s waits, so %s runs it; the schedule does not until %s.",
				m.time(m.now), in.MachineName(machine), in.JobName(best.Job), m.Method, m.time(best.Start)), best)
		}
	}
	if len(m.running) == 0 {
		return nil
	}
	worst := slices.MaxFunc(m.running, byKey)
	if byKey(best, worst) >= 0 {
		return nil
	}
	label := func(piece instances.Piece) string {
		return m.with(m.Shop.First[piece.Job], phrase.WithMinus(m.rule.Show(in, m.key(piece))))
	}
	return m.pieceSlip(fmt.Sprintf("At time %s on %s, %s takes %s, not %s.",
		m.time(m.now), in.MachineName(worst.Machine), m.Method, label(best), label(worst)), worst, best)
}

// piecesByStart leaves out those that take no time.
func (c *Case) piecesByStart() []instances.Piece {
	pieces := slices.DeleteFunc(slices.Clone(c.Pieces), func(p instances.Piece) bool { return p.Start == p.End })
	slices.SortStableFunc(pieces, func(a, b instances.Piece) int { return cmp.Compare(a.Start, b.Start) })
	return pieces
}

// pieceSlip marks pieces as the verifier does: a Step counts the job's pieces by their starts.
func (c *Case) pieceSlip(message string, marked ...instances.Piece) *Slip {
	slip := &Slip{Message: message}
	for _, piece := range marked {
		op := instances.Op{Job: piece.Job}
		for _, other := range c.Pieces {
			if other.Job == piece.Job && other.Start < piece.Start {
				op.Step++
			}
		}
		slip.Ops = append(slip.Ops, op)
	}
	return slip
}
