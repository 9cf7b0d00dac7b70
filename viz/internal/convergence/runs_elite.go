package convergence

import (
	"cmp"
	"fmt"
	"slices"

	"shoplab/solver"
	"shoplab/viz/internal/hit"
	"shoplab/viz/internal/kit"
	"shoplab/viz/internal/phrase"
)

// minedFrom reports whether a phase is whole, and gives its commonalities to the next.
func (s strip) minedFrom(phase int) bool {
	settings := s.Scene.Result.Settings
	runs := s.Scene.Result.Phases[phase]
	return phase+1 < settings.PhaseCount() && runs.Complete() && len(runs.Runs) > 1
}

// drawElite shades the best share of a phase, up to a cut that can be dragged.
func (s strip) drawElite(phase solver.Phase, lane kit.Box) {
	const strength = 0.13
	xs := s.columns(phase)
	slices.Sort(xs)
	size := s.Scene.Settings.EliteSize(len(xs))
	cut := xs[size-1] + 0.5*s.Em
	if size < len(xs) {
		cut = min(cut, (xs[size-1]+xs[size])/2)
	}
	shade := kit.Rect(lane.Left, lane.Top, min(cut, lane.Right), lane.Bottom)
	s.Fill(shade, kit.Fade(s.Accent, strength))
	s.Line(kit.Stroke(s.Accent, 1.4), kit.Pt(shade.Right, lane.Top), kit.Pt(shade.Right, lane.Bottom))

	count := kit.Count(size)
	s.nameElite(xs[:size], lane, "Elite: the best "+count, "Elite "+count, "Elite")
	if !s.View.Bare { // a figure has nothing to take hold of
		return
	}
	grip := kit.Around(kit.Pt(shade.Right, lane.Top+0.25*s.Em), 0.45*s.Em, 0.35*s.Em)
	s.Triangle(kit.Pt(shade.Right, grip.Bottom), kit.Pt(0, grip.H()), s.Accent)
	text := fmt.Sprintf("Elite: the best %s of %s\nDrag to change it.", count, phrase.Plural(len(xs), "run"))
	edge := kit.Rect(grip.Left, grip.Top, grip.Right, lane.Bottom)
	s.Hits.Box(edge, hit.Always(hit.Target{Kind: hit.OnEliteCut, Text: text}))
}

// nameElite writes the longest name that fits the first gap between the members' dots and the reference's line.
func (s strip) nameElite(members []float64, lane kit.Box, names ...string) {
	var obstacles []kit.Box
	for _, x := range members {
		obstacles = append(obstacles, kit.Around(kit.Pt(x, 0), 0.65*s.Em, 0))
	}
	if line := s.panel.X(s.ValueUnits(s.Reference().Value)); line < members[len(members)-1] {
		obstacles = append(obstacles, kit.Around(kit.Pt(line, 0), 0.25*s.Em, 0))
	}
	slices.SortFunc(obstacles, func(a, b kit.Box) int { return cmp.Compare(a.Left, b.Left) })
	f, from := s.Small().In(s.Accent).Strong().Aligned(kit.Right), lane.Left+0.2*s.Em
	for _, obstacle := range obstacles {
		if s.Try(f.Choose(obstacle.Left-from, names...), kit.Pt(obstacle.Left, lane.Centre().Y), f) {
			return
		}
		from = max(from, obstacle.Right)
	}
}
