package homework

import (
	"image"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"shoplab/app/internal/lab/classroom"
	"shoplab/app/internal/lab/home"
	"shoplab/app/internal/lab/task"
	"shoplab/app/internal/widgets"
	"shoplab/app/internal/window/dialog"
	"shoplab/app/internal/window/filedialog"
	"shoplab/app/internal/window/ui"
	"shoplab/viz"
)

// Env is what the dialogs need from outside.
type Env struct {
	Host    ui.Host
	Dialogs *dialog.Stack
	Asker   *filedialog.Asker
	Work    *task.Runner
	Prefs   *home.Prefs
	Setter  *classroom.Setter
	Marker  *classroom.Marker
}

// The size of both dialogs, in ems.
const dialogWidth, dialogHeight = 90, 48

// A progress stands in for the status bar's, which a dialog covers.
type progress struct {
	work    *task.Runner
	content *fyne.Container
	text    *widgets.Line
	bar     *widget.ProgressBar
}

func newProgress(work *task.Runner) *progress {
	p := &progress{
		work: work, text: widgets.NewLine("", widgets.ColorNameQuiet),
		bar: &widget.ProgressBar{Max: 1, TextFormatter: func() string { return "" }},
	}
	stop := widgets.NewButton("Stop", theme.MediaStopIcon(), work.Stop)
	p.content = container.NewHBox(widgets.Sized(9, 0, p.text), widgets.Sized(16, 0, p.bar), stop)
	return p
}

func (p *progress) follow(d *dialog.Dialog, busy bool) {
	if widgets.SetVisible(p.content, busy) {
		d.Content().Refresh()
	}
	if activity, ok := p.work.Activity(); ok && busy {
		p.text.Present(activity.Text, widgets.ColorNameQuiet)
		p.bar.SetValue(activity.Done)
	}
}

// A sheetView shows a sheet's picture, or else words in its place.
type sheetView struct {
	env     Env
	content *fyne.Container
	picture *canvas.Image
	words   *widget.Label
	// scale is that of the picture's type against the window's.
	scale float64
}

func newSheetView(env Env, scale float64) *sheetView {
	v := &sheetView{
		env: env, scale: scale, words: widgets.Paragraph(""),
		picture: &canvas.Image{Image: ui.Blank, FillMode: canvas.ImageFillContain},
	}
	mat := canvas.NewRectangle(theme.Color(theme.ColorNameButton))
	v.content = container.NewStack(mat, container.NewPadded(v.picture), container.NewVScroll(v.words))
	return v
}

// follow says meanwhile while the sheet is under way, and otherwise if it has no chart.
func (v *sheetView) follow(sheet *classroom.Sheet, meanwhile, otherwise string) {
	room, pixels := v.picture.Size(), ui.PixelsPerUnit(v.env.Host.Canvas())
	size := viz.Size{Width: int(room.Width * pixels), Height: int(room.Height * pixels), Scale: v.scale * float64(pixels)}
	var shown image.Image = ui.Blank
	words, importance := otherwise, widget.MediumImportance
	switch picture := sheet.Picture(size, v.env.Prefs.Dark()); {
	case sheet.Err() != nil:
		words, importance = ui.Sentence(sheet.Err().Error()), widget.DangerImportance
	case picture != nil:
		shown, words = picture.Image, ""
	case sheet.Busy():
		words = meanwhile
	}
	present(v.words, words, importance)
	if v.picture.Image != shown {
		v.picture.Image = shown
		v.picture.Refresh()
	}
}

func present(label *widget.Label, text string, importance widget.Importance) {
	if label.Text != text || label.Importance != importance {
		label.Importance = importance
		label.SetText(text)
	}
}

// scrolling gives a paragraph so many ems of height, however long it gets.
func scrolling(height float32, label *widget.Label) fyne.CanvasObject {
	return widgets.Sized(0, height, container.NewVScroll(label))
}

// pathLine shows as much of a path's end as fits.
func pathLine() *widgets.Line {
	line := widgets.NewLine("", theme.ColorNameForeground)
	line.Shorten = func(text string, fits func(string) bool) string {
		for rest := []rune(text); len(rest) > 0 && !fits(text); {
			rest = rest[1:]
			text = "…" + string(rest)
		}
		return text
	}
	return line
}
