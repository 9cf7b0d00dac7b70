package convergence

import (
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
	xs, ground := s.columns(phase), kit.Mix(s.Panel, s.Accent, strength)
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
	s.nameElite(xs[:size], lane, ground, "Elite: the best "+count, "Elite "+count, "Elite")
	if !s.View.Bare { // a figure has nothing to take hold of
		return
	}
	grip := kit.Around(kit.Pt(shade.Right, lane.Top+0.25*s.Em), 0.45*s.Em, 0.35*s.Em)
	s.Triangle(kit.Pt(shade.Right, grip.Bottom), kit.Pt(0, grip.H()), s.Accent)
	text := fmt.Sprintf("Elite: the best %s of %s\nDrag to change it.", count, phrase.Plural(len(xs), "run"))
	edge := kit.Rect(grip.Left, grip.Top, grip.Right, lane.Bottom)
	s.Hits.Box(edge, hit.Always(hit.Target{Kind: hit.OnEliteCut, Text: text}))
}

// nameElite writes the longest name that fits the first gap before a member's dot.
func (s strip) nameElite(members []float64, lane kit.Box, ground kit.Colour, names ...string) {
	f, from := s.Small().In(s.Accent).Strong().Aligned(kit.Right), lane.Left+0.2*s.Em
	for _, x := range members {
		at := kit.Pt(x-0.9*s.Em, lane.Centre().Y)
		name := f.Choose(at.X-from, names...)
		if name != "" && s.Free(f.Box(name, at)) {
			s.Fill(f.Box(name, at).Within(lane), ground) // over the reference's line
			s.Text(name, at, f)
			return
		}
		from = x + 0.9*s.Em
	}
}
