package gantt

import (
	"slices"

	"shoplab/instances"
	"shoplab/internal/verdict"
	"shoplab/solver/verify"
	"shoplab/viz/internal/drawing"
	"shoplab/viz/internal/kit"
	"shoplab/viz/internal/overlay"
	"shoplab/viz/internal/phrase"
)

// JobKeys give each job's colour, unless there are too many.
func JobKeys(d *drawing.Drawing) []kit.Key {
	const most = 30
	if d.In.IsProject() {
		return nil
	}
	if len(d.In.Jobs) > most {
		return []kit.Key{kit.NoMark.Key("Colours are jobs", d.Ink)}
	}
	var keys []kit.Key
	names := phrase.JobNames(d.In)
	for j := range d.In.Jobs {
		keys = append(keys, kit.Swatch.Key(d.Small().Fit(names.Full(j), 14*d.Em), kit.JobColour(j)))
	}
	return keys
}

func (g *Chart) keys() []kit.Key {
	var keys []kit.Key
	if g.project {
		keys = g.projectKeys()
	} else if g.analysis != nil && !g.Scene.Preemptive() {
		if len(g.criticalOps) > 0 || g.Scene.Frame != nil {
			name := overlay.CriticalName(g.Drawing)
			keys = append(keys, kit.Key{Text: name, Mark: kit.Outlined, Pen: kit.Stroke(g.Ink, 3)})
		}
		if g.View.Swaps && (len(g.criticalOps) > 0 || g.Scene.Frame != nil) {
			keys = append(keys, kit.Stroke(g.Accent, 3).Key("Critical block"),
				g.swapPen().ArrowKey(g.swapName()+" and its "+g.Objective.Noun()))
		}
		if g.View.Slack {
			keys = append(keys, kit.Stroke(g.Muted, 2).Key("Slack"))
		}
	}
	keys = append(keys, g.dateKeys()...)
	keys = append(keys, g.BarKeys()...)
	if g.showsIdle() {
		keys = append(keys, kit.Swatch.Key("Idle", g.idleColour()))
	}
	if g.bars.instants {
		keys = append(keys, kit.NoMark.Key("Thin and tall: length 0", g.Ink))
	}
	if len(g.Scene.Faults) > 0 {
		keys = append(keys, kit.Outlined.Key(g.faultName(), g.Bad))
	}
	if len(g.linksInCycle()) > 0 {
		keys = append(keys, g.faultPen().ArrowKey("Precedence that the move would break"))
	}
	return append(keys, overlay.FrameKeys(g.Drawing)...)
}

// dateKeys explain the marks of release times and due dates.
func (g *Chart) dateKeys() []kit.Key {
	var keys []kit.Key
	if g.parts.Releases {
		keys = append(keys, kit.Rightward.Key("Release", g.Muted))
	}
	if g.parts.DueDates {
		keys = append(keys, kit.Downward.Key("Due date", g.Muted))
	}
	return keys
}

// BarKeys explain lateness, set-ups, waits and closed machines, which even a small chart without dates shows.
func (g *Chart) BarKeys() []kit.Key {
	var keys []kit.Key
	if g.parts.DueDates {
		keys = append(keys, kit.Stroke(g.Bad, 4).Key("After the due date"))
	}
	if len(g.interruptions()) > 0 {
		keys = append(keys, g.interruptionPen().ArrowKey("Interrupted, and goes on"))
	}
	if g.parts.Setups {
		keys = append(keys, kit.Hatched.Key("Set-up", g.Muted))
	}
	if g.parts.Waits && !g.project {
		keys = append(keys, kit.Key{Text: "Wait, on no machine", Mark: kit.Framed, Pen: overlay.WaitPen(g.Muted)})
	}
	if g.parts.MachineReleases && !g.View.ByJob {
		keys = append(keys, kit.Swatch.Key("Before the machine's release", g.closedColour()))
	}
	return keys
}

// swapName says N5 only where that argument holds.
func (g *Chart) swapName() string {
	if g.Objective == instances.Makespan && g.parts.ClassicTimes() {
		return "N5 swap"
	}
	return "Swap"
}

func (g *Chart) faultName() string {
	all := func(kind verify.Kind) bool {
		return !slices.ContainsFunc(g.Scene.Faults, func(fault verify.Fault) bool { return fault.Kind != kind })
	}
	switch {
	case all(verdict.WrongDecision):
		return "The first wrong decision"
	case g.parts.ClassicTimes():
		return "Overlap, wrong order or wrong length"
	case all(verify.Overtaking):
		return "One job overtakes the other"
	case all(verify.Waiting):
		return "The job waits in between"
	}
	return "Breaks a rule"
}
