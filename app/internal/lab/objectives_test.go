package lab

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"shoplab/app/internal/lab/logbook"
	"shoplab/app/internal/lab/stage"
	"shoplab/app/internal/phrase"
	"shoplab/instances"
	"shoplab/internal/storage"
	"shoplab/solver"
	"shoplab/solver/verify"
	"shoplab/viz"
)

// verified has the verifier measure the schedule on screen.
func (r *rig) verified() map[instances.Objective]int64 {
	r.t.Helper()
	a := r.Stage.Analysis()
	report := verify.CheckOn(r.Instance(), a.Schedule, a.Assignment)
	if !report.Feasible() {
		r.t.Fatal(report.Faults)
	}
	return report.Values
}

func TestEveryObjectiveLeadsTheHeadlineTheScoresAndTheReplay(t *testing.T) {
	r := newRig(t, new(storage.Memory))
	r.useBuiltin("orders")
	r.Replay.SetSpeed(len(stage.Speeds))
	for _, objective := range instances.Objectives() {
		r.do(func() { r.Sliders.SetObjective(objective) })
		in, values := r.Instance(), r.verified()
		want := objective.Title() + " " + phrase.Value(in, objective, values[objective]) + " · "
		if first, _ := r.Stage.Headline(); !strings.HasPrefix(first, want) || r.Solving.Stale() {
			t.Errorf("the headline is %q, want %q", first, want)
		}
		for _, score := range r.Stage.Scores() {
			if score.Text != phrase.Value(in, score.Objective, values[score.Objective]) || len(r.Stage.Scores()) != len(values) {
				t.Errorf("under %s the scores are %v, but the verifier has %v", objective, r.Stage.Scores(), values)
			}
		}
		if r.do(r.Replay.Play); r.wholeWork().Frame.Best != values[objective] {
			t.Errorf("the replay of %s ends at %d, want %d", objective, r.wholeWork().Frame.Best, values[objective])
		}
		r.Stage.Leave()
	}
}

func TestAResultKeepsItsOwnObjectiveUntilItIsRunAgain(t *testing.T) {
	r := newRig(t, new(storage.Memory))
	r.useBuiltin("orders")
	r.Solving.SetLive(false)
	r.Sliders.SetObjective(instances.Tardiness)
	r.Sliders.UsePreset(solver.Tuned)
	r.Sliders.UsePreset(solver.Paper)
	if first, _ := r.Stage.Headline(); !strings.HasPrefix(first, "Makespan") || r.Solving.Warning() == "" ||
		r.scene(viz.Gantt).Analysis.Objective != instances.Makespan || r.Settings().Objective != instances.Tardiness {
		t.Errorf("%q stands under %v with the warning %q", first, r.Settings(), r.Solving.Warning())
	}
	if r.Hand.Resume(); r.scene(viz.Gantt).Analysis.Objective != instances.Tardiness {
		t.Error("work by hand does not follow the objective")
	}
}

func TestAClassicShopShowsNoDueDatesLogBookOrScores(t *testing.T) {
	r := newRig(t, new(storage.Memory))
	for _, tab := range r.Display.AllTabs() {
		for _, page := range tab.Pages {
			if page.Offered() && (page.Label == "Due dates" || page.Name == logbook.PageName) {
				t.Errorf("%s is on offer", page.Label)
			}
		}
	}
	if len(r.Stage.Scores()) > 0 {
		t.Errorf("the scores are %v", r.Stage.Scores())
	}
}

func TestWhatDoesNotSuitAShopGivesWayWithAWord(t *testing.T) {
	r := newRig(t, new(storage.Memory))
	r.useBuiltin("orders")
	r.do(func() { r.Sliders.SetMethod(solver.EDD); r.Sliders.SetObjective(instances.Lateness) })
	r.useBuiltin("bakery")
	message := r.Notices.Message()
	if s := r.Result().Settings; s.Method != solver.SAC || s.Objective != instances.Makespan ||
		!strings.Contains(message, "needs due dates") || !strings.Contains(message, "Maximum lateness") {
		t.Errorf("%v: %q", s, message)
	}
	if r.Sliders.SetMethod(solver.EDD); r.Settings().Method != solver.SAC {
		t.Error("a method that does not suit was taken")
	}
	methods := r.Sliders.Methods()
	for _, method := range solver.AllMethods() {
		suits, objection := method.Suits(r.Instance(), instances.Makespan) == nil, r.Sliders.Objection(method)
		if suits != slices.Contains(methods, method) || suits != (objection == "") {
			t.Errorf("%s: %q, among %v", method, objection, methods)
		}
	}
	if methods[0] != solver.SAC {
		t.Errorf("the menu begins with %s", methods[0])
	}
}

func TestABenchmarkGetsDueDatesAndTheObjectiveAtOnce(t *testing.T) {
	r := newRig(t, new(storage.Memory))
	r.Solving.SetLive(false)
	if err := r.GiveDueDates(-1, instances.Tardiness); err == nil {
		t.Error("a negative factor was taken")
	}
	r.do(func() { _ = r.GiveDueDates(1.3, instances.WeightedTardiness) })
	if in := r.Instance(); in.Jobs[0].Due == nil || r.Result().Settings.Objective != instances.WeightedTardiness || in.Name == "ta01" {
		t.Errorf("%s is solved with %v", in.Name, r.Result().Settings)
	}
}

func TestAnOperationGoesToAnotherMachineAndBackAndIsKept(t *testing.T) {
	home := new(storage.Memory)
	r := newRig(t, home)
	r.useBuiltin("joinery")
	start, in := r.Stage.Analysis(), r.Instance()
	ops := slices.Concat(start.Machines...)
	op := ops[slices.IndexFunc(ops, func(op instances.Op) bool { return len(in.Choices(op)) > 1 })]
	from := start.Instance.Operation(op).Machine
	for machine := range in.Machines {
		if _, may := in.DurationOn(op, machine); !may {
			if r.Hand.Drop(op, machine, 0); r.Stage.Mode() != stage.Results || !strings.Contains(r.Notices.Message(), "cannot run on") {
				t.Errorf("a drop on %s says %q", in.MachineName(machine), r.Notices.Message())
			}
		}
	}
	r.Display.Mark(&op)
	r.Hand.SendMarkedOn()
	moved := r.Stage.Analysis()
	if to := moved.Instance.Operation(op).Machine; to == from || moved.Value != r.verified()[instances.Makespan] ||
		!strings.Contains(r.Notices.Message(), " to "+in.MachineName(to)) {
		t.Fatalf("%q", r.Notices.Message())
	}
	if r.Stage.Go(-1); !r.Stage.Analysis().Assignment.Equal(start.Assignment) {
		t.Error("undo did not bring the machine back")
	}
	r.Stage.Go(1)
	r.close()
	again := newRig(t, home)
	if !again.scene(viz.Gantt).Analysis.Assignment.Equal(moved.Assignment) || !again.Stage.CanGo(-1) {
		t.Errorf("the move did not come back: %v", again.Notices.Notes())
	}
	if again.do(again.Hand.ContinueByAnnealing); again.Result().Phases[0].Runs[0].Trace[0].Current != moved.Value {
		t.Error("the annealer did not start from the user's machines")
	}
}

func TestTheLogBookMarksSortsShowsAndExports(t *testing.T) {
	home := new(storage.Memory)
	r := newRig(t, home)
	r.useBuiltin("orders")
	book := r.LogBook
	r.Pins.Pin()
	r.do(book.SolveForEach)
	r.Hand.StartFromSeed(1)
	refresh := func() { r.do(func() { book.Rows() }) }
	refresh()
	column := 1 + int(instances.WeightedTardiness)
	book.SortBy(column)
	lines := book.Rows()[1:]
	if len(lines) != 10 || !book.StandsOut(0, column) || book.StandsOut(9, column) || book.StandsOut(0, 0) {
		t.Fatalf("%v", book.Rows())
	}
	book.Pick(0)
	name, value := lines[0][0].Text, lines[0][column].Text
	if book.ShowPicked(); fmt.Sprint(r.verified()[instances.WeightedTardiness]) != value {
		t.Errorf("%s is not on screen", name)
	}
	path := filepath.Join(t.TempDir(), "book.csv")
	refresh()
	r.do(func() { r.Exports.Rows(path, book.Rows()) })
	if data, _ := os.ReadFile(path); strings.Count(string(data), "\n") != 10 || !strings.Contains(strings.Split(string(data), "\n")[1], name) {
		t.Errorf("%s", data)
	}
	book.RemovePicked()
	r.Hand.Resume()
	book.Keep()
	book.Keep()
	r.close()
	if kept := newRig(t, home).wholeWork().Kept; len(kept) != 8 || kept[7].Name != "By hand" {
		t.Errorf("%v came back", kept)
	}
}
