package runs

import "shoplab/solver"

// Propose is UpdateThen for settings that somebody else has chosen, and reports whether their
// solve has begun. A program, or what takes longer than Live would run, waits for the user. A quick
// schedule stands in until then, and then follows the user's next solve, whatever its settings.
func (s *Solving) Propose(then func()) (begun bool) {
	if s.isQuick() {
		s.UpdateThen(then)
		return true
	}
	like := s.sliders.StandIn()
	standIn := solver.Paper.Settings(like.Method)
	standIn.Objective, standIn.Runs = like.Objective, 1
	s.solve(standIn, solver.Options{})
	s.then = func() { s.WhenDone(then) }
	return false
}
