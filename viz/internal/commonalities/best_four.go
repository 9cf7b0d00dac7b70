package commonalities

import (
	"cmp"
	"fmt"
	"slices"

	"shoplab/solver"
	"shoplab/viz/internal/drawing"
	"shoplab/viz/internal/gantt"
	"shoplab/viz/internal/hit"
	"shoplab/viz/internal/kit"
	"shoplab/viz/internal/overlay"
	"shoplab/viz/internal/phrase"
	"shoplab/viz/internal/scene"
)

// BestFour shows the best schedules that differ.
var BestFour = drawing.Painter{Lacks: lacksSeveralRuns, Draw: drawBestFour}

func lacksSeveralRuns(s *scene.Scene) string {
	return phrase.Unless(s.HasSeveralRuns(),
		"This chart compares the schedules of several runs. Run annealing to get them.")
}

// An indexedRun is a run with its indices in a result.
type indexedRun struct {
	solver.Run
	phase, index int
}

// bestDifferent returns the best runs of which no two have the same schedule.
func bestDifferent(result *solver.Result, count int) []indexedRun {
	var all, best []indexedRun
	for p, phase := range result.Phases {
		for i, run := range phase.Runs {
			all = append(all, indexedRun{run, p, i})
		}
	}
	slices.SortStableFunc(all, func(a, b indexedRun) int { return cmp.Compare(a.Value(), b.Value()) })
	for _, run := range all {
		same := func(other indexedRun) bool {
			return other.Schedule.Equal(run.Schedule) && other.Machines.Equal(run.Machines)
		}
		if len(best) < count && !slices.ContainsFunc(best, same) {
			best = append(best, run)
		}
	}
	return best
}

func drawBestFour(d *drawing.Drawing) {
	const letters = "ABCD"
	result := d.Scene.Result
	chosen, isChosen := overlay.Chosen(d)
	d.Scene = scene.Scene{Instance: d.Scene.Instance} // nothing of the schedule on screen belongs here
	d.View.AllCritical = false
	best := bestDifferent(result, len(letters))
	d.Heading("The distance of two schedules is the share of " + phrase.Edge(d.In) + "s that they orient differently.")

	keys := []kit.Key{
		kit.Outlined.Key(overlay.CriticalName(d), d.Ink),
		kit.NoMark.Key("Every run gave this schedule", d.Ink),
	}
	var chosenKeys []kit.Key
	if isChosen {
		chosenKeys = append(chosenKeys, chosen.Key(d, nil))
	}
	var analyses []*solver.Analysis
	for _, run := range best {
		a, err := result.Analyze(run.Run)
		if err != nil {
			d.Message(err.Error(), d.Room)
			return
		}
		analyses = append(analyses, a)
	}
	for i, a := range analyses {
		for j := i + 1; j < len(analyses); j++ {
			different, edges := a.Distance(analyses[j])
			keys[1].Text = "Distances, of " + phrase.Plural(int(edges), phrase.Edge(d.In)) + ":"
			percent := kit.Rounded(100*float64(different)/float64(max(edges, 1)), 2)
			text := fmt.Sprintf("%c–%c %s (%s %%)", letters[i], letters[j], kit.Count(different), percent)
			keys = append(keys, kit.NoMark.Key(text, d.Ink))
		}
	}
	d.Legend(&d.Room, 3, append(chosenKeys, keys...), gantt.Empty(d, drawing.View{}).BarKeys()...)
	d.Write("Time", d.Room.CutBottom(1.2*d.Em), d.Small().In(d.Ink).Aligned(kit.Centre))

	longest := slices.MaxFunc(best, func(a, b indexedRun) int { return cmp.Compare(a.Makespan, b.Makespan) }).Makespan
	tiles := d.Room.Tiles(min(len(best), 2), (len(best)+1)/2, 1.2*d.Em, 0.2*d.Em)
	for i, run := range best {
		if isChosen {
			kept, f := chosen.KeptBy(analyses[i]), d.Font(1, d.Ink).Strong().Aligned(kit.Right)
			corner := kit.Pt(tiles[i].Right-0.4*d.Em, tiles[i].Top+0.75*d.Em)
			d.Try(overlay.KeptOrBroken(kept), corner, f.In(overlay.KeptColour(d, kept)))
		}
		d.Caption(fmt.Sprintf("%c: %s %s · %s", letters[i], d.Objective.Noun(),
			d.Value(run.Value()), phrase.RunName(result, run.phase, run.index)), &tiles[i])
		d.Assign(run.Machines)
		g := gantt.Tile(d, analyses[i])
		g.LayOut(tiles[i], longest, false)
		g.Draw()
		if isChosen {
			g.DrawChosen(chosen.Commonality)
		}
	}
	// An operation is here four times, so the pointer means a run.
	d.Hits = hit.Map{}
	for i, run := range best {
		d.Hits.Box(tiles[i], hit.Always(hit.Target{
			Kind: hit.OnRun, Phase: run.phase, Run: run.index,
			Text: phrase.Run(result, run.phase, run.index),
		}))
	}
}
