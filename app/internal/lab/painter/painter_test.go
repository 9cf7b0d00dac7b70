package painter

import (
	"testing"

	"shoplab/app/internal/labfile"
	"shoplab/app/internal/labtest"
	"shoplab/solver"
	"shoplab/viz"
)

type oneResult struct{ result *solver.Result }

func (s oneResult) Snapshot(chart viz.Chart) labfile.Snapshot { return s.Pictured(chart).Snapshot() }

func (s oneResult) Pictured(chart viz.Chart) *labfile.Lab {
	doc := labfile.Of(s.result)
	doc.View.Chart = chart
	return doc
}

func TestADragSkipsToTheNewestWish(t *testing.T) {
	b := labtest.NewBench(t, "bakery")
	p := New(b.Tasks, oneResult{b.Solve(labtest.ShortRuns())})
	for width := 300; width <= 400; width++ {
		p.Want(viz.Gantt, viz.Size{Width: width, Height: 200})
	}
	b.Settle()
	for range 2 {
		b.Do(func() { p.Want(viz.Gantt, viz.Size{Width: 400, Height: 200}) })
	}
	picture, err := p.Picture()
	if err != nil || p.Drawn() != 2 || !p.Current() || picture.Image.Bounds().Dx() != 400 {
		t.Errorf("%d pictures; current %v (%v)", p.Drawn(), p.Current(), err)
	}
}
