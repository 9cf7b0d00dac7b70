package runs

import (
	"cmp"
	"strings"

	"shoplab/solver"
)

// AllowPrograms gives RunProgram its means or, if run is nil, a sentence on why there are none.
func (s *Solving) AllowPrograms(run solver.ProgramRunner, whyNot string) {
	s.runProgram, s.whyNoPrograms = run, whyNot
}

// WhyNoPrograms is empty where programs can be run.
func (s *Solving) WhyNoPrograms() string {
	if s.runProgram != nil {
		return ""
	}
	return cmp.Or(s.whyNoPrograms, "This edition of Shoplab cannot run programs.")
}

// CanRunProgram reports whether there is a command to run, and a way to run it.
func (s *Solving) CanRunProgram() bool {
	settings := s.sliders.Settings()
	return s.runProgram != nil && settings.Method == solver.Program && strings.TrimSpace(settings.Program) != ""
}

// RunProgram starts the user's program. Only the button that stands beside its command may call it.
func (s *Solving) RunProgram() {
	if s.CanRunProgram() {
		s.sliders.Release()
		s.run(origin{}, solver.Options{RunProgram: s.runProgram})
	}
}

// toSolve returns the settings for a solve: those on the sliders, unless they name a
// program that the user has not asked to run.
func (s *Solving) toSolve(options solver.Options) solver.Settings {
	if s.sliders.Settings().Method == solver.Program && options.RunProgram == nil {
		return s.sliders.StandIn()
	}
	return s.sliders.Settings()
}

// programWarning is for a result that the program on the sliders has not given.
func (s *Solving) programWarning() string {
	if result := s.runs.Result(); result != nil && result.Settings.Method != solver.Program {
		return "Not your program's schedule"
	}
	return "Not up to date: run the program"
}

// fail reports a solve that gave no result.
func (s *Solving) fail(method solver.Method, err error, stopped bool) {
	switch {
	case method != solver.Program:
		s.core.Fail("These settings cannot be run", err)
	case stopped:
		s.core.Say("The program was stopped.")
	default:
		s.core.Fail("Your program", err)
	}
}
