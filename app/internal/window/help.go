package window

import (
	"fmt"
	"strings"

	"shoplab/app/internal/phrase"
	"shoplab/app/internal/widgets"
	"shoplab/app/internal/window/ui"
	"shoplab/solver"
)

func (w *Window) showInstanceFacts() {
	s, in := w.lab, w.lab.Instance()
	lines := []string{phrase.Size(in) + ", with " + in.FormatTime(in.TotalTime()) + " of work in all."}
	if in.Description != "" {
		lines = append(lines, ui.Sentence(ui.Shorten(in.Description, 200)))
	}
	objective := s.Settings().Objective
	value := func(value int64) string { return phrase.Value(in, objective, value) }
	lines = append(lines, "In three-field notation, the problem is "+s.Shop.Problem(objective).String()+".")
	if r := s.Shop.Reference(objective); r.Published {
		lines = append(lines, fmt.Sprintf("Published, as of %s: %s %s, lower bound %s%s.",
			r.Date, r.Label, value(r.Value), value(r.LowerBound), in.Qualification()))
	}
	lines = append(lines, "\nNo schedule can beat these computed bounds on the "+objective.Noun()+". "+
		"A search that reaches the highest stops.")
	for _, bound := range solver.BoundsOf(in, objective) {
		lines = append(lines, fmt.Sprintf("\n%s: %s. %s", bound.Name, value(bound.Value), bound.Explanation))
	}
	facts := w.dialogs.New(in.Name, "Close")
	if s.HasMachines() {
		facts.Accept("Show the pre-emptive schedule", s.Display.ShowBound)
	}
	facts.Show(50, 0, widgets.Paragraph(strings.Join(lines, "\n")))
}

func (w *Window) showAbout() {
	w.Tell("Shoplab "+w.config.Version, "A laboratory for job-shop scheduling.\n\n"+
		"The method is that of Kammer, van den Akker and Hoogeveen, "+
		"“Identifying and exploiting commonalities for the "+
		"job-shop scheduling problem” (Utrecht University, UU-CS-2010-002).\n\n"+
		"The benchmarks are É. Taillard's and those of J. E. Beasley's OR-Library. "+
		"Their best known makespans and bounds are from ScheduleOpt/benchmarks (CC BY-SA 4.0).")
}
