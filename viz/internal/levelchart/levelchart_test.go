package levelchart

import (
	"image"
	"strings"
	"testing"

	"shoplab/instances"
	"shoplab/internal/levels"
	"shoplab/internal/shoptest"
	"shoplab/solver"
	"shoplab/viz/internal/charttest"
	"shoplab/viz/internal/drawing"
	"shoplab/viz/internal/kit"
	"shoplab/viz/internal/scene"
	"shoplab/viz/internal/surface"
)

func TestATreeStandsInItsLevels(t *testing.T) {
	s := charttest.Solved(t, charttest.Shop(t, "clockmaker"), charttest.Quick(solver.Hu))
	d := charttest.WantWords(t, Chart, s, drawing.View{}, "Level 5", "Blanks", "from 4")
	for _, node := range d.Hits.Operations {
		for _, before := range d.In.After(node.Op) {
			if d.Hits.Operations[before.Job].Box.Right >= node.Box.Left {
				t.Errorf("%s is not left of %s", d.In.JobName(before.Job), d.In.JobName(node.Op.Job))
			}
		}
	}
	early := charttest.WantWords(t, Chart, charttest.Replayed(t, s, 0.2), drawing.View{}, "This level")
	if words := charttest.Words(early.Labels); strings.Contains(words, "from 0") {
		t.Errorf("a job starts before the levels are known: %s", words)
	}
}

// inkBehindABox draws only the arrows, and returns a job in whose place there is some of one.
func inkBehindABox(in *instances.Instance) (job int, found bool) {
	picture := image.NewRGBA(image.Rect(0, 0, 640, 420))
	canvas, finish := surface.NewRaster(picture, 1)
	var c chart
	arrowsOnly := drawing.Painter{Lacks: lacksLevels, Draw: func(d *drawing.Drawing) {
		c = chart{Drawing: d, level: levels.Of(d.In)}
		c.drawArrows()
	}}
	arrowsOnly.Paint(kit.NewSheet(canvas, false, false), "", scene.Scene{Instance: in}, drawing.View{Bare: true})
	finish()
	for job := range in.Jobs {
		box := c.jobBox(job).Inset(2, 1)
		for x := int(box.Left); x < int(box.Right); x++ {
			for y := int(box.Top); y < int(box.Bottom); y++ {
				if picture.RGBAAt(x, y).R < 200 {
					return job, true
				}
			}
		}
	}
	return 0, false
}

func TestNoArrowPassesBehindABox(t *testing.T) {
	six := shoptest.Shop("six", []int64{0, 2}, []int64{0, 3}, []int64{0, 4}, []int64{0, 3}, []int64{0, 2}, []int64{0, 1})
	for job, after := range map[int][]instances.Op{1: {{Job: 0}}, 2: {{Job: 0}}, 4: {{Job: 3}}, 5: {{Job: 1}, {Job: 3}}} {
		six.Jobs[job].After = [][]instances.Op{after}
	}
	shops := []*instances.Instance{six}
	for seed := range uint64(12) {
		shops = append(shops, charttest.Must(instances.Generate(instances.Recipe{
			Jobs: 8 + 2*int(seed), Machines: 1, MinDuration: 1, MaxDuration: 9, Seed: seed,
			Precedence: instances.Structures()[int(seed)%len(instances.Structures())],
		})))
	}
	for _, in := range shops {
		if job, found := inkBehindABox(in); found {
			t.Errorf("%s: an arrow passes behind %s", in.Name, in.JobName(job))
		}
	}
}
