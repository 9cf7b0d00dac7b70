package lab

import (
	"shoplab/app/internal/lab/display"
	"shoplab/solver"
	"shoplab/viz"
)

// workingPage comes to the front when the user chooses dynamic programming, which is all table.
// The other methods are chosen for their schedules.
func workingPage(s *State) *display.Page {
	s.Sliders.WhenMoved(func(before solver.Settings) {
		if s.Settings().Method == solver.DP && before.Method != solver.DP {
			s.Display.ShowChart(viz.Working)
		}
	})
	return &display.Page{
		Label: "Worked steps", Chart: viz.Working, Beside: viz.Gantt,
		Useful: func() bool { return s.Settings().Method.Constructs() },
		Hint:   "All that one would write by hand. Click a sentence, or press Replay, to see its step.",
	}
}
