package commonalities

import (
	"fmt"
	"slices"

	"shoplab/instances"
	"shoplab/solver"
	"shoplab/viz/internal/drawing"
	"shoplab/viz/internal/kit"
	"shoplab/viz/internal/overlay"
	"shoplab/viz/internal/phrase"
	"shoplab/viz/internal/scene"
	"shoplab/viz/internal/shops"
)

// Precedence has a heat map for each machine, of how often one job is before another.
var Precedence = drawing.Painter{Lacks: lacksPairs, Draw: drawPrecedence}

const (
	mostHeatMaps = 40
	leastDotCell = 6 // in smaller cells, a colour marks a commonality
)

func lacksElite(s *scene.Scene) string {
	return phrase.Unless(s.Elite != nil, "Commonalities come from the best of several runs. Run annealing to see them.")
}

func lacksPairs(s *scene.Scene) string {
	if s.Elite == nil {
		return lacksElite(s)
	}
	if s.Instance.Kind.OneOrder() {
		return phrase.Unless(len(s.Instance.Jobs) > 1, "There is one job, so there is no order to choose.")
	}
	machines := shops.OperationsByMachine(s.Instance.Assigned(eliteMachines(s)))
	return phrase.If(len(sharedMachines(machines)) == 0, "No two jobs share a machine, so there is no order to choose.")
}

// sharedMachines keeps the lists that have more than one job.
func sharedMachines(lists [][]instances.Op) [][]instances.Op {
	return slices.DeleteFunc(lists, func(ops []instances.Op) bool {
		return len(ops) == 0 || ops[0].Job == ops[len(ops)-1].Job
	})
}

func describeElite(d *drawing.Drawing) string {
	return "The elite is the best " + phrase.Plural(len(d.Scene.Elite.Runs), "run")
}

func drawPrecedence(d *drawing.Drawing) {
	subtitle := describeElite(d) + ". Jobs stand in their usual order on each machine."
	if d.In.Kind.OneOrder() {
		subtitle = describeElite(d) + ". Jobs stand in their usual order, which all machines share."
	}
	homes := eliteMachines(&d.Scene)
	if homes != nil {
		d.Assign(homes)
		subtitle += " An operation counts on its usual machine only."
	}
	d.Heading(subtitle)
	machines := machinesInView(d)
	if len(machines) == 0 {
		d.Message("No two jobs share "+d.In.MachineName(d.View.Machine-1)+".", d.Room)
		return
	}
	if len(machines) > mostHeatMaps {
		d.Note(fmt.Sprintf("Only the first %d machines are shown. Pick one to see any other.", mostHeatMaps))
		machines = machines[:mostHeatMaps]
	}
	legend := d.Room.CutBottom(1.6 * d.Em)
	// The scale stays next to the maps, however few they are.
	d.Room = d.Room.Inset(max(d.Room.W()-float64(len(machines))*(d.Room.H()+2*d.Em)-7*d.Em, 0)/2, 0)
	d.ColourBar(&d.Room, kit.Axis{Title: "Share with the row before the column", Max: 1, Format: kit.Percent}, d.Ramp)
	tiles := d.Room.SquareTiles(len(machines), 0.6*d.Em, 0.3*d.Em, 1.5*d.Em)
	most := len(slices.MaxFunc(machines, func(a, b []instances.Op) int { return len(a) - len(b) }))
	side := max(min(tiles[0].W(), tiles[0].H()-1.5*d.Em), 1)
	shown := min(most, max(int(side/2), 10), 150)
	dotted := side*0.8/float64(shown) >= leastDotCell
	chosen, isChosen := overlay.Chosen(d)
	if chosen.InJob { // no machine's map has it
		chosen, isChosen = overlay.Finding{}, false
	}
	for i, ops := range machines {
		drawHeatMap(d, tiles[i], sampleWith(ops, shown, chosen.Ops), chosen, dotted)
	}
	mark := kit.Swatch
	if dotted {
		mark = kit.Dot
	}
	keys := []kit.Key{
		mark.Key(solver.APC.Title()+": in at least "+kit.Percent(d.Scene.Settings.APC.Threshold), d.Series(1)),
		kit.NoMark.Key("Rows and columns: jobs, in their usual order", d.Ink),
	}
	if shown < most {
		keys[1].Text = fmt.Sprintf("A sample of %d of the %s on a machine", shown, phrase.Plural(most, "operation"))
		d.Note("The heat maps show a regular sample of the jobs.")
	}
	if isChosen {
		keys = slices.Insert(keys, 1, chosen.Key(d, d.Scene.Analysis))
	}
	d.LegendIn(legend, keys)
}

// sample returns at most count of the operations, evenly spread.
func sample(ops []instances.Op, count int) []instances.Op {
	picked := make([]instances.Op, min(count, len(ops)))
	for i := range picked {
		picked[i] = ops[i*len(ops)/len(picked)]
	}
	return picked
}

// sampleWith is sample, and has those of the wanted operations too that are among ops.
func sampleWith(ops []instances.Op, count int, wanted []instances.Op) []instances.Op {
	picked := sample(ops, count)
	for _, op := range wanted {
		if slices.Contains(ops, op) && !slices.Contains(picked, op) {
			picked = append(picked, op)
		}
	}
	return picked
}
