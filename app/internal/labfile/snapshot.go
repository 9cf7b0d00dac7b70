package labfile

import (
	"slices"

	"shoplab/instances"
	"shoplab/solver"
	"shoplab/viz"
)

const (
	resultParts = viz.NeedsSettings | viz.NeedsRuns | viz.NeedsSchedule | viz.NeedsFrame | viz.NeedsElite
	allParts    = ^viz.Needs(0)
)

// A Snapshot is the part of a lab that its chart shows. It can go to another
// goroutine, and the same snapshots give equal pictures.
type Snapshot struct {
	lab   Lab
	needs viz.Needs
}

// Snapshot leaves out what the chart in View does not show.
func (l *Lab) Snapshot() Snapshot {
	needs := l.View.Needs()
	return Snapshot{l.only(needs), needs}
}

// Instance returns the lab's.
func (s Snapshot) Instance() *instances.Instance { return s.lab.Instance }

// Result returns the lab's, or nil if the chart does not show it.
func (s Snapshot) Result() *solver.Result { return s.lab.Result }

// View returns how the chart is drawn.
func (s Snapshot) View() viz.View { return s.lab.View }

// Same is as [Lab.Same].
func (s Snapshot) Same(other Snapshot) bool { return s.lab.Same(&other.lab) }

// only returns the lab with some of its parts.
func (l *Lab) only(parts viz.Needs) Lab {
	kept := Lab{Instance: l.Instance, Memo: l.Memo, Screen: Screen{View: l.View}}
	if parts.Any(viz.NeedsSchedule) {
		kept.Screen = l.Screen
		kept.Schedules, kept.Machines = nil, nil
		if within(l.OnScreen-1, len(l.Machines)) {
			kept.Machines = l.Machines[l.OnScreen-1 : l.OnScreen]
		}
		if within(l.OnScreen-1, len(l.Schedules)) {
			kept.Schedules, kept.OnScreen = l.Schedules[l.OnScreen-1:l.OnScreen], 1
		}
	}
	if parts.Any(viz.NeedsRuns | viz.NeedsSchedule | viz.NeedsFrame | viz.NeedsElite) {
		kept.Result, kept.Phase, kept.Run, kept.Proved = l.Result, l.Phase, l.Run, l.Proved
	}
	if parts.Any(viz.NeedsFrame) {
		kept.Replay, kept.Node, kept.Frame = l.Replay, l.Node, l.Frame
	}
	if parts.Any(viz.NeedsSettings|viz.NeedsElite) || parts.Any(viz.NeedsSchedule) && !l.showsRun() {
		kept.Settings = l.Settings
	}
	if parts.Any(viz.NeedsBefore) {
		kept.Before = l.Before
	}
	if parts.Any(viz.NeedsPins) {
		kept.Pins, kept.Repeats = l.Pins, l.Repeats
	}
	if parts.Any(viz.NeedsSweep) {
		kept.Sweep, kept.Proved = l.Sweep, l.Proved
	}
	if parts.Any(viz.NeedsTable) {
		kept.Table = l.Table
	}
	if parts.Any(viz.NeedsMethods) {
		kept.Methods, kept.Proved = l.Methods, l.Proved
	}
	if parts.Any(viz.NeedsLeague) {
		kept.League = l.League
	}
	return kept
}

// Same reports whether two labs are made of the very same parts. It is quick,
// since nothing changes a part once it is in a lab.
func (l *Lab) Same(other *Lab) bool {
	sameResults := l.Result == other.Result && l.Before == other.Before
	sameSearch := l.Settings == other.Settings && sameResults && l.Proved == other.Proved
	sameKept := slices.Equal(l.Pins, other.Pins) && sameSlice(l.Kept, other.Kept) && l.Experiments == other.Experiments
	return l.Instance == other.Instance && sameSearch && sameKept && l.same(&other.Screen)
}

func (s *Screen) same(other *Screen) bool {
	sameRun := s.Phase == other.Phase && s.Run == other.Run
	sameStep := s.Frame == other.Frame &&
		sameBy(s.Replay, other.Replay, sameNumber) && sameBy(s.Node, other.Node, sameNumber)
	sameByHand := s.OnScreen == other.OnScreen && sameSlice(s.Cycle, other.Cycle) &&
		sameSlice(s.Schedules, other.Schedules) && sameSlice(s.Machines, other.Machines)
	return s.View == other.View && sameRun && sameStep && sameByHand &&
		s.Given == other.Given && sameBy(s.Orienting, other.Orienting, sameOrienting)
}

func sameOrienting(a, b *Orienting) bool {
	return a.Visited == b.Visited && sameSlice(a.Arcs, b.Arcs)
}

func sameNumber(a, b *int) bool { return *a == *b }

func sameSlice[T any](a, b []T) bool { return len(a) == len(b) && first(a) == first(b) }

func sameBy[T any](a, b *T, same func(a, b *T) bool) bool {
	return a == b || a != nil && b != nil && same(a, b)
}
