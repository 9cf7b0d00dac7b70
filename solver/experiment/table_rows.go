package experiment

import (
	"slices"
	"strings"

	"shoplab/solver"
)

// A tableColumn gives one figure of each line, where there is one.
type tableColumn struct {
	heading string
	cell    func(float64) Cell
	figure  func(line int) (float64, bool)
	// isTime is set for seconds, which have no distance from the target.
	isTime bool
}

// Rows sets our figures beside the paper's. The last row holds the mean distance
// above the targets for each column that is full: in per cent, if every target has a gap.
func (t *Table) Rows() Rows {
	header, footer := texts("Instance", "Size", t.targetHeading()), texts("Mean % above", "", "")
	inPercent := !slices.ContainsFunc(t.Lines, func(line TableLine) bool { return line.Target.NoGap })
	above := Target.Gap
	if !inPercent {
		footer[0] = text("Mean above")
		above = func(target Target, value float64) float64 { return value - target.Value }
	}
	body := make(Rows, len(t.Lines))
	for line, in := range t.Plan.Instances {
		body[line] = []Cell{text(in.Name), text(in.Size()), valueCell(t.Lines[line].Target.Value)}
	}
	if header[2].Text == mixedTargets {
		header, footer = append(header, text("Kind")), append(footer, Cell{})
		for line := range body {
			body[line] = append(body[line], text(t.Lines[line].Target.Label))
		}
	}
	for _, column := range t.columns() {
		var gaps []float64
		for line := range body {
			var cell Cell
			if figure, ok := column.figure(line); ok {
				cell, gaps = column.cell(figure), append(gaps, above(t.Lines[line].Target, figure))
			}
			body[line] = append(body[line], cell)
		}
		var overall Cell
		if len(gaps) == len(body) && !column.isTime {
			overall = percent(Summarize(gaps).Mean)
		}
		header, footer = append(header, text(column.heading)), append(footer, overall)
	}
	return slices.Concat(Rows{header}, body, Rows{footer})
}

const mixedTargets = "Target"

func (t *Table) targetHeading() string {
	label := t.Lines[0].Target.Label
	if label == "" || slices.ContainsFunc(t.Lines, func(line TableLine) bool { return line.Target.Label != label }) {
		return mixedTargets
	}
	return capitalised(label)
}

func (t *Table) columns() []tableColumn {
	papers := make([]*PaperFigures, len(t.Lines))
	for line := range papers {
		papers[line] = t.Paper(line)
	}
	var columns []tableColumn
	addPaper := func(heading string, pick func(*PaperFigures) float64) {
		if slices.ContainsFunc(papers, func(p *PaperFigures) bool { return p != nil }) {
			columns = append(columns, tableColumn{heading: heading, cell: exact, figure: func(line int) (float64, bool) {
				if papers[line] == nil {
					return 0, false
				}
				return pick(papers[line]), pick(papers[line]) > 0
			}})
		}
	}
	beforeGTS, gtsHeading := len(t.Plan.Columns), "GTS best"
	if t.Plan.Columns[beforeGTS-1].Method == solver.GTS {
		beforeGTS, gtsHeading = beforeGTS-1, "Paper GTS best"
	}
	for column, settings := range t.Plan.Columns {
		name := t.ColumnName(column)
		ours := func(pick func(Outcome) float64) func(int) (float64, bool) {
			return func(line int) (float64, bool) {
				outcomes := t.Lines[line].Columns[column]
				return pick(outcomes.Pooled()), len(outcomes) > 0
			}
		}
		columns = append(columns,
			tableColumn{heading: name + " mean", cell: mean, figure: ours(func(o Outcome) float64 { return o.Mean })},
			tableColumn{heading: name + " best", cell: valueCell, figure: ours(func(o Outcome) float64 { return o.Best })},
			tableColumn{heading: name + " s", cell: seconds, figure: ours(func(o Outcome) float64 { return o.Seconds }), isTime: true})
		if settings.Method == solver.SA {
			addPaper("Paper SA mean", func(p *PaperFigures) float64 { return p.SAMean })
			addPaper("Paper SA best", func(p *PaperFigures) float64 { return p.SABest })
		}
		if column == beforeGTS-1 && settings.Method != solver.SA {
			addPaper("Paper SA+C mean", func(p *PaperFigures) float64 { return p.SACMean })
			addPaper("Paper SA+C best", func(p *PaperFigures) float64 { return p.SACBest })
		}
	}
	addPaper(gtsHeading, func(p *PaperFigures) float64 { return p.GTSBest })
	return columns
}

func capitalised(label string) string { return strings.ToUpper(label[:1]) + label[1:] }
