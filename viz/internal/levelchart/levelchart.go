package levelchart

import (
	"fmt"
	"slices"
	"strconv"

	"shoplab/instances"
	"shoplab/internal/levels"
	"shoplab/solver"
	"shoplab/viz/internal/drawing"
	"shoplab/viz/internal/hit"
	"shoplab/viz/internal/kit"
	"shoplab/viz/internal/layered"
	"shoplab/viz/internal/overlay"
	"shoplab/viz/internal/phrase"
	"shoplab/viz/internal/scene"
)

// Chart has a column for each level, and follows a replay.
var Chart = drawing.Painter{Lacks: lacksLevels, Draw: drawLevels}

// mostJobs is how many can still be told apart.
const mostJobs = 200

func lacksLevels(s *scene.Scene) string {
	in := s.Instance
	if s.Preemptive() {
		return "Levels are for a shop without pre-emption."
	}
	if !s.HasJobs() || !in.Parts().Precedence || in.OperationCount() > len(in.Jobs) || in.IsProject() {
		return "Levels are for a shop with machines and precedence, and one operation a job."
	}
	return phrase.Unless(len(in.Jobs) <= mostJobs, fmt.Sprintf("There is room for the levels of %d jobs at most.", mostJobs))
}

type chart struct {
	*drawing.Drawing
	level    []int // by job
	layout   *layered.Layout
	columns  []kit.Box // by layer
	schedule solver.Schedule
}

func drawLevels(d *drawing.Drawing) {
	d.TurnToSchedule()
	c := chart{Drawing: d, level: levels.Of(d.In)}
	if d.Scene.Frame != nil {
		c.schedule = d.Scene.Frame.Schedule
	} else if d.Scene.Analysis != nil {
		c.schedule = d.Scene.Analysis.Schedule
	}
	const subtitle = "A job's level counts the jobs in the longest chain from it to the end."
	if d.View.Bare { // the Gantt chart beside it tells the step
		d.Heading(subtitle)
	} else {
		d.NarratedHeading(subtitle)
	}
	d.Legend(&d.Room, 1, c.keys())
	d.Layout.Area = d.Room
	c.drawArrows()
	for job := range d.In.Jobs {
		c.drawJob(job)
	}
	overlay.FrameMarks(d, func(op instances.Op, colour kit.Colour) {
		d.Frame(c.jobBox(op.Job).Inset(-2, -2), kit.Stroke(colour, 2.5))
	})
}

func (c *chart) keys() []kit.Key {
	keys := []kit.Key{c.arrowPen().ArrowKey("Comes before")}
	if frame := c.Scene.Frame; frame != nil && frame.Chosen == nil && len(frame.Candidates) > 0 {
		return append(keys, kit.Outlined.Key("This level", c.Warm))
	}
	return append(keys, overlay.FrameKeys(c.Drawing)...)
}

// drawArrows lays the chart out, and draws all that lies under the boxes.
func (c *chart) drawArrows() {
	c.layout = c.layOut()
	c.columns = c.drawColumns(c.Room)
	c.layout.DrawArrows(c.Sheet, c.boxOf, []kit.Pen{c.arrowPen()}, func(int, int) int { return 0 })
}

// layOut gives each level a layer, with level 1 on the right.
func (c *chart) layOut() *layered.Layout {
	byLevel := levels.Jobs(c.level)
	slices.Reverse(byLevel)
	predecessors := func(job int) (jobs []int) {
		for _, before := range c.In.After(instances.Op{Job: job}) {
			jobs = append(jobs, before.Job)
		}
		return jobs
	}
	return layered.New(slices.Concat(byLevel...), predecessors, func(job int) int { return len(byLevel) - c.level[job] })
}

// drawColumns returns the room under each one's heading.
func (c *chart) drawColumns(area kit.Box) []kit.Box {
	columns, f := area.Tiles(len(c.layout.Layers), 1, 0, 0), c.Small().In(c.Ink).Strong().Aligned(kit.Centre)
	for level := 1; level <= len(columns); level++ {
		column, number := &columns[len(columns)-level], strconv.Itoa(level)
		if level%2 == 1 {
			c.Fill(*column, c.Panel)
		}
		c.Try(f.Choose(column.W(), "Level "+number, number), column.CutTop(1.7*c.Em).Centre(), f)
	}
	return columns
}

func (c *chart) boxOf(n *layered.Node) kit.Box {
	column := c.columns[n.Layer]
	row := column.H() / c.layout.Rows
	centre := kit.Pt(column.Centre().X, column.Top+n.Y*row)
	return kit.Around(centre, min(0.37*column.W(), 4*c.Em), min(0.4*row, 1.5*c.Em))
}

func (c *chart) jobBox(job int) kit.Box { return c.boxOf(c.layout.Box(job)) }

func (c *chart) arrowPen() kit.Pen { return kit.Stroke(c.Muted, 1.2) }

// drawJob leaves a job pale until it has a start.
func (c *chart) drawJob(job int) {
	box, op := c.jobBox(job), instances.Op{Job: job}
	colour, start := c.Tint(kit.JobColour(job), 0.25), ""
	if c.schedule != nil && c.schedule[job][0] != solver.NotStarted {
		colour, start = kit.JobColour(job), "from "+c.In.FormatTime(c.schedule[job][0])
	}
	c.Fill(box, colour)
	f, at := c.Small().In(kit.InkOn(colour)).Aligned(kit.Centre), box.Centre()
	if start != "" && box.H() > 2.5*f.Size {
		c.Try(f.Choose(box.W(), start), at.Add(0, 0.62*f.Size), f)
		at = at.Add(0, -0.62*f.Size)
	}
	if box.H() > f.Size {
		number := phrase.JobNames(c.In).Short(job)
		c.Try(f.Strong().Choose(box.W(), c.Readable(c.In.JobName(job), number), number), at, f.Strong())
	}
	describe := func(instances.Op) string {
		return phrase.Lines(fmt.Sprintf("%s, level %d", c.In.JobName(job), c.level[job]), phrase.Terms(c.In, job))
	}
	c.Hits.Operation(hit.Operation{Op: op, Machine: c.In.Operation(op).Machine, Box: box}, c.Layout.Area, describe)
}
