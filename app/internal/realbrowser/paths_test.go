//go:build realbrowser

package realbrowser

import (
	"image"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/chromedp/cdproto/page"
	"github.com/chromedp/chromedp"

	"shoplab/app/internal/watch"
	"shoplab/internal/shareddata"
	"shoplab/viz"
)

func TestMainJob(t *testing.T) {
	library, h := shareddata.Path(t, "jobshop1.txt"), newHost(t)
	lecturer := newChromium(t, h)
	tab := lecturer.newLaptop()
	if r := tab.begin(); r.Instance != "ta01" || !strings.HasPrefix(r.Headline, "Makespan") {
		t.Errorf("the window opens on %+v", r)
	}
	tab.click("Open…")
	tab.pick(library)
	paper := tab.choose("ft10")

	tab.click("Live") // off, since it runs only what is quick on this machine
	tab.clickAt("start-t", 0.3)
	tab.Await("the slider", func(r report) bool { return r.Settings != paper.Settings && r.Stale })
	solved := tab.solve()
	tab.seeCharts(viz.Gantt, viz.Graph, viz.Convergence)

	picture := tab.export()
	watch.CheckExport(t, picture, showOnDesktop(t, picture), solved.Headline)
	link := tab.copyLink()
	if !strings.HasPrefix(link, h.address+"#") {
		t.Fatalf("the link is %.100s", link)
	}

	tab.reload()
	checkSame(t, "a reload", tab.Await("the last work", isSolved), solved)

	// Each tab has its own work, and all have the library.
	second := lecturer.newLaptop()
	if r := second.begin(); r.Instance != "ta01" {
		t.Errorf("a second tab opens on %s", r.Instance)
	}
	second.write("I")
	second.choose("ft06")

	student := newChromium(t, h).newLaptop()
	student.visit(link)
	followed := student.Await("the link's instance", func(r report) bool { return r.Instance == "ft10" })
	if followed.Stale { // this machine is too slow to run it unasked
		followed = student.solve()
	}
	checkSame(t, "the link", followed, solved)
}

// checkSame expects the last of the three charts.
func checkSame(t *testing.T, cause string, got, want report) {
	t.Helper()
	sameExperiment := got.Instance == want.Instance && got.Settings == want.Settings
	if !sameExperiment || got.Headline != want.Headline || got.Chart != viz.Convergence {
		t.Errorf("%s gives\n%+v, after\n%+v", cause, got, want)
	}
}

// showOnDesktop returns what the desktop program prints for a file.
func showOnDesktop(t *testing.T, path string) string {
	show := exec.Command("go", "run", "shoplab", "show", path, "--json")
	show.Env = append(os.Environ(), "SHOPLAB_HOME="+t.TempDir())
	output, err := show.CombinedOutput()
	if err != nil {
		t.Fatalf("show: %v\n%s", err, output)
	}
	return string(output)
}

// seeCharts goes through the first tabs, and waits until the screen has a picture for each that is like no other.
func (t *tab) seeCharts(charts ...viz.Chart) {
	t.Helper()
	path := filepath.Join(t.TempDir(), "screen.png")
	var seen []image.Image
	for i, chart := range charts {
		t.write(strconv.Itoa(i + 1))
		t.Await(string(chart), func(r report) bool { return r.Chart == chart })
		var area image.Rectangle
		area.Min.X, area.Min.Y = t.Locate("chart", 0, 0)
		area.Max.X, area.Max.Y = t.Locate("chart", 1, 1)
		var screen image.Image
		t.Poll("the pixels of "+string(chart), func() bool {
			t.screenshot(path)
			screen = watch.ReadPNG(t, path)
			isAlike := func(other image.Image) bool {
				return watch.Share(area, func(x, y int) bool { return screen.At(x, y) != other.At(x, y) }) < 0.05
			}
			return watch.HasChart(screen, area) && !slices.ContainsFunc(seen, isAlike)
		})
		seen = append(seen, screen)
	}
}

func TestOnATabletADropASliderAndStop(t *testing.T) {
	large, h := shareddata.Path(t, "benchmarks", "ta31"), newHost(t)
	tab := newChromium(t, h).newTablet()
	tab.begin()
	tab.drop(large)
	tab.Poll("ta31", func() bool { return tab.Last().Instance == "ta31" })

	// Steps so long take many minutes, and so wait for Run.
	tab.swipe("step", 0.5, 0.9)
	longSteps := regexp.MustCompile(`step \d{5}`)
	tab.Await("the slider", func(r report) bool { return longSteps.MatchString(r.Settings) })
	tab.tap("Run")
	tab.tap("Stop")
	tab.Await("the end of the solve", func(r report) bool { return !isWorking(r) })
}

func TestWithoutWebGLThePageSaysSo(t *testing.T) {
	h := newHost(t)
	tab := newChromium(t, h, chromedp.Flag("disable-3d-apis", true)).newLaptop()
	tab.do(chromedp.Navigate(h.address))
	tab.Poll("the message", func() bool {
		return strings.Contains(evaluate[string](tab, "document.body.innerText"), "needs WebGL")
	})
}

func TestWithStorageForbiddenTheWindowStillSolves(t *testing.T) {
	h := newHost(t)
	tab := newChromium(t, h).newLaptop()
	tab.forbidsStorage = true
	call(tab, page.AddScriptToEvaluateOnNewDocument, page.AddScriptToEvaluateOnNewDocumentParams{Source: `
		for (const name of ["indexedDB", "localStorage", "sessionStorage"]) {
			Object.defineProperty(window, name, { get() { throw new DOMException("", "SecurityError") } });
		}`})
	if first := tab.begin(); !strings.HasPrefix(first.Headline, "Makespan") {
		t.Errorf("the headline is %q", first.Headline)
	}
}
