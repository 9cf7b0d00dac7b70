package lab

import (
	"bytes"
	"go/build"
	"io/fs"
	"path/filepath"
	"reflect"
	"strings"
	"testing"

	"shoplab/app/internal/lab/stage"
	"shoplab/app/internal/labfile"
	"shoplab/instances/formats"
	"shoplab/internal/storage"
	"shoplab/viz"
)

func TestEveryModeLooksTheSameFromItsLabFile(t *testing.T) {
	r := newRig(t, new(storage.Memory))
	r.useBuiltin("bakery")
	homework := tempFile(t, "homework.json", `{"starts": [[0, 50, 90], [10, 70, 99], [20, 40, 60]]}`)
	starts := map[stage.Mode]func(){
		stage.Results: r.Stage.Leave, stage.Replaying: func() { r.Replay.Seek(2) }, stage.ByHand: r.Hand.StartFromRandom,
		stage.Orienting: r.Orienter.StartLongestPath, stage.Checking: func() { r.Checker.Open(homework) },
	}
	pixels := func(snapshot labfile.Snapshot) []byte {
		scene, err := snapshot.Scene(t.Context())
		picture, drawErr := viz.Render(scene, snapshot.View(), viz.Size{Width: 500, Height: 300})
		if err != nil || drawErr != nil {
			t.Fatal(err, drawErr)
		}
		return picture.Image.Pix
	}
	for mode, start := range starts {
		path := filepath.Join(t.TempDir(), "work.shoplab")
		r.Stage.Leave()
		r.do(start)
		r.do(func() { r.Files.SaveLab(path) })
		doc, err := labfile.Load(storage.Disk(), path)
		if err != nil || r.Stage.Mode() != mode {
			t.Fatalf("%s is on screen, want %s (%v)", r.Stage.Mode(), mode, err)
		}
		for _, chart := range []viz.Chart{viz.Gantt, viz.Graph, viz.Convergence} {
			if doc.View = r.Snapshot(chart).View(); !bytes.Equal(pixels(doc.Snapshot()), pixels(r.Snapshot(chart))) {
				t.Errorf("%s: the %s chart differs", mode, chart)
			}
		}
		r.Stage.Leave()
		if r.do(func() { r.Files.Open(path, formats.Options{}) }); r.Stage.Mode() != mode {
			t.Errorf("%s comes back as %s", mode, r.Stage.Mode())
		}
	}
}

func TestAChartIsRedrawnOnlyForWhatItShows(t *testing.T) {
	r := newRig(t, new(storage.Memory))
	r.Solving.SetLive(false)
	before := map[viz.Chart]labfile.Snapshot{viz.Gantt: {}, viz.Cooling: {}, viz.Compare: {}}
	for _, test := range []struct {
		act  func()
		want viz.Chart
	}{
		{func() { r.Sliders.Type("cooling", "0.9") }, viz.Cooling},
		{r.Pins.Pin, viz.Compare},
		{func() { r.Hand.StartFromSeed(1) }, viz.Gantt},
	} {
		for chart := range before {
			before[chart] = r.Snapshot(chart)
		}
		r.do(test.act)
		for chart, snapshot := range before {
			if same := snapshot.Same(r.Snapshot(chart)); same == (chart == test.want) {
				t.Errorf("after a change for %s, %s is the same: %v", test.want, chart, same)
			}
		}
	}
}

func TestTheWindowCanWriteNoFieldOfAPart(t *testing.T) {
	for _, part := range reflect.VisibleFields(reflect.TypeFor[State]()) {
		if !part.IsExported() || part.Anonymous {
			continue
		}
		for field := range part.Type.Elem().Fields() {
			if field.IsExported() && !field.Anonymous {
				t.Errorf("%s exports %s", part.Name, field.Name)
			}
		}
	}
}

func TestAReplayLeavesTheHeadlineOfOtherTabsAlone(t *testing.T) {
	r := newRig(t, new(storage.Memory))
	result, _ := r.Stage.Headline()
	r.do(r.Replay.Start)
	for chart, want := range map[viz.Chart]bool{viz.Gantt: false, viz.Compare: true, viz.Sweep: true} {
		r.Display.ShowChart(chart)
		if first, _ := r.Stage.Headline(); (first == result) != want {
			t.Errorf("%q stands over %s", first, chart)
		}
	}
}

func TestTheStateImportsNoOperatingSystemAndNoToolkit(t *testing.T) {
	err := filepath.WalkDir(".", func(dir string, entry fs.DirEntry, err error) error {
		if err != nil || !entry.IsDir() || entry.Name() == "testdata" {
			return err
		}
		pkg, err := build.ImportDir(dir, 0)
		for _, path := range pkg.Imports {
			if path == "os" || strings.HasPrefix(path, "os/") || strings.HasPrefix(path, "fyne.io/") {
				t.Errorf("%s imports %s", dir, path)
			}
		}
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
}
