package genetic

import (
	"fmt"
	"slices"

	"shoplab/solver"
	"shoplab/viz/internal/drawing"
	"shoplab/viz/internal/gantt"
	"shoplab/viz/internal/hit"
	"shoplab/viz/internal/kit"
	"shoplab/viz/internal/phrase"
	"shoplab/viz/internal/scene"
	"shoplab/viz/internal/shops"
)

// Parents shows two parents and their child.
var Parents = drawing.Painter{Lacks: lacksBirth, Draw: drawParents}

// birthOf is that of the replay's generation, or else the one that the run kept.
func birthOf(s *scene.Scene) *solver.Birth {
	switch {
	case s.Result == nil:
		return nil
	case s.Frame != nil:
		return s.Frame.Birth
	}
	return s.SelectedRun().Birth
}

func lacksBirth(s *scene.Scene) string {
	if s.Result != nil && s.Frame != nil && s.Result.Settings.Method.Breeds() {
		return phrase.Unless(birthOf(s) != nil, "Generation 0 is random, and has no parents. Take a step.")
	}
	return phrase.Unless(birthOf(s) != nil && len(birthOf(s).FromFirst) == len(s.Instance.Jobs),
		"Run the genetic algorithm to see two parents and their child.")
}

func drawParents(d *drawing.Drawing) {
	result, birth := d.Scene.Result, birthOf(&d.Scene)
	d.Scene = scene.Scene{Instance: d.Scene.Instance} // nothing of the schedule on screen belongs here
	d.Heading("")
	d.Paragraph(describeBirth(d, birth), &d.Room, d.Font(1, d.Ink), 2)
	d.Room.CutTop(0.3 * d.Em)
	d.Legend(&d.Room, 1, nil, gantt.JobKeys(d)...)
	d.Write("Time", d.Room.CutBottom(1.2*d.Em), d.Small().In(d.Ink).Aligned(kit.Centre))

	// A wide room has the parents on the left, and the child between them on the right.
	tiles := d.Room.Tiles(1, 3, 0, 0.2*d.Em)
	if d.Room.W() > 1.4*d.Room.H() && len(d.In.Machines) > 3 {
		tiles = d.Room.Tiles(2, 2, 1.2*d.Em, 0.2*d.Em)
		child := kit.Rect(tiles[1].Left, tiles[1].Centre().Y, tiles[1].Right, tiles[3].Centre().Y)
		tiles = []kit.Box{tiles[0], tiles[2], child}
	}
	family := []solver.Run{birth.Parents[0], birth.Parents[1], birth.Child}
	longest := max(family[0].Makespan, family[1].Makespan, family[2].Makespan)
	for i, name := range []string{"First parent", "Second parent", "Child"} {
		a, err := result.Analyze(family[i])
		if err != nil {
			d.Message(err.Error(), tiles[i])
			continue
		}
		d.Caption(fmt.Sprintf("%s: %s %s", name, d.Objective.Noun(), d.Value(a.Value)), &tiles[i])
		d.Assign(a.Assignment)
		g := gantt.Tile(d, a)
		g.HideCriticalPath()
		g.LayOut(tiles[i], longest, false)
		g.Draw()
		if i < 2 {
			fadeJobs(g, func(job int) bool { return birth.FromFirst[job] != (i == 0) })
		} else if birth.Mutated != nil && d.Scene.Has(*birth.Mutated) {
			d.Outline(g.Place(*birth.Mutated), d.Ink, 2.5)
		}
	}
	d.Hits = hit.Map{} // an operation is here three times
}

func fadeJobs(g *gantt.Chart, faded func(job int) bool) {
	for op := range shops.Operations(g.In) {
		if faded(op.Job) {
			g.Fill(g.Place(op).Inset(-0.5, -0.5), kit.Fade(g.Paper, 0.82))
		}
	}
}

func describeBirth(d *drawing.Drawing, birth *solver.Birth) string {
	const named = 6
	var first []string
	for job, fromFirst := range birth.FromFirst {
		if fromFirst {
			first = append(first, d.In.JobName(job))
		}
	}
	text := fmt.Sprintf("Generation %s. ", kit.Count(birth.Generation))
	switch {
	case len(first) == 0:
		text += "The child copies its second parent."
	case !slices.Contains(birth.FromFirst, false):
		text += "The child copies its first parent."
	default:
		if len(first) > named {
			first = append(first[:named-1], phrase.Plural(len(first)-named+1, "more job"))
		}
		text += "The child has " + phrase.Listed(first, "and") +
			" from its first parent, and the other jobs from its second. What a parent does not pass on is pale."
	}
	op := birth.Mutated
	if op != nil && d.Scene.Has(*op) {
		text += fmt.Sprintf(" A mutation then moves step %d of %s (outlined).", op.Step+1, d.In.JobName(op.Job))
	}
	return text
}
