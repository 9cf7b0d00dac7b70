package graph

import (
	"fmt"
	"strconv"
	"strings"
	"testing"

	"shoplab/instances"
	"shoplab/internal/shoptest"
	"shoplab/solver"
	"shoplab/viz/internal/charttest"
	"shoplab/viz/internal/drawing"
	"shoplab/viz/internal/kit"
	"shoplab/viz/internal/scene"
)

// The sheets of the window at 1280×720, and of a slide.
var window, slide = kit.Rect(0, 0, 970, 360), kit.Rect(0, 0, 788, 443)

func drawn(s scene.Scene, view drawing.View, sheet kit.Box) (g *Chart) {
	painter := drawing.Painter{Lacks: lacksInstance, Draw: func(d *drawing.Drawing) {
		if sheet == slide {
			d.KeepLegible()
		}
		d.TurnToSchedule()
		g = drawGraph(d, s.Analysis, "A subtitle", scheduleLinks)
	}}
	view.Bare = sheet == window
	charttest.Draw(painter, s, view, int(sheet.W()), int(sheet.H()))
	return g
}

// fault returns the first critical arc that is missing, broken, or touches a node that it does not join.
func fault(g *Chart) string {
	for _, arc := range g.critical {
		way := g.trackOf(arc)
		if len(way) == 0 {
			return fmt.Sprint(arc, " is not drawn")
		}
		apart := max(way[0].From.Distance(g.node(arc.From)), way[len(way)-1].To.Distance(g.node(arc.To)))
		if apart > g.pathRadius+2 {
			return fmt.Sprint(arc, " does not reach its nodes")
		}
	}
	for _, a := range g.arrows {
		for i, curve := range a.track {
			if i > 0 && curve.From.Distance(a.track[i-1].To) > 0.01 {
				return fmt.Sprint(a.arc, " has a gap")
			}
			for _, node := range g.Hits.Operations {
				third := node.Op != a.arc.From && node.Op != a.arc.To
				near := curve.Bounds().Inset(-1, -1).Overlaps(node.Box)
				if third && near && curve.Distance(node.Box.Centre()) < node.Box.W()/2+0.5 {
					return fmt.Sprint(a.arc, " touches ", node.Op)
				}
			}
		}
	}
	return ""
}

func TestNoCriticalArcPassesBehindANode(t *testing.T) {
	scenes := []scene.Scene{charttest.Solved(t, charttest.AllParts(t), charttest.Quick(solver.SPT))}
	for _, name := range []string{"ft10", "ta01"} {
		for _, method := range []solver.Method{solver.SPT, solver.SAC} {
			scenes = append(scenes, charttest.Solved(t, charttest.Shop(t, name), charttest.Quick(method)))
		}
	}
	for seed := range uint64(12) {
		// Short durations make ties, and so many critical paths.
		recipe := instances.Recipe{
			Jobs: 4 + int(seed*7%17), Machines: 3 + int(seed*5%13), Seed: seed,
			MinDuration: 1, MaxDuration: []int64{3, 99}[seed%2], FlowShop: seed%5 == 0,
		}
		small := shoptest.Small(seed, 14, instances.Parts{Releases: true, MachineReleases: true})
		scenes = append(scenes, charttest.Solved(t, small, charttest.Quick(solver.SPT)),
			charttest.Solved(t, charttest.Must(instances.Generate(recipe)), charttest.Quick(solver.MWKR)))
	}
	for i, s := range scenes {
		for _, sheet := range []kit.Box{window, slide} {
			for _, view := range []drawing.View{{}, {ByTime: true}, {AllCritical: true}, {ByTime: true, AllCritical: true}} {
				if problem := fault(drawn(s, view, sheet)); problem != "" {
					t.Errorf("shop %d, %g wide, by time %v, all %v: %s", i, sheet.W(), view.ByTime, view.AllCritical, problem)
				}
			}
		}
	}
}

func TestOnASlideTheCriticalNodesKeepTheirLabels(t *testing.T) {
	for _, name := range []string{"ft10", "ta01"} {
		s := charttest.Solved(t, charttest.Shop(t, name), charttest.Quick(solver.SAC))
		for _, byTime := range []bool{false, true} {
			g := drawn(s, drawing.View{ByTime: byTime}, slide)
			for _, op := range s.Analysis.Path {
				label := ""
				for _, l := range g.Labels {
					if l.Box.Contains(g.node(op)) {
						label = strings.TrimPrefix(l.Text, "M")
					}
				}
				if label != strconv.Itoa(g.In.Operation(op).Machine+1) {
					t.Errorf("%s, by time %v: %v has the label %q", name, byTime, op, label)
				}
			}
		}
	}
}
