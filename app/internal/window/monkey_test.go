package window

import (
	"bytes"
	"flag"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
	"go.uber.org/goleak"

	"shoplab/app/internal/lab/catalog"
	"shoplab/app/internal/lab/display"
	"shoplab/app/internal/lab/stage"
	"shoplab/app/internal/phrase"
	"shoplab/app/internal/widgets"
	"shoplab/app/internal/window/chartpane"
	"shoplab/app/internal/window/filedialog"
	"shoplab/app/internal/window/menus"
	"shoplab/app/internal/window/uitest"
	"shoplab/instances"
	"shoplab/internal/pieces"
	"shoplab/internal/shoptest"
	"shoplab/solver"
	"shoplab/solver/experiment"
	"shoplab/solver/verify"
	"shoplab/viz"
)

var (
	monkeyActions = flag.Int("actions", 400, "how many things the monkey does")
	monkeySeed    = flag.Uint64("seed", 1, "the monkey's seed")
)

type monkey struct {
	*rig
	rng *rand.Rand
	dir string
}

// TestMonkey works every control at random while earlier work is still under
// way. Now and then it lets the window come to rest and checks what it shows.
func TestMonkey(t *testing.T) {
	const actionsInALife, actionsBetweenChecks = 200, 20
	leaksBefore := goleak.IgnoreCurrent()
	m, home := &monkey{rng: rand.New(rand.NewPCG(*monkeySeed, 0)), dir: t.TempDir()}, t.TempDir()
	for life := 0; life*actionsInALife < *monkeyActions && !t.Failed(); life++ {
		t.Run("life", func(t *testing.T) {
			m.rig = startRig(t, home, "workshop")
			m.check()
			if notes := m.lab.Notices.Notes(); len(notes) > 0 {
				t.Fatalf("the last work did not come back whole: %v", notes)
			}
			files := rand.New(rand.NewPCG(*monkeySeed, uint64(life)))
			if err := os.WriteFile(filepath.Join(m.dir, "class.csv"), []byte("name\nAda\nBob\n"), 0o600); err != nil {
				t.Fatal(err)
			}
			m.answerWith(func(request filedialog.Request) string { return m.path(files, request) })
			for action := 1; action <= actionsInALife; action++ {
				m.act()
				m.Drain()
				if action%actionsBetweenChecks == actionsBetweenChecks/2 {
					m.check()
				}
			}
		})
	}
	goleak.VerifyNone(t, leaksBefore)
}

func pick[T any](rng *rand.Rand, list []T, use func(T)) {
	if len(list) > 0 {
		use(list[rng.IntN(len(list))])
	}
}

// path saves into the monkey's folder, and opens whatever is there.
func (m *monkey) path(rng *rand.Rand, request filedialog.Request) (path string) {
	if request.Purpose != filedialog.ToOpen {
		return filepath.Join(m.dir, request.Name)
	}
	entries, _ := os.ReadDir(m.dir)
	pick(rng, entries, func(entry os.DirEntry) { path = filepath.Join(m.dir, entry.Name()) })
	return path
}

func (m *monkey) act() {
	rng, front := m.rng, m.front()
	m.allowLeague()
	switch choice := rng.IntN(21); {
	case choice < 5 || choice < 12 && m.dialogs.Top() != nil:
		pick(rng, uitest.ControlsIn[*widgets.Button](front), m.press)
	case choice < 9:
		pick(rng, m.menus.Table(), func(menu menus.Menu) {
			pick(rng, menu.Commands, func(c menus.Command) {
				pick(rng, c.FoldOut, m.menus.Perform)
				if c.Act != nil && c.Label != menus.QuitLabel {
					m.menus.Perform(c)
				}
			})
		})
	case choice < 12:
		pick(rng, uitest.ControlsIn[*chartpane.Pane](front), m.usePane)
	case choice < 14:
		pick(rng, uitest.ControlsIn[*widgets.Slider](front), func(s *widgets.Slider) {
			s.OnMoved(min(max(1.2*rng.Float64()-0.1, 0), 1))
			if rng.IntN(4) > 0 {
				s.DragEnd()
			}
		})
	case choice == 14:
		pick(rng, uitest.ControlsIn[*widgets.Select](front), func(s *widgets.Select) {
			if !s.Disabled() {
				pick(rng, s.Options, s.SetSelected)
			}
		})
	case choice == 15:
		pick(rng, uitest.ControlsIn[*widgets.Check](front), func(c *widgets.Check) { c.Tapped(&fyne.PointEvent{}) })
	case choice == 16:
		m.typeSomething(front)
	case choice == 17:
		pick(rng, []fyne.KeyName{fyne.KeyLeft, fyne.KeyRight, fyne.KeyUp, fyne.KeyDown, fyne.KeyEscape, fyne.KeyReturn},
			func(name fyne.KeyName) { m.fyne.Canvas().OnTypedKey()(&fyne.KeyEvent{Name: name}) })
	case choice == 18:
		pick(rng, m.lab.Display.Tabs(), func(tab *display.Tab) { pick(rng, tab.Pages, m.lab.Display.ShowPage) })
	case choice == 19:
		m.writeOwnMethod()
	case rng.IntN(4) == 0:
		m.climbTree()
	default:
		m.changeShop()
	}
}

// climbTree clicks nodes, which a click at random would seldom hit.
func (m *monkey) climbTree() {
	m.lab.Sliders.Type("nodes", "300")
	m.lab.Sliders.SetMethod(solver.Branch)
	m.check()
	for range m.rng.IntN(3) {
		m.lab.Click(viz.Target{Kind: viz.OnNode, Index: m.rng.IntN(300)})
	}
}

func (m *monkey) changeShop() {
	library := m.lab.Library
	switch m.rng.IntN(10) {
	case 6, 7:
		library.Adopt(shoptest.Preemptive(m.rng.Uint64(), 1+m.rng.IntN(6), 1+m.rng.IntN(3)))
	case 3, 4:
		pick(m.rng, shoptest.OrderKinds, func(kind instances.Kind) {
			library.Adopt(shoptest.OfKind(m.rng.Uint64(), 12, kind))
		})
	case 5:
		pick(m.rng, m.lab.Shop.Kinds(), m.lab.SetKind)
	case 0:
		pick(m.rng, shoptest.Degenerate(), library.Adopt)
	case 2:
		pick(m.rng, instances.Structures(), m.adoptLinked)
	case 1:
		library.Adopt(shoptest.Small(m.rng.Uint64(), 12, shoptest.AllParts))
	default:
		small := func(l catalog.Listing) bool { return l.Builtin && l.Operations < 50 }
		slow := func(l catalog.Listing) bool { return !small(l) && l.Name != "ta01" }
		pick(m.rng, slices.DeleteFunc(slices.Clone(library.Listings()), slow), library.Choose)
	}
}

// adoptLinked opens a shop with precedence, or as often a project.
func (m *monkey) adoptLinked(structure instances.Structure) {
	in, err := instances.Generate(instances.Recipe{
		Jobs: 1 + m.rng.IntN(7), Machines: 1 + m.rng.IntN(3), MaxDuration: 9, Seed: m.rng.Uint64(),
		Precedence: structure, Project: m.rng.IntN(2) == 0,
	})
	if err != nil {
		m.t.Fatal(err)
	}
	m.lab.Library.Adopt(in)
}

func (m *monkey) typeSomething(front fyne.CanvasObject) {
	pick(m.rng, uitest.ControlsIn[*widgets.Entry](front), func(entry *widgets.Entry) {
		texts := []string{"", "0", "1", "3", "0,5", "200", "-1", "1e99", "ta", "=1+1", "漢", "none", "J2 | J1.1"}
		pick(m.rng, texts, entry.SetText)
		entry.TypedKey(&fyne.KeyEvent{Name: fyne.KeyReturn})
	})
}

func (m *monkey) usePane(pane *chartpane.Pane) {
	somewhere := func() fyne.PointEvent {
		size := pane.Size()
		return fyne.PointEvent{Position: fyne.NewPos(m.rng.Float32()*size.Width, m.rng.Float32()*size.Height)}
	}
	from, to := somewhere(), somewhere()
	pane.MouseMoved(&desktop.MouseEvent{PointEvent: from})
	switch m.rng.IntN(4) {
	case 0:
		pane.Scrolled(&fyne.ScrollEvent{PointEvent: from, Scrolled: fyne.Delta{DY: 150*m.rng.Float32() - 50}})
	case 1:
		moved := fyne.NewDelta(to.Position.Subtract(from.Position).Components())
		pane.Dragged(&fyne.DragEvent{PointEvent: to, Dragged: moved})
		m.Drain()
		pane.DragEnd()
	default:
		pane.Tapped(&from)
	}
}

// check stops what runs, and holds the window against the state and the state
// against the verifier.
func (m *monkey) check() {
	s := m.lab
	m.Until(m.t, "the work to stop", func() bool {
		s.Stop()
		return s.Work.Idle() && !m.asker.Busy()
	})
	m.settle()
	for _, pane := range m.charts.Panes() {
		if pane.Chart() == "" || min(pane.PixelSize().Width, pane.PixelSize().Height) <= 0 {
			continue
		}
		want, err := viz.Render(m.scene(pane.Chart()), s.Snapshot(pane.Chart()).View(), pane.PixelSize())
		if err != nil || pane.Picture() == nil || !bytes.Equal(pane.Picture().Image.Pix, want.Image.Pix) {
			m.t.Fatalf("the %s chart on screen is not that of the state (%v)", pane.Chart(), err)
		}
	}
	if m.programs.allowed.Swap(0) < 0 {
		m.t.Fatal("a program was started without a press of its button")
	}
	m.checkScores()
	m.checkEffect()
	if s.Result() == nil {
		return
	}
	run := s.Runs.Selected()
	report := run.Check(s.Instance())
	objective := s.Result().Settings.Objective
	verified := report.Feasible() && report.Makespan == run.Makespan && report.Values[objective] == run.Value()
	if s.Result().Instance != s.Instance() || !verified {
		m.t.Fatalf("the selected run is not a schedule of %s: %+v", s.Instance().Name, report)
	}
	shown := m.scene(viz.Gantt).Analysis
	showsRun := func() bool {
		if run.Pieces != nil {
			_, run.Schedule = pieces.Cut(s.Instance(), run.Pieces)
			run.Machines = nil
		}
		return shown.Schedule.Equal(run.Schedule) && shown.Assignment.Equal(run.Machines) && shown.Value == run.Value()
	}
	if s.Stage.Mode() == stage.Results && !showsRun() {
		m.t.Fatal("the Gantt chart shows another run than the selected one")
	}
	differences := slices.DeleteFunc(s.Result().Settings.Differences(s.Settings()),
		func(d solver.Setting) bool { return d.Name == "budget" })
	otherSeed := s.Result().Settings.Seed != s.Settings().Seed
	otherMethod := !s.Result().Settings.SameMethod(s.Settings()) || s.Sliders.Fault() != nil
	stale := len(differences) > 0 || objective != s.Settings().Objective || otherSeed || otherMethod
	warning := s.Solving.Warning()
	if stale && (warning == "" || !uitest.Says(m.headline.Content, warning)) {
		m.t.Fatalf("a result of %v stands under %v without a warning", s.Result().Settings, s.Settings())
	}
}

// checkEffect holds the sentence on a change against the two results in the strip.
func (m *monkey) checkEffect() {
	shown, ok := m.lab.Explorer.Effect()
	if !ok || shown.Finding == "" {
		return
	}
	scene := m.scene(viz.Runs)
	want, err := experiment.EffectOf(scene.Before, scene.Result)
	if err != nil || !scene.Result.Complete() || !scene.Before.Complete() || shown.Sentence() != want.Sentence() {
		m.t.Fatalf("the window says %q, but the results %q (%v)", shown.Sentence(), want.Sentence(), err)
	}
}

// checkScores holds the row of values against the schedule in the Gantt chart.
func (m *monkey) checkScores() {
	scene := m.scene(viz.Gantt)
	if scene.Analysis == nil || scene.Given != nil || !m.lab.Display.Tab().Footer {
		return
	}
	shop := m.lab.Instance()
	if m.lab.Shop.IsPreemptive() {
		shop = scene.Analysis.Instance
	}
	report := verify.CheckOn(shop, scene.Analysis.Schedule, scene.Analysis.Assignment)
	if !report.Feasible() {
		m.t.Fatalf("the Gantt chart has the faults %v", report.Faults)
	}
	for _, objective := range instances.Objectives() {
		want := objective.Symbol() + "  " + phrase.Value(m.lab.Instance(), objective, report.Values[objective])
		if button := m.score(objective); button != nil && button.Text != want {
			m.t.Fatalf("the window says %q, but the verifier %q", button.Text, want)
		}
	}
}

func (m *monkey) scene(chart viz.Chart) viz.Scene {
	scene, err := m.lab.Snapshot(chart).Scene(m.t.Context())
	if err != nil {
		m.t.Fatal(err)
	}
	return scene
}
