//go:build realwindow

package realwindow

import (
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"shoplab/app/internal/labtest"
	"shoplab/app/internal/watch"
	"shoplab/viz"
)

// asLesson has a step for each stop of a tour.
func asLesson(stops []labtest.Stop) string {
	const step = "\n## %d\n```setup\ninstance: %s\nas: %s\nobjective: %s\nmethod: %s\ntime: 0.3\n```\nLook round.\n"
	var text strings.Builder
	text.WriteString("# Tour\n")
	for i, stop := range stops {
		fmt.Fprintf(&text, step, i+1, stop.Shop, stop.Kind, stop.Objective, stop.Method)
	}
	return text.String()
}

// BenchmarkSoak uses the window for 2 minutes on ft10, and then takes the tour. It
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
	for minute < 2 {
		do(withSliders)
	}

	stops := labtest.Tour(b)
	d.openLesson(asLesson(stops))
	for i, stop := range stops {
		d.Await("the step's result", func(r report) bool { return r.Instance == stop.Shop && !r.Stale })
		if i == 0 || stop.Shop != stops[i-1].Shop || stop.Method.Breeds() || stop.Method.Proves() {
			d.visitPages()
		}
		do(anywhere)
		d.key("Next")
	}
	d.checkSeen(viz.DueDates, viz.Assignments, viz.Closing, viz.Tree, viz.Population, viz.Parents, viz.BuildingBlocks,
		viz.Agreement, viz.SearchMap, viz.Network, viz.Levels, viz.Model, viz.Working, viz.League)
}

// visitPages goes round the charts of each tab.
func (d *desk) visitPages() {
	const tabs, mostPages = 8, 8
	for tab := range tabs {
		d.key(fmt.Sprint(tab + 1))
		var seen []viz.Chart
		for range mostPages {
			time.Sleep(200 * time.Millisecond)
			chart := d.Await("the page", func(report) bool { return true }).Chart
			if slices.Contains(seen, chart) {
				break
			}
			seen = append(seen, chart)
			d.key("c")
		}
	}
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
