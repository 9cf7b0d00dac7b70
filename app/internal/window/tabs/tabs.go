package tabs

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"

	"shoplab/app/internal/lab/catalog"
	"shoplab/app/internal/lab/compare"
	"shoplab/app/internal/lab/core"
	"shoplab/app/internal/lab/display"
	"shoplab/app/internal/lab/logbook"
	"shoplab/app/internal/lab/stage"
	"shoplab/app/internal/widgets"
	"shoplab/app/internal/window/chartpane"
	"shoplab/app/internal/window/dialog"
	"shoplab/app/internal/window/ui"
	"shoplab/solver"
	"shoplab/solver/experiment"
	"shoplab/viz"
)

// Env is what the tabs need from outside.
type Env struct {
	ui.Current
	Host        ui.Host
	Dialogs     *dialog.Stack
	Charts      *chartpane.Group
	Shop        *core.Shop
	Display     *display.Display
	Pins        *compare.Pins
	League      *compare.League
	LogBook     *logbook.LogBook
	Experiments *compare.Experiments
	Replay      *stage.Replay
	Hand        *stage.Hand
	Orienter    *stage.Orienter

	Fit    func()
	CanFit func() bool
	// Sweepable lists the settings that a sweep can vary.
	Sweepable func() []solver.Setting
	// Both make the paper's table, and may ask for its instances first.
	RunPaperTable, ChooseForTable func()
	// ChooseForLeague asks for several instances, or for a folder.
	ChooseForLeague func(listed func([]catalog.Listing), folder func(dir string))
}

// Tabs holds the tab bar, each tab's row of options, and the room for charts.
// All tabs share the two panes and the table, so only what is in sight is drawn.
type Tabs struct {
	Content *fyne.Container

	env     Env
	bar     *container.AppTabs
	listed  []*display.Tab // those in the bar
	options map[*display.Tab]*foldingRow
	updates []func()

	split        split
	main, beside *chartpane.Pane
	pageTable    *pageTable
	invitation   *invitation

	compare *compareTab
	sweep   *sweepTab
}

// New builds all tabs.
func New(env Env) *Tabs {
	t := &Tabs{
		env: env, bar: container.NewAppTabs(), options: map[*display.Tab]*foldingRow{},
		main: env.Charts.NewPane(), beside: env.Charts.NewPane(), pageTable: newPageTable(),
		compare: newCompareTab(env), sweep: newSweepTab(env),
	}
	top, rows := container.New(widgets.Tight(), t.bar), t.optionRows()
	for _, tab := range env.Display.AllTabs() {
		t.options[tab] = t.withPages(tab, rows[tab.Name])
		top.Add(t.options[tab].content)
	}
	t.invitation = newInvitation(t)
	room := container.NewStack(container.New(&t.split, t.main, t.beside, t.pageTable.table), t.invitation.content)
	t.Content = container.NewBorder(top, t.compare.verdict, nil, nil, room)
	return t
}

// Update follows the state.
func (t *Tabs) Update() {
	shown := t.env.Display
	rearranged := t.updateBar()
	comparing := shown.Chart() == viz.Compare && shown.Layout() != display.TableAlone
	rearranged = widgets.SetVisible(t.compare.verdict, comparing) || rearranged
	for tab, options := range t.options {
		inSight := tab == shown.Tab() && !shown.On(display.Presenting)
		rearranged = widgets.SetVisible(options.content, inSight) || rearranged
	}
	split := t.pageTable.update(shown)
	rearranged = t.invitation.update(shown.Chart(), t.invites()) || rearranged
	for _, update := range t.updates {
		update()
	}
	first, second := shown.Charts()
	if split != t.split || rearranged || t.beside.Visible() != (second != "") {
		t.split = split
		widgets.SetVisible(t.main, first != "")
		widgets.SetVisible(t.beside, second != "")
		widgets.SetVisible(t.pageTable.table, split.layout != display.ChartAlone)
		t.Content.Refresh()
	}
	t.options[shown.Tab()].fit()
	t.pageTable.followLink()
	for pane, chart := range map[*chartpane.Pane]viz.Chart{t.main: first, t.beside: second} {
		if chart == "" {
			pane.Release()
		} else {
			pane.Present(chart)
		}
	}
}

// updateBar reports whether the tabs on offer have changed.
func (t *Tabs) updateBar() (changed bool) {
	shown := t.env.Display
	t.bar.OnSelected = nil // it is for the user's own choices
	offered := shown.Tabs()
	changed = !slices.Equal(offered, t.listed)
	if changed {
		var items []*container.TabItem
		for _, tab := range offered {
			items = append(items, container.NewTabItem(string(tab.Name), layout.NewSpacer()))
		}
		t.listed = offered
		t.bar.SetItems(items)
	}
	if front := slices.Index(offered, shown.Tab()); front != t.bar.SelectedIndex() {
		t.bar.SelectIndex(front)
	}
	t.bar.OnSelected = func(*container.TabItem) { shown.ShowTab(t.listed[t.bar.SelectedIndex()]) }
	return changed
}

// MainPane returns the pane of the page's first chart.
func (t *Tabs) MainPane() *chartpane.Pane { return t.main }

// Charts returns those of both panes; that of a pane out of sight is empty.
func (t *Tabs) Charts() []viz.Chart { return []viz.Chart{t.main.Chart(), t.beside.Chart()} }

// Rows returns the table in sight, or nil.
func (t *Tabs) Rows() experiment.Rows { return t.pageTable.rows }

// ZoomBy zooms the charts in sight.
func (t *Tabs) ZoomBy(factor float64) {
	t.main.ZoomBy(factor)
	t.beside.ZoomBy(factor)
}

// PanBy moves the charts in sight some steps to the right and down.
func (t *Tabs) PanBy(right, down int) {
	t.main.PanBy(right, down)
	t.beside.PanBy(right, down)
}

// StartSweep runs the sweep that the form describes.
func (t *Tabs) StartSweep() { t.sweep.start() }
