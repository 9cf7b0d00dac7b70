package stage

import (
	"slices"
	"strings"
	"testing"

	"shoplab/app/internal/lab/display"
	"shoplab/app/internal/lab/runs"
	"shoplab/app/internal/lab/sliders"
	"shoplab/app/internal/labtest"
	"shoplab/instances"
	"shoplab/solver"
	"shoplab/viz"
)

func newStage(t *testing.T) (*labtest.Bench, Needs, *Stage, Exhibits) {
	b := labtest.NewBench(t, "workshop")
	needs := Needs{Sliders: sliders.New(b.Core), Runs: runs.New(b.Core), Display: display.New(b.Core)}
	needs.Sliders.Adopt(labtest.ShortRuns())
	needs.Display.SetTabs([]*display.Tab{{Footer: true, Pages: []*display.Page{{Chart: viz.Gantt}}}})
	needs.Solving = runs.NewSolving(b.Core, new(labtest.Live), needs.Sliders, needs.Runs)
	s, exhibits := New(b.Core, needs)
	return b, needs, s, exhibits
}

func TestUntilAReplaysFirstFrameTheScheduleIsTheRuns(t *testing.T) {
	b, needs, s, exhibits := newStage(t)
	b.Do(needs.Solving.Update)
	exhibits.Replay.Start()
	entry, ok := s.Entry()
	if s.Mode() != Replaying || !ok || !entry.Schedule.Equal(needs.Runs.Selected().Schedule) {
		t.Errorf("%s shows %+v", s.Mode(), entry)
	}
	b.Do(s.Leave)
}

func TestAReplayFollowsTheSelectionAndGoesWithItsResult(t *testing.T) {
	b, needs, s, exhibits := newStage(t)
	for _, step := range []struct {
		act      func()
		mode     Mode
		headline string
	}{
		{needs.Solving.Update, Results, "Makespan "},
		{exhibits.Replay.Start, Replaying, "Replay of "},
		{func() { needs.Runs.Select(1, 2) }, Replaying, "Replay of run 3 of phase 2"},
		{func() { needs.Sliders.Type("seed", "2") }, Results, "Makespan "},
		{exhibits.Hand.Resume, ByHand, "Your makespan "},
		{func() { needs.Sliders.Type("seed", "3") }, ByHand, "Your makespan "},
		{needs.Solving.RunAll, Results, "Makespan "},
	} {
		b.Do(step.act)
		if first, _ := s.Headline(); s.Mode() != step.mode || !strings.HasPrefix(first, step.headline) {
			t.Errorf("%s: %q, want %s: %q", s.Mode(), first, step.mode, step.headline)
		}
	}
}

func TestNobodyIsCongratulatedBeforeAMove(t *testing.T) {
	b, needs, s, exhibits := newStage(t)
	b.Do(needs.Solving.Update)
	expect := func(want string) {
		t.Helper()
		if _, second := s.Headline(); !strings.Contains(second, want) {
			t.Errorf("got %q, want %q", second, want)
		}
	}
	exhibits.Hand.Resume()
	expect("no move yet")
	blocks := s.Analysis().Blocks
	block := blocks[slices.IndexFunc(blocks, func(ops []instances.Op) bool { return len(ops) > 1 })]
	exhibits.Hand.Swap(solver.Arc{From: block[0], To: block[1]})
	s.Go(-1)
	expect("no move yet")
	s.Go(1)
	exhibits.Hand.Swap(solver.Arc{From: block[1], To: block[0]})
	expect("you have matched it")
}
