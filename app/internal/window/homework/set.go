package homework

import (
	"path/filepath"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"shoplab/app/internal/homework"
	"shoplab/app/internal/lab/classroom"
	"shoplab/app/internal/phrase"
	"shoplab/app/internal/widgets"
	"shoplab/app/internal/window/dialog"
	"shoplab/app/internal/window/ui"
	"shoplab/instances"
	"shoplab/solver"
)

// setDialog asks who gets what, and where it goes.
type setDialog struct {
	*dialog.Dialog
	env            Env
	fields         *fyne.Container
	active         *widgets.Check
	formula        *widgets.Entry
	roster, folder *widgets.Line
	class, remark  *widget.Label
	preview        *sheetView
	progress       *progress
}

// Set asks for a roster and a task, and makes a set of homework.
func (env Env) Set() {
	const paperScale = 0.8 // a whole sheet, with about the room that it has on paper
	d := &setDialog{
		Dialog: env.Dialogs.New("Set homework", "Close"), env: env,
		roster: pathLine(), folder: pathLine(), class: widgets.Paragraph(""), remark: widgets.Paragraph(""),
		preview: newSheetView(env, paperScale), progress: newProgress(env.Work),
	}
	d.buildFields()
	d.Offer("Make", nil, func() { env.Setter.Make(d.askToReplace) })
	d.Aside(d.progress.content)
	d.OnUpdate = d.follow
	notes := container.NewVBox(d.class, widgets.Paragraph(homework.Caveat))
	left := container.NewBorder(d.fields, nil, nil, nil, container.NewVScroll(notes))
	right := container.NewBorder(nil, scrolling(4, d.remark), nil, nil, d.preview.content)
	d.Show(dialogWidth, dialogHeight, container.NewBorder(nil, nil, widgets.Sized(27, 0, left), nil, right))
	env.Setter.Fill(env.Setter.Form())
}

func (d *setDialog) change(edit func(*classroom.Form)) {
	form := d.env.Setter.Form()
	edit(&form)
	d.env.Setter.Fill(form)
}

// entry returns a field for one text of the form.
func (d *setDialog) entry(hint string, field func(*classroom.Form) *string) *widgets.Entry {
	form := d.env.Setter.Form()
	e := widgets.NewEntry(*field(&form))
	e.PlaceHolder = hint
	e.OnChanged = func(text string) { d.change(func(f *classroom.Form) { *field(f) = text }) }
	return e
}

func (d *setDialog) list(options []string, index int, choose func(f *classroom.Form, index int)) *widgets.Select {
	list := widgets.NewSelect(options, func(index int) { d.change(func(f *classroom.Form) { choose(f, index) }) })
	list.PresentOptions(options, index)
	return list
}

func (d *setDialog) taskList() *widgets.Select {
	methods := append([]solver.Method{""}, classroom.Methods()...)
	titles := ui.Titles(methods, solver.Method.Title)
	titles[0] = "An optimal schedule"
	list := d.list(titles, slices.Index(methods, d.env.Setter.Form().Method),
		func(f *classroom.Form, index int) { f.Method = methods[index] })
	list.Menu = func() *fyne.Menu { return taskMenu(methods, titles, list.SetSelectedIndex) }
	return list
}

// taskMenu folds the methods by their groups, as they are more than a screen holds.
func taskMenu(methods []solver.Method, titles []string, choose func(index int)) *fyne.Menu {
	menu := fyne.NewMenu("")
	for i, method := range methods {
		item := fyne.NewMenuItem(titles[i], func() { choose(i) })
		inGroup := func(other solver.Method) bool { return other != method && other.Group() == method.Group() }
		if !slices.ContainsFunc(methods, inGroup) {
			menu.Items = append(menu.Items, item)
			continue
		}
		if menu.Items[len(menu.Items)-1].Label != method.Group() {
			menu.Items = append(menu.Items, &fyne.MenuItem{Label: method.Group(), ChildMenu: fyne.NewMenu("")})
		}
		group := menu.Items[len(menu.Items)-1].ChildMenu
		group.Items = append(group.Items, item)
	}
	return menu
}

func (d *setDialog) objectiveList() *widgets.Select {
	objectives, index := instances.Objectives(), 0
	if chosen := d.env.Setter.Form().Objective; chosen != nil {
		index = 1 + slices.Index(objectives, *chosen)
	}
	titles := append([]string{classroom.Usual}, ui.Titles(objectives, instances.Objective.Title)...)
	return d.list(titles, index, func(f *classroom.Form, index int) {
		f.Objective = nil
		if index > 0 {
			f.Objective = &objectives[index-1]
		}
	})
}

func (d *setDialog) buildFields() {
	asker, setter := d.env.Asker, d.env.Setter
	roster := widgets.NewButton("Roster…", nil, func() { asker.Open("Choose a roster", setter.ChooseRoster) })
	folder := widgets.NewButton("Folder…", nil, func() { asker.Folder("Put the set into a folder", setter.ChooseFolder) })
	shops := ui.Titles(classroom.Shops(), func(shop classroom.Shop) string { return shop.Title })
	d.active = widgets.NewCheck("Active schedule", func(on bool) { d.change(func(f *classroom.Form) { f.Active = on }) })
	d.active.Checked = setter.Form().Active
	d.formula = d.entry("d - R - t", func(f *classroom.Form) *string { return &f.Formula })
	fields := []widgets.FormRow{
		widgets.Field("Class", widgets.Row(roster, d.roster, nil)),
		widgets.Field("Task", container.NewVBox(d.taskList(), d.formula, d.active)),
		widgets.Field("Objective", d.objectiveList()),
		widgets.Field("Shop", d.list(shops, setter.Form().Shop, func(f *classroom.Form, index int) { f.Shop = index })),
		widgets.Field("Jobs", d.entry("Usual", func(f *classroom.Form) *string { return &f.Jobs })),
		widgets.Field("Machines", d.entry("Usual", func(f *classroom.Form) *string { return &f.Machines })),
		widgets.Field("Seed", d.entry("1", func(f *classroom.Form) *string { return &f.Seed })),
		widgets.Field("Name", d.entry("week3", func(f *classroom.Form) *string { return &f.Name })),
	}
	if !asker.Downloads() {
		fields = append(fields, widgets.Field("In", widgets.Row(folder, d.folder, nil)))
	}
	d.fields = widgets.Form(fields...)
}

func (d *setDialog) follow() {
	setter := d.env.Setter
	form := setter.Form()
	formulaChanged := widgets.SetVisible(d.formula, form.TakesFormula())
	if widgets.SetVisible(d.active, form.Dispatches()) || formulaChanged {
		d.Content().Refresh()
	}
	_, file := filepath.Split(setter.Roster().Path)
	d.roster.Present(file, theme.ColorNameForeground)
	d.folder.Present(setter.Folder(), theme.ColorNameForeground)
	d.describeClass(setter.Roster())
	d.describePlan(form)
	d.preview.follow(setter.Preview(), "Drawing the first student's question…", "")
	d.progress.follow(d.Dialog, setter.Busy())
	widgets.SetEnabled(setter.CanMake(), d.Main)
}

func (d *setDialog) describeClass(class classroom.Roster) {
	switch {
	case class.Path == "":
		const help = "A roster is a CSV file or a workbook with a column “name”, and perhaps “id”."
		present(d.class, help, widget.MediumImportance)
	case class.Err != nil:
		present(d.class, ui.Sentence(class.Err.Error()), widget.DangerImportance)
	default:
		count := "The roster has " + phrase.Count(len(class.Students), "student") + "."
		present(d.class, strings.Join(append([]string{count}, class.Notes...), "\n"), widget.MediumImportance)
	}
}

func (d *setDialog) describePlan(form classroom.Form) {
	text := d.env.Setter.Outcome()
	if plan, err := form.Plan(); text == "" && err == nil {
		text = ui.Sentence("Each student gets a shop of their own: " + plan.String())
	}
	widgets.PresentText(d.remark, text)
}

func (d *setDialog) askToReplace(dir string) {
	question := d.env.Dialogs.New("Set homework", "Cancel")
	question.Aside(widgets.NewButton("Replace", nil, func() {
		question.Close()
		d.env.Setter.Replace()
	}))
	question.Accept("Add new students", d.env.Setter.Add) // Enter must destroy nothing
	question.Show(44, 0, widgets.Paragraph("The folder “"+filepath.Base(dir)+"” holds a set of homework already. "+
		"If it is replaced, sheets that were handed out may no longer fit it."))
}
