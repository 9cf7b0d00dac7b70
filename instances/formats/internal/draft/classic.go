package draft

import (
	"slices"
	"strings"

	"shoplab/instances/formats/internal/words"
	"shoplab/internal/sheet"
)

// classicReading names the reading that takes only routes and durations.
const classicReading = "classic"

// OnlyClassic reports whether the user asked for that reading.
func (c *Context) OnlyClassic() bool { return c.Wants(classicReading) }

// classic returns the shop without due dates, set-ups and the like, and says which it had.
func (s Shop) classic(result *Result) Shop {
	var ignored []string
	neutral := map[words.Role]string{words.Release: "0", words.Due: "0", words.Weight: "1"}
	for _, role := range TermRoles {
		matters := func(term Term) bool { return term.Role == role && term.Text != neutral[role] }
		if slices.ContainsFunc(s.Jobs, func(job Job) bool { return slices.ContainsFunc(job.Terms, matters) }) {
			ignored = append(ignored, "the "+termNames[role]+"s")
		}
	}
	if s.hasDetails() {
		ignored = append(ignored, "the machines' details")
	}
	if s.hasSetups() {
		ignored = append(ignored, "the set-up times")
	}
	if len(s.Travel) > 0 {
		ignored = append(ignored, "the "+words.Travel)
		s.Travel = nil
	}
	if ignored != nil {
		result.Note("Ignored: %s. The classic reading takes only the routes and durations.", strings.Join(ignored, ", "))
	}
	s.Jobs, s.Details, s.Setups, s.Listed = slices.Clone(s.Jobs), nil, nil, false
	for j := range s.Jobs {
		s.Jobs[j].Terms = nil
	}
	return s
}

// Flexible refuses a choice of machines under the classic reading.
func Flexible(place sheet.Place, format string, args ...any) error {
	return Faultf(place, format+"; this is a flexible job shop, "+
		"and the classic reading needs one fixed machine for each operation", args...)
}

// LeaveOut records a part of the file that is outside the model, such as
// "batches", so that no schedule is called optimal without that qualification.
// The cells, which hold it, are then accounted for.
func (r *Result) LeaveOut(what string, place sheet.Place, cells ...sheet.Cell) {
	r.Use(cells...)
	r.LeaveOutBecause(what, place, "Shoplab does not model")
}

// LeaveOutBecause is LeaveOut for another reason, which follows a "which".
func (r *Result) LeaveOutBecause(what string, place sheet.Place, reason string) {
	if r.Instance == nil || slices.Contains(r.LeftOut, what) {
		return
	}
	r.LeftOut = append(r.LeftOut, what)
	where := ""
	if place.Line > 0 {
		where = " (" + place.String() + ")"
	}
	r.Note("Left out: the %s%s, which %s. Its schedules and bounds hold for the shop without that.", what, where, reason)
}
