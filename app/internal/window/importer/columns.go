package importer

import (
	"path/filepath"
	"slices"
	"strconv"

	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"shoplab/app/internal/widgets"
	"shoplab/app/internal/window/ui"
	"shoplab/instances/formats"
)

// askColumns shows a table's cells, and lets the user say which column is what.
func (env Env) askColumns(path string, table *formats.ColumnsError) {
	const mostRows, mostColumns = 12, 30
	d, columns := env.Dialogs.New("Which column of "+filepath.Base(path)+" is what?", "Cancel"), table.Guess
	roles := []*int{nil, &columns.Job, &columns.Step, &columns.Machine, &columns.Duration, &columns.Route}
	roleNames := []string{"Ignore", "Job", "Step", "Machine", "Duration", "Route"}
	cells := table.Cells[:min(len(table.Cells), max(mostRows, columns.Header+4))]

	numbers, headerChoices := container.NewVBox(widgets.Sized(2.5, 2.15, widget.NewLabel(""))), []string{"none"}
	for row := range cells {
		numbers.Add(widgets.NewLine(strconv.Itoa(row+1), widgets.ColorNameQuiet))
		headerChoices = append(headerChoices, "row "+strconv.Itoa(row+1))
	}
	sheet := container.NewHBox(numbers)
	var lists []*widgets.Select
	for column := 0; len(cells) > 0 && column < min(len(cells[0]), mostColumns); column++ {
		list := widgets.NewSelect(roleNames, func(chosen int) {
			for i, role := range roles[1:] {
				if i+1 == chosen {
					*role = column + 1
				} else if *role == column+1 {
					*role = 0
				}
			}
			env.Host.Changed()
		})
		stack := container.NewVBox(widgets.Sized(10, 2.15, list))
		for _, row := range cells {
			stack.Add(widgets.NewLine(row[column], theme.ColorNameForeground))
		}
		lists = append(lists, list)
		sheet.Add(stack)
	}
	header := widgets.NewSelect(headerChoices, func(row int) { columns.Header = row })
	header.PresentOptions(headerChoices, columns.Header)
	problem := widgets.NewLine("", theme.ColorNameError)
	d.Aside(widgets.Caption("Headings"), header)
	env.offerLayout(d, path, "")
	d.Accept("Open", func() { env.Files.Open(path, formats.Options{Columns: columns}) })
	d.OnUpdate = func() {
		for column, list := range lists {
			role := slices.IndexFunc(roles, func(role *int) bool { return role != nil && *role == column+1 })
			list.Present(roleNames[max(role, 0)])
		}
		words, err := "", columns.Validate()
		if err != nil {
			words = ui.Sentence(err.Error())
		}
		problem.Present(words, theme.ColorNameError)
		widgets.SetEnabled(err == nil && columns != formats.Columns{}, d.Main)
	}
	reason := widgets.Paragraph(ui.Sentence(table.Reason))
	d.Show(62, 38, container.NewBorder(reason, problem, nil, nil, container.NewScroll(sheet)))
}
