package graph

import (
	"slices"
	"strings"

	"shoplab/instances"
	"shoplab/viz/internal/kit"
	"shoplab/viz/internal/phrase"
	"shoplab/viz/internal/shops"
)

// labelled reports whether the nodes are large enough to have text on and round them.
func (g *Chart) labelled() bool { return g.pathRadius*1.35 >= 8 }

func (g *Chart) figureFont() kit.Font { return g.Font(min(max(g.radius/g.Em/1.7, 0.85), 1.1), g.Muted) }

// length writes that of the arcs which leave a node.
func (g *Chart) length(op instances.Op) string {
	text := g.In.FormatTime(g.In.Operation(op).Duration)
	if g.parts.Setups && g.analysis != nil && g.analysis.Timing(op).Setup > 0 {
		return g.In.FormatTime(g.analysis.Timing(op).Setup) + "+" + text
	}
	return text
}

// figureName is what the legend calls a length.
func (g *Chart) figureName() string {
	return phrase.If(g.parts.Setups && g.analysis != nil, "set-up + ") + "duration"
}

// figuresOnPathOnly reports whether the graph is too crowded for the durations of other nodes.
func (g *Chart) figuresOnPathOnly() bool {
	const mostByTime = 50 // beyond that the axis must do
	return g.dims(g.View.Zoom) || g.byTime() && g.nodesInView(g.View.Zoom) > mostByTime
}

// labelDurations writes those that have room. If one that is looked for has none, a line says so.
func (g *Chart) labelDurations(visible []instances.Op) {
	pathOnly := g.figuresOnPathOnly()
	ops := slices.DeleteFunc(slices.Clone(visible), func(op instances.Op) bool {
		return g.unassigned(op) || pathOnly && !g.onPath[op] || !g.area.Contains(g.node(op))
	})
	room := g.area
	room.Top -= g.headroom.H()
	figures, missing := g.placeFigures(ops, room)
	lacksOthers := len(figures) < len(ops) && shops.IsExercise(g.In)
	if (missing > 0 || lacksOthers) && g.headroom.H() > 0 {
		figures, missing = g.placeFigures(ops, g.area)
		wordings := []string{"No room for " + phrase.Plural(len(ops)-len(figures), "duration") + "."}
		if missing > 0 {
			wordings = g.sumWordings(missing)
		}
		f := g.Small().In(g.Ink)
		g.Try(f.Choose(g.area.W(), wordings...), kit.Pt(g.area.Left, g.headroom.Centre().Y-1), f)
	}
	for _, f := range figures {
		g.clearBehind(f)
		g.Text(f.text, f.at, f.font)
	}
}

// sumWordings say that durations are missing, and what the path adds up to. The fullest is first.
func (g *Chart) sumWordings(missing int) []string {
	lack := "No room for " + phrase.Plural(missing, "critical duration") + "."
	var terms []string
	var sum int64
	for _, op := range g.path {
		terms = append(terms, g.In.FormatTime(g.In.Operation(op).Duration))
		sum += g.In.Operation(op).Duration
	}
	if g.path == nil || sum != g.pathLength { // releases and set-ups lengthen a path too
		return []string{lack}
	}
	total := g.In.FormatTime(sum)
	return []string{
		lack + " The path is " + strings.Join(terms, " + ") + " = " + total + ".",
		lack + " The path is " + strings.Join(terms, "+") + " = " + total + ".",
		lack + " The whole path adds up to " + total + ".",
		lack,
	}
}

// clearBehind fades the arcs that cross a figure. Dotted edges are hidden, also beside it, where
// a dot would pass for a decimal point.
func (g *Chart) clearBehind(f figure) {
	if len(g.links.edges) == 0 {
		g.Fill(f.ink().Inset(-1, -1), kit.Fade(g.Paper, 0.75))
		return
	}
	box := f.box()
	toNode := box.Distance(g.node(f.op)) - g.radiusOf(f.op)
	g.Fill(box.Inset(-min(max(toNode, 1), box.H()/3), 0), g.Paper)
}
