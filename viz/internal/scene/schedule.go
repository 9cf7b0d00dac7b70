package scene

import "shoplab/instances"

// ShowsGiven reports whether somebody's schedule differs from the analysed one, or stands alone.
func (s *Scene) ShowsGiven() bool {
	if s.Given == nil {
		return false
	}
	if s.Analysis == nil || !s.Given.Equal(s.Analysis.Schedule) {
		return true
	}
	return s.GivenMachines != nil && s.Analysis.Assignment != nil && !s.GivenMachines.Equal(s.Analysis.Assignment)
}

// Deadlocked reports whether orders with a cycle stand in for a schedule.
func (s *Scene) Deadlocked() bool {
	hasSchedule := s.Analysis != nil || s.Frame != nil || s.Given != nil
	return len(s.Cycle) > 0 && !hasSchedule && s.Orientation == nil
}

// ResultObjective is that of the result, or else of the settings.
func (s *Scene) ResultObjective() instances.Objective {
	if s.Result != nil {
		return s.Result.Settings.Objective
	}
	return s.wantedObjective()
}

// wantedObjective is that of the settings, if it applies to the shop.
func (s *Scene) wantedObjective() instances.Objective {
	if s.Instance == nil || s.Settings.Objective.Check(s.Instance) != nil {
		return instances.Makespan
	}
	return s.Settings.Objective
}

// ScheduleObjective is that of the schedule on screen.
func (s *Scene) ScheduleObjective() instances.Objective {
	switch {
	case s.Analysis != nil:
		return s.Analysis.Objective
	case s.Frame != nil:
		return s.ResultObjective()
	}
	return s.wantedObjective()
}

// ScheduleMachines are those of the schedule on screen, or nil.
func (s *Scene) ScheduleMachines() instances.Assignment {
	switch {
	case s.Analysis != nil:
		return s.Analysis.Assignment
	case s.Frame != nil && s.Given == nil:
		return s.Frame.Machines
	}
	return s.GivenMachines
}
