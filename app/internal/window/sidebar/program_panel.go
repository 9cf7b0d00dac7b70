package sidebar

import (
	"cmp"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"shoplab/app/internal/widgets"
	"shoplab/app/internal/window/ui"
)

// RunProgramLabel is on the one control that starts a program.
const RunProgramLabel = "Run the program"

const programAdvice = "It starts only when you press this button, and can do all that you can. " +
	"Read a command that came with a file before you run it."

// programPanel is the field of the user's command, and the button that runs it.
type programPanel struct {
	content fyne.CanvasObject

	env         Env
	field       *textField
	choose, run *widgets.Button
	// whole has a command that is too long for the field, so that none of it runs unseen.
	whole, advice *widgets.Prose
	shown         string
}

func newProgramPanel(env Env) *programPanel {
	p := &programPanel{env: env, field: newTextField(env), whole: widgets.NewProse(), advice: widgets.NewProse()}
	p.field.PlaceHolder = env.System.CommandFor("mine.py")
	p.choose = ui.Button(env.Host, "Choose…", theme.FolderOpenIcon(), "Choose the program's file.", func() {
		env.Asker.Open("Choose a program", func(path string) { p.field.put(env.System.CommandFor(path)) })
	})
	p.run = ui.Button(env.Host, RunProgramLabel, theme.MediaPlayIcon(),
		"Start the program on this shop. Stop (Esc) ends it.", env.Solving.RunProgram)
	p.run.Importance = widget.HighImportance
	p.advice.SetText(cmp.Or(env.Solving.WhyNoPrograms(), programAdvice))
	p.whole.Hide()
	p.content = container.NewVBox(
		widgets.NewLine("Your program's command", theme.ColorNameForeground), p.field.Entry, p.whole,
		container.NewHBox(p.choose, layout.NewSpacer(), p.run), p.advice)
	return p
}

// update reports whether the height may have changed.
func (p *programPanel) update() (resized bool) {
	const fitsField = 30
	p.field.update()
	p.advice.FitWidth(listWidth())
	widgets.SetEnabled(p.env.Solving.CanRunProgram(), p.run)
	widgets.SetEnabled(p.env.Solving.WhyNoPrograms() == "", p.choose)
	if p.shown == p.field.Text {
		return false
	}
	p.shown = p.field.Text
	p.whole.SetText(p.shown)
	p.whole.FitWidth(listWidth())
	widgets.SetVisible(p.whole, len(p.shown) > fitsField)
	return true
}
