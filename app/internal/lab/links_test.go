package lab

import (
	"reflect"
	"slices"
	"strings"
	"testing"

	"shoplab/app/internal/lab/display"
	"shoplab/app/internal/lab/stage"
	"shoplab/app/internal/lesson"
	"shoplab/instances/formats"
	"shoplab/internal/storage"
	"shoplab/solver"
	"shoplab/viz"
)

func (r *rig) link() string {
	r.t.Helper()
	text, err := r.Link("https://example.edu/")
	if err != nil {
		r.t.Fatal(err)
	}
	return text
}

// follow says yes, and returns the question if there was one.
func (r *rig) follow(text string) (question string) {
	r.t.Helper()
	r.do(func() {
		r.FollowLink(text, nil, func(asked string, yes func()) {
			question = asked
			yes()
		})
	})
	return question
}

func (r *rig) noted(words string) bool {
	return slices.ContainsFunc(r.Notices.Notes(), func(note string) bool { return strings.Contains(note, words) })
}

func twoRigs(t *testing.T) (writer, reader *rig) {
	return newRig(t, new(storage.Memory)), newRig(t, new(storage.Memory))
}

func TestALinkBringsTheRunTheStepAndTheView(t *testing.T) {
	writer, reader := twoRigs(t)
	writer.useBuiltin("factory")
	writer.do(func() { writer.Sliders.Type("seed", "7") })
	writer.do(func() { writer.Runs.Select(1, 2) })
	writer.do(func() { writer.Replay.Seek(5) })
	writer.Display.ShowNamed("commonalities")
	writer.Display.Set(display.Slack, true)
	writer.Display.Set(display.SideBySide, true)
	reader.follow(writer.link())
	want, got := writer.wholeWork(), reader.wholeWork()
	if got.Settings != want.Settings || got.View != want.View || !got.Schedule().Equal(want.Schedule()) {
		t.Errorf("got %v and %+v", got.Settings, got.View)
	}
	if got.Phase != 1 || got.Run != 2 || got.Replay == nil || *got.Replay != 5 {
		t.Errorf("phase %d, run %d, step %v", got.Phase, got.Run, got.Replay)
	}
	if reader.Display.Page().Name != "commonalities" || !reader.Display.On(display.SideBySide) {
		t.Error("the page is", reader.Display.Page().Label)
	}
	if notes := slices.Concat(writer.Notices.Notes(), reader.Notices.Notes()); len(notes) > 0 {
		t.Error(notes)
	}
}

func TestALinkRepeatsEveryMethodAndPhase1Alone(t *testing.T) {
	writer, reader := twoRigs(t)
	writer.useBuiltin("factory")
	repeats := func() {
		t.Helper()
		reader.follow(writer.link())
		if reader.noted("Press Run") {
			reader.do(reader.Solving.RunAll)
		}
		want, got := writer.Result(), reader.Result()
		same := reflect.DeepEqual(got.BestRun().Schedule, want.BestRun().Schedule) && len(got.Phases) == len(want.Phases)
		timed := got.Settings.Method.Timed() && reader.Settings().Budget == 0
		if notes := slices.Concat(writer.Notices.Notes(), reader.Notices.Notes()); !same || timed || len(notes) > 0 {
			t.Errorf("%v came back as %v: %v", want.Settings, got.Settings, notes)
		}
	}
	writer.do(writer.Solving.RunFirstPhase)
	repeats()
	for _, method := range solver.Methods() {
		if method == solver.Program || writer.Sliders.Objection(method) != "" {
			continue
		}
		settings := writer.Settings().WithMethod(method)
		settings.Time, settings.Generations, settings.Nodes = 0.02, 5, 200
		settings.Runs = 2
		writer.Sliders.Adopt(settings)
		writer.do(writer.Solving.RunAll)
		repeats()
	}
}

func TestALinkAsksOnlyIfThereIsWorkToLose(t *testing.T) {
	writer, reader := twoRigs(t)
	first := writer.link()
	writer.useBuiltin("bakery")
	writer.do(func() { writer.Sliders.Type("seed", "7") })
	second := writer.link()
	reader.Sliders.Adopt(solver.Paper.Settings(solver.SAC)) // as on a first visit
	if question := reader.follow(first) + reader.follow(second); question != "" {
		t.Error(question)
	}
	reader.do(func() { reader.Sliders.Type("seed", "8") })
	if question := reader.follow(second); !strings.Contains(question, "your settings") {
		t.Errorf("with another seed, the question is %q", question)
	}

	reader.do(reader.Pins.Pin)
	if reader.link(); !reader.noted("leaves out pins") {
		t.Error("copying says", reader.Notices.Notes())
	}
	var question string
	reader.do(func() { reader.FollowLink(first, nil, func(asked string, _ func()) { question = asked }) })
	if !strings.Contains(question, "pins") || reader.Instance().Name != "bakery" {
		t.Errorf("without an answer to %q, %s is on screen", question, reader.Instance().Name)
	}
	reader.follow(first)
	reader.do(reader.Files.ReopenPrevious)
	if reader.Instance().Name != "bakery" || len(reader.Pins.List()) != 1 {
		t.Error("the replaced work is lost")
	}
	reader.FollowLink(first[:len(first)-9], nil, nil)
	if reader.settle(); len(reader.failures) != 1 || reader.Instance().Name != "bakery" {
		t.Error("a link that is cut off gives", reader.failures)
	}
}

func TestAHeavyLinkWaitsEvenAfterARestart(t *testing.T) {
	home := new(storage.Memory)
	writer, reader := newRig(t, new(storage.Memory)), newRig(t, home)
	heavy := solver.Paper.Settings(solver.Tabu)
	heavy.Budget = 1e12
	writer.Sliders.Adopt(heavy)
	reader.follow(writer.link())
	if !writer.noted("no result yet") || !reader.noted("Press Run") {
		t.Error(writer.Notices.Notes(), reader.Notices.Notes())
	}
	reader.close()
	reader = newRig(t, home)
	if reader.Settings() != heavy || reader.Result().Settings.Method != solver.SPT || !reader.Solving.Stale() {
		t.Errorf("the sliders have %v, and the result %v", reader.Settings(), reader.Result().Settings)
	}
}

func TestALinkNeverStartsAProgram(t *testing.T) {
	writer, reader := twoRigs(t)
	writer.useBuiltin("bakery")
	writer.pretendProgram()
	starts := reader.pretendProgram()
	settings := solver.Paper.Settings(solver.Program)
	settings.Program = "python3 mine.py"
	writer.Sliders.Adopt(settings)
	reader.follow(writer.link())
	if reader.Settings() != settings || reader.Result().Settings.Method == solver.Program || !reader.noted("mine.py") {
		t.Errorf("before any run: %v, %v", reader.Result().Settings, reader.Notices.Notes())
	}
	writer.do(writer.Solving.RunProgram)
	reader.follow(writer.link())
	if reader.Result().Settings != settings || !reader.Runs.Selected().Schedule.Equal(writer.Runs.Selected().Schedule) {
		t.Errorf("the stored schedule is not shown: %v", reader.Result().Settings)
	}
	writer.do(func() { writer.Sliders.SetMethod(solver.SPT) })
	if reader.follow(writer.link()); reader.Settings().Program != "" {
		t.Error("another method's link gives the command away")
	}
	if starts.Load() > 0 {
		t.Error("a link has started the program")
	}
}

func TestALinkOpensItsLessonsStep(t *testing.T) {
	writer, reader := twoRigs(t)
	var l *lesson.Lesson
	step := -1
	for known := writer.Lessons.Known(); step < 0; known = known[1:] {
		l = known[0]
		step = slices.IndexFunc(l.Steps, func(step lesson.Step) bool { return step.Setup.Action == "orient" })
	}
	writer.do(func() { writer.Lessons.Show(l, step) })
	reader.follow(writer.link())
	at := reader.Lessons.Place()
	if at.Lesson == nil || at.Lesson.Title != l.Title || at.Step != step || reader.Stage.Mode() == stage.Results {
		t.Fatalf("step %d of %v, in mode %s", at.Step, at.Lesson, reader.Stage.Mode())
	}

	path := tempFile(t, "own.md", "# Week 3\n## One\n```setup\ninstance: bakery\n```\n## Two\n```setup\nchart: graph\n```\n")
	writer.do(func() { writer.Lessons.Open(path) })
	writer.do(func() { writer.Lessons.Turn(1) })
	reader.follow(writer.link())
	if reader.Lessons.Place().Lesson != nil || !reader.noted(`"Week 3"`) || reader.Display.Chart() != viz.Graph {
		t.Error("without the lesson:", reader.Display.Chart(), reader.Notices.Notes())
	}
	reader.do(func() { reader.Lessons.Open(path) })
	if reader.follow(writer.link()); reader.Lessons.Place().Step != 1 {
		t.Error("with the lesson:", reader.Notices.Notes())
	}
}

func TestRunFinishesALinkThatHasWaited(t *testing.T) {
	writer, reader := twoRigs(t)
	// One job is at its bound from the start, so the runs end long before their estimate.
	writer.do(func() { writer.Files.Open(tempFile(t, "one.txt", "1 2\n0 3 1 4\n"), formats.Options{}) })
	settings := writer.Settings().WithMethod(solver.SA)
	settings.StepLength, settings.Cooling = 10_000, 0.999
	writer.Sliders.Adopt(settings)
	writer.do(writer.Solving.RunAll)
	writer.Runs.Select(0, 3)
	if reader.follow(writer.link()); !reader.noted("Press Run") {
		t.Fatal("it has not waited, with an estimate of", reader.Solving.Estimate())
	}
	if reader.do(reader.Solving.RunAll); reader.Runs.Place().Run != 3 || len(reader.Notices.Notes()) > 0 {
		t.Error(reader.Runs.Name(), reader.Notices.Notes())
	}
}
