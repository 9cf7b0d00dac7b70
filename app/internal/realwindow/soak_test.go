//go:build realwindow

package realwindow

import (
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"shoplab/app/internal/watch"
	"shoplab/instances"
	"shoplab/solver"
	"shoplab/viz"
)

// tour is a lesson with a step for every kind of shop and each method that suits
// it. The objectives take turns.
func tour() (markdown string, steps int) {
	var text strings.Builder
	text.WriteString("# Tour\n")
	names := []string{"orders", "joinery", "garage", "dyeworks", "laundry", "tills", "cannery", "printshop"}
	for _, name := range names {
		in, _ := instances.Builtin(name)
		objectives := in.Objectives()
		for _, method := range solver.AllMethods() {
			chart := viz.Gantt
			if method == solver.SAC && in.Parts().Choices {
				chart = viz.Assignments // few steps have it, so it is not left to chance
			}
			for turn := range objectives {
				if objective := objectives[(steps+turn)%len(objectives)]; method.Useful(in, objective) {
					steps++
					fmt.Fprintf(&text,
						"\n## %d\n```setup\ninstance: %s\nobjective: %s\nmethod: %s\nchart: %s\ntime: 0.3\n```\n"+
							"Look round.\n",
						steps, name, objective, method, chart)
					break
				}
			}
		}
	}
	return text.String(), steps
}

// BenchmarkSoak uses the window for 3 minutes on ft10, and then takes the tour. It
// prints the program's memory each minute, and fails if it never saw some chart.
func BenchmarkSoak(b *testing.B) {
	d, rng := onFT10(b), rand.New(rand.NewPCG(1, 1))
	anywhere := []func(){
		func() { d.key(fmt.Sprint(1+rng.IntN(8)), "c") },
		func() { d.key("bracketright", "s") },
		func() { d.key("1", "space", "Up"); time.Sleep(2 * time.Second); d.key("space") },
		func() { d.key("1", "h", "period", "ctrl+period", "m", "ctrl+z", "Escape") },
		func() { d.key("ctrl+i", "Down", "Escape") },
		func() { d.key("1", "ctrl+e", "Escape") },
		func() { d.key("2", "plus", "Left", "0") },
		func() { d.key("k", "l") },
		func() { d.key("1"); d.point("chart", rng.Float64(), rng.Float64()) },
	}
	withSliders := append([]func(){
		func() { d.clickAt("start-t", rng.Float64()) },
		func() { d.clickAt("dpc-penalty", rng.Float64()) },
		func() { d.clickAt("penalty-scale", rng.Float64()); d.key("ctrl+z") },
	}, anywhere...)
	start, minute := time.Now(), 0
	do := func(actions []func()) {
		actions[rng.IntN(len(actions))]()
		time.Sleep(300 * time.Millisecond)
		if time.Since(start) > time.Duration(minute+1)*time.Minute {
			minute++
			_, megabytes := watch.Usage(d, d.app.Process.Pid)
			fmt.Printf("minute %2d: %4.0f MB, %d pictures, %s\n",
				minute, megabytes, d.Last().Painted, d.Last().Instance)
		}
	}
	for minute < 3 {
		do(withSliders)
	}

	markdown, steps := tour()
	d.openLesson(markdown)
	for step := range steps {
		d.Await("the step's result", func(r report) bool { return r.Instance != "ft10" && !r.Stale })
		time.Sleep(300 * time.Millisecond)
		for _, tab := range []int{1 + step%6, 3, 7, 8} {
			d.key(fmt.Sprint(tab))
			do([]func(){func() { d.key("c") }})
		}
		do(anywhere)
		d.key("Next")
	}
	d.checkSeen(viz.DueDates, viz.Assignments, viz.Closing, viz.Tree, viz.Population, viz.Parents, viz.BuildingBlocks)
}

func (d *desk) openLesson(markdown string) {
	path := filepath.Join(d.dir, "lesson.md")
	if err := os.WriteFile(path, []byte(markdown), 0o600); err != nil {
		d.Fatal(err)
	}
	d.key("ctrl+o")
	d.answer("Open File", path)
}

func (d *desk) checkSeen(charts ...viz.Chart) {
	seen := map[viz.Chart]bool{}
	for _, r := range d.Reports() {
		seen[r.Chart] = true
	}
	for _, chart := range charts {
		if !seen[chart] {
			d.Errorf("the chart %s was never on screen", chart)
		}
	}
}
