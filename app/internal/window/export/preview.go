package export

import (
	"fmt"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"shoplab/app/internal/lab/export"
	"shoplab/app/internal/lab/home"
	"shoplab/app/internal/lab/painter"
	"shoplab/app/internal/phrase"
	"shoplab/app/internal/widgets"
	"shoplab/app/internal/window/ui"
	"shoplab/viz"
)

const previewRows = 50

// An exportPreview shows what a file will hold: its picture on a grey mat, or its first rows.
type exportPreview struct {
	env     Env
	content *fyne.Container
	painter *painter.Painter
	picture *canvas.Image
	table   *widgets.Table
	remark  *widgets.Line
	listed  string // the subject that is in the table
	count   string // of its rows
}

func newExportPreview(env Env) *exportPreview {
	p := &exportPreview{
		env: env, painter: env.NewPainter(), picture: &canvas.Image{Image: ui.Blank, FillMode: canvas.ImageFillContain},
		table: widgets.NewTable(), remark: widgets.NewLine("", widgets.ColorNameQuiet),
	}
	mat := canvas.NewRectangle(theme.Color(theme.ColorNameButton))
	shown := container.NewStack(mat, container.NewPadded(p.picture), p.table)
	p.content = container.NewBorder(nil, p.remark, nil, nil, shown)
	return p
}

func (p *exportPreview) show(s subject, look export.Look) {
	widgets.SetVisible(p.picture, s.cells == nil)
	if widgets.SetVisible(p.table, s.cells != nil) {
		p.content.Refresh()
	}
	if s.cells != nil {
		p.showRows(s)
		return
	}
	if look.Format == gif {
		look.Size = home.PictureSize{Width: export.GIFSize.Width, Height: export.GIFSize.Height}
	}
	if look.Previous && !showsPrevious(s.chart) { // of all charts, one that shows it
		s.chart = viz.Runs
	}
	room, scale := p.picture.Size(), ui.PixelsPerUnit(p.env.Host.Canvas())
	if width, height := int(room.Width*scale), int(room.Height*scale); min(width, height) > 0 {
		p.painter.WantExport(s.chart, look, width, height)
	}
	picture, err := p.painter.Picture()
	switch {
	case err != nil:
		p.remark.Present(ui.Sentence(err.Error()), theme.ColorNameError)
	case picture != nil && len(picture.Notes) > 0:
		p.remark.Present(picture.Notes[0], widgets.ColorNameQuiet)
	default:
		p.remark.Present("", widgets.ColorNameQuiet)
	}
	shown := ui.Blank
	if err == nil && picture != nil {
		shown = picture.Image
	}
	if p.picture.Image != shown {
		p.picture.Image = shown
		p.picture.Refresh()
	}
}

func (p *exportPreview) showRows(s subject) {
	if p.listed != s.label {
		p.listed, p.count = s.label, "This schedule cannot be written as a table."
		if cells := s.cells(); len(cells) > 0 {
			p.count = phrase.Count(len(cells)-1, "row")
			if len(cells)-1 > previewRows {
				p.count = fmt.Sprintf("The first %d of %s", previewRows, p.count)
			}
			p.table.Present(cells[0], cells[1:min(len(cells), previewRows+1)], -1)
		}
	}
	p.remark.Present(p.count, widgets.ColorNameQuiet)
}
