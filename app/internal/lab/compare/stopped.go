package compare

import (
	"shoplab/app/internal/labfile"
	"shoplab/solver/experiment"
)

func sweepStatus(s *experiment.Sweep) *experiment.Status         { return &s.Status }
func tableStatus(t *experiment.Table) *experiment.Status         { return &t.Status }
func methodsStatus(t *experiment.MethodTable) *experiment.Status { return &t.Status }
func repeatsStatus(r *experiment.Repeats) *experiment.Status     { return &r.Status }
func leagueStatus(l *experiment.League) *experiment.Status       { return &l.Status }

// Stopped returns the experiments, with all that are not complete marked as stopped.
func Stopped(e labfile.Experiments) labfile.Experiments {
	e.Sweep = stopped(e.Sweep, sweepStatus)
	e.Table = stopped(e.Table, tableStatus)
	e.Methods = stopped(e.Methods, methodsStatus)
	e.Repeats = stopped(e.Repeats, repeatsStatus)
	e.League = stopped(e.League, leagueStatus)
	return e
}

// stopped returns an experiment that is not complete as a copy that says so.
func stopped[T outcome](report *T, status func(*T) *experiment.Status) *T {
	if report == nil || status(report).Complete() {
		return report
	}
	copied := *report
	status(&copied).Stopped = true
	return &copied
}
