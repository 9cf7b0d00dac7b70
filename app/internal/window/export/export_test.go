package export

import (
	"fmt"
	"math"
	"os"
	"path/filepath"
	"slices"
	"testing"

	"fyne.io/fyne/v2/canvas"

	"shoplab/app/internal/lab/display"
	"shoplab/app/internal/lab/export"
	"shoplab/app/internal/lab/home"
	"shoplab/app/internal/widgets"
	"shoplab/app/internal/window/uitest"
	"shoplab/instances/formats"
	"shoplab/internal/shoptest"
	"shoplab/solver/experiment"
	"shoplab/viz"
)

// pageInFront is in sight as the state has it, with no window to draw it.
type pageInFront struct{ display *display.Display }

func (p pageInFront) Charts() []viz.Chart {
	first, second := p.display.Charts()
	return []viz.Chart{first, second}
}

func (p pageInFront) Rows() experiment.Rows { return p.display.Page().Table.Rows() }

func envOf(r *uitest.Rig) Env {
	s := r.State
	return Env{
		Current: s, Host: r, Dialogs: r.Dialogs, Asker: r.Asker, InSight: pageInFront{s.Display},
		Display: s.Display, Stage: s.Stage, Replay: s.Replay, Runs: s.Runs, Pins: s.Pins, Activities: s.Activities,
		Explorer: s.Explorer, Prefs: s.Prefs, Files: s.Files, Exports: s.Exports, NewPainter: s.NewPainter,
	}
}

// openOn opens the dialog, chooses a subject, and returns the list of them.
func openOn(t *testing.T, r *uitest.Rig, label string) *widgets.Select {
	t.Helper()
	envOf(r).Export()
	r.Settle()
	what := uitest.ControlsIn[*widgets.Select](r.Front())[0]
	what.SetSelected(label)
	r.Settle()
	if what.Selected != label {
		t.Fatalf("%q is not among %q", label, what.Options)
	}
	return what
}

func TestAnyChartCanBeExportedFromAnyTab(t *testing.T) {
	r := uitest.New(t, "workshop")
	what := openOn(t, r, viz.Convergence.Title())
	if what.Options[0] != viz.Gantt.Title() || slices.Contains(what.Options, viz.Sweep.Title()) {
		t.Errorf("the list is %q", what.Options)
	}
	r.Path = filepath.Join(t.TempDir(), "chart.png")
	r.Press("Export…")
	other := uitest.New(t, "bakery")
	other.State.Files.Open(r.Path, formats.Options{})
	other.Settle()
	if chart := other.State.Display.Chart(); chart != viz.Convergence {
		t.Errorf("the file holds the chart %s", chart)
	}
}

func TestAllChartsSaysHowManyFilesItWritesAndNamesThemAfterTheInstance(t *testing.T) {
	r := uitest.New(t, "bakery")
	r.State.Prefs.SetExportSize(home.PictureSize{Width: 400, Height: 300, DPI: 96})
	what := openOn(t, r, viz.Gantt.Title())
	what.SetSelectedIndex(1)
	r.Settle()
	if !uitest.Says(r.Front(), "such as bakery-gantt.png") {
		t.Error("the dialog gives no name")
	}
	r.Path = t.TempDir()
	r.Press("Export…")
	files, _ := filepath.Glob(filepath.Join(r.Path, "bakery-*.png"))
	if want := fmt.Sprintf("All %d charts, into a folder", len(files)); what.Selected != want {
		t.Errorf("%q wrote %q", what.Selected, files)
	}
}

func TestTheExportPreviewFollowsTheChoices(t *testing.T) {
	r := uitest.New(t, "bakery")
	envOf(r).Export()
	r.Settle()
	check := func(ratio float64, dark bool) {
		t.Helper()
		r.Settle()
		picture := uitest.ControlsIn[*canvas.Image](r.Front())
		picture = slices.DeleteFunc(picture, func(i *canvas.Image) bool { return i.Resource != nil })
		size := picture[0].Image.Bounds().Size()
		red, _, _, _ := picture[0].Image.At(0, 0).RGBA()
		got := float64(size.X) / float64(size.Y)
		if size.X < 100 || math.Abs(got-ratio) > 0.02 || (red < 0x8000) != dark {
			t.Errorf("the preview has %v pixels and a ground of %x; want the ratio %.2f, dark %v",
				size, red, ratio, dark)
		}
	}
	check(16.0/9, false)
	uitest.ControlsIn[*widgets.Entry](r.Front())[0].SetText("1080")
	uitest.ControlsIn[*widgets.Check](r.Front())[0].SetChecked(true)
	check(1, true)
	what := uitest.ControlsIn[*widgets.Select](r.Front())[0]
	what.SetSelected("The table of all runs")
	r.Settle()
	if len(uitest.ControlsIn[*widgets.Table](r.Front())) != 1 {
		t.Error("a table has no preview")
	}
}

func TestExportTakesTheScheduleToASpreadsheet(t *testing.T) {
	r, path := uitest.New(t, "dyeworks"), filepath.Join(t.TempDir(), "plan.xlsx")
	r.Path = path
	openOn(t, r, "The schedule, for a spreadsheet")
	tables := uitest.ControlsIn[*widgets.Table](r.Front())
	if len(r.State.Exports.ScheduleCells()) != r.State.Instance().OperationCount()+1 || len(tables) != 1 {
		t.Errorf("the preview has %v", r.State.Exports.ScheduleCells())
	}
	r.Press("Export…")
	schedules, err := formats.ReadSchedulesFile(path, r.State.Instance())
	if err != nil || !r.State.Stage.Analysis().Schedule.Equal(schedules[0].Starts) {
		t.Errorf("it comes back as %v, %v", schedules, err)
	}
}

func TestEveryExportCopesWithDegenerateShops(t *testing.T) {
	r := uitest.New(t, "")
	for _, option := range []display.Switch{display.IdleTime, display.Slack, display.Swaps, display.AllCritical, display.Commonalities} {
		r.State.Display.Set(option, true)
	}
	for _, in := range shoptest.Degenerate() {
		r.State.Library.Adopt(in)
		r.Settle()
		for _, act := range []func(){
			r.State.Pins.Pin, r.State.Replay.Start, r.State.Orienter.StartLongestPath, r.State.Hand.StartFromRandom,
		} {
			act()
			r.Settle()
		}
		for _, tab := range r.State.Display.Tabs() {
			for _, page := range tab.Pages {
				r.State.Display.ShowPage(page)
			}
		}
		for _, subject := range envOf(r).subjects() {
			path := filepath.Join(t.TempDir(), "out."+subject.formats[0])
			size := home.PictureSize{Width: 400, Height: 300, DPI: 96}
			subject.write(path, export.Look{Size: size, Format: viz.Format(subject.formats[0])})
			r.Settle()
			if info, err := os.Stat(path); err != nil || info.Size() == 0 || r.Dialogs.Top() != nil {
				t.Fatalf("%s, %s: %v; dialog %+v", in.Name, subject.label, err, r.Dialogs.Top())
			}
		}
	}
}

func TestTheTypeSizeGoesWithTheSizeAndIsRemembered(t *testing.T) {
	r := uitest.New(t, "bakery")
	r.Path = filepath.Join(t.TempDir(), "gantt.png")
	open := func() (size, typeSize *widgets.Select) {
		envOf(r).Export()
		r.Settle()
		lists := uitest.ControlsIn[*widgets.Select](r.Front())
		return lists[2], lists[3]
	}
	size, typeSize := open()
	if size.Selected != "For a slide" || typeSize.Selected != "At least 14 pt" {
		t.Errorf("it opens with %q and %q", size.Selected, typeSize.Selected)
	}
	size.SetSelected("For print")
	if r.Settle(); size.Selected != "For print" || typeSize.Selected != typeSizeName(0) {
		t.Errorf("print is %q with %q", size.Selected, typeSize.Selected)
	}
	typeSize.SetSelected("At least 10 pt")
	r.Press("Export…")
	size, typeSize = open()
	if size.Selected != "For print" || typeSize.Selected != "At least 10 pt" || r.State.Prefs.ExportSize().TypeSize != 10 {
		t.Errorf("it opens again with %q and %q", size.Selected, typeSize.Selected)
	}
}
