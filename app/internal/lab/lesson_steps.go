package lab

import (
	"shoplab/app/internal/lesson"
	"shoplab/instances"
	"shoplab/solver/experiment"
)

// setWorkAside returns what brings back the work as it is now, when a lesson closes.
func (s *State) setWorkAside() (bringBack func()) {
	doc, page, solving := s.wholeWork(), s.Display.Page(), s.Solving.Busy()
	doc.Before = s.Explorer.Before()
	return func() {
		s.core.Opening.Drop()
		s.replaceWork(doc)
		s.Display.ShowPage(page)
		if solving {
			s.Solving.Update()
		}
		s.Notices.SetNotes(nil)
		s.core.Say("Your work on " + doc.Instance.Name + " is back, as it was before the lesson.")
	}
}

// ReopenReplaced brings back the work that the open lesson, or else the last change of instance or lab, replaced.
func (s *State) ReopenReplaced() {
	if s.Lessons.HasSetWorkAside() {
		s.Lessons.Close()
	} else {
		s.Files.ReopenPrevious()
	}
}

// setUpLesson sets the lab up as a step says, whatever the user did in the step before.
func (s *State) setUpLesson(in *instances.Instance, setup lesson.Setup) {
	if in.Name != s.Instance().Name || in.Fingerprint() != s.Instance().Fingerprint() {
		s.switchTo(in)
	}
	s.Stage.Leave()
	s.Explorer.Reset()
	s.Sliders.Adopt(setup.Settings)
	s.Notices.SetNotes(nil)
	s.Display.SetUp(setup.Chart, setup.Show)
	s.Solving.UpdateThen(func() { s.act(setup) })
}

// act does what a step asks for, once its result is there.
func (s *State) act(setup lesson.Setup) {
	switch setup.Action {
	case "random":
		s.Hand.StartFromSeed(setup.Settings.Seed)
	case "replay":
		s.Replay.Start()
	case "replay-last-phase":
		phases := s.Result().Phases
		s.Runs.Select(len(phases)-1, phases[len(phases)-1].Best())
		s.Replay.Start()
	case "orient":
		s.Orienter.StartBlank()
	case "longest-path":
		s.Orienter.StartLongestPath()
	case "compare-paper":
		s.Pins.ComparePaper()
	case "repeat-phases":
		s.Pins.SetPair(0, -1)
		s.Pins.Repeat()
	case "each-objective":
		s.LogBook.SolveForEach()
	case "sweep":
		s.sweepFor(setup)
	case "league":
		s.League.Run(s.League.Variations()) // which allows no program
	case "":
		s.Pins.SetPair(0, -1)
	}
}

// sweepFor varies the first slider that a step names, or else its formula's first free name.
func (s *State) sweepFor(setup lesson.Setup) {
	const points = 9
	var name string
	if len(setup.Sliders) > 0 {
		name = setup.Sliders[0]
	} else if free := setup.Settings.FreeNames(); len(free) > 0 {
		name = free[0].Name
	}
	axis, err := experiment.NewAxis(name, points)
	if err != nil {
		s.core.Fail("This step has no slider to sweep", err)
		return
	}
	s.Experiments.RunSweep(axis, nil, 1)
}
