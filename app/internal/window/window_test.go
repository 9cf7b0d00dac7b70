package window

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/storage"
	"fyne.io/fyne/v2/test"

	"shoplab/app/internal/lab/display"
	"shoplab/app/internal/platform"
	"shoplab/app/internal/widgets"
	"shoplab/app/internal/window/filedialog"
	"shoplab/app/internal/window/menus"
	"shoplab/app/internal/window/uitest"
	"shoplab/instances"
	"shoplab/internal/shoptest"
	"shoplab/solver"
	"shoplab/viz"
)

func TestEveryViewCopesWithDegenerateShops(t *testing.T) {
	r := newRig(t, t.TempDir(), "")
	for _, option := range []display.Switch{display.IdleTime, display.Slack, display.Swaps, display.AllCritical, display.Commonalities} {
		r.lab.Display.Set(option, true)
	}
	for _, in := range shoptest.Degenerate() {
		r.lab.Library.Adopt(in)
		r.settle()
		for _, act := range []func(){
			r.lab.Pins.Pin, r.lab.Replay.Start, r.lab.Orienter.StartLongestPath, r.lab.Hand.StartFromRandom,
		} {
			act()
			r.settle()
		}
		r.lookAtEveryChart(in.Name)
	}
}

func TestEveryViewCopesWithEverySliderAtBothEnds(t *testing.T) {
	if testing.Short() {
		t.Skip("this draws some 700 charts")
	}
	r := newRig(t, t.TempDir(), "workshop")
	r.lab.Solving.SetLive(false)
	for _, method := range []solver.Method{solver.SAC, solver.TabuC, solver.Tabu, solver.Bottleneck} {
		base := solver.Paper.Settings(method)
		base.Runs, base.StepLength, base.RunLength, base.Budget = 3, 1, 20, 100
		for _, setting := range solver.AllSettings() {
			slider := r.sidebar.Sliders()[setting.Name]
			triedBefore := method != solver.SAC && setting.AppliesTo(solver.SAC)
			if slider == nil || !setting.AppliesTo(method) || triedBefore {
				continue
			}
			for _, end := range []float64{0, 1} {
				r.lab.Sliders.Apply(base)
				slider.OnMoved(end)
				r.lab.Solving.RunAll()
				if r.lab.Solving.Estimate() > 2e8 {
					r.lab.Stop()
				}
				r.settle()
				r.lookAtEveryChart(fmt.Sprint(setting.Name, " at ", end))
			}
		}
	}
}

func (r *rig) lookAtEveryChart(of string) {
	r.t.Helper()
	for _, tab := range r.lab.Display.Tabs() {
		for _, page := range tab.Pages {
			r.lab.Display.ShowPage(page)
			r.settle()
			picture, err := r.tabs.MainPane().Painter().Picture()
			tableAlone := r.lab.Display.Layout() == display.TableAlone
			if (picture == nil) != tableAlone || r.dialogs.Top() != nil || r.lab.Result() == nil {
				r.t.Fatalf("%s, %s: %v; dialog %+v", of, page.Label, err, r.dialogs.Top())
			}
		}
	}
}

func TestQuestionsAboutAFileLeadToItsInstance(t *testing.T) {
	r := newRig(t, t.TempDir(), "")
	r.openText("either.txt", "2 2\n1 2\n2 1\n1 2\n2 1")
	r.press("Read it this way")
	if r.lab.Instance().Name != "either" {
		t.Errorf("%s is on screen", r.lab.Instance().Name)
	}
	r.openText("matrices.txt", "2 3\n30 20 25\n40 15 10\n1 2 3\n3 1 2")
	r.press("Read it another way…")
	test.Tap(uitest.ControlsIn[*widgets.Button](r.front())[1])
	r.settle()
	if r.lab.Instance().Jobs[1].Operations[0].Duration != 10 || r.lab.Files.CanReread() {
		t.Errorf("the times should now go by machine: %+v", r.lab.Instance())
	}
	r.openText("times.txt", "3 3\n34 2 54\n15 89 70\n38 19 28\n")
	r.press("Open as a flow shop")
	if r.lab.Instance().TotalTime() != 349 {
		t.Errorf("%s is on screen", r.lab.Instance().Name)
	}
	r.openText("either-one.txt", "3 3\n34 2 54\n15 89 70\n38 19 28\n")
	r.press("Read it another way…")
	r.press("Read it this way")
	if r.lab.Instance().TotalTime() != 2+15+19 {
		t.Errorf("%+v is on screen", r.lab.Instance())
	}
	r.openText("cells.csv", "a,b,c\nA,saw,3\nA,drill,2\nB,saw,1")
	for column, role := range []string{"Machine", "Job", "Duration"} {
		uitest.ControlsIn[*widgets.Select](r.front())[column].SetSelected(role)
	}
	r.settle()
	r.press("Open")
	if r.lab.Instance().JobName(0) != "saw" {
		t.Errorf("%+v", r.lab.Instance())
	}
}

func TestEditingABenchmarkDropsItsBestKnownValue(t *testing.T) {
	r := newRig(t, t.TempDir(), "")
	r.editor.EditInstance()
	uitest.ControlsIn[*widgets.Entry](r.front())[0].TypedKey(&fyne.KeyEvent{Name: fyne.KeyEscape})
	if d := r.dialogs.Top(); d != nil {
		t.Fatalf("nothing was changed, yet Esc leaves %q open", d.Title)
	}
	r.editor.EditInstance()
	field := uitest.ControlsIn[*widgets.Entry](r.front())[0]
	typeIn := func(text string, then fyne.KeyName) {
		field.SetText(text)
		field.TypedKey(&fyne.KeyEvent{Name: then})
		r.settle()
	}
	typeIn(field.Text, fyne.KeyTab)
	typeIn(field.Text, fyne.KeyTab)
	typeIn("4O", fyne.KeyReturn)
	r.press("Use this instance")
	if r.dialogs.Top() == nil || field.Text != "4O" {
		t.Fatalf("the editor should stay, on the faulty cell; it is on %q", field.Text)
	}
	typeIn("2.5", fyne.KeyReturn)
	r.press("Use this instance")
	in := r.lab.Instance()
	duration := in.FormatTime(in.Operation(instances.Op{}).Duration)
	if duration != "2.5" || r.lab.Shop.Reference(instances.Makespan).Published {
		t.Errorf("%s: %+v", in.Name, r.lab.Shop.Reference(instances.Makespan))
	}
}

func TestADroppedFileOpensAndASchedulesFaultsAreShown(t *testing.T) {
	r, dir := newRig(t, t.TempDir(), ""), t.TempDir()
	for name, content := range map[string]string{"own": "2 1\n0 3\n0 4\n", "homework.json": `{"starts": [[0], [2]]}`} {
		if err := os.WriteFile(filepath.Join(dir, name), []byte(content), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	r.onDropped(fyne.Position{}, []fyne.URI{storage.NewFileURI(filepath.Join(dir, "own"))})
	r.settle()
	r.lab.Checker.Open(filepath.Join(dir, "homework.json"))
	r.settle()
	if !strings.Contains(r.headline.Text(), "not feasible: 1 fault") {
		t.Errorf("headline %q", r.headline.Text())
	}
}

func TestAnAddedExtensionAsksBeforeReplacing(t *testing.T) {
	r, path := newRig(t, t.TempDir(), "bakery"), filepath.Join(t.TempDir(), "work")
	r.answerWith(func(filedialog.Request) string { return path })
	for _, wantQuestion := range []bool{false, true} {
		r.export.SaveLab()
		r.settle()
		if _, err := os.Stat(path + ".shoplab"); err != nil || (r.dialogs.Top() != nil) != wantQuestion {
			t.Errorf("%v; dialog %+v", err, r.dialogs.Top())
		}
	}
}

func TestNoKeyServesTwoCommands(t *testing.T) {
	taken := map[menus.Key]string{}
	for _, menu := range newRig(t, t.TempDir(), "bakery").menus.Table() {
		for _, c := range menu.Commands {
			if other := taken[c.Key]; other != "" && c.Key != (menus.Key{}) {
				t.Errorf("%v is both %q and %q", c.Key, other, c.Label)
			}
			taken[c.Key] = c.Label
		}
	}
}

func TestDeadlockedOrdersAreDrawnOnTheGraph(t *testing.T) {
	r := newRig(t, t.TempDir(), "bakery")
	r.openText("two.txt", "2 2\n0 3 1 2\n1 4 0 1\n")
	path := filepath.Join(t.TempDir(), "orders.txt")
	if err := os.WriteFile(path, []byte("M1: J2 J1\nM2: J1 J2\n"), 0o600); err != nil {
		t.Fatal(err)
	}
	r.lab.Checker.Open(path)
	r.settle()
	lines := uitest.ControlsIn[*widgets.Line](r.front())
	if !slices.ContainsFunc(lines, func(line *widgets.Line) bool {
		return strings.Contains(line.Text(), "J1 on M1 → J1 on M2 → J2 on M2 → J2 on M1")
	}) {
		t.Error("no line names the cycle")
	}
	if chart := r.lab.Display.Chart(); chart != viz.Graph {
		t.Errorf("the chart is %s", chart)
	}
}

func TestEveryTabFitsASmallScreen(t *testing.T) {
	r := newRig(t, t.TempDir(), "workshop")
	for _, replay := range []bool{false, true} {
		if replay {
			r.lab.Replay.Start()
		}
		for _, tab := range r.lab.Display.Tabs() {
			r.lab.Display.ShowTab(tab)
			r.settle()
			if least := r.frame.MinSize(); least.Width > 1100 || least.Height > 500 {
				t.Errorf("%s needs %v", tab.Name, least)
			}
		}
	}
}

func TestMenusSuitEachSystem(t *testing.T) {
	r := newRig(t, t.TempDir(), "bakery")
	for _, system := range []platform.System{platform.Linux, platform.Windows, platform.Mac} {
		r.config.System = system
		r.buildBars(host{r.Window})
		r.buildMenus(host{r.Window})
		taken := map[string]string{}
		for _, menu := range r.fyne.MainMenu().Items {
			for _, item := range menu.Items {
				shortcut, ok := item.Shortcut.(fyne.KeyboardShortcut)
				if system == platform.Mac && strings.Contains(item.Label, "Ctrl") {
					t.Errorf("a Mac has %q", item.Label)
				}
				if !ok {
					continue
				}
				if other, twice := taken[shortcut.ShortcutName()]; twice {
					t.Errorf("%s: %s and %s share a key", system, item.Label, other)
				}
				taken[shortcut.ShortcutName()] = item.Label
				name := shortcut.Key()
				spoiled := shortcut.Mod() == 0 || len(name) > 1 || name == fyne.KeyZ
				if system == platform.Mac && spoiled {
					t.Errorf("a Mac's menu would take the key %s of %s", name, item.Label)
				}
			}
		}
		r.status.Hint("Run (Ctrl+R).", true)
		saysCmd := uitest.Says(r.status.Content, "Cmd+R")
		if len(taken) < 12 || saysCmd != (system == platform.Mac) {
			t.Errorf("%s has %d shortcuts; the hint says Cmd: %v", system, len(taken), saysCmd)
		}
	}
}
