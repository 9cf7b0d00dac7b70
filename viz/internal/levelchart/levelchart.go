package levelchart

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"

	"shoplab/instances"
	"shoplab/internal/levels"
	"shoplab/solver"
	"shoplab/viz/internal/drawing"
	"shoplab/viz/internal/hit"
	"shoplab/viz/internal/kit"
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
	level    []int     // by job
	boxes    []kit.Box // by job
	schedule solver.Schedule
}

func drawLevels(d *drawing.Drawing) {
	d.TurnToSchedule()
	c := chart{Drawing: d, level: levels.Of(d.In), boxes: make([]kit.Box, len(d.In.Jobs))}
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
	c.layOut(d.Room)
	for job := range d.In.Jobs {
		c.drawArrowsInto(job)
	}
	for job := range d.In.Jobs {
		c.drawJob(job)
	}
	overlay.FrameMarks(d, func(op instances.Op, colour kit.Colour) {
		d.Frame(c.boxes[op.Job].Inset(-2, -2), kit.Stroke(colour, 2.5))
	})
}

func (c chart) keys() []kit.Key {
	keys := []kit.Key{kit.Stroke(c.Muted, 1.2).ArrowKey("Comes before")}
	if frame := c.Scene.Frame; frame != nil && frame.Chosen == nil && len(frame.Candidates) > 0 {
		return append(keys, kit.Outlined.Key("This level", c.Warm))
	}
	return append(keys, overlay.FrameKeys(c.Drawing)...)
}

// layOut draws the columns, with level 1 on the right. Each job stands in the order
// of its successors, so that no arrows of an in-tree cross.
func (c chart) layOut(area kit.Box) {
	byLevel := levels.Jobs(c.level)
	columns, pull := area.Tiles(len(byLevel), 1, 0, 0), make([]float64, len(c.level))
	slices.Reverse(columns)
	fullest := len(slices.MaxFunc(byLevel, func(a, b []int) int { return cmp.Compare(len(a), len(b)) }))
	for i, jobs := range byLevel {
		column, f := columns[i], c.Small().In(c.Ink).Strong().Aligned(kit.Centre)
		if i%2 == 0 {
			c.Fill(column, c.Panel)
		}
		number := strconv.Itoa(i + 1)
		c.Try(f.Choose(column.W(), "Level "+number, number), column.CutTop(1.7*c.Em).Centre(), f)
		halfWidth, halfHeight := min(0.37*column.W(), 4*c.Em), min(0.4*column.H()/float64(fullest), 1.5*c.Em)
		slices.SortStableFunc(jobs, func(a, b int) int { return cmp.Compare(pull[a], pull[b]) })
		for row, cell := range column.Tiles(1, len(jobs), 0, 0) {
			c.boxes[jobs[row]] = kit.Around(cell.Centre(), halfWidth, halfHeight)
			for _, before := range c.In.After(instances.Op{Job: jobs[row]}) {
				pull[before.Job] = cell.Centre().Y
			}
		}
	}
}

func (c chart) drawArrowsInto(job int) {
	to := kit.Pt(c.boxes[job].Left, c.boxes[job].Centre().Y)
	for _, before := range c.In.After(instances.Op{Job: job}) {
		box, bulge := c.boxes[before.Job], 0.0
		if c.level[before.Job] > c.level[job]+1 { // round the columns in between
			bulge = 0.7 * box.H()
		}
		c.Arrow(kit.Bow(kit.Pt(box.Right, box.Centre().Y), to, bulge), kit.Stroke(c.Muted, 1.2), 0.55*c.Em)
	}
}

// drawJob leaves a job pale until it has a start.
func (c chart) drawJob(job int) {
	box, op := c.boxes[job], instances.Op{Job: job}
	colour, start := c.Tint(kit.JobColour(job), 0.25), ""
	if c.schedule != nil && c.schedule[job][0] != solver.NotStarted {
		colour, start = kit.JobColour(job), "at "+c.In.FormatTime(c.schedule[job][0])
	}
	c.Fill(box, colour)
	f, at := c.Small().In(kit.InkOn(colour)).Aligned(kit.Centre), box.Centre()
	if start != "" && box.H() > 2.5*f.Size {
		c.Try(f.Choose(box.W(), start), at.Add(0, 0.62*f.Size), f)
		at = at.Add(0, -0.62*f.Size)
	}
	if box.H() > f.Size {
		number := phrase.JobNumber(job)
		c.Try(f.Strong().Choose(box.W(), c.Readable(c.In.JobName(job), number), number), at, f.Strong())
	}
	describe := func(instances.Op) string {
		return phrase.Lines(fmt.Sprintf("%s, level %d", c.In.JobName(job), c.level[job]), phrase.Terms(c.In, job))
	}
	c.Hits.Operation(hit.Operation{Op: op, Machine: c.In.Operation(op).Machine, Box: box}, c.Layout.Area, describe)
}
