package picker

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"shoplab/app/internal/widgets"
)

// A listingRow has columns of fixed widths, and a last one that takes the rest.
type listingRow struct{ content *fyne.Container }

var listingWidths = []float32{10, 7.5, 7, 7.5}

func newListingRow() listingRow {
	row := listingRow{container.New(listingRow{})}
	for column := range len(listingWidths) + 1 {
		line := widgets.NewLine("", theme.ColorNameForeground)
		line.FixedSize = column == len(listingWidths) // descriptions differ too much in length
		if column > 0 && column < len(listingWidths) {
			line.Align = fyne.TextAlignTrailing
		}
		row.content.Objects = append(row.content.Objects, line)
	}
	return row
}

func (r listingRow) fill(color fyne.ThemeColorName, bold bool, texts ...string) {
	for column, text := range texts {
		line := r.content.Objects[column].(*widgets.Line)
		line.Bold = bold && column < len(listingWidths)
		line.Present(text, color)
		line.Refresh()
	}
}

func (listingRow) MinSize([]fyne.CanvasObject) fyne.Size { return fyne.NewSize(0, 1.8*widgets.Em()) }

func (listingRow) Layout(objects []fyne.CanvasObject, size fyne.Size) {
	var x float32
	for column, width := range listingWidths {
		widgets.Place(objects[column], x, 0, width*widgets.Em(), size.Height)
		x += width * widgets.Em()
	}
	widgets.Place(objects[len(listingWidths)], x+widgets.Em(), 0, size.Width-x-2*widgets.Em(), size.Height) // clear of the scroll bar
}
