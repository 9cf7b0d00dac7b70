package release

import (
	"os"
	"strings"
	"testing"

	"shoplab/app/internal/lab"
	"shoplab/app/internal/lab/home"
	"shoplab/app/internal/labtest"
	"shoplab/instances"
	"shoplab/internal/storage"
	"shoplab/viz"
)

// screen expects no dialog: any other call panics.
type screen struct{ lab.Screen }

func (screen) Changed() {}

func TestTheWindowStartsFromAHomeFolder(t *testing.T) {
	forEachRelease(t, "home", func(t *testing.T) {
		if err := os.Mkdir("charts", 0o777); err != nil {
			t.Fatal(err)
		}
		var queue labtest.Queue
		state := lab.New(lab.Env{
			Screen: screen{}, Dispatch: queue.Dispatch, DownloadAddress: labtest.Server(t, ""),
			Home: storage.Home(os.Getenv("SHOPLAB_HOME")), Documents: storage.Disk(),
		})
		defer func() { _ = state.Close() }()
		state.Begin("")
		queue.Until(t, "the start", state.Work.Idle)
		if p := state.Prefs; p.Live() || !p.Dark() || p.Folder() != "charts" || p.ExportSize() != (home.PictureSize{Width: 2400, Height: 1500, DPI: 300}) {
			t.Error("preferences:", p.Live(), p.Dark(), p.Folder(), p.ExportSize())
		}
		garage, _ := instances.Builtin("garage")
		if kind := state.Prefs.LastKind(garage); (kind == instances.Preemptive) != strings.HasSuffix(t.Name(), "1.2.0") {
			t.Error("garage opens as", kind)
		}
		if state.Instance().Name != "joinery" || len(state.Pins.List()) != 1 || state.Display.Chart() != viz.Graph || len(state.Notices.Notes()) > 0 {
			t.Errorf("%s with %d pins; notes %v", state.Instance().Name, len(state.Pins.List()), state.Notices.Notes())
		}
	})
}
