package relaxation

import (
	"cmp"
	"slices"

	"shoplab/instances"
	"shoplab/solver"
	"shoplab/viz/internal/drawing"
	"shoplab/viz/internal/hit"
	"shoplab/viz/internal/kit"
	"shoplab/viz/internal/phrase"
)

const (
	tailTint, blockTint = 0.35, 0.1
	// mostLanes is how many machines of the schedule on screen have room.
	mostLanes = 4
)

// A lane is one machine's line, above the rows of the jobs.
type lane struct {
	name, note string
	bars       []bar
}

// A bar is in the file's units.
type bar struct {
	job        int
	start, end float64
	text       func() string
}

func (c *chart) units(scaled int64) float64 { return c.Units(scaled) / float64(c.speed()) }

func (c *chart) x(ticks int64) float64 { return c.panel.X(c.Units(ticks)) }

// byEnd lists the tasks in the order of their ends.
func (c *chart) byEnd() []int {
	return kit.SortedIndices(len(c.Tasks), func(a, b int) int { return cmp.Compare(end(c.Tasks[a]), end(c.Tasks[b])) })
}

func (c *chart) barsOf(task solver.RelaxedTask) (bars []bar) {
	for _, p := range task.Pieces {
		bars = append(bars, bar{task.Op.Job, c.units(p[0]), c.units(p[1]), func() string { return c.describe(task) }})
	}
	return bars
}

// lanes returns the machines as the schedule on screen has them, if there is one, and then the relaxed machine.
func (c *chart) lanes() (lanes []lane) {
	var schedule solver.Schedule
	name, note := "On screen", ""
	if a := c.Scene.Analysis; a != nil && !c.Scene.ShowsGiven() {
		schedule, note = a.Schedule, phrase.ShortTitle(c.objective)+" "+c.Drawing.Value(a.Value)
	} else if c.tree != nil {
		schedule, name = c.Scene.Frame.Schedule, "Placed"
	}
	if schedule != nil && len(c.Machines) <= mostLanes && !c.Compact() {
		for _, machine := range c.Machines {
			l := lane{name, note, c.barsOn(machine, schedule)}
			if c.tree != nil && len(l.bars) == 0 {
				l.note = "nothing yet"
			}
			if len(c.Machines) > 1 {
				l.name, note = c.In.MachineName(machine), ""
			}
			lanes = append(lanes, l)
		}
	}
	relaxed := lane{name: "Pre-emptive", note: "Bound " + c.Drawing.Value(c.Value)}
	for _, task := range c.Tasks {
		relaxed.bars = append(relaxed.bars, c.barsOf(task)...)
	}
	return append(lanes, relaxed)
}

func (c *chart) barsOn(machine int, schedule solver.Schedule) (bars []bar) {
	for job, starts := range schedule {
		for step, start := range starts {
			op := c.In.Operation(instances.Op{Job: job, Step: step})
			if op.Machine == machine && start != solver.NotStarted {
				bars = append(bars, bar{job, c.Units(start), c.Units(start + op.Duration), func() string {
					return c.Shop.JobName(job) + "\nRuns " + c.time(start) + "–" + c.time(start+op.Duration) + " on screen"
				}})
			}
		}
	}
	return bars
}

func (c *chart) timeAxis(lanes []lane) kit.Axis {
	axis := c.TimeAxis("Time")
	axis.Include(0, c.Units(1))
	for _, l := range lanes {
		for _, b := range l.bars {
			axis.Include(b.end)
		}
	}
	for _, task := range c.Tasks {
		if c.objective != instances.Lateness {
			axis.Include(c.Units(max(task.Turn, 0) + task.Tail))
		}
	}
	// A far due date would squeeze the work into a corner.
	reach := axis.Max
	for _, task := range c.Tasks {
		if due, ok := c.due(task); ok && c.Units(due) <= 1.5*reach && c.Units(due) >= -reach {
			axis.Include(c.Units(due))
		}
	}
	axis.Max *= 1.015
	return axis
}

// due is the job's due date or, under the maximum lateness, the task's own.
func (c *chart) due(task solver.RelaxedTask) (ticks int64, ok bool) {
	if c.objective == instances.Lateness {
		return -task.Tail, true
	}
	if due := c.In.Jobs[task.Op.Job].Due; due != nil && c.objective.NeedsDueDates() {
		return *due, true
	}
	return 0, false
}

func (c *chart) drawSchedule(box kit.Box) {
	lanes, order := c.lanes(), c.byEnd()
	name := func(row int) string { return c.In.JobName(c.Tasks[order[row]].Op.Job) }
	note := func(row int) string { return c.term(c.Tasks[order[row]]) }
	laneName, laneNote := func(i int) string { return lanes[i].name }, func(i int) string { return lanes[i].note }
	left := max(c.NamesWidth(len(order), name, box.W()/5), c.NamesWidth(len(lanes), laneName, box.W()/5))
	right := max(c.NamesWidth(len(order), note, box.W()/4), c.NamesWidth(len(lanes), laneNote, box.W()/4)) + 0.8*c.Em
	axis := c.timeAxis(lanes)
	box.CutBottom(c.AxisHeight(axis))
	box.CutLeft(left)
	box.CutRight(right)
	c.panel = c.NewPanel(box, axis, kit.Axis{})
	c.Layout.Area = c.panel.Area

	area := c.panel.Area
	laneHeight := min(2.4*c.Em, area.H()/float64(len(lanes)+min(len(order), 7)))
	top := c.Rows(area.CutTop(laneHeight*float64(len(lanes))), len(lanes), drawing.Zoom{})
	gap := area.CutTop(min(0.5*c.Em, area.H()/20))
	rows := c.Rows(area, len(order), drawing.Zoom{})
	rows.Stripe()
	if c.critical >= 0 {
		from, to := c.panel.X(c.units(c.criticalStart)), c.panel.X(c.units(end(c.Tasks[c.critical])))
		c.Fill(kit.Rect(from, top.Box(len(lanes)-1).Top, to, area.Bottom), kit.Fade(c.Warm, blockTint))
	}
	c.panel.DrawXAxis()
	c.Sheet.Rule(kit.Pt(gap.Left-left, gap.Centre().Y), kit.Pt(gap.Right+right, gap.Centre().Y), c.Faint)
	if c.objective == instances.Makespan {
		c.panel.Vertical(c.Units(c.Value), c.ReferencePen())
	}
	for i, l := range lanes {
		c.drawBars(l.bars, top.Box(i).Inset(0, 0.12*laneHeight), true)
		c.writeBeside(l.name, l.note, top.Middle(i), left, right, i == len(lanes)-1)
	}
	for row, i := range order {
		c.drawTask(i, rows.Box(row))
	}
	if row := slices.Index(order, c.critical); row >= 0 { // first, so that it has its place among many
		c.writeBeside(name(row), note(row), rows.Middle(row), left, right, true)
	}
	rows.EachLabelled(c.Small(), func(row int, y float64) { c.writeBeside(name(row), note(row), y, left, right, false) })
}

// writeBeside writes a name to the left of the axes and a note to their right, where there is room.
func (c *chart) writeBeside(name, note string, y, left, right float64, strong bool) {
	f, area := c.Small().In(c.Ink), c.panel.Area
	c.Try(f.Fit(name, left-0.6*c.Em), kit.Pt(area.Left-0.5*c.Em, y), f.Aligned(kit.Right))
	f.Bold = strong
	c.Try(f.Choose(right-0.4*c.Em, note), kit.Pt(area.Right+right, y), f.Aligned(kit.Right))
}

func (c *chart) drawBars(bars []bar, line kit.Box, named bool) {
	for _, b := range bars {
		box, colour := kit.Rect(c.panel.X(b.start), line.Top, c.panel.X(b.end), line.Bottom), kit.JobColour(b.job)
		box.Right = max(box.Right, box.Left+1)
		c.Hits.Box(box, func(kit.Point) hit.Target { return hit.Text(b.text()) })
		if box.W() >= 4 {
			box.CutRight(1)
		}
		c.Fill(box, colour)
		f := c.Small().In(kit.InkOn(colour)).Aligned(kit.Centre)
		if named && box.H() > f.Size {
			c.Try(f.Choose(box.W()-3, c.In.JobName(b.job), phrase.JobNames(c.In).Short(b.job)), box.Centre(), f)
		}
	}
}

// drawTask draws a job's row: its head, its pieces, and its tail or due date.
func (c *chart) drawTask(i int, row kit.Box) {
	task, middle := c.Tasks[i], row.Centre().Y
	c.Hits.Box(row, func(kit.Point) hit.Target { return hit.Text(c.describe(task)) })
	half := max(min(0.34*row.H(), c.Em), min(row.H()/2, 1.5))
	span := func(from, to, share float64) kit.Box { return kit.Rect(from, middle-share*half, to, middle+share*half) }
	head, done := c.x(task.Head), c.panel.X(c.units(end(task)))
	c.Line(kit.Stroke(c.Faint, min(1.4, row.H()/5)), kit.Pt(c.x(0), middle), kit.Pt(head, middle))
	c.Line(kit.Stroke(c.Muted, 1.2), kit.Pt(head, middle-half), kit.Pt(head, middle+half))
	from := done
	if c.objective.Sum() && task.Turn >= 0 {
		from = c.x(task.Turn)
	}
	reach := done
	if c.objective != instances.Lateness && task.Turn >= 0 {
		reach = from + c.x(task.Tail) - c.x(0)
		c.Fill(span(from, reach, 0.55), c.Tint(kit.JobColour(task.Op.Job), tailTint))
		if task.Tail > 0 && half > 4 { // a pale colour alone is lost
			c.Outline(span(from, reach, 0.55), c.Faint, 0.6)
		}
	}
	due, dated := c.due(task)
	if c.objective == instances.Lateness && c.x(due) < done {
		y := middle + min(half+2, row.H()/2)
		c.Line(kit.Stroke(c.Bad, min(2, row.H()/5)), kit.Pt(max(c.x(due), row.Left), y), kit.Pt(done, y))
	}
	c.drawBars(c.barsOf(task), span(0, 0, 1), false)
	size := max(min(0.5*c.Em, 0.6*row.H()), 2)
	if dated && c.x(due) >= row.Left && c.x(due) <= row.Right {
		c.Triangle(kit.Pt(c.x(due), middle-half+size), kit.Pt(0, 1.2*size), c.Ink)
	}
	if c.objective.Sum() && task.Turn >= 0 {
		c.Diamond(kit.Pt(from, middle), 0.7*size, c.Ink)
	}
	if i == c.critical {
		c.Outline(span(c.panel.X(c.units(task.Pieces[0][0])), reach, 1).Inset(-1.5, -1.5), c.Ink, 1.4)
	}
}
