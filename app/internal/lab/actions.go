package lab

import (
	"math"
	"strings"

	"shoplab/app/internal/lab/display"
	"shoplab/app/internal/lab/stage"
	"shoplab/solver"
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
	case viz.OnCell, viz.OnCommonality:
		words, _, _ := strings.Cut(target.Text, "\n")
		s.Display.Choose(target.Element, words)
	case viz.OnNothing:
		s.Display.Unchoose()
	case viz.OnMachine:
		s.Display.ToggleMachine(target.Machine + 1)
	case viz.OnPin:
		s.Pins.Pick(target.Index)
	case viz.OnEliteCut: // it is for dragging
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

// DragEliteCut makes the elite those runs of phase 1 that are no worse than a value.
func (s *State) DragEliteCut(value int64) {
	result := s.Result()
	if result == nil || !result.Phases[0].Complete() {
		return
	}
	runs, size := result.Phases[0].Runs, 0
	for _, run := range runs {
		if run.Value() <= value {
			size++
		}
	}
	elite, _ := solver.FindSetting("elite")
	// Rounding down keeps the share short, and within its last run.
	share := math.Floor(1000*float64(size)/float64(len(runs))+1e-9) / 1000
	s.Sliders.Drag(elite, max(share, elite.Min))
}

// Go undoes (-1) or redoes (1) a move by hand while those are on screen, and otherwise
// a change of the settings.
func (s *State) Go(direction int) {
	if s.Stage.Undoes() {
		s.Stage.Go(direction)
	} else {
		s.Sliders.Go(direction)
	}
}

// Fit undoes all zooming, and shrinks the axes to what is on screen.
func (s *State) Fit() {
	s.Explorer.Fit()
	s.Display.Fit()
}

// CanFit reports whether Fit would change anything.
func (s *State) CanFit() bool { return s.Display.Zoomed() || s.Explorer.Stretched() }

// Escape undoes the nearest thing: work under way, a selection, a mode, the
// presentation, the ghost.
func (s *State) Escape() {
	switch _, busy := s.Work.Activity(); {
	case busy || s.Stage.Playing():
		s.Stop()
	case s.Display.Marked() != nil:
		s.Display.Mark(nil)
	case s.Display.Chosen() != "":
		s.Display.Unchoose()
	case s.Stage.Mode() != stage.Results:
		s.Stage.Leave()
	case s.Display.On(display.Presenting):
		s.Display.Set(display.Presenting, false)
	default:
		s.Explorer.Dismiss()
	}
}
