//go:build realwindow

package realwindow

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"shoplab/app/internal/lab/stage"
	"shoplab/viz"
)

// TestPictures takes the manual's screenshots, from built-in instances alone.
func TestPictures(t *testing.T) {
	dir := os.Getenv("SHOPLAB_PICTURES")
	if dir == "" {
		t.Skip("make pictures runs this")
	}
	d := newDesk(t, "1280x720")
	take := func(name string) {
		d.run("xdotool", "mousemove", "--window", d.id, "1040", "45")
		time.Sleep(time.Second)
		d.Await("rest", func(report) bool { return true })
		d.run("import", "-window", d.id, "-strip", "-depth", "8", "PNG24:"+filepath.Join(dir, name+".png"))
	}
	d.start()
	take("window")
	d.animateSlider(filepath.Join(dir, "slider.gif"))
	d = newDesk(t, "1280x720")
	d.start()
	d.showChart("3", viz.Convergence)
	d.clickAt("cooling", 0.15)
	d.Await("the effect", func(r report) bool { return strings.Contains(r.Effect, "mean") })
	d.click("Fill in")
	d.Await("the trail", func(report) bool { return true })
	take("change")
	d.click("Reset")
	d.Await("the preset", func(r report) bool { return strings.Contains(r.Effect, "→ 0.95: ") })
	d.key("Escape", "0")
	d.showChart("4", viz.Agreement)
	take("commonalities")
	d.showChart("5", viz.Compare)
	d.click("SA against SA+C")
	d.Await("two pins", func(r report) bool { return r.Pins == 2 })
	take("compare")

	d.key("1", "ctrl+i")
	d.choose("workshop")
	d.click("Swaps")
	take("swaps")
	d.click("Swaps")
	d.click("Side by side")
	d.click("Replay")
	d.awaitMode(stage.Replaying)
	d.key("n")
	take("replay")

	for _, picture := range []struct{ name, instance, setup string }{
		{"due-dates", "orders", "objective: weighted-tardiness\nmethod: atc"},
		{"tree", "bakery", "method: branch\nchart: tree"},
	} {
		d.openLesson("# Picture\n## Step\n```setup\ninstance: " + picture.instance + "\n" + picture.setup + "\n```\nLook.\n")
		d.key("ctrl+i") // choosing the shop ends the lesson and keeps its settings
		d.Await("the list of instances", func(r report) bool { return r.Dialog != "" })
		d.write(picture.instance)
		d.key("Return")
		d.Await("the list to close", func(r report) bool { return r.Dialog == "" })
		take(picture.name)
	}
}

// animateSlider records the window at rest after each of a few moves of Cooling.
func (d *desk) animateSlider(path string) {
	d.showChart("3", viz.Convergence)
	arguments := []string{"-delay", "200", "-loop", "0"}
	take := func() {
		time.Sleep(time.Second)
		d.Await("rest", func(report) bool { return true })
		frame := filepath.Join(d.dir, fmt.Sprintf("frame%d.png", len(arguments)))
		d.run("import", "-window", d.id, frame)
		arguments = append(arguments, frame)
	}
	take()
	for _, position := range []float64{0.29, 0.21, 0.13, 0.05} {
		before := d.Last().Settings
		d.clickAt("cooling", position)
		d.Await("the effect", func(r report) bool { return r.Settings != before && strings.Contains(r.Effect, "mean") })
		take()
	}
	d.run("convert", append(arguments, "+repage", "+dither", "-layers", "Optimize", path)...)
}
