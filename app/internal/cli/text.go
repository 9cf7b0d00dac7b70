package cli

import (
	"fmt"
	"strings"

	"shoplab/app/internal/labfile"
	"shoplab/instances"
	"shoplab/internal/verdict"
	"shoplab/solver"
	"shoplab/solver/experiment"
	"shoplab/solver/verify"
)

// print writes all that a lab holds, part by part.
func (s *session) print(lab *labfile.Lab, asJSON bool) error {
	book, err := lab.LogBook()
	if err != nil {
		return err
	}
	if s.logBookOrder != nil {
		book = book.SortedBy(*s.logBookOrder)
	}
	if asJSON {
		s.shop = lab.Instance
		return printJSON(s, labToJSON(lab, book))
	}
	in, objective := lab.Instance, lab.Settings.Objective
	var parts []string
	byCPM := lab.Result != nil && lab.Result.Settings.Method == solver.CPM
	if byCPM {
		text, err := activitiesText(lab.Result, referenceOf(lab))
		if err != nil {
			return err
		}
		parts = append(parts, text)
	} else if lab.Result != nil {
		parts = append(parts, resultText(lab.Result, referenceOf(lab)))
		if phase, run := lab.Result.Best(); lab.OnScreen == 0 && (phase != lab.Phase || run != lab.Run) {
			selected := lab.Result.Phases[lab.Phase].Runs[lab.Run]
			parts = append(parts, fmt.Sprintf("The charts show run %d of phase %d: %s\n", selected.Number+1, lab.Phase+1,
				valueText(in, lab.Result.Settings.Objective, selected.Value(), referenceOf(lab))))
		}
	}
	if effect, ok := effectOf(lab); ok {
		parts = append(parts, effect.Sentence()+"\n")
	}
	if lab.OnScreen > 0 {
		report := verify.CheckOn(in, lab.Schedule(), lab.Assignment())
		parts = append(parts, "By hand: "+measuresText(in, objective, report, nil))
	}
	if given := lab.Given; given != nil {
		parts = append(parts, given.Name+": "+verdictText(given.Instance, objective, given.Report(), nil))
	}
	if len(lab.Pins) > 0 {
		parts = append(parts, pinsText(lab.Pins))
	}
	if lab.Repeats != nil {
		parts = append(parts, heading(in, lab.Repeats.Plan.A)+lab.Repeats.Rows().String(),
			comparisonText(lab.Repeats.Comparison()))
	}
	if lab.Sweep != nil {
		parts = append(parts, heading(in, lab.Sweep.Plan.Settings)+lab.Sweep.Rows().String())
	}
	if lab.Methods != nil {
		rows := verdict.MethodRows(in, lab.Methods.With(in, lab.Proved))
		parts = append(parts, fmt.Sprintf("%s, %s\n%s%s", in.Name, in.Size(), objectiveLine(lab.Methods.Objective()), rows))
	}
	if lab.Table != nil {
		above := ownColumnsText(lab.Table) + objectiveLine(lab.Table.Objective())
		parts = append(parts, above+verdict.TableRows(lab.Table).String())
	}
	if lab.League != nil {
		parts = append(parts, leagueText(lab.League))
	}
	asked := s.logBookOrder != nil || len(lab.Kept) > 0
	if len(book.Lines) > 0 && (asked || !isClassic(in, objective) && !byCPM) {
		parts = append(parts, "Log book (* the best of its column)\n"+book.String())
	}
	if parts == nil {
		parts = append(parts, heading(in, lab.Settings)+"Nothing has been run.\n")
	}
	s.printf("%s", strings.Join(parts, "\n"))
	return nil
}

func heading(in *instances.Instance, settings solver.Settings) string {
	described := settings.String()
	if preset, ok := settings.Preset(); ok && settings.Text() == "" {
		described = fmt.Sprintf("%s, preset %s, seed %d", settings.Method, preset, settings.Seed)
		if settings.Objective != instances.Makespan {
			described += ", objective " + settings.Objective.String()
		}
	}
	return fmt.Sprintf("%s, %s: %s\n", in.Name, in.Size(), described)
}

// ownColumnsText spells out the formulas and programs that a table's columns stand for.
func ownColumnsText(table *experiment.Table) (text string) {
	for _, settings := range table.Plan.Columns {
		if settings.Text() != "" {
			text += settings.Title() + "\n"
		}
	}
	return text
}

// isClassic reports whether the other objectives would only be in the way.
func isClassic(in *instances.Instance, objective instances.Objective) bool {
	return objective == instances.Makespan && in.Parts().Classic()
}

func objectiveLine(objective instances.Objective) string {
	if objective == instances.Makespan {
		return ""
	}
	return "Objective: " + objective.Noun() + "\n"
}

func valueText(in *instances.Instance, objective instances.Objective, value int64, reference solver.Reference) string {
	return fmt.Sprintf("%s %s, %s", objective.Title(), objective.Format(in, value), verdict.Of(in, reference, value))
}

func otherValuesText(in *instances.Instance, objective instances.Objective, report verify.Report) string {
	if isClassic(in, objective) {
		return ""
	}
	var others []string
	for _, other := range in.Objectives() {
		if other != objective {
			others = append(others, other.String()+" "+other.Format(in, report.Values[other]))
		}
	}
	return "Also: " + strings.Join(others, ", ") + "\n"
}

// measuresText gives all values of a feasible schedule, the objective's first.
func measuresText(
	in *instances.Instance, objective instances.Objective, report verify.Report, proved *solver.Proved,
) string {
	if _, applies := report.Values[objective]; !applies {
		objective = instances.Makespan
	}
	value := valueText(in, objective, report.Values[objective], solver.ReferenceOf(in, objective).With(proved))
	return value + "\n" + otherValuesText(in, objective, report)
}

func resultText(result *solver.Result, reference solver.Reference) string {
	in, objective, best := result.Instance, result.Settings.Objective, result.BestRun()
	var text strings.Builder
	text.WriteString(heading(in, result.Settings) + valueText(in, objective, best.Value(), reference))
	if remark := result.Remark(); remark != "" {
		text.WriteString("\n" + remark)
	}
	text.WriteString("\n" + otherValuesText(in, objective, best.Check(in)))
	if len(result.Phases) == 1 && result.Phases[0].Planned == 1 {
		work := fmt.Sprintf("%d %ss", best.Iterations, result.Settings.Method.Unit())
		if result.Settings.Method == solver.Program {
			work = "Answered"
		}
		fmt.Fprintf(&text, "%s in %.2f s\n", work, result.Seconds())
		if best.Pieces != nil {
			text.WriteString("\n" + piecesText(in, best.Pieces))
		}
		return text.String()
	}
	text.WriteString("\n" + experiment.PhaseRows(result).String())
	if comparison, ok := experiment.ComparePhases(result); ok {
		text.WriteString("\n" + comparisonText(comparison))
	}
	return text.String()
}

func comparisonText(c experiment.Comparison) string {
	return strings.Join(append([]string{c.Sentence(), c.Figures() + "."}, c.Notes...), "\n") + "\n"
}

// pinsText holds each pin against the first.
func pinsText(pins []experiment.Pin) string {
	text := experiment.PinRows(pins).String()
	for _, pin := range pins[1:] {
		if comparison, err := experiment.ComparePins(pins[0], pin); err == nil {
			text += "\n" + comparisonText(comparison)
		}
	}
	return text
}

func verdictText(
	in *instances.Instance, objective instances.Objective, report verify.Report, proved *solver.Proved,
) string {
	if report.Feasible() {
		return "Feasible. " + measuresText(in, objective, report, proved)
	}
	var text strings.Builder
	text.WriteString("Not feasible:\n")
	for _, fault := range report.Faults {
		text.WriteString("  " + fault.Message + "\n")
	}
	if report.Omitted > 0 {
		fmt.Fprintf(&text, "  and %d more\n", report.Omitted)
	}
	return text.String()
}

func textRow(texts ...string) []experiment.Cell {
	row := make([]experiment.Cell, len(texts))
	for i, text := range texts {
		row[i].Text = text
	}
	return row
}

func number[T int | int64 | string](value T) experiment.Cell {
	return experiment.Cell{Text: fmt.Sprint(value), Number: true}
}
