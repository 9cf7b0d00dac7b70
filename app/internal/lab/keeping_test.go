package lab

import (
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"shoplab/app/internal/lab/catalog"
	"shoplab/app/internal/lab/export"
	"shoplab/app/internal/lab/home"
	"shoplab/app/internal/lab/stage"
	"shoplab/app/internal/labfile"
	"shoplab/instances/formats"
	"shoplab/internal/storage"
	"shoplab/solver"
	"shoplab/solver/experiment"
	"shoplab/viz"
)

func TestTheNextStartRestoresTheWork(t *testing.T) {
	home := new(storage.Memory)
	r := newRig(t, home)
	r.do(func() {
		r.Files.Open(tempFile(t, "week3.csv", "job,machine,duration\nA,saw,3\nA,drill,2\nB,drill,1\nB,saw,4\n"), formats.Options{})
	})
	r.Pins.Pin()
	r.do(func() { r.Experiments.RunSweep(experiment.Axis{Name: "elite", From: 0.2, To: 1, Points: 2}, nil, 1) })
	r.Hand.StartFromSeed(3)
	r.Prefs.SetDark(true)
	r.Display.ShowChart(viz.Graph)
	want := r.Stage.Analysis().Schedule
	r.close()

	again := newRig(t, home)
	if again.Instance().Name != "week3" || len(again.Pins.List()) != 1 || again.wholeWork().Sweep == nil || !again.Prefs.Dark() || again.Solving.Stale() ||
		again.Stage.Mode() != stage.ByHand || !again.Stage.Analysis().Schedule.Equal(want) || again.Display.Chart() != viz.Graph {
		t.Errorf("restored %s with %d pins in mode %s; notes %v", again.Instance().Name, len(again.Pins.List()), again.Stage.Mode(), again.Notices.Notes())
	}
	if !slices.ContainsFunc(again.Library.Listings(), func(l catalog.Listing) bool { return l.Name == "week3" }) {
		t.Error("the opened instance is not in the list")
	}
}

func TestTwoCopiesEachKeepTheirWork(t *testing.T) {
	home := storage.Home(t.TempDir())
	first, second := newRig(t, home), newRig(t, home)
	first.useBuiltin("bakery")
	second.useBuiltin("workshop")
	first.close()
	second.close()
	if a, b := newRig(t, home), newRig(t, home); a.Instance().Name != "bakery" || b.Instance().Name != "workshop" {
		t.Errorf("restored %s and %s", a.Instance().Name, b.Instance().Name)
	}
}

func TestNotesOnAnInstanceGoWithItAndWarningsStay(t *testing.T) {
	r := newRig(t, storage.Home(tempFile(t, "home", "")))
	warnings := slices.Clone(r.Notices.Notes())
	r.do(func() { r.Files.Open(tempFile(t, "a.csv", "job,machine,duration,due\nA,saw,3,9"), formats.Options{}) })
	if len(warnings) == 0 || len(r.Notices.Notes()) <= len(warnings) {
		t.Errorf("%q, then %q", warnings, r.Notices.Notes())
	}
	if r.useBuiltin("bakery"); !slices.Equal(r.Notices.Notes(), warnings) {
		t.Errorf("%q are left", r.Notices.Notes())
	}
}

func TestAnUnusableHomeCostsOnlyTheKeeping(t *testing.T) {
	r := newRig(t, storage.Home(filepath.Join(tempFile(t, "file", ""), "home")))
	if len(r.Notices.Notes()) == 0 || !strings.Contains(r.Notices.Notes()[0], "SHOPLAB_HOME") {
		t.Errorf("notes %v", r.Notices.Notes())
	}
	r.do(func() { r.Files.Open(tempFile(t, "own.txt", "2 2\n0 3 1 2\n1 4 0 2\n"), formats.Options{}) })
	if r.Instance().Name != "own" || r.Result() == nil || r.Library.Listings()[len(r.Library.Listings())-1].Name != "own" {
		t.Errorf("%s is on screen", r.Instance().Name)
	}
}

func TestReplacedWorkCanBeReopened(t *testing.T) {
	r := newRig(t, new(storage.Memory))
	r.Hand.StartFromSeed(1)
	r.useBuiltin("bakery")
	r.do(r.Files.ReopenPrevious)
	if r.Instance().Name != "ta01" || r.Stage.Mode() != stage.ByHand {
		t.Errorf("%s in mode %s", r.Instance().Name, r.Stage.Mode())
	}
}

func TestAnExportedChartBringsItsExperimentBack(t *testing.T) {
	r, path := newRig(t, new(storage.Memory)), filepath.Join(t.TempDir(), "chart.png")
	r.do(func() { r.Sliders.Type("seed", "7") })
	r.Runs.Select(1, 2)
	r.do(func() {
		r.Exports.Chart(path, viz.Convergence, export.Look{Size: home.PictureSize{Width: 600, Height: 400, DPI: 96}, Format: viz.PNG})
	})

	other := newRig(t, new(storage.Memory))
	other.do(func() { other.Files.Open(path, formats.Options{}) })
	if other.Settings() != r.Settings() || !other.Runs.Selected().Schedule.Equal(r.Runs.Selected().Schedule) ||
		other.Display.Chart() != viz.Convergence || len(other.Notices.Notes()) > 0 {
		t.Errorf("%v on %s; notes %v", other.Settings(), other.Display.Chart(), other.Notices.Notes())
	}
}

func TestATimedSearchComesBackWithItsTimeAndNoBudget(t *testing.T) {
	home := new(storage.Memory)
	r := newRig(t, home)
	r.do(func() { r.Sliders.Type("time", "0.1"); r.Sliders.SetMethod(solver.Tabu) })
	r.Pins.Pin()
	r.close()
	again := newRig(t, home)
	if again.Settings() != r.Settings() || again.Solving.Stale() || again.Result().Settings.Budget == 0 {
		t.Errorf("the sliders have %v, and the result %v", again.Settings(), again.Result().Settings)
	}
	if command := again.Files.Command(); !strings.Contains(command, "--budget") {
		t.Errorf("%s does not repeat the result", command)
	}
	again.Pins.Restore(0)
	if again.do(func() { again.Sliders.Type("time", "0.2") }); again.Settings().Budget != 0 {
		t.Error("a pin's budget overrides the time that was typed")
	}
}

func TestWorkIsKeptAtOnceBeforeItsFirstResult(t *testing.T) {
	home := new(storage.Memory)
	r := newRig(t, home)
	r.Library.ChooseNamed("bakery")
	r.Until(t, "the instance", func() bool { return r.Instance().Name == "bakery" })
	r.do(func() { r.KeepNow() })
	if doc, err := labfile.Load(home, "work/last-1.shoplab"); err != nil || doc.Instance.Name != "bakery" {
		t.Errorf("the bakery is not kept: %v; notes %q", err, r.Notices.Notes())
	}
}
