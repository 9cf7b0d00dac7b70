package graph

import (
	"shoplab/viz/internal/kit"
	"shoplab/viz/internal/overlay"
	"shoplab/viz/internal/phrase"
)

// Keys explain the arcs.
func (g *Chart) Keys() []kit.Key {
	keys := g.jobKeys()
	if g.parts.Precedence {
		keys = append(keys, kit.Stroke(g.Warm, 1.8).With(kit.Dashed).ArrowKey("Precedence between jobs"))
	}
	if g.parts.Waits {
		keys = append(keys, kit.Key{Text: "No machine", Mark: kit.Circle, Pen: overlay.WaitPen(g.Muted)})
	}
	if len(g.onPath) > 0 {
		name := overlay.CriticalName(g.Drawing) + phrase.If(g.hasSeveralPaths(), ", the costliest in bold")
		name += phrase.If(g.figuresOnPathOnly(), ", with "+g.figureName()+"s")
		keys = append(keys, kit.Stroke(g.Ink, 3).ArrowKey(name))
	}
	if g.parts.Releases || g.parts.MachineReleases {
		keys = append(keys, g.releasePen().ArrowKey("Release"))
	}
	if g.parts.DueDates && g.analysis != nil {
		keys = append(keys, kit.Swatch.Key("Late by", g.Bad))
	}
	unfinished := g.Scene.Frame != nil && g.Scene.Frame.Analysis == nil
	if g.parts.Choices && (g.links.unassigned || unfinished) {
		keys = append(keys, kit.NoMark.Key("?: a choice of machines", g.Ink))
	}
	frame := g.Scene.Frame
	if frame != nil && len(frame.Ahead) > 0 {
		keys = append(keys, g.aheadPen(true).ArrowKey("Fixed by this node"), g.aheadPen(false).ArrowKey("Fixed before"))
	}
	if len(g.Scene.Cycle) > 0 {
		keys = append(keys, g.cyclePen().ArrowKey("Cycle"))
	}
	if g.Scene.Orientation != nil {
		keys = append(keys, kit.Swatch.Key("Head", g.Accent))
	}
	keys = append(keys, overlay.FrameKeys(g.Drawing)...)
	if !g.links.empty() {
		keys = append(keys, g.linkKey())
	}
	const mostLabelled = 300
	nodes := g.nodesInView(g.View.Zoom)
	if nodes >= crowdedFrom && nodes <= mostLabelled && !g.namesJobs() { // a node then has room for little more than a number
		keys = append(keys, kit.Circle.Key("In a node: its machine", g.Muted))
	}
	return keys
}

// MachineKeys give the names for which a node may have only the number.
func (g *Chart) MachineKeys() []kit.Key {
	var keys []kit.Key
	names := g.machineNames()
	for m := range g.In.Machines {
		key := names.Full(m)
		if key != names.Short(m) && g.View.Shows(m) && !g.namesJobs() {
			keys = append(keys, kit.NoMark.Key(g.Small().Fit(key, 14*g.Em), g.Ink))
		}
	}
	return keys
}

func (g *Chart) linkKey() kit.Key {
	l, dotted := g.links, kit.Stroke(g.Muted, 1.6).With(kit.Dotted)
	switch {
	case l.thinned:
		return dotted.Key("Machine edge (neighbours only)")
	case len(l.edges) > 0:
		return dotted.Key("Machine edge")
	}
	return kit.Stroke(g.Muted, 1.2).ArrowKey("Next on the machine")
}
