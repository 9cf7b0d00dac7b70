package gantt

import (
	"math"
	"slices"

	"shoplab/instances"
	"shoplab/viz/internal/kit"
	"shoplab/viz/internal/phrase"
)

// A jobColumn is one of the figures beside the jobs' rows.
type jobColumn struct {
	heading string
	cell    func(job int) string
	// costs marks those that are red for a late job; spare ones give way in a narrow chart.
	costs, spare bool
	right        float64
}

func (g *Chart) jobColumns() []jobColumn {
	in := g.In
	ofEnd := func(dated bool, text func(job int, end int64) string) func(int) string {
		return func(job int) string {
			if end, ok := g.bars.jobEnd(job); ok && (!dated || in.Jobs[job].Due != nil) {
				return text(job, end)
			}
			return phrase.None
		}
	}
	columns := []jobColumn{
		{heading: "Due", cell: func(job int) string { return phrase.Due(in, job) }, spare: true},
		{heading: "End", cell: ofEnd(false, func(_ int, end int64) string { return phrase.Time(in, end) }), spare: true},
		{heading: "Lateness", cell: ofEnd(true, func(job int, end int64) string {
			return phrase.Signed(phrase.Time(in, end-*in.Jobs[job].Due))
		}), costs: true},
	}
	if g.parts.Weights {
		columns = append(columns, jobColumn{heading: "Weight", cell: in.FormatWeight, spare: true})
	}
	o := g.Objective
	if o.Weighted() && g.analysis != nil {
		cost := ofEnd(o.NeedsDueDates(), func(job int, end int64) string {
			term := end
			if o.NeedsDueDates() {
				term = g.bars.tardiness(job)
			}
			if o.Term() == instances.LateTerm {
				term = min(term, 1)
			}
			return g.Value(term * in.Weight(job))
		})
		columns = append(columns, jobColumn{heading: "Cost", cell: cost, costs: o.NeedsDueDates(), spare: true})
	}
	return columns
}

// cutJobColumns takes room for the figures off the right of a box.
func (g *Chart) cutJobColumns(from *kit.Box) []jobColumn {
	columns := g.jobColumns()
	if from.W() < 42*g.Em {
		columns = slices.DeleteFunc(columns, func(c jobColumn) bool { return c.spare })
	}
	from.CutRight(0.4 * g.Em)
	for i, column := range slices.Backward(columns) {
		width := max(g.Small().Strong().Width(column.heading)+0.8*g.Em,
			g.NamesWidth(len(g.In.Jobs), column.cell, math.Inf(1)), 3.4*g.Em)
		columns[i].right = from.CutRight(min(width, from.W()/3)).Right
	}
	from.CutRight(0.3 * g.Em)
	return columns
}

func (g *Chart) writeJobColumns(columns []jobColumn, top kit.Box, jobs []int) {
	f := g.Small().In(g.Ink).Aligned(kit.Right)
	for _, column := range columns {
		g.Try(column.heading, kit.Pt(column.right, top.Centre().Y), f.Strong())
		g.rows.EachLabelled(f, func(row int, y float64) {
			font := f
			if column.costs && g.bars.tardiness(jobs[row]) > 0 {
				font = f.In(g.Bad).Strong()
			}
			g.Try(column.cell(jobs[row]), kit.Pt(column.right, y), font)
		})
	}
}
