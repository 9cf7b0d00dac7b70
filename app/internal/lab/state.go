package lab

import (
	"shoplab/app/internal/lab/catalog"
	"shoplab/app/internal/lab/classroom"
	"shoplab/app/internal/lab/compare"
	"shoplab/app/internal/lab/core"
	"shoplab/app/internal/lab/display"
	"shoplab/app/internal/lab/explore"
	"shoplab/app/internal/lab/export"
	"shoplab/app/internal/lab/files"
	"shoplab/app/internal/lab/home"
	"shoplab/app/internal/lab/lessons"
	"shoplab/app/internal/lab/logbook"
	"shoplab/app/internal/lab/proof"
	"shoplab/app/internal/lab/runs"
	"shoplab/app/internal/lab/sliders"
	"shoplab/app/internal/lab/stage"
	"shoplab/app/internal/lab/task"
	"shoplab/app/internal/labfile"
	"shoplab/instances"
	"shoplab/instances/formats"
	"shoplab/instances/library"
	"shoplab/internal/storage"
	"shoplab/internal/workers"
	"shoplab/solver"
	"shoplab/solver/experiment"
)

// Env is what a State needs from outside.
type Env struct {
	Screen Screen
	// Dispatch queues a function for the UI thread, and never blocks.
	Dispatch func(func())
	// Home holds the library, the preferences and the last work.
	Home storage.Store
	// Seat, unless nil, says whose last work in Home is this copy's.
	Seat home.Seat
	// Documents holds what the user opens and saves.
	Documents       storage.Store
	DownloadAddress string
	// Offered are a lecturer's instances, which count as built in.
	Offered []*instances.Instance
	// RunProgram is nil on a platform that cannot run the user's programs, and WhyNoPrograms then says so.
	RunProgram    solver.ProgramRunner
	WhyNoPrograms string
	// Workers, unless nil, is where solves run.
	Workers *workers.Pool
}

// A Screen shows the state. It is called on the UI thread only.
type Screen interface {
	core.Screen
	// ChooseAmong offers the instances of a file that holds several.
	ChooseAmong(listings []catalog.Listing)
	// AskAboutFile puts the question that one of the formats package's typed
	// errors stands for. The answer goes to Files.Answer.
	AskAboutFile(path string, question error)
	// AskForSchedule asks for a file to give to Checker.Open.
	AskForSchedule()
}

// State puts the parts together.
type State struct {
	Work        *task.Runner
	Notices     *core.Notices
	Shop        *core.Shop
	Prefs       *home.Prefs
	Sliders     *sliders.Sliders
	Runs        *runs.Runs
	Solving     *runs.Solving
	Activities  *runs.Activities
	Explorer    *explore.Explorer
	Display     *display.Display
	Stage       *stage.Stage
	Proof       *proof.Proof
	Experiments *compare.Experiments
	Pins        *compare.Pins
	League      *compare.League
	LogBook     *logbook.LogBook
	Library     *catalog.Library
	Lessons     *lessons.Lessons
	Files       *files.Files
	Exports     *export.Exports
	Setter      *classroom.Setter
	Marker      *classroom.Marker
	stage.Exhibits

	core      *core.Core
	documents storage.Store
	shelf     *library.Library
	keeper    *home.Keeper
	// parts are saved, restored and reset in this order.
	parts []core.Part
	// linked are the settings of the last link that was followed, and linkNotes the notes on the last one copied.
	linked    solver.Settings
	linkNotes []string
}

// New returns a state with the user's preferences. Begin gives it an instance.
func New(env Env) *State {
	c := core.New(env.Screen, env.Dispatch)
	c.Tasks.SolveOn(env.Workers)
	s := &State{
		Work: c.Tasks, Notices: c.Notices, Shop: c.Shop,
		core: c, documents: env.Documents, shelf: library.OpenFS(env.Home).Offering(env.Offered...),
	}
	s.Prefs = home.LoadPrefs(c, env.Home, env.Documents)
	s.addSolving(env)
	s.addFiles(env)
	s.Display.SetTabs(tabTable(s))
	s.parts = []core.Part{
		s.Proof, s.Sliders, s.Runs, s.Solving, s.Explorer, s.Experiments, s.Pins, s.LogBook, s.Stage, s.Display,
	}
	return s
}

// addSolving makes the parts that get results, and show and compare them.
func (s *State) addSolving(env Env) {
	c := s.core
	s.Sliders, s.Runs, s.Display = sliders.New(c), runs.New(c), display.New(c)
	s.Solving = runs.NewSolving(c, s.Prefs, s.Sliders, s.Runs)
	s.Solving.AllowPrograms(env.RunProgram, env.WhyNoPrograms)
	s.Explorer = explore.New(c, s.Sliders, s.Runs, s.Solving)
	s.Stage, s.Exhibits = stage.New(c, stage.Needs{
		Sliders: s.Sliders, Runs: s.Runs, Solving: s.Solving, Display: s.Display,
		Documents: env.Documents, AskForSchedule: env.Screen.AskForSchedule,
		KeepSchedules: func(schedules []*formats.Schedule) { s.LogBook.AddFromFile(schedules) },
	})
	s.Activities = runs.NewActivities(c, s.Runs, s.Display, s.Replay.Step)
	s.Proof = proof.New(c, s.Sliders, s.Runs, s.showResult)
	s.Experiments = compare.NewExperiments(c, s.Sliders, s.Runs, s.Display)
	s.Pins = compare.NewPins(s.Experiments, s.Solving, s.showResult)
	s.League = compare.NewLeague(s.Experiments, s.Pins, env.Documents, env.RunProgram)
	s.LogBook = logbook.New(c, logbook.Needs{
		Sliders: s.Sliders, Runs: s.Runs, Display: s.Display,
		Stage: s.Stage, Checker: s.Checker, Experiments: s.Experiments,
		Entries: func() []experiment.Entry { return s.wholeWork().LogEntries() },
	})
}

// addFiles makes the parts that read and write.
func (s *State) addFiles(env Env) {
	c := s.core
	s.keeper = home.NewKeeper(c, env.Home, s.Prefs, s.wholeWork)
	s.keeper.SetSeat(env.Seat)
	s.Library = catalog.New(c, catalog.Needs{
		Shelf: s.shelf, Documents: env.Documents, DownloadAddress: env.DownloadAddress,
		Use: s.use, UseOwn: s.useAsLastKind, ChooseAmong: env.Screen.ChooseAmong,
	})
	s.Lessons = lessons.New(c, lessons.Needs{
		Documents: env.Documents, Shelf: s.shelf, SetAside: s.setWorkAside, SetUp: s.setUpLesson,
	})
	s.Exports = export.New(c, export.Needs{
		Documents: env.Documents, Prefs: s.Prefs, Runs: s.Runs, Display: s.Display,
		Stage: s.Stage, Replay: s.Replay, Pictured: s.Pictured, LabSaved: s.keeper.Filed,
	})
	s.Marker = classroom.NewMarker(c, env.Documents)
	s.Setter = classroom.NewSetter(c, env.Documents, s.Marker.ChooseSet)
	s.Files = files.New(c, files.Needs{
		Documents: env.Documents, Shelf: s.shelf, Library: s.Library, Keeper: s.keeper,
		Ask: env.Screen.AskAboutFile, OpenLesson: s.Lessons.Open, KeepSchedules: s.LogBook.AddFromFile,
		Work: s.wholeWork, OnScreen: func() *labfile.Lab { return s.Pictured(s.Display.Chart()) },
		Replace: s.replaceWork, Save: s.Exports.Lab,
	})
}

// Instance returns the one on screen, which is nil only before Begin.
func (s *State) Instance() *instances.Instance { return s.core.Instance() }

// HasMachines reports whether the instance is a shop, and not a project.
func (s *State) HasMachines() bool { return !s.Shop.IsProject() }

// Settings returns those on the sliders.
func (s *State) Settings() solver.Settings { return s.Sliders.Settings() }

// Result is as Runs.Result.
func (s *State) Result() *solver.Result { return s.Runs.Result() }

// Begin brings back the last work, or else solves ta01, and then opens argument
// unless that is empty.
func (s *State) Begin(argument string) {
	const firstInstance = "ta01"
	if !s.keeper.Open(s.restore) {
		in, _ := instances.Builtin(firstInstance)
		s.use(in)
	}
	s.Library.Refresh()
	if argument != "" {
		s.Files.OpenArgument(argument)
	}
	s.core.Changed()
}

// Stop ends whatever runs, and keeps what it has found.
func (s *State) Stop() {
	s.Work.Stop()
	if player := s.Stage.Player(); player != nil {
		player.Pause()
	}
}

// HomeChanged takes up what another copy has done to the library and the preferences.
func (s *State) HomeChanged() {
	s.keeper.FollowPrefs()
	s.Library.Refresh()
}
