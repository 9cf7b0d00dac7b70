package commonalities

import (
	"math"
	"slices"

	"shoplab/instances"
	"shoplab/solver"
	"shoplab/viz/internal/drawing"
	"shoplab/viz/internal/hit"
	"shoplab/viz/internal/kit"
	"shoplab/viz/internal/memo"
	"shoplab/viz/internal/overlay"
	"shoplab/viz/internal/phrase"
	"shoplab/viz/internal/scene"
	"shoplab/viz/internal/shops"
)

// Assignments shows which machines the elite chose.
var Assignments = drawing.Painter{Lacks: lacksChoices, Draw: drawAssignments}

func lacksChoices(s *scene.Scene) string {
	if s.Instance != nil && !s.Instance.Parts().Choices {
		return "Every operation has one machine, so there is none to choose."
	}
	return lacksElite(s)
}

// eliteMachines returns where most of the elite have each operation, or nil without a choice.
func eliteMachines(s *scene.Scene) instances.Assignment {
	if !s.Instance.Parts().Choices {
		return nil
	}
	machines := shops.AssignmentOf(s.Instance)
	for op, operation := range shops.Operations(s.Instance) {
		if operation.Machine != instances.NoMachine {
			machines[op.Job][op.Step] = s.Elite.Machine(op)
		}
	}
	return machines
}

var assignmentShares memo.Latest[*solver.Elite, map[instances.Op]float64]

// drawAssignments has a cell for each operation, with the elite's usual machine for it.
func drawAssignments(d *drawing.Drawing) {
	s := &d.Scene
	shares := assignmentShares.Get(s.Elite, func() map[instances.Op]float64 {
		shares, all := map[instances.Op]float64{}, s.Settings
		all.MAC.Threshold = 1e-9
		for _, c := range s.Elite.Commonalities(solver.MAC, all, instances.MaxOperations) {
			shares[c.Ops[0]] = c.Share
		}
		return shares
	})
	d.Assign(eliteMachines(s))
	d.Heading(describeElite(d) + ". Each cell has the machine that most of them chose.")
	keys := []kit.Key{
		kit.Outlined.Key(solver.MAC.Title()+": in at least "+kit.Percent(s.Settings.MAC.Threshold), d.Series(1)),
		kit.Swatch.Key("No choice", d.Grid),
	}
	chosen, isChosen := overlay.Chosen(d)
	if isChosen {
		keys = append(keys, chosen.Key(d, s.Analysis))
	}
	d.Legend(&d.Room, 2, keys)
	d.ColourBar(&d.Room, kit.Axis{Title: "Share with that machine", Max: 1, Format: kit.Percent}, d.Ramp)
	steps := shops.MostSteps(d.In)
	x := kit.Axis{Title: "Step", Min: 0.5, Max: float64(steps) + 0.5, Least: 1, NoGrid: true}
	box := d.Room
	box.CutBottom(d.AxisHeight(x))
	box.CutRight(0.5 * d.Em)
	names := box.CutLeft(d.NamesWidth(len(d.In.Jobs), d.In.JobName, box.W()/5))
	p := d.NewPanel(box, x, kit.Axis{})
	rows := d.ListRows(p.Area, len(d.In.Jobs), 1.4*d.Em)
	p.DrawXAxis()
	rows.WriteNames(names.W(), d.In.JobName)
	rows.ScrollBar(p.Area.Right + 0.5*d.Em)
	for j, job := range d.In.Jobs {
		for step := 0; step < len(job.Operations) && rows.Shows(j); step++ {
			op, cell := instances.Op{Job: j, Step: step}, rows.Box(j)
			cell.Left, cell.Right = p.X(float64(step)+0.5), p.X(float64(step)+1.5)
			drawAssignment(d, op, cell, shares[op])
			if slices.Contains(chosen.Ops, op) {
				d.Outline(cell, d.Accent, 3)
			}
		}
	}
	d.Layout.Area = p.Area
}

func drawAssignment(d *drawing.Drawing, op instances.Op, cell kit.Box, share float64) {
	s, machine := &d.Scene, d.In.Operation(op).Machine
	colour, common := d.Grid, share > 0 && s.Elite.Meets(share, s.Settings.MAC.Threshold)
	if share > 0 {
		colour = d.Ramp(share)
	}
	d.Hits.Box(cell, func(kit.Point) hit.Target {
		target := hit.Target{Kind: hit.OnValue}
		if finding, ok := overlay.Find(d, elementOf(solver.MAC, op)); ok {
			target = finding.Target(d)
		}
		target.Text = phrase.Lines(target.Text, phrase.Operation(s.Instance, op, false))
		return target
	})
	if min(cell.W(), cell.H()) < 9 {
		if common {
			colour = d.Series(1)
		}
		d.Fill(cell, colour)
		return
	}
	cell = cell.Inset(1, 1)
	d.Fill(cell, colour)
	if common {
		d.Outline(cell, d.Series(1), min(3, cell.H()/10))
	}
	f := d.Font(1, kit.InkOn(colour)).Aligned(kit.Centre)
	name := d.In.MachineName(machine)
	number := "–"
	if machine != instances.NoMachine {
		number = phrase.MachineNames(d.In).Short(machine)
	}
	f.Size = min(f.Size, math.Floor(cell.H()-3))
	if f.Size >= 8 {
		d.Text(f.Choose(cell.W()-6, name+phrase.If(share != 0, ": "+kit.Percent(share)), name, number),
			cell.Centre(), f)
	}
}
