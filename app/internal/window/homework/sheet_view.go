package homework

import (
	"image"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"shoplab/app/internal/lab/classroom"
	"shoplab/app/internal/widgets"
	"shoplab/app/internal/window/ui"
	"shoplab/viz"
)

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

// follow shows the sheet. In place of a picture it shows meanwhile while one is under way, and else otherwise.
func (v *sheetView) follow(sheet *classroom.Sheet, meanwhile, otherwise string) {
	room := v.picture.Size()
	pixels := ui.PixelsPerUnit(v.env.Host.Canvas())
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
