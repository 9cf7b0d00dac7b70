//go:build unix

package cli

import (
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"shoplab/app/internal/labfile"
	"shoplab/internal/storage"
	"shoplab/solver"
	"shoplab/viz"
)

// plantProgram writes a shop, and a program for it that leaves a marker. It waits, so
// that its makespan is 12 where 6 would do. ran reports and clears the marker.
func plantProgram(t *testing.T) (ran func() bool) {
	scratch(t)
	marker := must(filepath.Abs("marker"))
	write(t, "two.txt", "2 2\n0 3 1 2\n1 4 0 1\n")
	write(t, "mine.sh", "echo \"$@\" > '"+marker+"'\necho '{\"starts\": [[0, 10], [0, 4]]}'\n")
	return func() bool { return os.Remove(marker) == nil }
}

func TestOnlyACommandLineStartsAProgram(t *testing.T) {
	ran := plantProgram(t)
	const own = `method=program program="sh mine.sh"`
	flags := []string{"--method", "program", "--program", "sh mine.sh"}
	for _, c := range []struct {
		line, chart string
		more        []string
	}{
		{"solve two.txt", "gantt", flags},
		{"solve two.txt --method sa --runs 2", "runs", []string{"--before", own}},
		{"compare two.txt --pin method=spt", "compare", []string{"--pin", own}},
		{"compare two.txt --methods spt,program", "methods", flags[2:]},
		{"sweep two.txt --over time=1:2:2 --seeds 1", "sweep", flags},
		{"repeat two.txt --method spt --seeds 2", "compare", []string{"--against", own}},
		{"table two.txt", "table2", flags},
	} {
		t.Run(c.line, func(t *testing.T) {
			folder := t.TempDir()
			saved, picture := filepath.Join(folder, "a.shoplab"), filepath.Join(folder, c.chart+".png")
			first := succeed(t, c.line+" --size 500x300 --chart "+c.chart, append(c.more, "--charts", folder, "--save", saved)...)
			if !ran() {
				t.Fatal("the program did not run")
			}
			for _, file := range []string{saved, picture} {
				shown := succeed(t, "show --chart "+c.chart, file, "--charts", t.TempDir())
				if ran() {
					t.Errorf("%s started the program", file)
				}
				if !strings.Contains(shown.out, "sh mine.sh") || !strings.Contains(shown.out, "12") || strings.Contains(shown.err, "Note") {
					t.Errorf("%s shows\n%s%s\nafter\n%s", file, shown.out, shown.err, first.out)
				}
			}
		})
	}
}

func TestAStoredProgramKeepsItsIdleTimeAndDoesNotSolveAgain(t *testing.T) {
	ran := plantProgram(t)
	out := succeed(t, "solve two.txt --method program --save a.shoplab --program", "sh mine.sh").out
	if !ran() || !strings.Contains(out, "Makespan 12") || !strings.Contains(out, "give the makespan 6") {
		t.Fatal(out)
	}
	lab := must(labfile.Load(storage.Disk(), "a.shoplab"))
	lab.View.Chart = viz.Gantt
	if scene := must(lab.Scene(t.Context())); !scene.Given.Equal(solver.Schedule{{0, 10}, {0, 4}}) {
		t.Errorf("the chart has %v", scene.Given)
	}
	_, err := solver.Solve(t.Context(), lab.Instance, lab.Settings, solver.Options{Reuse: lab.Result})
	if !errors.Is(err, solver.ErrProgramNotAllowed) || ran() {
		t.Errorf("solving the file's settings gives %v", err)
	}
}

func TestAProgramsSeconds(t *testing.T) {
	plantProgram(t)
	for line, want := range map[string]string{
		"solve two.txt --method program":             "1 60\n",
		"solve two.txt --method program --time 0.01": "1 1\n",
		"compare two.txt":                            "1 60\n",
		"compare two.txt --time 10":                  "1 10\n",
	} {
		succeed(t, line, "--program", "sh mine.sh")
		if got := string(must(os.ReadFile("marker"))); got != want {
			t.Errorf("%s: the arguments are %q", line, got)
		}
	}
}

func TestCtrlCEndsAProgram(t *testing.T) {
	ran := plantProgram(t)
	write(t, "slow.sh", "echo thinking\nsh '"+must(filepath.Abs("mine.sh"))+"' > answer\nsleep 600\n")
	for line, want := range map[string]string{
		"solve two.txt --method program":                        "it was stopped",
		"compare two.txt --methods spt,program":                 "Stopped early",
		"compare two.txt --pin method=spt --pin method=program": "Stopped early",
	} {
		var out strings.Builder
		folder := t.TempDir()
		command := exec.CommandContext(t.Context(), must(os.Executable()), append(strings.Fields(line), "--program", "sh slow.sh")...)
		command.Env, command.Stderr = append(os.Environ(), asProgram+"=1", "TMPDIR="+folder), &out
		if err := command.Start(); err != nil {
			t.Fatal(err)
		}
		ended := make(chan struct{}, 1)
		go func() {
			_ = command.Wait() // the output tells
			ended <- struct{}{}
		}()
		for !ran() && len(ended) == 0 {
			time.Sleep(5 * time.Millisecond)
		}
		_ = command.Process.Signal(os.Interrupt) // it may have ended
		<-ended
		if left := must(os.ReadDir(folder)); !strings.Contains(out.String(), want) || len(left) > 0 {
			t.Errorf("%s leaves %v, and says: %s", line, left, &out)
		}
	}
}
