package program

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/gofrs/flock"
	"github.com/google/go-cmp/cmp"

	"shoplab/instances"
	"shoplab/internal/shoptest"
	"shoplab/solver"
)

// twoJobs has the makespan 6 if each machine begins with the job that starts there.
func twoJobs() *instances.Instance {
	return shoptest.Shop("two", []int64{0, 3, 1, 2}, []int64{1, 4, 0, 1})
}

const (
	goodSeq  = `seq=Schedule: mine\nMachine: Wkc000.000\nOper: Job000\nOper: Job1\nMachine: Wkc001\nOper: Job1\nOper: Job0`
	goodJSON = `say={"orders": [[0, 1], [1, 0]]}`
)

func plugIn(acts ...string) solver.Settings {
	settings := solver.Paper.Settings(solver.Program)
	settings.Program = "'" + strings.Join(append([]string{must(os.Executable()), "plug-in"}, acts...), "' '") + "'"
	return settings
}

// solveBy also makes sure that no folder is left.
func solveBy(
	ctx context.Context, t *testing.T, in *instances.Instance, settings solver.Settings, run solver.ProgramRunner,
) (*solver.Result, error) {
	t.Helper()
	folder := t.TempDir()
	t.Setenv("TMPDIR", folder)
	t.Setenv("TMP", folder)
	t.Setenv("GORACE", "atexit_sleep_ms=0")
	result, err := solver.Solve(ctx, in, settings, solver.Options{RunProgram: run})
	if left := must(os.ReadDir(folder)); len(left) > 0 {
		t.Errorf("%s is left behind", left[0].Name())
	}
	return result, err
}

func solve(t *testing.T, in *instances.Instance, settings solver.Settings) (*solver.Result, error) {
	t.Helper()
	return solveBy(t.Context(), t, in, settings, Run)
}

func wantError(t *testing.T, err error, parts ...string) {
	t.Helper()
	if _, ok := errors.AsType[*solver.ProgramError](err); !ok {
		t.Fatalf("got %v, want a ProgramError", err)
	}
	_, message, _ := strings.Cut(err.Error(), "gave no schedule") // the command has the words too
	for _, part := range parts {
		if !strings.Contains(message, part) {
			t.Errorf("%q is not in: %.600s", part, message)
		}
	}
}

func TestAPlugInGetsLEKINsFilesAndArguments(t *testing.T) {
	in := shoptest.Shop("one", []int64{0, 5})
	in.Jobs[0].Weight = new(int64(4))
	report := filepath.Join(t.TempDir(), "report")
	settings := plugIn("report="+report, `seq=Schedule: a name\nMachine: Wkc000\nOper: Job0`)
	must(solve(t, in, settings))
	want := `[1 60]
_user.job
Shop:               Single
Job:                Job000
  Release:            0
  Due:                0
  Weight:             1
  Oper:               Wkc000;5;A
_user.mch
Ordinary:
Workcenter:         Wkc000
  Setup:              ` + `
  Machine:            Wkc000.000
    Release:            0
    Status:             A
`
	read := func() string { return strings.ReplaceAll(string(must(os.ReadFile(report))), "\r", "") }
	if diff := cmp.Diff(want, read()); diff != "" {
		t.Error(diff)
	}
	settings.Objective, settings.Time = instances.WeightedCompletion, 2.5
	must(solve(t, in, settings))
	want = strings.NewReplacer("[1 60]", "[6 3]", "Weight:             1", "Weight:             4").Replace(want)
	if diff := cmp.Diff(want, read()); diff != "" {
		t.Error(diff)
	}
}

func TestAWorkcentresMachinesNeedNotBeNeighbours(t *testing.T) {
	in := shoptest.Shop("flexible", []int64{0, 3, 1, 2}, []int64{0, 4, 1, 1})
	in.Machines = append(in.Machines, "")
	in.Jobs[0].Alternatives = [][]instances.Choice{{{Machine: 2, Duration: 3}}, nil}
	in.Jobs[1].Alternatives = [][]instances.Choice{{{Machine: 2, Duration: 4}}, nil}
	report := filepath.Join(t.TempDir(), "report")
	run := must(solve(t, in, plugIn("report="+report, `seq=Schedule: s\nMachine: Wkc000.000\nOper: Job1\n`+
		`Machine: Wkc000.001\nOper: Job0\nMachine: Wkc001.000\nOper: Job0\nOper: Job1`))).BestRun()
	if run.Makespan != 6 || !run.Machines.Equal(instances.Assignment{{2, 1}, {0, 1}}) {
		t.Errorf("got %+v", run)
	}
	if files := string(must(os.ReadFile(report))); !strings.Contains(files, "Flexible:") || !strings.Contains(files, " Flow") {
		t.Errorf("the files are:\n%s", files)
	}
}

func TestTheFormsOfAnAnswer(t *testing.T) {
	tight := solver.Schedule{{0, 4}, {0, 4}}
	for name, c := range map[string]struct {
		acts []string
		want solver.Schedule
	}{
		"seq":             {[]string{goodSeq}, tight},
		"seq comes first": {[]string{goodSeq, `say={"starts": []}`}, tight},
		"void main":       {[]string{goodSeq, "fail"}, tight},
		"a wait":          {[]string{goodSeq + ";10"}, solver.Schedule{{0, 10}, {0, 4}}},
		"orders":          {[]string{goodJSON}, tight},
		"amid chatter":    {[]string{"say={1: 2}", "complain=hm", goodJSON, "say=done"}, tight},
		"starts":          {[]string{`say={\n "starts": [[1, 4.0000001],\n [0, 7]]\n}`}, solver.Schedule{{1, 4}, {0, 7}}},
	} {
		result, err := solve(t, twoJobs(), plugIn(c.acts...))
		if err != nil || !result.BestRun().Schedule.Equal(c.want) {
			t.Fatalf("%s: %v, %+v", name, err, result)
		}
		waits := result.BestRun().Makespan > 6
		if remark := result.Remark(); waits != strings.HasSuffix(remark, "give the makespan 6.") {
			t.Errorf("%s: the remark is %q", name, remark)
		}
	}
}

func TestEachFailureIsExplained(t *testing.T) {
	for _, c := range []struct{ acts, want []string }{
		{[]string{"say=one", "complain=two", "fail"}, []string{"it failed (exit status 3)", "\n  one", "\n  two"}},
		{[]string{goodSeq, "complain=Traceback", "fail"}, []string{"it failed", "Traceback"}},
		{[]string{goodJSON, "fail"}, []string{"it failed"}},
		{[]string{`say=\e[31mred\e]0;title`}, []string{"wrote no _user.seq", "\n  red ]0;title"}},
		{[]string{"babble"}, []string{"printed more than 32 MB", "and so on"}},
		{[]string{"huge-seq"}, []string{"_user.seq has more than 32 MB"}},
		{[]string{"huge-seq", "hang"}, []string{"_user.seq has more than 32 MB"}},
		{[]string{"seq-folder"}, []string{"_user.seq is not a file"}},
		{[]string{"seq="}, []string{"_user.seq"}},
		{[]string{"seq=hello"}, []string{`"Schedule:"`}},
		{[]string{`seq=Schedule: s\nMachine: Wkc000\nOper: Job0\nOper: Job1`}, []string{"_user.seq", "Job000"}},
		{[]string{`seq=Schedule: s\nMachine: Wkc000\nOper: Job1\nOper: Job2`}, []string{"line 4", `no job "Job2"`}},
		{[]string{`say={"orders": [[1, 0], [0, 1]]}`}, []string{"orders", "J1 on M1"}},
		{[]string{`say={"orders": [[1, 2], [2, 1]]}`}, []string{"no job 2; they count from 0 to 1"}},
		{[]string{`say={"orders": [[0, 1]]}`}, []string{"1 lists for 2 machines"}},
		{[]string{`say={"orders": [["J1"]]}`}, []string{`"orders" has a JSON string`}},
		{[]string{`say={orders: 1}`}, []string{"not JSON"}},
		{[]string{`say={"starts": [[0, 3], [0, 4]]}`}, []string{"not feasible", "M2", `{"starts"`}},
		{[]string{`say={"starts": [[0, 4]]}`}, []string{"not feasible"}},
		{[]string{`say={"starts": [[0, null], [0, 4]]}`}, []string{"starts[0][1] is missing"}},
		{[]string{`say={"starts": [[0, 4.5], [0, 4]]}`}, []string{"multiples of 1"}},
		{[]string{`say={"starts": [[0, 1e30], [0, 4]]}`}, []string{"too large"}},
		{[]string{`say={"pieces": []}`}, []string{"pre-emptive"}},
	} {
		_, err := solve(t, twoJobs(), plugIn(c.acts...))
		wantError(t, err, c.want...)
		if text := err.Error(); len(text) > 3000 || strings.Contains(text, "\x1b") || strings.Contains(text, "bug") {
			t.Errorf("%v gives %.300q", c.acts, text)
		}
	}
}

func TestACrashSpoilsAWholeAnswer(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("a process that Windows kills has an ordinary status")
	}
	_, err := solve(t, twoJobs(), plugIn(goodSeq, "die", "hang"))
	wantError(t, err, "it crashed (signal: killed)")
}

func TestNoProcessIsLeft(t *testing.T) {
	for _, ending := range []string{"answer", "stop", "time"} {
		t.Run(ending, func(t *testing.T) {
			lock := filepath.Join(t.TempDir(), "lock")
			ctx, stop := context.WithCancel(t.Context())
			defer stop()
			switch ending {
			case "answer":
				must(solve(t, twoJobs(), plugIn("child="+lock, goodJSON)))
			case "stop":
				go func() { waitFor(lock + ".held"); stop() }()
				_, err := solveBy(ctx, t, twoJobs(), plugIn("say=thinking", "child="+lock, "hang"), Run)
				wantError(t, err, "it was stopped", "thinking")
				if !errors.Is(err, context.Canceled) {
					t.Error("the error does not tell a stop from a failure")
				}
			case "time":
				soon := func(ctx context.Context, in *instances.Instance, s solver.Settings) (solver.ProgramAnswer, error) {
					return runWithin(ctx, in, s, 500*time.Millisecond)
				}
				_, err := solveBy(ctx, t, twoJobs(), plugIn("child="+lock, "hang"), soon)
				wantError(t, err, "it had 60 s, and was ended 5 s after that")
			}
			patience, release := context.WithTimeout(t.Context(), time.Minute)
			defer release()
			held := flock.New(lock)
			defer held.Close()
			if free, _ := held.TryLockContext(patience, 5*time.Millisecond); !free {
				t.Error("the program's child is still there")
			}
		})
	}
}

func TestAPlugInIsToldWhyItGotNoFiles(t *testing.T) {
	linked, decimal, unequal, dated := twoJobs(), twoJobs(), twoJobs(), must(twoJobs().WithDueDates(1))
	linked.AddAfter(instances.Op{Job: 1}, instances.Op{Job: 0})
	decimal.Decimals = 1
	unequal.Jobs[0].Alternatives = [][]instances.Choice{{{Machine: 1, Duration: 9}}, nil}
	for why, in := range map[string]*instances.Instance{
		"precedence": linked, "decimals": decimal, "equally long": unequal,
		"kind open": must(twoJobs().As(instances.Open)), "objective lateness": dated,
	} {
		for _, act := range []string{"show=_user.job", goodSeq} {
			settings := plugIn(act)
			if in == dated {
				settings.Objective = instances.Lateness
			}
			_, err := solve(t, in, settings)
			wantError(t, err, "only as JSON", why)
		}
	}
}

func TestTheShopAsJSON(t *testing.T) {
	in := shoptest.Shop("é", []int64{0, 15}, []int64{instances.NoMachine, 20})
	in.Decimals, in.Jobs[0].Due = 1, new(int64(30))
	in.AddAfter(instances.Op{Job: 1}, instances.Op{Job: 0})
	input := filepath.Join(t.TempDir(), "input")
	run := must(solve(t, in, plugIn("copy-input="+input, `say={"orders": [[0]]}`))).BestRun()
	want := `{"name":"\u00e9","kind":"plain","objective":"makespan","seconds":60,` +
		`"machines":[{"name":"M1","release":0,"family":"","setups":[]}],"jobs":[` +
		`{"name":"J1","release":0,"due":3,"weight":1,"operations":[{"machine":0,"duration":1.5,` +
		`"choices":[{"machine":0,"duration":1.5}],"family":"","after":[]}]},` +
		`{"name":"J2","release":0,"due":null,"weight":1,"operations":[{"machine":null,"duration":2,` +
		`"choices":[{"machine":null,"duration":2}],"family":"","after":[{"job":0,"step":0}]}]}]}` + "\n"
	if diff := cmp.Diff(want, string(must(os.ReadFile(input)))); diff != "" || run.Makespan != 35 {
		t.Errorf("makespan %d\n%s", run.Makespan, diff)
	}
}

// answerLike spells a run's schedule as a program would.
func answerLike(in *instances.Instance, run solver.Run) []byte {
	var starts [][]float64
	for j, row := range run.Schedule {
		starts = append(starts, nil)
		for _, start := range row {
			starts[j] = append(starts[j], units(in, start))
		}
	}
	var pieces []jsonPiece
	for _, p := range run.Pieces {
		pieces = append(pieces, jsonPiece{&p.Job, p.Machine, new(units(in, p.Start)), new(units(in, p.End))})
	}
	return must(json.Marshal(map[string]any{"starts": starts, "machines": run.Machines, "pieces": pieces}))
}

func TestEveryKindOfShopComesBackAsGiven(t *testing.T) {
	chargers, _ := instances.Builtin("chargers")
	shops := []*instances.Instance{chargers, shoptest.Preemptive(1, 4, 1)}
	for seed := range uint64(6) {
		kind := []instances.Kind{instances.Open, instances.Permutation, instances.NoWait}[seed%3]
		shops = append(shops, shoptest.Small(seed, 7, shoptest.AllParts), shoptest.OfKind(seed, 6, kind))
	}
	t.Chdir(t.TempDir())
	for i, in := range shops {
		own, settings := solver.Paper.Settings(solver.SPT), plugIn("--show=answer.json")
		if in.Kind == instances.Preemptive {
			own.Method = solver.SRPT
		}
		if in == chargers {
			own.Method = solver.McNaughton
		}
		own.Objective = in.Objectives()[i%len(in.Objectives())]
		settings.Objective = own.Objective
		want := must(solver.Solve(t.Context(), in, own, solver.Options{})).BestRun()
		check(os.WriteFile("answer.json", answerLike(in, want), 0o600))
		got := must(solve(t, in, settings)).BestRun()
		want.Iterations, want.Trace = 1, nil
		if diff := cmp.Diff(want, got); diff != "" {
			t.Errorf("shop %d: %s", i, diff)
		}
	}
}

func TestOrdersForOtherKindsOfShop(t *testing.T) {
	flow := shoptest.Shop("flow", []int64{0, 1, 1, 5}, []int64{0, 1, 1, 1})
	single := shoptest.Shop("single", []int64{0, 2}, []int64{0, 1})
	for _, c := range []struct {
		in     *instances.Instance
		answer string
		want   solver.Schedule
	}{
		{must(flow.As(instances.NoWait)), `{"orders": [[0, 1], [0, 1]]}`, solver.Schedule{{0, 1}, {5, 6}}},
		{must(flow.As(instances.Permutation)), `{"orders": [[0, 1], [0, 1]]}`, solver.Schedule{{0, 1}, {1, 6}}},
		{must(single.As(instances.Preemptive)), `{"orders": [[1, 0]]}`, solver.Schedule{{1}, {0}}},
		{must(single.As(instances.Preemptive)), `{"starts": [[1], [0]]}`, solver.Schedule{{1}, {0}}},
	} {
		result, err := solve(t, c.in, plugIn("say="+c.answer))
		if err != nil || !result.BestRun().Schedule.Equal(c.want) {
			t.Errorf("%s, %s: %v, %+v", c.in.Kind, c.answer, err, result)
		}
	}
}

func TestSplit(t *testing.T) {
	for line, want := range map[string][]string{
		` python3  mine.py `:                        {"python3", "mine.py"},
		`C:\new\tools\a.exe \\server\b\`:            {`C:\new\tools\a.exe`, `\\server\b\`},
		`"C:\Program Files (x86)\a.exe" 'b "c"' ""`: {`C:\Program Files (x86)\a.exe`, `b "c"`, ""},
		"a $HOME `b` $(c d) * ';' #":                {"a", "$HOME", "`b`", "$(c", "d)", "*", ";", "#"},
		`a "b`:                                      nil, `a > b`: nil, `a; b`: nil, `a | b`: nil, `""`: nil,
	} {
		if got, err := split(line); !slices.Equal(got, want) || (err != nil) != (want == nil) {
			t.Errorf("%s gives %q, %v", line, got, err)
		}
	}
}

func TestACommandMeansTheUsersFiles(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("needs a symbolic link")
	}
	t.Chdir(t.TempDir())
	check(errors.Join(os.Symlink(must(os.Executable()), "mine"), os.Mkdir("fast", 0o700), os.WriteFile("a.py", nil, 0o600)))
	home := must(os.Getwd())
	got := must(parseCommand("./mine a.py fast ./fast --in=a.py 3")).words
	want := []string{home + "/mine", home + "/a.py", "fast", home + "/fast", "--in=" + home + "/a.py", "3"}
	if !slices.Equal(got, want) {
		t.Errorf("got %q", got)
	}
	for line, want := range map[string]string{
		"mine": "write ./mine", "./a.py": "not executable", "./fast": "is a folder",
		"./yours": "there is no ./yours in " + home, "no-such-program x": "not installed",
	} {
		settings := plugIn()
		settings.Program = line
		_, err := solve(t, twoJobs(), settings)
		wantError(t, err, want)
	}
}

func TestTheExampleIsMostWorkRemaining(t *testing.T) {
	if _, err := exec.LookPath("python3"); err != nil {
		if os.Getenv("CI") != "" {
			t.Fatal("CI needs python3")
		}
		fmt.Fprintf(os.Stderr, "SKIPPED %s: python3 is absent\n", t.Name())
		t.SkipNow()
	}
	t.Chdir("../../../examples")
	in, _ := instances.Builtin("ta01")
	settings := plugIn()
	settings.Program = "python3 rule.py"
	want := must(solver.Solve(t.Context(), in, solver.Paper.Settings(solver.MWKR), solver.Options{})).BestRun()
	if got := must(solve(t, in, settings)).BestRun(); !got.Schedule.Equal(want.Schedule) {
		t.Errorf("the makespan is %d, and MWKR's is %d", got.Makespan, want.Makespan)
	}
	settings.Program = "python3 misspelt.py"
	_, err := solve(t, in, settings)
	wantError(t, err, "there is no misspelt.py in ")
}
