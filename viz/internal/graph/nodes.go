package graph

import (
	"math"
	"strconv"

	"shoplab/instances"
	"shoplab/solver"
	"shoplab/viz/internal/hit"
	"shoplab/viz/internal/kit"
	"shoplab/viz/internal/overlay"
	"shoplab/viz/internal/phrase"
)

func (g *Chart) nodeColour(op instances.Op) kit.Colour {
	pending := g.Scene.Frame != nil && g.Scene.Frame.Schedule.Start(op) == solver.NotStarted
	notPicked := g.View.Machine != 0 && (g.open(op) || g.In.Operation(op).Machine != g.View.Machine-1)
	if pending || notPicked || overlay.Unsequenced(g.Drawing, op) {
		return g.Tint(kit.JobColour(op.Job), 0.28)
	}
	return kit.JobColour(op.Job)
}

func (g *Chart) drawNodes(visible []instances.Op) {
	g.Hits.ExpectOperations(len(visible))
	for _, op := range visible {
		at := g.node(op)
		box := kit.Around(at, g.radius, g.radius)
		switch {
		case g.radius < 2.5: // too small for a circle, but the column may have width to spare
			box = kit.Around(at, min(g.column*0.2, 4), max(g.radius, 0.5))
			if g.times != nil {
				box = kit.Around(at, box.H()/2, box.H()/2)
			}
			if g.onPath[op] {
				g.Fill(box.Inset(-1, -1), g.Ink)
			}
			g.Fill(box, g.nodeColour(op))
		case g.onPath[op]:
			g.Disc(at, g.radius+0.8, g.Ink)
			g.Disc(at, g.radius+0.8-min(g.criticalPen().Width*0.8*g.Weight, g.radius/4), g.nodeColour(op))
		default:
			g.Disc(at, g.radius, g.nodeColour(op))
		}
		placed := hit.Operation{Op: op, Machine: g.In.Operation(op).Machine, Box: box, Round: g.radius >= 2.5}
		g.Hits.Operation(placed, g.area, g.describe)
	}
}

func (g *Chart) ring(op instances.Op, colour kit.Colour) {
	g.Ring(g.node(op), g.radius+1.5, kit.Stroke(colour, min(3, 1+g.radius/5)))
}

func (g *Chart) drawRings() {
	overlay.FrameMarks(g.Drawing, g.ring)
	for _, op := range g.Scene.Cycle {
		g.ring(op, g.Bad)
	}
	for _, m := range g.commonalities.Marks {
		if len(m.Ops) == 1 {
			side := 0.8 * g.radius * m.Side()
			m.DrawOnOperation(g.Drawing, g.node(m.Ops[0]).Add(side, g.radius-math.Abs(side)/4),
				min(0.45*g.Em, g.radius/2+1.5), g.area)
		}
	}
}

// drawHeads shows the longest-path calculation as far as it has come.
func (g *Chart) drawHeads() {
	o, visited := g.Scene.Orientation, g.Scene.Visited
	if o == nil || visited <= 0 {
		return
	}
	f := g.Font(0.95, kit.InkOn(g.Accent)).Strong().Aligned(kit.Centre)
	tag := func(at kit.Point, radius float64, ticks int64) {
		text := g.In.FormatTime(ticks)
		if g.area.Contains(at) {
			corner := at.Add(-radius*0.75-f.Width(text)/2-2, -radius*0.8)
			g.Tag(text, f, g.Accent, g.area, corner, corner.Add(0, radius*1.6))
		}
	}
	for i, op := range o.Order[:min(visited, len(o.Order))] {
		if i == visited-1 {
			g.ring(op, g.Accent)
		}
		tag(g.node(op), g.radius, o.Heads.Start(op))
	}
	_, end := g.terminals()
	if visited > len(o.Order) {
		tag(end, g.terminalRadius()*1.4, o.Length)
	}
}

func (g *Chart) labelNodes(visible []instances.Op) {
	f := g.Font(min(max(g.radius/g.Em/1.7, 1), 1.2), g.Ink).Aligned(kit.Centre)
	f.Size = min(f.Size, math.Floor(g.radius*1.35))
	if f.Size < 8 {
		return
	}
	// All nodes are labelled in one way: by name, else as M7, else as 7.
	room, name := 2*g.radius-3, func(m int) string { return strconv.Itoa(m + 1) }
	for _, way := range []func(int) string{g.In.MachineName, func(m int) string {
		return phrase.Numbered("M", m, "")
	}} {
		widest := 0.0
		for _, op := range visible {
			widest = max(widest, f.Width(way(g.In.Operation(op).Machine)))
		}
		size := min(f.Size, math.Floor(f.Size*room/widest))
		if size >= max(f.Size*0.78, 9) {
			f.Size, name = size, way
			break
		}
	}
	for _, op := range visible {
		text, at := f.Choose(room+2, name(g.In.Operation(op).Machine)), g.node(op)
		if g.open(op) {
			text = "?"
		}
		if g.area.Holds(f.Box(text, at)) {
			g.Try(text, at, f.In(kit.InkOn(g.nodeColour(op))))
		}
	}
}

// labelled reports whether the nodes are large enough to have text on and round them.
func (g *Chart) labelled() bool { return g.radius*1.35 >= 8 }

func (g *Chart) figureFont() kit.Font { return g.Font(min(max(g.radius/g.Em/1.7, 0.85), 1.1), g.Muted) }

// length writes that of the arcs which leave a node.
func (g *Chart) length(op instances.Op) string {
	text := g.In.FormatTime(g.In.Operation(op).Duration)
	if g.parts.Setups && g.analysis != nil && g.analysis.Timing(op).Setup > 0 {
		return g.In.FormatTime(g.analysis.Timing(op).Setup) + "+" + text
	}
	return text
}

func (g *Chart) labelDurations(visible []instances.Op) {
	const mostByTime = 50 // beyond that the axis must do, except on the critical path
	crowded := g.times != nil && len(visible) > mostByTime
	small := g.figureFont()
	if !g.labelled() {
		return
	}
	for _, op := range visible {
		if g.open(op) || crowded && !g.onPath[op] {
			continue
		}
		text, at := g.length(op), g.node(op).Add(g.radius+4, -small.Size*0.7-1)
		if small.Width(text) > g.reach(op)-2*g.radius-10 { // no room on the job arc, but perhaps between the rows
			at = g.node(op).Add(g.radius*0.75, -g.radius*0.75-small.Size/2)
			if g.rows.Height < 1.75*g.radius+small.Size+2 || small.Width(text) > g.reach(op)-1.3*g.radius {
				continue
			}
		}
		if op.Job == 0 && g.node(op).Y-g.area.Top > small.Size*0.8 { // the first row has little room above it
			at.Y = max(at.Y, g.area.Top+small.Size/2)
		}
		box := small.Box(text, at)
		if g.rows.Height > 1.9*small.Size && g.area.Holds(box) && g.Free(box) {
			g.Fill(box.Inset(-1, 0), kit.Fade(g.Paper, 0.75)) // arcs cross here
			g.Text(text, at, small.In(g.Ink))
		}
	}
}
