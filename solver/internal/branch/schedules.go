package branch

import (
	"context"

	"shoplab/solver/internal/bounds"
)

// Schedules returns the pre-emptive schedule of each station that has work left, beside
// what a kind of bound takes from that station. A dead end has none.
func Schedules(ctx context.Context, p *Partial, kind Bound) (all []bounds.Schedule) {
	b := newBounder(p.shop, kind)
	if !b.runJobsOn(p) {
		return nil
	}
	alone := b.shop.Value(b.ends)
	b.fillStations(p)
	for i := range b.stations {
		station := &b.stations[i]
		if len(station.tasks) == 0 {
			continue
		}
		s := b.schedule(station, alone)
		s.Taken, s.By = s.Value, "The best order without interruptions"
		if len(station.machines) > 1 {
			s.By = "The search instead shares the shortest work out among these machines, which"
		}
		if kind >= Preemptive && len(station.tasks) > 1 {
			s.Taken = b.relax(ctx, station, p.floor.Free, alone, alone, kind == OneMachine)
		}
		all = append(all, s)
	}
	return all
}

func (b *bounder) schedule(station *station, alone int64) bounds.Schedule {
	s := bounds.Schedule{Machines: station.machines}
	var takers []int
	for i, t := range station.tasks {
		if t.last {
			takers = append(takers, i)
		}
		if !b.shop.Objective.Sum() {
			t.Tail -= b.shop.Due[t.job]
		}
		s.Entries = append(s.Entries, bounds.Entry{Task: t.Task, Op: t.op, JobEnd: t.jobEnd})
	}
	if b.shop.Objective.Sum() {
		turns := s.ShortestLeftFirst()
		s.Assign(b.shop, alone, takers, turns[max(len(takers)-mostTurns, 0):len(takers)])
	} else {
		s.LongestTailFirst()
	}
	return s
}
