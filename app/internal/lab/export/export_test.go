package export

import (
	"io/fs"
	"strings"
	"testing"

	"shoplab/app/internal/lab/display"
	"shoplab/app/internal/lab/home"
	"shoplab/app/internal/labfile"
	"shoplab/app/internal/labtest"
	"shoplab/internal/storage"
	"shoplab/solver/experiment"
	"shoplab/viz"
)

func TestChartsGoIntoAFolderAndTheirSizeIsRemembered(t *testing.T) {
	b, store := labtest.NewBench(t, "bakery"), new(storage.Memory)
	result, shown := b.Solve(labtest.ShortRuns()), display.New(b.Core)
	shown.SetTabs([]*display.Tab{{Pages: []*display.Page{{Chart: viz.Gantt}}}})
	prefs := home.LoadPrefs(b.Core, store, store)
	e := New(b.Core, Needs{
		Documents: store, Prefs: prefs, Display: shown,
		Pictured: func(viz.Chart) *labfile.Lab { return labfile.Of(result) },
	})
	look := Look{Size: home.PictureSize{Width: 600, Height: 400, DPI: 96}, Format: viz.PNG}
	b.Do(func() { e.Available() })
	b.Do(func() { e.AllCharts("slides", look) })
	if files, _ := fs.ReadDir(store, "slides"); len(files) != len(e.Available()) {
		t.Errorf("%d files are written, and %v announced", len(files), e.Available())
	}
	if !e.Exists("slides/bakery-graph.png") || !e.HoldsCharts("slides", viz.PNG) || e.HoldsCharts("slides", viz.SVG) {
		t.Error("the folder does not hold just the PNGs")
	}
	if prefs.ExportSize() != look.Size || b.Notices.Message() != "Saved slides" {
		t.Errorf("size %v; %q", prefs.ExportSize(), b.Notices.Message())
	}
}

func TestATableTakesItsFormatFromItsName(t *testing.T) {
	b, store := labtest.NewBench(t, "bakery"), new(storage.Memory)
	e := New(b.Core, Needs{Documents: store})
	rows := experiment.Rows{{{Text: "Run"}, {Text: "Value"}}, {{Text: "1"}, {Text: "12"}}}
	for name, want := range map[string]string{"a.csv": "Run,Value", "a.MD": "| Run", "a.xlsx": "PK"} {
		b.Do(func() { e.Rows(name, rows) })
		if data, _ := fs.ReadFile(store, name); !strings.Contains(string(data), want) {
			t.Errorf("%s lacks %q", name, want)
		}
	}
}
