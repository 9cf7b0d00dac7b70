package display

import (
	"testing"

	"shoplab/app/internal/labtest"
	"shoplab/viz"
)

func TestAPageOfNoUseGivesWay(t *testing.T) {
	useful := true
	occasional := func(chart viz.Chart) *Page { return &Page{Chart: chart, Useful: func() bool { return useful }} }
	d := New(labtest.NewBench(t, "bakery").Core)
	d.SetTabs([]*Tab{
		{Pages: []*Page{{Chart: viz.Gantt}, occasional(viz.Graph)}},
		{Pages: []*Page{occasional(viz.Sweep)}},
	})
	for _, chart := range []viz.Chart{viz.Graph, viz.Sweep} {
		useful = true
		d.ShowChart(chart)
		if d.Chart() != chart || len(d.Tabs()) != 2 {
			t.Errorf("%s is in front, want %s", d.Chart(), chart)
		}
		useful = false
		d.NextChart()
		if d.Chart() != viz.Gantt || len(d.Tabs()) != 1 {
			t.Errorf("%s is in front of %d tabs", d.Chart(), len(d.Tabs()))
		}
	}
}

func TestTheTwoGraphsShareTheirZoom(t *testing.T) {
	d := New(labtest.NewBench(t, "bakery").Core)
	d.SetTabs([]*Tab{{Pages: []*Page{{Chart: viz.Gantt}}}})
	d.SetZoom(viz.Graph, viz.Zoom{Width: 1.0 / 3, Height: 1})
	if got := d.View(viz.GraphUndirected).Zoom; got.Width != 0.333333 || d.Zoom(viz.Gantt) != (viz.Zoom{}) {
		t.Errorf("the other graph has %v, and the Gantt chart %v", got, d.Zoom(viz.Gantt))
	}
}

func TestAPageOnRequestGoesWithItsShop(t *testing.T) {
	d, bound := New(labtest.NewBench(t, "bakery").Core), &Page{Chart: viz.Relaxation, OnRequest: true}
	d.SetTabs([]*Tab{{Pages: []*Page{{Chart: viz.Gantt}, bound}}})
	d.ShowBound()
	if d.Page() != bound {
		t.Errorf("%s is in front", d.Chart())
	}
	d.Reset()
	if bound.Offered() || d.Chart() != viz.Gantt {
		t.Errorf("with the next shop, %s is in front", d.Chart())
	}
}
