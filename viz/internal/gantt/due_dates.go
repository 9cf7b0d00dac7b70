package gantt

import (
	"cmp"
	"math"

	"shoplab/instances"
	"shoplab/viz/internal/drawing"
	"shoplab/viz/internal/hit"
	"shoplab/viz/internal/kit"
	"shoplab/viz/internal/phrase"
	"shoplab/viz/internal/scene"
)

// DueDates holds each job's end against its due date.
var DueDates = drawing.Painter{Lacks: lacksDueDates, Draw: drawDueDates}

func lacksDueDates(s *scene.Scene) string {
	if s.Instance == nil || !s.Instance.Parts().DueDates {
		return "This chart needs a shop with due dates."
	}
	return lacksSchedule(s)
}

// byDueDate lists the jobs from the most urgent to those without a due date.
func byDueDate(in *instances.Instance) []int {
	due := func(job int) int64 { return *cmp.Or(in.Jobs[job].Due, new(int64(math.MaxInt64))) }
	return kit.SortedIndices(len(in.Jobs), func(a, b int) int { return cmp.Compare(due(a), due(b)) })
}

// drawDueDates has a row for each job, with a line from its release to its end.
func drawDueDates(d *drawing.Drawing) {
	g, subtitle := ganttOnScreen(d)
	d.NarratedHeading(subtitle)
	d.Legend(&d.Room, 2, []kit.Key{
		kit.Dot.Key("End", d.Muted), kit.Downward.Key("Due date", d.Ink), kit.Stroke(d.Bad, 5).Key("Late"),
		earlyPen(d).Key("Early"),
		kit.Stroke(d.Faint, 2).Key("From the release"), kit.NoMark.Key("Jobs in order of their due dates", d.Ink),
	})
	jobs, box := byDueDate(d.In), d.Room
	name := func(row int) string { return d.In.JobName(jobs[row]) }
	time := d.TimeAxis("Time")
	time.Include(0, d.Units(g.bars.begin), d.Units(max(g.bars.end, d.View.Horizon, 1)))
	for _, job := range d.In.Jobs {
		if due, ok := dueDates.of(job); ok {
			time.Include(d.Units(due))
		}
	}
	top := box.CutTop(1.5 * d.Em)
	box.CutBottom(d.AxisHeight(time))
	names := box.CutLeft(d.NamesWidth(len(jobs), name, box.W()/5))
	columns := g.cutJobColumns(&box)
	zoom := d.View.Zoom
	g.panel = d.NewPanel(box, time.Padded(0.02).Part(zoom.Left, zoom.Left+zoom.Width), kit.Axis{})
	area := g.panel.Area
	g.rows = d.Rows(area, len(jobs), zoom)
	d.Rows(kit.Rect(area.Left, area.Top, d.Room.Right, area.Bottom), len(jobs), zoom).Stripe()
	g.panel.DrawXAxis()
	g.rows.WriteNames(names.W(), name)
	g.writeJobColumns(columns, top, jobs)
	if g.whole() {
		g.writeValue(top, d.Reference())
	}
	d.Clip(area, func() {
		for row := g.rows.At(area.Top); row <= g.rows.At(area.Bottom); row++ {
			g.drawJobEnd(jobs[row], g.rows.Box(row))
		}
	})
	d.ScrollMarks(area, zoom)
	d.Layout.Area = area
	d.Layout.Across = drawing.ZoomRange{Least: min(max(5/float64(g.bars.end+1), 0.02), 0.5), Lag: 1}
	d.Layout.Down = drawing.ZoomRange{Least: area.H() / float64(len(jobs)) / (1.8 * d.Em), Lag: 1}
}

func earlyPen(d *drawing.Drawing) kit.Pen { return kit.Stroke(d.Good, 2).With(kit.Dashed) }

func (g *Chart) drawJobEnd(j int, row kit.Box) {
	job, y, area := g.In.Jobs[j], math.Round(row.Centre().Y)+0.25, g.panel.Area
	radius := min(max(0.55*g.Em, row.H()/6), 0.8*g.Em, max(row.H()*0.34, 1))
	stretch := func(from, to int64, half float64) kit.Box { return kit.Rect(g.x(from), y-half, g.x(to), y+half) }
	end, ended := g.bars.jobEnd(j)
	if ended && row.H() >= 2 { // in thinner rows, these lines would paint over the late jobs
		g.Fill(stretch(job.Release, end, min(1.5*g.Weight, row.H()/6)), kit.JobColour(j))
	}
	if due, ok := dueDates.of(job); ok {
		early := stretch(end, due, 0).Within(area)
		if ended && end > due {
			g.Fill(stretch(due, end, radius*0.6), g.Bad)
		} else if ended && early.W() > 0 && radius > 2 {
			g.Line(earlyPen(g.Drawing), kit.Pt(early.Left, y), kit.Pt(early.Right, y))
		}
		reach := min(2*radius, row.H()/2)
		g.Fill(stretch(due, due, reach*0.7).Inset(-0.75, 0), g.Ink)
		g.Triangle(kit.Pt(g.x(due), y-reach+radius*1.1), kit.Pt(0, radius*1.1), g.Ink)
	}
	g.Hits.Box(row.Within(area), func(kit.Point) hit.Target {
		text := cmp.Or(phrase.Terms(g.Scene.Instance, j), g.Shop.JobName(j))
		if ended {
			text = phrase.Lines(text, cmp.Or(phrase.End(g.Scene.Instance, j, end),
				"The job ends at "+g.In.FormatTime(end)+", and has no due date"))
		}
		return hit.Text(text)
	})
	dot := kit.Around(kit.Pt(g.x(end), y), radius, radius)
	if ended && dot.Overlaps(area) {
		if radius > 3 {
			g.Disc(dot.Centre(), radius+1, g.Muted)
		}
		g.Disc(dot.Centre(), radius, kit.JobColour(j))
		last := g.bars.routes.Last(j)
		placed := hit.Operation{Op: last, Machine: g.In.Operation(last).Machine, Box: dot, Round: true}
		g.Hits.Operation(placed, area, g.describe)
	}
}
