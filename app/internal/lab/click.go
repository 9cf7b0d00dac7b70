package lab

import (
	"shoplab/app/internal/lab/display"
	"shoplab/app/internal/lab/stage"
	"shoplab/viz"
)

// Click acts on what is under the pointer in a chart.
func (s *State) Click(target viz.Target) {
	if s.Stage.Click(target) {
		return
	}
	switch target.Kind {
	case viz.OnOperation:
		s.Display.Mark(&target.Op)
	case viz.OnSwap, viz.OnArc:
		s.Hand.Swap(target.Arc)
	case viz.OnEdge:
		s.Orienter.Orient(target.Arc)
	case viz.OnRun:
		s.Runs.Select(target.Phase, target.Run)
	case viz.OnIteration:
		s.Replay.Seek(target.Iteration)
	case viz.OnNode:
		s.Replay.SelectNode(target.Index)
	case viz.OnCell:
		s.Display.ToggleMachine(target.Machine + 1)
	case viz.OnPin:
		s.Pins.Pick(target.Index)
	case viz.OnSweepPoint:
		s.Experiments.LoadSweepPoint(target.Index)
	default:
		s.Display.Mark(nil)
	}
}

// PlayOrPause works the player of what is on screen, or else starts the replay.
func (s *State) PlayOrPause() {
	switch player := s.Stage.Player(); {
	case player == nil:
		s.Replay.Play()
	case player.Playing():
		player.Pause()
	default:
		player.Play()
	}
}

// Escape undoes the nearest thing: work under way, a selection, a mode, the
// presentation.
func (s *State) Escape() {
	switch _, busy := s.Work.Activity(); {
	case busy || s.Stage.Playing():
		s.Stop()
	case s.Display.Marked() != nil:
		s.Display.Mark(nil)
	case s.Stage.Mode() != stage.Results:
		s.Stage.Leave()
	default:
		s.Display.Set(display.Presenting, false)
	}
}
