package lab

import (
	"bytes"
	"image/gif"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"shoplab/app/internal/lab/display"
	"shoplab/app/internal/lab/export"
	"shoplab/app/internal/lab/home"
	"shoplab/app/internal/lab/stage"
	"shoplab/instances"
	"shoplab/instances/formats"
	"shoplab/internal/storage"
	"shoplab/solver"
	"shoplab/viz"
)

func (r *rig) wantHeadline(t *testing.T, method solver.Method, want string) {
	t.Helper()
	if first, _ := r.Stage.Headline(); r.Result().Settings.Method != method || !strings.Contains(first, want) {
		t.Errorf("%s gives %q; want %s and %q", r.Result().Settings.Method, first, method, want)
	}
}

func TestAPreemptiveShopGetsItsRuleAndGivesTheMethodBack(t *testing.T) {
	store := new(storage.Memory)
	r := newRig(t, store)
	r.useBuiltin("workshop")
	r.do(func() { r.Sliders.SetMethod(solver.LPT) })
	r.useBuiltin("chargers")
	r.wantHeadline(t, solver.McNaughton, "Makespan 7⅓ · optimal")
	if kinds := r.Shop.Kinds(); !slices.Equal(kinds, []instances.Kind{instances.Plain, instances.Preemptive}) {
		t.Errorf("the kinds are %v", kinds)
	}
	r.do(func() { r.SetKind(instances.Plain) })
	r.wantHeadline(t, solver.LPT, "Makespan 8")
	r.do(func() { r.SetKind(instances.Preemptive) })
	r.do(r.Pins.Pin)
	r.do(r.LogBook.Keep)
	r.close()
	back := newRig(t, store)
	back.wantHeadline(t, solver.McNaughton, "Makespan 7⅓")
	book, err := back.wholeWork().LogBook()
	if err != nil || len(book.Lines) == 0 || len(book.Lines[0].Pieces) != 7 {
		t.Errorf("the log book came back as %+v: %v", book, err)
	}
}

func TestPiecesHaveNoGraphAndCannotBeMoved(t *testing.T) {
	r := newRig(t, new(storage.Memory))
	r.useBuiltin("helpdesk")
	r.do(func() { r.Display.Set(display.SideBySide, true) })
	if first, second := r.Display.Charts(); first != viz.Gantt || second != "" {
		t.Errorf("the charts are %q and %q", first, second)
	}
	drop := func() { r.Hand.Drop(instances.Op{Step: 1}, stage.OwnMachine, 0) }
	for _, act := range []func(){drop, r.Hand.Resume, r.Hand.StartFromRandom, r.Orienter.StartBlank} {
		r.do(act)
		if r.Stage.Mode() != stage.Results || !strings.Contains(r.Notices.Message(), "cannot be moved") {
			t.Errorf("the mode is %s: %q", r.Stage.Mode(), r.Notices.Message())
		}
	}
}

func TestAScheduleInPiecesIsSavedAndChecked(t *testing.T) {
	r := newRig(t, new(storage.Memory))
	r.useBuiltin("chargers")
	path := filepath.Join(t.TempDir(), "mine.csv")
	r.do(func() { r.Exports.Schedule(path, formats.CSV) })
	r.do(func() { r.Checker.Open(path) })
	first, second := r.Stage.Headline()
	if !strings.Contains(first, "7⅓") || second != "mine.csv is feasible." || len(r.scene(viz.Gantt).GivenPieces) != 7 {
		t.Fatalf("the headline is %q and %q; failures: %v", first, second, r.failures)
	}

	short := *r.Stage.Schedule()
	short.Pieces = slices.Clone(short.Pieces)
	short.Pieces[0].End -= 3
	var text strings.Builder
	if err := short.Write(&text, formats.CSV); err != nil {
		t.Fatal(err)
	}
	r.do(func() { r.Checker.Open(tempFile(t, "short.csv", text.String())) })
	if _, fault := r.Stage.Headline(); fault != "Milk takes 5, but its pieces add up to 4" {
		t.Errorf("the fault is %q", fault)
	}
}

func TestPiecesComeBackFromAPictureAndPlayAsAFilm(t *testing.T) {
	r, dir := newRig(t, new(storage.Memory)), t.TempDir()
	r.useBuiltin("helpdesk")
	r.do(func() { r.Sliders.SetObjective(instances.Completion) })
	want, picture, film := r.Result().BestRun().Pieces, filepath.Join(dir, "a.png"), filepath.Join(dir, "a.gif")
	look := export.Look{Size: home.PictureSize{Width: 600, Height: 400, DPI: 96}, Format: viz.PNG}
	r.do(func() { r.Exports.Chart(picture, viz.Gantt, look) })
	r.do(func() { r.Exports.Replay(film, viz.Gantt, false, false) })
	data, err := os.ReadFile(film)
	if err != nil {
		t.Fatal(err, r.failures)
	}
	if frames, err := gif.DecodeAll(bytes.NewReader(data)); err != nil || len(frames.Image) < 9 {
		t.Errorf("the film lacks some of the nine steps (%v)", err)
	}

	r.useBuiltin("chargers")
	r.do(func() { r.Files.Open(picture, formats.Options{}) })
	r.wantHeadline(t, solver.SRPT, "Total completion 58 · optimal")
	if got := r.Result().BestRun().Pieces; !slices.Equal(got, want) || len(r.Notices.Notes()) > 0 {
		t.Errorf("the pieces are %v, with the notes %v", got, r.Notices.Notes())
	}
}
