package lab

import (
	"shoplab/app/internal/lab/display"
	"shoplab/solver"
	"shoplab/viz"
)

// workingPage comes to the front when the user chooses a method that is all table. The shifting
// bottleneck and a formula are chosen for their schedules, so their tables wait for the slow motion.
func workingPage(s *State) *display.Page {
	tabulates := func() bool { return s.Settings().Method.Tabulates() && s.HasMachines() }
	s.Sliders.WhenMoved(func(before solver.Settings) {
		method := s.Settings().Method
		if tabulates() && method != before.Method && method != solver.Bottleneck && method != solver.Formula {
			s.Display.ShowChart(viz.Working)
		}
	})
	return &display.Page{
		Label: "Working", Chart: viz.Working, Beside: viz.Gantt, Useful: tabulates,
		Hint: "The tables that one would write by hand. Replay fills them in step by step.",
	}
}
