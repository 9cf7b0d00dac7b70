package relaxation

import (
	"context"
	"slices"

	"shoplab/instances"
	"shoplab/solver"
	"shoplab/viz/internal/drawing"
	"shoplab/viz/internal/hit"
	"shoplab/viz/internal/kit"
	"shoplab/viz/internal/memo"
	"shoplab/viz/internal/phrase"
	"shoplab/viz/internal/scene"
)

// Chart shows the machine that does most for the bound, or the one that the view picks.
var Chart = drawing.Painter{Lacks: lacksRelaxation, Draw: drawRelaxation}

func lacksRelaxation(s *scene.Scene) string {
	return phrase.Unless(s.HasJobs() && !s.Instance.IsProject(), "A pre-emptive bound is for a shop with machines.")
}

// A subject is what has a bound: a node if there is a tree, and else the shop.
type subject struct {
	in        *instances.Instance
	objective instances.Objective
	tree      *solver.Tree
	node      int
}

var latest memo.Latest[subject, []solver.Relaxation]

func (s subject) relaxations() []solver.Relaxation {
	if s.tree != nil {
		return s.tree.Relaxations(context.Background(), s.node)
	}
	return solver.Relaxations(s.in, s.objective)
}

type chart struct {
	*drawing.Drawing
	subject
	solver.Relaxation
	all   []solver.Relaxation
	shown int
	// critical is the task that sets a maximum, and criticalStart is that of the unbroken work that ends with it.
	critical      int
	criticalStart int64
	panel         *kit.Panel
}

func drawRelaxation(d *drawing.Drawing) {
	d.TurnToSchedule()
	c := &chart{Drawing: d, subject: subject{in: d.Shop, objective: d.Objective}, critical: -1}
	if frame := d.Scene.Frame; frame != nil && frame.Tree != nil {
		d.Objective = frame.Tree.Objective
		c.objective, c.tree, c.node = d.Objective, frame.Tree, frame.Node
	}
	c.all = latest.Get(c.subject, c.relaxations)
	d.Heading("")
	if len(c.all) == 0 {
		d.Message(c.whyNone(), d.Room)
		return
	}
	c.shown = c.pick(d.View.Machine - 1)
	c.Relaxation = c.all[c.shown]
	if !c.objective.Sum() {
		c.findCritical()
	}
	if !d.Compact() {
		d.Paragraph(c.sum(), &d.Room, d.Font(1.1, d.Ink).Strong(), 2)
		d.Paragraph(c.Remark+c.aboutReference(), &d.Room, d.Font(1, d.Ink), 3)
		d.Paragraph(c.Rule, &d.Room, d.Small(), 3)
		d.Room.CutTop(0.3 * d.Em)
		c.drawMachines()
		d.Legend(&d.Room, 2, c.keys())
	}
	c.drawSchedule(d.Room)
}

// pick returns the best relaxation that has a machine or, if none has, the strongest.
func (c *chart) pick(machine int) int {
	strongest := slices.IndexFunc(c.all, func(r solver.Relaxation) bool { return r.Strongest })
	best := -1
	for i, r := range c.all {
		if slices.Contains(r.Machines, machine) && (best < 0 || r.Value > c.all[best].Value) {
			best = i
		}
	}
	if best < 0 || slices.Contains(c.all[strongest].Machines, machine) {
		return strongest
	}
	return best
}

// drawMachines lists what each machine gives, if there is room for all, each to be clicked.
func (c *chart) drawMachines() {
	const mostLines = 2
	type chip struct {
		text           string
		machine, index int
		box            kit.Box
	}
	var chips []chip
	f, height := c.Small().In(c.Ink).Aligned(kit.Centre), 1.6*c.Em
	at := kit.Pt(c.Room.Left, c.Room.Top)
	for machine := range c.In.Machines {
		i := c.pick(machine)
		if !slices.Contains(c.all[i].Machines, machine) ||
			slices.ContainsFunc(chips, func(other chip) bool { return other.index == i }) {
			continue
		}
		text := f.Fit(c.machinesName(c.all[i].Machines), 11*c.Em) + ": " + c.Drawing.Value(c.all[i].Value)
		width := f.Width(text) + 0.9*c.Em
		if at.X+width > c.Room.Right {
			at = kit.Pt(c.Room.Left, at.Y+height)
		}
		if at.Y > c.Room.Top+(mostLines-0.5)*height {
			return
		}
		chips = append(chips, chip{text, machine, i, kit.Rect(at.X, at.Y, at.X+width, at.Y+height-3)})
		at.X += width + 3
	}
	if len(chips) < 2 || c.Room.H() < 14*c.Em {
		return
	}
	c.Room.CutTop(at.Y - c.Room.Top + height + 0.2*c.Em)
	for _, chip := range chips {
		c.Fill(chip.box, c.Panel)
		if chip.index == c.shown {
			c.Outline(chip.box, c.Ink, 1.2)
		}
		c.Try(chip.text, chip.box.Centre(), f)
		if c.all[chip.index].Strongest {
			chip.machine = -1 // picks none, so that the chart follows the bound from node to node
		}
		c.Hits.Box(chip.box, hit.Always(hit.Target{
			Kind: hit.OnMachine, Machine: chip.machine, Text: chip.text + "\nClick for its pre-emptive schedule",
		}))
	}
}

// A piece is part of a task, in ticks times the number of machines.
type piece struct {
	task       int
	start, end int64
}

func end(task solver.RelaxedTask) int64 { return task.Pieces[len(task.Pieces)-1][1] }

func (c *chart) speed() int64 { return int64(len(c.Machines)) }

// findCritical finds the textbook's critical set: the work without a break, and with no shorter
// tail, that leads up to the task that sets the bound. None of it could have begun earlier.
func (c *chart) findCritical() {
	reach := func(task solver.RelaxedTask) int64 { return end(task) + c.speed()*task.Tail }
	c.critical = 0
	endingAt := map[int64]piece{}
	for i, task := range c.Tasks {
		if reach(task) > reach(c.Tasks[c.critical]) {
			c.critical = i
		}
		for _, p := range task.Pieces {
			if p[1] > p[0] {
				endingAt[p[1]] = piece{i, p[0], p[1]}
			}
		}
	}
	critical := c.Tasks[c.critical]
	c.criticalStart = end(critical)
	for {
		before, busy := endingAt[c.criticalStart]
		if !busy || c.Tasks[before.task].Tail < critical.Tail {
			return
		}
		c.criticalStart = before.start
	}
}
