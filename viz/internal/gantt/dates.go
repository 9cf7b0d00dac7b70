package gantt

import (
	"maps"
	"slices"
	"strings"

	"shoplab/instances"
	"shoplab/viz/internal/drawing"
	"shoplab/viz/internal/hit"
	"shoplab/viz/internal/kit"
	"shoplab/viz/internal/phrase"
)

// A dateKind is the release times or the due dates.
type dateKind struct {
	name, verb string
	of         func(instances.Job) (int64, bool)
	due        bool
}

var (
	releaseTimes = dateKind{"Release", "released", func(job instances.Job) (int64, bool) {
		return job.Release, job.Release > 0
	}, false}
	dueDates = dateKind{"Due", "due", func(job instances.Job) (int64, bool) {
		if job.Due == nil {
			return 0, false
		}
		return *job.Due, true
	}, true}
)

func (g *Chart) dateKinds() []dateKind {
	var kinds []dateKind
	if g.parts.Releases {
		kinds = append(kinds, releaseTimes)
	}
	if g.parts.DueDates {
		kinds = append(kinds, dueDates)
	}
	return kinds
}

// reachDates extends a time to the due dates, but not to those so far off that they would squeeze the bars.
func (g *Chart) reachDates(reach int64) int64 {
	limit := max(g.bars.end, reach) * 3 / 2
	if g.View.Horizon > 0 { // the axis must stand still
		limit = g.View.Horizon * 3 / 2
	}
	for _, job := range g.In.Jobs {
		if job.Due != nil && *job.Due <= limit {
			reach = max(reach, *job.Due)
		}
	}
	return reach
}

// cutDateStrips makes room above the machines for each kind of date. A job's row has its own.
func (g *Chart) cutDateStrips(from *kit.Box) []kit.Box {
	var strips []kit.Box
	for range g.dateKinds() {
		if !g.View.ByJob {
			strips = append(strips, from.CutTop(1.35*g.Em))
		}
	}
	return strips
}

// dateMark draws a triangle that stands at a time, in the middle of a height.
func dateMark(d *drawing.Drawing, kind dateKind, at kit.Point, size float64, colour kit.Colour) {
	tip, way := at.Add(size, 0), kit.Pt(size, 0)
	if kind.due {
		tip, way = at.Add(0, size/2), kit.Pt(0, size)
	}
	if size >= 5 { // pale colours need an edge
		d.Triangle(tip.Add(way.X*0.12, way.Y*0.12), kit.Pt(way.X*1.2, way.Y*1.2), d.Muted)
	}
	d.Triangle(tip, way, colour)
}

func (g *Chart) drawDateStrips(strips []kit.Box) {
	for i, strip := range strips {
		kind, jobsAt := g.dateKinds()[i], map[int64][]int{}
		g.Try(g.Small().Choose(g.panel.Area.Left-strip.Left-0.7*g.Em, kind.name),
			kit.Pt(g.panel.Area.Left-0.7*g.Em, strip.Centre().Y), g.Small().Aligned(kit.Right))
		for j, job := range g.In.Jobs {
			if time, ok := kind.of(job); ok && g.x(time) >= g.panel.Area.Left && g.x(time) <= g.panel.Area.Right {
				jobsAt[time] = append(jobsAt[time], j)
			}
		}
		times := slices.Sorted(maps.Keys(jobsAt))
		for t, time := range times {
			room := kit.Rect(g.panel.Area.Left, strip.Top, strip.Right, strip.Bottom)
			if t > 0 { // well clear, so that a name cannot be taken for the earlier date's
				room.Left = g.x(times[t-1]) + 2*g.Em
			}
			if t+1 < len(times) {
				room.Right = g.x(times[t+1]) - 0.45*g.Em
			}
			g.drawDate(kind, time, jobsAt[time], room)
		}
	}
}

// drawDate marks the jobs that share a date, and names them on whichever side has room.
func (g *Chart) drawDate(kind dateKind, time int64, jobs []int, room kit.Box) {
	at, size := kit.Pt(g.x(time), room.Centre().Y), 0.7*g.Em
	colour, f := kit.JobColour(jobs[0]), g.Font(0.85, g.Ink)
	if len(jobs) > 1 {
		colour = g.Faint
	}
	dateMark(g.Drawing, kind, at, size, colour)
	g.Hits.Box(kit.Around(at, size, size), func(kit.Point) hit.Target {
		names := phrase.FirstFew(len(jobs), func(i int) string { return g.Shop.JobName(jobs[i]) })
		return hit.Text(names + ": " + kind.verb + " at " + g.In.FormatTime(time))
	})
	before, after := at.Add(-0.85*size, 0), at.Add(0.85*size, 0)
	if !kind.due {
		before, after = before.Add(0.5*size, 0), after.Add(0.5*size, 0)
	} else if !slices.ContainsFunc(jobs, func(job int) bool { return g.bars.tardiness(job) == 0 }) {
		f = f.In(g.Bad).Strong()
	}
	if max(room.Right-after.X, before.X-room.Left) < f.Size {
		return
	}
	var names, numbers []string
	short := phrase.JobNames(g.In).Short
	for _, job := range jobs[:min(len(jobs), 40)] {
		names = append(names, g.In.JobName(job))
		numbers = append(numbers, short(job))
	}
	for _, text := range []string{
		strings.Join(names, ", "),
		strings.Join(numbers, ", "),
		phrase.Unless(len(jobs) == 1, phrase.Plural(len(jobs), "job")),
	} {
		if g.Try(f.Choose(room.Right-after.X, text), after, f) {
			return
		}
		if g.Try(f.Choose(before.X-room.Left, text), before, f.Aligned(kit.Right)) {
			return
		}
	}
}

// drawDatesInRows marks a job's dates in its own row.
func (g *Chart) drawDatesInRows() {
	if !g.View.ByJob {
		return
	}
	size := min(0.65*g.Em, g.rows.Height/3)
	for _, kind := range g.dateKinds() {
		for j := g.rows.At(g.panel.Area.Top); j <= g.rows.At(g.panel.Area.Bottom); j++ {
			time, ok := kind.of(g.In.Jobs[j])
			box := g.span(j, time, time).Inset(-0.75, -min(3, g.rows.Height/12))
			if !ok || !box.Overlaps(g.panel.Area) {
				continue
			}
			g.Fill(box, g.Ink)
			at := kit.Pt(box.Centre().X, box.Top+size/3)
			if kind.due {
				dateMark(g.Drawing, kind, at, size, g.Ink)
			} else {
				dateMark(g.Drawing, kind, kit.Pt(box.Left-size*1.1, box.Centre().Y), size, g.Muted)
			}
		}
	}
}
