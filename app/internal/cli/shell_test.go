//go:build unix

package cli

import (
	"context"
	"os"
	"os/exec"
	"os/signal"
	"path/filepath"
	"regexp"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"shoplab/app/internal/labfile"
	"shoplab/app/internal/league"
	"shoplab/instances"
	"shoplab/instances/library"
	"shoplab/internal/storage"
	"shoplab/solver"
	"shoplab/solver/experiment"
	"shoplab/viz"
)

// shellCommand takes a line in which shoplab is this test binary.
func shellCommand(t *testing.T, line string) *exec.Cmd {
	command := exec.CommandContext(t.Context(), "sh", "-c", `shoplab() { "$0" "$@"; }; `+line, must(os.Executable()))
	command.Env = append(os.Environ(), asProgram+"=1", "GORACE=atexit_sleep_ms=0")
	return command
}

func shell(t *testing.T, line string) {
	t.Helper()
	if out, err := shellCommand(t, line).CombinedOutput(); err != nil {
		t.Fatalf("%s: %v\n%s", line, err, out)
	}
}

var (
	shellBlock  = regexp.MustCompile("(?s)```sh\n(.*?)```")
	shoplabLine = regexp.MustCompile(`(?m)^shoplab\b.*`)
)

// Each page's commands run in order in a folder of their own, which starts with
// nothing but jobshop1.txt.
func TestTheCommandsInTheDocsRun(t *testing.T) {
	root, collection := must(filepath.Abs("../../..")), dataPath(t, "jobshop1.txt")
	var count int
	for _, page := range append(must(filepath.Glob(root+"/README.md")), must(filepath.Glob(root+"/docs/*.md"))...) {
		t.Run(filepath.Base(page), func(t *testing.T) {
			scratch(t)
			serveFile(t, collection)
			write(t, "jobshop1.txt", string(must(os.ReadFile(collection))))
			for _, block := range shellBlock.FindAllStringSubmatch(string(must(os.ReadFile(page))), -1) {
				for _, line := range shoplabLine.FindAllString(strings.ReplaceAll(block[1], "\\\n", ""), -1) {
					shell(t, line)
					count++
				}
			}
		})
	}
	if count == 0 {
		t.Error("the docs show no command")
	}
}

func TestCopyAsCommandRepeatsTheScreen(t *testing.T) {
	scratch(t)
	ctx, lib := t.Context(), library.Open(library.DefaultDir())
	in := must(instances.Generate(instances.Recipe{Jobs: 8, Machines: 7, MinDuration: 1, MaxDuration: 99, Seed: 5}))
	in.Name = "mine"
	must(lib.Add(in))
	in = must(lib.Find("mine"))
	settings := solver.Tuned.Settings(solver.SAC)
	settings.Seed, settings.Runs, settings.StepLength, settings.SEC.Penalty, settings.Start = 1<<63, 3, 2, 0, "mwkr"
	timed := solver.Paper.Settings(solver.Tabu)
	timed.Time = 0.02
	solved := func(s solver.Settings) *solver.Result { return must(solver.Solve(ctx, in, s, solver.Options{})) }
	empty := func(chart viz.Chart) *labfile.Lab {
		return &labfile.Lab{Instance: in, Settings: settings, Screen: labfile.Screen{View: viz.View{Chart: chart}}}
	}

	gantt, tabu := labfile.Of(solved(settings)), labfile.Of(solved(timed))
	gantt.Phase, gantt.Run, gantt.Replay, tabu.View.Chart = 0, 1, new(17), viz.Graph
	gantt.View = viz.View{Chart: viz.Gantt, Dark: true, ByJob: true, Slack: true, Machine: 2, Zoom: viz.Zoom{Left: 1.0 / 3, Width: 0.5, Height: 1}}
	gantt.View.Chosen, tabu.View.Chosen = "first:2.3", "before:1.1,2.1"
	pins, sweep, table, methods := empty(viz.Compare), empty(viz.Sweep), empty(viz.Table2), empty(viz.Methods)
	pins.Pins = []experiment.Pin{{Name: `-it's: "$(touch x)", é`, Result: gantt.Result}, {Name: "=1+1", Result: solved(settings.WithMethod(solver.SA))}}
	sweepPlan := experiment.SweepPlan{Settings: settings, X: experiment.Axis{Name: "apc-penalty", To: 5, Points: 3}, Seeds: 2}
	sweep.Sweep = must(experiment.RunSweep(ctx, in, sweepPlan, experiment.Options[experiment.Sweep]{}))
	tablePlan := experiment.PlanTable([]*instances.Instance{in, must(lib.Find("bakery"))}, settings)
	table.Table = must(experiment.RunTable(ctx, tablePlan, experiment.Options[experiment.Table]{}))
	methods.Settings.RunLength = 20
	methods.Methods = must(experiment.CompareMethods(ctx, in, experiment.PlanMethods(methods.Settings, 0.02), experiment.Options[experiment.MethodTable]{}))
	leagues := []*labfile.Lab{empty(viz.League), empty(viz.League)}
	rule := solver.Paper.Settings(solver.SPT)
	rule.Seed, rule.Time = settings.Seed, compareSeconds
	for i, list := range [][]*instances.Instance{tablePlan.Instances, must(league.Variations(in, 3, rule.Seed))} {
		plan := experiment.LeaguePlan{Instances: list, Entrants: []experiment.Entrant{{Name: "spt", Settings: rule}, {Name: "it's: mine", Settings: settings}}}
		leagues[i].League = must(experiment.RunLeague(ctx, plan, experiment.Options[experiment.League]{}))
	}

	for _, lab := range append(leagues, gantt, tabu, pins, sweep, table, methods) {
		line, notes := lab.Command(lib)
		shell(t, line+" --size 400x300")
		again, mismatches, err := labfile.Restore(context.Background(), storage.Disk(), "charts/"+string(lab.View.Chart)+".png", solver.Options{})
		if err != nil || notes != nil || mismatches != nil {
			t.Fatal(line, notes, mismatches, err)
		}
		if diff := cmp.Diff(lab, again, cmpopts.IgnoreFields(labfile.Lab{}, "Settings"), cmpopts.IgnoreFields(experiment.MethodTable{}, "Plan", "Schedules"),
			cmp.FilterPath(func(p cmp.Path) bool { return p.Last().String() == ".Seconds" }, cmp.Ignore())); diff != "" {
			t.Errorf("%s\n%.1500s", line, diff)
		}
	}
	gantt.Schedules, gantt.OnScreen = []solver.Schedule{solver.RandomSchedule(in, 1)}, 1
	if _, notes := gantt.Command(library.Open(t.TempDir())); len(notes) != 2 {
		t.Errorf("neither the instance nor the schedule can be named, but the notes are %q", notes)
	}
}

func TestCtrlCPrintsTheBestSoFar(t *testing.T) {
	scratch(t)
	// The test catches the signals that come while shoplab does not.
	signal.Notify(make(chan os.Signal, 1), os.Interrupt)
	done := make(chan outcome)
	go func() { done <- shoplab(strings.Fields("solve ta41 --step 100000 --json --save a.shoplab")...) }()
	for {
		select {
		case <-time.After(50 * time.Millisecond):
			_ = syscall.Kill(os.Getpid(), syscall.SIGINT)
		case o := <-done:
			write(t, "a.json", o.out)
			if o.status != success || !decoded[printed](t, o.out).Stopped || !strings.Contains(o.err, "Stopped") {
				t.Errorf("%+v", o)
			}
			succeed(t, "check ta41 a.json")
			succeed(t, "show a.shoplab")
			return
		}
	}
}

func TestAFormulaComesBackFromAPictureAndFromItsCommand(t *testing.T) {
	scratch(t)
	const formula, heading = "d < t ? p : k*R", `formula "d < t ? p : k*R", k -0.25`
	printedBy(t, success, "solve", "orders", "--formula", formula, "--set", "k=-0.25", "--charts", "charts")
	expectWords(t, printedBy(t, success, "show", "charts/gantt.png"), heading)

	in, _ := instances.Builtin("orders")
	settings := solver.Paper.Settings(solver.Formula)
	settings.Formula, settings.Free[0] = formula, solver.FreeValue{Name: "k", Value: -0.25}
	lab := labfile.Of(must(solver.Solve(t.Context(), in, settings, solver.Options{})))
	lab.Pins = []experiment.Pin{{Name: settings.Title(), Result: lab.Result}}
	for chart, want := range map[viz.Chart]string{viz.Gantt: heading, viz.Compare: settings.Title()} {
		lab.View.Chart = chart
		line, _ := lab.Command(library.Open(library.DefaultDir()))
		shell(t, line+" > printed.txt")
		expectWords(t, string(must(os.ReadFile("printed.txt"))), want)
	}
}
