package importer

import (
	"path/filepath"
	"slices"
	"strconv"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"shoplab/app/internal/widgets"
	"shoplab/app/internal/window/ui"
	"shoplab/instances/formats"
)

const mostRows, mostColumns = 12, 30

// columnRoles are in the order of columnsForm.fields, after the first.
var columnRoles = []string{"Ignore", "Job", "Step", "Machine", "Duration", "Route", "After"}

// A columnsForm has a menu of roles above each column of a table.
type columnsForm struct {
	columns formats.Columns
	menus   []*widgets.Select
}

func (f *columnsForm) fields() []*int {
	c := &f.columns
	return []*int{&c.Job, &c.Step, &c.Machine, &c.Duration, &c.Route, &c.After}
}

// roleOf indexes columnRoles. Columns count from 1.
func (f *columnsForm) roleOf(column int) int {
	return 1 + slices.IndexFunc(f.fields(), func(field *int) bool { return *field == column })
}

func (f *columnsForm) setRole(column, role int) {
	if old := f.roleOf(column); old > 0 {
		*f.fields()[old-1] = 0
	}
	if role > 0 {
		*f.fields()[role-1] = column
	}
}

// sheet shows the cells under their menus. changed follows each choice.
func (f *columnsForm) sheet(cells [][]string, changed func()) fyne.CanvasObject {
	const menuHeight = 2.15 // ems
	numbers := container.NewVBox(widgets.Sized(2.5, menuHeight, widget.NewLabel("")))
	for row := range cells {
		numbers.Add(widgets.NewLine(strconv.Itoa(row+1), widgets.ColorNameQuiet))
	}
	sheet := container.NewHBox(numbers)
	for column := 0; len(cells) > 0 && column < min(len(cells[0]), mostColumns); column++ {
		menu := widgets.NewSelect(columnRoles, func(role int) {
			f.setRole(column+1, role)
			changed()
		})
		stack := container.NewVBox(widgets.Sized(10, menuHeight, menu))
		for _, row := range cells {
			stack.Add(widgets.NewLine(row[column], theme.ColorNameForeground))
		}
		f.menus = append(f.menus, menu)
		sheet.Add(stack)
	}
	return sheet
}

func (f *columnsForm) headerMenu(rows int) *widgets.Select {
	choices := []string{"none"}
	for row := range rows {
		choices = append(choices, "row "+strconv.Itoa(row+1))
	}
	menu := widgets.NewSelect(choices, func(row int) { f.columns.Header = row })
	menu.PresentOptions(choices, f.columns.Header)
	return menu
}

// askColumns shows a table's cells, and lets the user say which column is what.
func (env Env) askColumns(path string, table *formats.ColumnsError) {
	d := env.Dialogs.New("Which column of "+filepath.Base(path)+" is what?", "Cancel")
	form := &columnsForm{columns: table.Guess}
	cells := table.Cells[:min(len(table.Cells), max(mostRows, table.Guess.Header+4))]
	sheet := form.sheet(cells, env.Host.Changed)
	problem := widgets.NewLine("", theme.ColorNameError)
	d.Aside(widgets.Caption("Headings"), form.headerMenu(len(cells)))
	env.offerLayout(d, path, "")
	d.Accept("Open", func() { env.Files.Open(path, formats.Options{Columns: form.columns}) })
	d.OnUpdate = func() {
		for i, menu := range form.menus {
			menu.Present(columnRoles[form.roleOf(i+1)])
		}
		words, err := "", form.columns.Validate()
		if err != nil {
			words = ui.Sentence(err.Error())
		}
		problem.Present(words, theme.ColorNameError)
		widgets.SetEnabled(err == nil, d.Main)
	}
	reason := widgets.Paragraph(ui.Sentence(table.Reason))
	d.Show(62, 38, container.NewBorder(reason, problem, nil, nil, container.NewScroll(sheet)))
}
