package gantt

import (
	"strings"
	"testing"

	"shoplab/instances"
	"shoplab/solver"
	"shoplab/solver/verify"
	"shoplab/viz/internal/charttest"
	"shoplab/viz/internal/drawing"
	"shoplab/viz/internal/hit"
	"shoplab/viz/internal/scene"
)

func wantHoverTexts(t *testing.T, d *drawing.Drawing, bars int, want ...string) {
	t.Helper()
	texts := map[instances.Op]string{}
	for target := range charttest.Scan(d, hit.OnOperation, 8) {
		texts[target.Op] = target.Text
	}
	all := ""
	for _, text := range texts {
		all += text + "\n"
	}
	if len(texts) != bars || strings.Contains(strings.ToLower(all), "slack") {
		t.Errorf("want %d bars, and no slack:\n%s", bars, all)
	}
	for _, text := range want {
		if !strings.Contains(all, text) {
			t.Errorf("no bar says %q:\n%s", text, all)
		}
	}
}

func TestPiecesAreDrawnWithTheirThirds(t *testing.T) {
	s := charttest.Solved(t, charttest.Shop(t, "chargers"), charttest.Quick(solver.McNaughton))
	for _, view := range []drawing.View{{Slack: true, Swaps: true}, {ByJob: true}} {
		d := charttest.WantWords(t, Schedule, s, view, "Makespan 7⅓, optimal", "Interrupted, and goes on", "McNaughton")
		if words := charttest.Words(d.Labels); strings.Contains(words, "Critical") || strings.Contains(words, "0.5") {
			t.Errorf("the chart has a critical path, or ticks finer than the file's:%s", words)
		}
		wantHoverTexts(t, d, 7, "piece 2 of 2\nFrom 5 to 7⅓: 2⅓ of the job's 4")
	}
}

func TestAnUnfinishedJobHasNoEndYet(t *testing.T) {
	in := charttest.Shop(t, "helpdesk")
	s := scene.Scene{Instance: in, Frame: &solver.Frame{
		Step: 1, Pieces: []instances.Piece{{Job: 0, End: 2}, {Job: 1, Start: 2, End: 6}},
		Schedule: solver.Schedule{{0}, {2}, {solver.NotStarted}, {solver.NotStarted}, {solver.NotStarted}},
	}}
	wantHoverTexts(t, charttest.WantWords(t, Schedule, s, drawing.View{}), 2,
		"Server on Desk, piece 1\n", "due at 15\n", "The job ends at 6, early by 2")
	wantHoverTexts(t, charttest.WantWords(t, DueDates, s, drawing.View{}), 1, "Printer on Desk\n")
}

func TestGivenPiecesHaveTheirFaultsMarked(t *testing.T) {
	in := charttest.Shop(t, "helpdesk")
	given := []instances.Piece{
		{Job: 0, End: 2}, {Job: 1, Start: 2, End: 6}, {Job: 2, Start: 6, End: 7}, {Job: 0, Start: 7, End: 11},
		{Job: 3, Start: 12, End: 17}, {Job: 4, Start: 17, End: 19},
	}
	s := scene.Scene{Instance: in, GivenPieces: given, Faults: verify.CheckPieces(in, given).Faults}
	const fault = "Server takes 7, but its pieces add up to 6"
	wantHoverTexts(t, charttest.WantWords(t, Schedule, s, drawing.View{}, fault), 6, fault)

	given[3].End, s.Faults = 12, nil
	charttest.WantWords(t, Schedule, s, drawing.View{}, "The schedule as given: makespan 19")
}
