package experiments

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/gonum/stat"

	"shoplab/instances"
	"shoplab/internal/leftout"
	"shoplab/internal/verdict"
	"shoplab/solver"
	"shoplab/solver/experiment"
	"shoplab/viz/internal/drawing"
	"shoplab/viz/internal/hit"
	"shoplab/viz/internal/kit"
	"shoplab/viz/internal/phrase"
	"shoplab/viz/internal/scene"
)

// Table shows the quality on each instance, beside the paper's figures.
var Table = drawing.Painter{Lacks: lacksTable, Draw: drawTable}

func lacksTable(s *scene.Scene) string {
	return phrase.Unless(s.Table != nil && s.Table.Validate() == nil,
		"Run the paper's Table 2 to see our figures beside its own.")
}

// gaps are distances above a target in per cent, or else in the values' own units; NaN where there is no figure.
type gaps struct{ ours, margin, paper float64 }

// tableGaps returns a column's means or bests for each line, and then their mean if all are there.
func tableGaps(table *experiment.Table, column int, best bool) []gaps {
	var list []gaps
	var ours, papers []float64
	inPerCent := hasGaps(table)
	for i, line := range table.Lines {
		g, target := gaps{math.NaN(), 0, math.NaN()}, line.Target
		target.NoGap = !inPerCent
		o := line.Columns[column].Pooled()
		if len(line.Columns[column]) > 0 {
			g.ours = distance(target, o.Best)
			if !best {
				g.ours = distance(target, o.Mean)
				g.margin = distance(target, o.Mean+o.Margin) - distance(target, o.Mean)
			}
		}
		figure := paperFigure(table.Paper(i), table.Plan.Columns[column].Method, best)
		if figure > 0 {
			g.paper = distance(target, figure)
		}
		list = append(list, g)
		ours = append(ours, g.ours)
		papers = append(papers, g.paper)
	}
	return append(list, gaps{ours: stat.Mean(ours, nil), paper: stat.Mean(papers, nil)})
}

// hasGaps reports whether all lines can be given in per cent, as they share an axis.
func hasGaps(table *experiment.Table) bool {
	return !slices.ContainsFunc(table.Lines, func(line experiment.TableLine) bool { return !line.Target.HasGap() })
}

// paperFigure returns 0 where the paper has none.
func paperFigure(paper *experiment.PaperFigures, method solver.Method, best bool) float64 {
	switch {
	case paper == nil:
	case method == solver.SA && best:
		return paper.SABest
	case method == solver.SA:
		return paper.SAMean
	case best && method == solver.SAC:
		return paper.SACBest
	case method == solver.SAC:
		return paper.SACMean
	case best && method == solver.GTS:
		return paper.GTSBest
	}
	return 0
}

func drawTable(d *drawing.Drawing) {
	table := d.Scene.Table
	label := table.Lines[0].Target.Label
	if slices.ContainsFunc(table.Lines, func(line experiment.TableLine) bool { return line.Target.Label != label }) {
		label = "optimum, best known or bound"
	}
	var keys []kit.Key
	var means, bests [][]gaps
	title := "Quality by instance"
	objective := table.Objective()
	if objective != instances.Makespan {
		title = objective.Title() + " by instance"
	}
	for c, settings := range table.Plan.Columns {
		d.Sources = append(d.Sources, drawing.Source{Name: table.ColumnName(c), Settings: settings})
		keys = append(keys, kit.Swatch.Key(table.ColumnName(c), d.Series(c)))
		means = append(means, tableGaps(table, c, false))
		bests = append(bests, tableGaps(table, c, true))
		if slices.ContainsFunc(means[c], func(g gaps) bool { return !math.IsNaN(g.paper) }) {
			title = d.Title
		}
	}
	keys = append(keys, kit.Stroke(d.Ink, 1).Key("95 % confidence interval"))
	if title == d.Title {
		keys = append(keys, kit.Lozenge.Key("The paper's figure", d.Ink))
	}
	keys = append(partialKey(d, table.Plan.Instances), keys...)
	d.HeadingOf(title, phrase.Plural(len(table.Lines), "instance")+", "+
		phrase.Plural(table.Plan.Seeds, "seed")+progress(table.Status))
	d.Legend(&d.Room, 2, keys)

	count := len(table.Lines) + 1
	name := func(line int) string {
		if line == len(table.Lines) {
			return "Mean"
		}
		return d.Readable(table.Plan.Instances[line].Name, fmt.Sprint("No. ", line+1))
	}
	names := d.Room.CutLeft(d.NamesWidth(count, name, d.Room.W()/5))
	axis := distanceTitle(hasGaps(table), table.Objective(), label)
	halves := d.Room.Tiles(2, 1, 1.5*d.Em, 0)
	d.Caption("Mean of the runs", &halves[0])
	d.Caption("Best run", &halves[1])
	drawGapBars(d, halves[0], means, axis).WriteNames(names.W(), name)
	drawGapBars(d, halves[1], bests, axis).ScrollBar(halves[1].Right + 5)
}

func drawGapBars(d *drawing.Drawing, box kit.Box, columns [][]gaps, title string) drawing.Rows {
	x := kit.Axis{Title: title, Max: 0.5}
	for _, g := range slices.Concat(columns...) {
		x.Include(g.ours, g.ours+g.margin, g.paper)
	}
	box.CutBottom(d.AxisHeight(x))
	list := func(area kit.Box) drawing.Rows {
		return d.ListRows(area, len(columns[0]), 1.15*d.Em*float64(len(columns)))
	}
	list(box).Stripe()
	thick := min(list(box).Height*0.84/float64(len(columns)), 1.8*d.Em)
	// Each figure stands beside its bar or, if the bars are too thin for that, a line's stand side by side.
	across := 1
	if math.Floor(thick-0.5) < d.LeastSize(8) {
		across = len(columns)
	}
	figures := box.CutRight(3 * d.Em * float64(across))
	x.Max *= 1.04
	p := d.NewPanel(box, x, kit.Axis{})
	rows := list(p.Area)
	p.DrawXAxis()
	last := rows.Box(rows.Count - 1)
	if rows.Shows(rows.Count - 1) {
		d.Rule(kit.Pt(last.Left, last.Top), kit.Pt(figures.Right, last.Top), d.Faint)
	}
	for line := range rows.Count {
		if !rows.Shows(line) {
			continue
		}
		for c, column := range columns {
			g, y := column[line], rows.Middle(line)+(float64(c)-float64(len(columns)-1)/2)*thick
			if !math.IsNaN(g.ours) {
				d.Fill(kit.Rect(p.X(min(g.ours, 0)), y-thick*0.46, p.X(max(g.ours, 0)), y+thick*0.46), d.Series(c))
				cell, colour := kit.Rect(figures.Left, y-thick/2, figures.Right, y+thick/2), d.Ink
				if across > 1 {
					row := rows.Box(line)
					cell = kit.Rect(figures.Left, row.Top, figures.Right, row.Bottom).Tiles(across, 1, 0, 0)[c]
					colour = kit.Mix(d.Series(c), d.Ink, 0.25)
				}
				writeGap(d, g.ours, cell, colour)
			}
			if g.margin > 0 {
				d.Rule(kit.Pt(p.X(max(g.ours-g.margin, x.Min)), y), kit.Pt(p.X(g.ours+g.margin), y), d.Ink)
			}
			radius := min(thick*0.42, 0.42*d.Em)
			if !math.IsNaN(g.paper) {
				d.RimmedDiamond(kit.Pt(p.X(g.paper), y), radius, 1.2)
			}
		}
		if line < rows.Count-1 {
			d.Hits.Box(rows.Box(line), func(kit.Point) hit.Target { return tableTarget(d.Scene.Table, line) })
		}
	}
	return rows
}

func writeGap(d *drawing.Drawing, gap float64, cell kit.Box, colour kit.Colour) {
	f := d.Small().In(colour).Aligned(kit.Right)
	f.Size = min(f.Size, math.Floor(cell.H()-0.5))
	if f.Size >= d.LeastSize(8) {
		text := f.Choose(cell.W(), fmt.Sprintf("%.2f", gap), fmt.Sprintf("%.0f", gap))
		d.Try(text, kit.Pt(cell.Right-2, cell.Centre().Y), f)
	}
}

// partialKey qualifies the targets of several shops at once, if any lacks a part of its file.
func partialKey(d *drawing.Drawing, list []*instances.Instance) []kit.Key {
	var names []string
	for _, in := range list {
		if name := d.Readable(in.Name, "an instance"); verdict.IsPartial(in) && !slices.Contains(names, name) {
			names = append(names, name)
		}
	}
	if names == nil {
		return nil
	}
	const without = " without parts of the file"
	text := d.Small().Choose(d.Room.W()/2, leftout.List(names, 3)+without, phrase.Plural(len(names), "shop")+without)
	return []kit.Key{kit.NoMark.Key(cmp.Or(text, "Some"+without), d.Ink)}
}

func tableTarget(table *experiment.Table, index int) hit.Target {
	line := table.Lines[index]
	in := table.Plan.Instances[index]
	text := fmt.Sprintf("%s, %s %s%s", in.Name, line.Target.Label, kit.Number(line.Target.Value), in.Qualification())
	for c, outcomes := range line.Columns {
		o := outcomes.Pooled()
		if len(outcomes) > 0 {
			text += fmt.Sprintf("\n%s: mean %s, best %s",
				table.ColumnName(c), withMargin(o.Mean, o.Margin), kit.Number(o.Best))
		}
		paper, method := table.Paper(index), table.Plan.Columns[c].Method
		mean, best := paperFigure(paper, method, false), paperFigure(paper, method, true)
		if mean > 0 {
			text += fmt.Sprintf("\nThe paper's %s: mean %s, best %s",
				table.ColumnName(c), kit.Number(mean), kit.Number(best))
		} else if best > 0 {
			text += fmt.Sprintf("\nThe paper's %s: best %s", table.ColumnName(c), kit.Number(best))
		}
	}
	return hit.Target{Kind: hit.OnRow, Index: index, Text: text}
}
