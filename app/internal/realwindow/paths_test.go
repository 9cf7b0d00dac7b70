//go:build realwindow

package realwindow

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"shoplab/app/internal/lab/stage"
	"shoplab/app/internal/watch"
	"shoplab/app/internal/window"
	"shoplab/internal/shareddata"
	"shoplab/viz"
)

type report = window.Report

func (d *desk) showChart(key string, chart viz.Chart) {
	d.Helper()
	d.key(key)
	d.Await(string(chart), func(r report) bool { return r.Chart == chart })
}

func (d *desk) awaitMode(mode stage.Mode) report {
	d.Helper()
	return d.Await("a mode", func(r report) bool { return r.Mode == mode })
}

// hover moves along the chart until the hover box has some words.
func (d *desk) hover(words string, down float64) {
	d.Helper()
	across := 0.1
	d.Poll("a hover box with "+words, func() bool {
		across += 0.013
		if across > 0.9 {
			across, down = 0.1, down+0.03
		}
		d.point("chart", across, down)
		time.Sleep(50 * time.Millisecond)
		return strings.Contains(d.Last().Hover, words)
	})
}

func TestMainJob(t *testing.T) {
	d := newDesk(t, "1280x720")
	d.start()
	if r := d.Last(); r.Instance != "ta01" || !strings.HasPrefix(r.Headline, "Makespan") {
		t.Errorf("the window opens on %+v", r)
	}
	d.click("Open…")
	d.answer("Open File", shareddata.Path(t, "jobshop1.txt"))
	d.choose("ft10")
	d.click("Live")
	d.clickAt("start-t", 0.3)
	d.Await("the chart to say that it is stale", func(r report) bool { return r.Stale })
	d.click("Run")
	solved := d.Await("both phases", func(r report) bool { return !r.Stale && r.Fresh })
	d.hover("slack", 0.4)

	for key, chart := range []viz.Chart{viz.Gantt, viz.Graph, viz.Convergence} {
		d.showChart(string(rune('1'+key)), chart)
		d.key("ctrl+e")
		d.Await("the export dialog", func(r report) bool { return r.Dialog == "Export" })
		d.key("Return")
		path := filepath.Join(d.dir, "my-"+string(chart))
		d.answer("Save File", path)
		d.Await("the file", func(r report) bool { return r.Message == "Saved "+path+".png" })
		watch.CheckExport(t, path+".png", d.run(program, "show", path+".png", "--json"), solved.Headline)
	}
	d.key("ctrl+q")
	if err := d.app.Wait(); err != nil {
		t.Errorf("Ctrl+Q: %v", err)
	}
	d.run(program, "info", "la21") // what was opened works by name
	d.start()
	if r := d.Last(); r.Instance != "ft10" || r.Settings != solved.Settings {
		t.Errorf("the next start shows %+v", r)
	}
}

func TestAChangeSaysWhatItDidAndCanBeUndone(t *testing.T) {
	d := onFT10(t)
	paper := d.Last()
	d.clickAt("cooling", 0.1)
	d.Await("the effect", func(r report) bool {
		return strings.HasPrefix(r.Effect, "Cooling 0.95 → ") && strings.Contains(r.Effect, " worse, on ")
	})
	d.key("ctrl+z")
	back := d.Await("the way back", func(r report) bool { return strings.Contains(r.Effect, "0.95: phase 2's mean is ") })
	if back.Settings != paper.Settings || back.Headline != paper.Headline {
		t.Errorf("undo gives %q under %s", back.Headline, back.Settings)
	}
	d.clickAt("penalty-scale", 0.8)
	d.Await("phase 2's best", func(r report) bool { return strings.Contains(r.Headline, "phase 2's best") })
	d.key("Escape")
	d.Await("the ghost to go", func(r report) bool { return r.Effect == "" })
}

func TestTheFolderChooserOpensWhereTheLastDialogEnded(t *testing.T) {
	d := newDesk(t, "1280x720")
	d.start("bakery")
	d.Await("bakery", func(r report) bool { return r.Instance == "bakery" && r.Fresh })
	d.key("ctrl+s")
	d.answer("Save File", filepath.Join(d.dir, "work.shoplab"))
	d.key("ctrl+e")
	d.Await("the export dialog", func(r report) bool { return r.Dialog == "Export" })
	d.key("Tab", "Right", "Return") // "All charts" follows the chart in sight
	d.awaitWindow("^Export into a folder$")
	d.Poll("the charts", func() bool {
		time.Sleep(time.Second)
		d.key("alt+c")
		_, err := os.Stat(filepath.Join(d.dir, "bakery-gantt.png"))
		return err == nil
	})
}

func TestEveryTab(t *testing.T) {
	d := newDesk(t, "1280x720")
	d.start("workshop")
	d.Await("workshop", func(r report) bool { return r.Instance == "workshop" && r.Fresh })

	d.click("Replay")
	painted := d.awaitMode(stage.Replaying).Painted
	d.key("Right")
	d.Await("the next frame", func(r report) bool { return r.Painted > painted })
	d.click("Done")
	d.click("By hand")
	d.click("Random schedule")
	d.awaitMode(stage.ByHand)
	d.key("period", "ctrl+period")
	d.Await("a move or its refusal", func(r report) bool { return r.Message != "" })
	d.click("Done")

	d.showChart("2", viz.Graph)
	d.click("Longest path")
	d.click("Next node")
	d.Await("the second node", func(r report) bool { return strings.Contains(r.Headline, "node 2 of 29") })
	d.click("Done")

	d.showChart("3", viz.Convergence)
	d.hover("teration", 0.3)
	d.run("xdotool", "click", "1")
	d.awaitMode(stage.Replaying)
	d.click("Done")

	d.showChart("4", viz.Agreement)
	d.showChart("c", viz.SearchMap)
	d.showChart("c", viz.Precedence)
	d.hover("before", 0.3)
	for _, chart := range []viz.Chart{viz.Thresholds, viz.BestFour, viz.Hypotheses} {
		d.showChart("c", chart)
	}

	d.showChart("5", viz.Compare)
	d.click("SA against SA+C")
	d.Await("two pins", func(r report) bool { return r.Pins == 2 })
	d.click("Remove")
	d.Await("one pin", func(r report) bool { return r.Pins == 1 })

	d.showChart("6", viz.Sweep)
	d.click("Sweep")
	d.hover("(DPC) penalty", 0.4)
	d.run("xdotool", "click", "1")
	d.Await("the point's settings", func(r report) bool { return strings.Contains(r.Message, "that point's settings") })
}

func TestPresentingFillsTheScreenAndGivesTheWindowBack(t *testing.T) {
	d := newDesk(t, "1600x900")
	d.start()
	// No window manager trims it on Windows, so it must not be larger than was asked for.
	if geometry := d.run("xdotool", "getwindowgeometry", d.id); !strings.HasSuffix(geometry, "1278x690") {
		t.Errorf("the window opens as %s", geometry)
	}
	chart := d.Last().Places["chart"]
	d.key("F11")
	d.Await("a wider chart", func(r report) bool { return r.Places["chart"][2] > 1500 })
	d.key("F11")
	d.Await("the chart as it was", func(r report) bool { return r.Places["chart"] == chart })
}

func TestKeysThatComeBeforeADialogIsPaintedReachIt(t *testing.T) {
	d := newDesk(t, "1280x720")
	d.start()
	d.run("xdotool", "key", "--delay", "0", "ctrl+i", "Escape", "2")
	d.Await("the graph", func(r report) bool { return r.Chart == viz.Graph && r.Dialog == "" })
}

func TestAKillLosesNothing(t *testing.T) {
	d := newDesk(t, "1280x720")
	d.start("bakery")
	d.Await("bakery", func(r report) bool { return r.Instance == "bakery" && r.Fresh })
	d.click("Pin")
	d.Poll("the autosave", func() bool {
		saved, _ := os.ReadFile(filepath.Join(d.dir, "home", "work", "last-1.shoplab"))
		return strings.Contains(string(saved), "SA+C, Paper")
	})
	_ = d.app.Process.Kill()
	_ = d.app.Wait()
	d.start()
	if r := d.Last(); r.Instance != "bakery" || r.Pins != 1 {
		t.Errorf("after the kill: %+v", r)
	}
}

func TestHoverAtDoubleScale(t *testing.T) {
	d := newDesk(t, "2560x1440", "FYNE_SCALE=2")
	d.start("bakery")
	d.Await("bakery", func(r report) bool { return r.Instance == "bakery" && r.Fresh })
	for machine, down := range map[string]float64{"Mixer": 0.22, "Oven": 0.7} {
		d.point("chart", 0.5, 0.5)
		d.hover(" on "+machine+"\nDuration", down)
	}
}

func TestWithoutAScreenItSaysWhatStillWorks(t *testing.T) {
	d := newDesk(t, "640x480")
	withoutGL := d.command("Xvfb", "-displayfd", "1", "-extension", "GLX")
	number, _ := d.background(withoutGL).ReadString('\n')
	for display, want := range map[string]string{"": "no display", ":" + strings.TrimSpace(number): "no OpenGL"} {
		cmd := d.command(program)
		cmd.Env = append(cmd.Env, "DISPLAY="+display, "LANG=C")
		output, _ := cmd.CombinedOutput()
		if text := string(output); cmd.ProcessState.ExitCode() != 1 || strings.Count(text, "\n") != 1 ||
			!strings.Contains(text, want) || !strings.Contains(text, "shoplab solve") {
			t.Errorf("DISPLAY=%s: exit %d, %s", display, cmd.ProcessState.ExitCode(), text)
		}
	}
}
