package runs

import "shoplab/solver"

// WhenCompleted has a part hear of every complete result from random schedules, on screen or not.
func (s *Solving) WhenCompleted(listen func(asked solver.Settings, result *solver.Result)) {
	s.completed = listen
}

// Remember keeps a result of the instance on screen, so that its settings need no solving again.
func (s *Solving) Remember(asked solver.Settings, result *solver.Result) {
	if !result.Complete() || result.From != nil {
		return
	}
	s.cache.put(asked, result)
	if s.completed != nil {
		s.completed(asked, result)
	}
}

// Reusable returns the result from which a solve can take over the most, or nil.
func (s *Solving) Reusable(settings solver.Settings) *solver.Result {
	if s.from.schedule != nil {
		return s.runs.Result()
	}
	return s.cache.mostReusable(s.runs.Result(), s.core.Instance(), settings)
}

// recall puts the result of the sliders' settings on screen, and reports whether it was at hand.
func (s *Solving) recall() bool {
	settings := s.sliders.Settings()
	result := s.cache.get(settings)
	if result == nil || s.from.schedule != nil {
		return false
	}
	if !settings.Method.Timed() && result.Settings != settings {
		copied := *result
		copied.Settings = settings // they differ only in what the method does not use
		result = &copied
	}
	whenDone := s.whenDone
	s.Abandon()
	s.runs.expect()
	s.receive(settings, result, true)
	if whenDone != nil {
		whenDone()
	}
	return true
}
