package tabs

import (
	"fyne.io/fyne/v2"

	"shoplab/app/internal/lab/display"
	"shoplab/app/internal/widgets"
)

// split lays out the main pane, the pane beside it and the table.
type split struct {
	layout display.Layout
	rows   int // of a table above the chart; another number needs another layout
}

func (l *split) MinSize([]fyne.CanvasObject) fyne.Size { return fyne.NewSize(200, 120) }

func (l *split) Layout(objects []fyne.CanvasObject, size fyne.Size) {
	main, beside, table := objects[0], objects[1], objects[2].(*widgets.Table)
	var top float32
	switch l.layout {
	case display.TableAlone:
		top = size.Height
	case display.TableAbove:
		top = float32(int(table.HeightWithin(fyne.NewSize(size.Width, 0.4*size.Height))))
	case display.ChartAlone:
	}
	if l.layout != display.ChartAlone {
		widgets.Place(table, 0, 0, size.Width, top)
	}
	width := size.Width
	if beside.Visible() {
		width = float32(int(width / 2))
		widgets.Place(beside, width, top, size.Width-width, size.Height-top)
	}
	widgets.Place(main, 0, top, width, size.Height-top)
}
