package sidebar

import (
	"slices"
	"strconv"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"shoplab/app/internal/lab/core"
	"shoplab/app/internal/lab/display"
	"shoplab/app/internal/lab/home"
	"shoplab/app/internal/lab/lessons"
	"shoplab/app/internal/lab/runs"
	"shoplab/app/internal/lab/sliders"
	"shoplab/app/internal/platform"
	"shoplab/app/internal/widgets"
	"shoplab/app/internal/window/chartpane"
	"shoplab/app/internal/window/dialog"
	"shoplab/app/internal/window/filedialog"
	"shoplab/app/internal/window/ui"
	"shoplab/solver"
	"shoplab/viz"
)

// Env is what the sidebar needs from outside.
type Env struct {
	ui.Current
	Host    ui.Host
	Charts  *chartpane.Group
	Shop    *core.Shop
	Display *display.Display
	Sliders *sliders.Sliders
	Lessons *lessons.Lessons
	Prefs   *home.Prefs
	Solving *runs.Solving
	Dialogs *dialog.Stack
	Asker   *filedialog.Asker
	System  platform.System
}

// Widths in the sidebar, in ems.
const (
	sidebarWidth = 23
	labelWidth   = 9
	valueWidth   = 4.9
)

// scrollBarWidth is kept free beside the list of settings.
const scrollBarWidth = 6

func listWidth() float32 { return sidebarWidth*widgets.Em() - scrollBarWidth }

// fewSettings is how many leave room for words about the method.
const fewSettings = 4

// Headings with a part of their own. The last two begin folded.
const (
	annealingGroup = "Annealing"
	foldedGroup    = "More"
	otherGroup     = "Other settings" // than those of a lesson's step
)

// Sidebar holds the lesson, and the settings that the method uses.
type Sidebar struct {
	Content *fyne.Container

	env      Env
	body     *fyne.Container
	list     *fyne.Container
	settings *container.Scroll
	lesson   *lessonCard
	formula  *formulaPanel
	program  *programPanel
	// justChosen says that the user has just chosen a method, whose field may want the keyboard.
	justChosen bool

	rows, free          []*settingRow // of the table of settings, and of the formula's free names
	seed                *widgets.Entry
	seedRow, coolingRow fyne.CanvasObject
	cooling             *chartpane.Pane
	sameWork            *widgets.Check
	folded              map[string]bool
	laidOut             ui.Selection
}

// New builds the sidebar.
func New(env Env) *Sidebar {
	b := &Sidebar{
		env:      env,
		list:     container.New(layout.NewCustomPaddedVBoxLayout(2)),
		lesson:   newLessonCard(env),
		formula:  newFormulaPanel(env),
		program:  newProgramPanel(env),
		seed:     widgets.NewEntry(""),
		cooling:  env.Charts.NewPane(),
		sameWork: newSameWork(env),
		folded:   map[string]bool{foldedGroup: true},
	}
	for _, setting := range solver.AllSettings() {
		b.rows = append(b.rows, newSettingRow(env, setting))
	}
	env.Sliders.WhenMoved(func(before solver.Settings) {
		if before.Method != env.Settings().Method {
			b.justChosen = true
		}
	})
	const seedHelp = "The same instance, settings and seed always give the same result."
	b.seed.OnCommit = func(text string) { env.Sliders.Type("seed", text) }
	b.seed.OnFocus = ui.Hinted(env.Host, seedHelp)
	newSeed := ui.Button(env.Host, "New", theme.ViewRefreshIcon(), "Draw another seed. "+seedHelp, env.Sliders.NewSeed)
	b.seedRow = container.NewVBox(widget.NewSeparator(), widgets.Row(settingLabel("Seed"), b.seed, newSeed))
	b.coolingRow = widgets.Sized(0, 4.8, b.cooling)
	b.settings = container.NewVScroll(container.New(layout.NewCustomPaddedLayout(0, 0, 0, scrollBarWidth), b.list))
	b.body = container.NewBorder(b.lesson.content, b.seedRow, nil, nil, b.settings)
	b.Content = container.NewHBox(widgets.Sized(sidebarWidth, 0, b.body), widget.NewSeparator())
	b.cooling.OnScrolled = b.settings.Scrolled
	return b
}

// Wanted reports whether the sidebar belongs on screen: a presentation and a
// method with nothing to set go without it, unless there is a lesson.
func (b *Sidebar) Wanted() bool {
	return b.inLesson() || b.hasControls() && !b.env.Display.On(display.Presenting)
}

func (b *Sidebar) inLesson() bool { return b.env.Lessons.Place().Lesson != nil }

func (b *Sidebar) hasControls() bool {
	method := b.env.Settings().Method
	if _, hasText := method.TextSetting(); hasText {
		return true
	}
	hasSettings := slices.ContainsFunc(b.rows, b.matters) || method.UsesSeed()
	return hasSettings && b.env.Sliders.Searches()
}

func (b *Sidebar) matters(row *settingRow) bool {
	return row.setting.Matters(b.env.Instance(), b.env.Settings())
}

// Sliders returns them by their settings' names, in sight or not.
func (b *Sidebar) Sliders() map[string]*widgets.Slider {
	sliders := map[string]*widgets.Slider{}
	for _, row := range b.rows {
		if row.slider != nil {
			sliders[row.setting.Name] = row.slider
		}
	}
	return sliders
}

// Update follows the state.
func (b *Sidebar) Update() {
	env := b.env
	newStep := b.lesson.update()
	if newStep {
		b.body.Refresh()
	}
	widgets.SetVisibleIn(b.body, b.seedRow, env.Settings().Method.UsesSeed())
	if newStep {
		b.folded[otherGroup] = true
		b.settings.ScrollToTop()
	}
	if newStep || b.laidOut != ui.SelectionOf(env) {
		b.arrange()
	}
	b.updateOwn()
	for _, row := range slices.Concat(b.rows, b.free) {
		row.update(env.Settings())
	}
	b.sameWork.Present(env.Sliders.SameWork())
	b.seed.Present(strconv.FormatUint(env.Settings().Seed, 10))
	if b.Wanted() && slices.Contains(b.list.Objects, b.coolingRow) {
		b.cooling.Present(viz.Cooling)
	} else {
		b.cooling.Release()
	}
}

// arrange lists the settings that matter: those that a lesson's step uses, and
// then all others under their headings.
func (b *Sidebar) arrange() {
	env := b.env
	b.laidOut = ui.SelectionOf(env)
	rows := slices.DeleteFunc(slices.Clone(b.rows), func(row *settingRow) bool { return !b.matters(row) })
	objects := b.arrangeOwn()
	if b.inLesson() {
		ofStep, others := b.splitByStep(rows)
		nameKindsOnce(ofStep)
		for _, row := range ofStep {
			objects = append(objects, row.content)
		}
		if len(others) > 0 {
			objects = append(objects, b.heading(otherGroup))
		}
		rows = others
		if b.folded[otherGroup] {
			rows = nil
		}
	}
	nameKindsOnce(rows)
	b.list.Objects = slices.Concat(objects, b.grouped(rows))
	if len(rows) <= fewSettings && !b.inLesson() && b.laidOut.Method != solver.Formula {
		b.list.Objects = append(b.list.Objects, b.about())
	}
	b.settings.Refresh()
}

// splitByStep separates the rows that the lesson's step uses from the others.
func (b *Sidebar) splitByStep(rows []*settingRow) (ofStep, others []*settingRow) {
	place := b.env.Lessons.Place()
	used := place.Lesson.Steps[place.Step].Sliders()
	for _, row := range rows {
		if slices.Contains(used, row.setting.Name) {
			ofStep = append(ofStep, row)
		} else {
			others = append(others, row)
		}
	}
	return ofStep, others
}

// about says what the method does, and what theory knows of the problem.
func (b *Sidebar) about() fyne.CanvasObject {
	settings, text := b.env.Settings(), widgets.NewProse()
	text.SetText(settings.Method.Help(), "The problem is "+b.env.Shop.Problem(settings.Objective).String()+".")
	text.FitWidth(listWidth())
	return text
}

func (b *Sidebar) grouped(rows []*settingRow) (objects []fyne.CanvasObject) {
	var headings []string
	members := map[string][]fyne.CanvasObject{}
	for _, row := range rows {
		group := groupOf(row.setting, b.laidOut.Method)
		if !slices.Contains(headings, group) {
			headings = append(headings, group)
		}
		members[group] = append(members[group], row.content)
	}
	members[annealingGroup] = append(members[annealingGroup], b.coolingRow)
	for _, heading := range headings {
		objects = append(objects, b.heading(heading))
		if !b.folded[heading] {
			objects = append(objects, members[heading]...)
		}
	}
	return objects
}

// groupOf gives a setting that a method borrows from another a heading of that method's own.
func groupOf(setting solver.Setting, method solver.Method) string {
	switch {
	case method == solver.Program: // the time
		return "Its limit"
	case method == solver.IG: // the time and the budget
		return solver.IG.Title()
	case setting.Group == annealingGroup && !method.Anneals(): // the number of runs
		return "Tabu search"
	}
	return setting.Group
}

func (b *Sidebar) heading(group string) fyne.CanvasObject {
	icon := theme.MenuDropDownIcon()
	if b.folded[group] {
		icon = theme.MenuExpandIcon()
	}
	button := widgets.NewButton(group, icon, func() { b.fold(group, !b.folded[group]) })
	button.Importance, button.Alignment = widget.LowImportance, widget.ButtonAlignLeading
	if group == annealingGroup {
		return widgets.Row(nil, button, b.sameWork)
	}
	return button
}

func (b *Sidebar) fold(group string, folded bool) {
	b.folded[group] = folded
	b.arrange()
	if group == foldedGroup && !folded {
		b.settings.ScrollToBottom()
	}
	b.env.Host.Changed()
}
