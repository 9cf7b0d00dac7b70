package sidebar

import (
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"shoplab/app/internal/widgets"
)

func settingLabel(text string) fyne.CanvasObject {
	return widgets.Sized(labelWidth, 0, widgets.NewLine(text, theme.ColorNameForeground))
}

// titleLabel puts the last word of a long title, such as "threshold", on a small line of its own.
func (r *settingRow) titleLabel() fyne.CanvasObject {
	kind, part, long := strings.Cut(r.setting.Title(), ") ")
	if !long {
		return settingLabel(r.setting.Title())
	}
	r.kind = widgets.NewLine(kind+")", theme.ColorNameForeground)
	below := widgets.NewLine(part, widgets.ColorNameQuiet)
	below.SizeName = theme.SizeNameCaptionText
	r.title = container.New(twoLines{}, r.kind, below)
	return widgets.Sized(labelWidth, 0, r.title)
}

// nameKindsOnce leaves a kind of commonality out of a row's title if the row above names it.
func nameKindsOnce(rows []*settingRow) {
	above := ""
	for _, row := range rows {
		if row.kind == nil {
			above = ""
			continue
		}
		widgets.SetVisibleIn(row.title, row.kind, row.kind.Text() != above)
		above = row.kind.Text()
	}
}

// twoLines sets two lines so close that they take the height of a control.
type twoLines struct{}

func (twoLines) MinSize([]fyne.CanvasObject) fyne.Size { return fyne.Size{} }

func (twoLines) Layout(lines []fyne.CanvasObject, size fyne.Size) {
	if !lines[0].Visible() {
		widgets.Place(lines[1], 0, 0, size.Width, size.Height)
		return
	}
	widgets.Place(lines[0], 0, 0, size.Width, 0.52*size.Height)
	widgets.Place(lines[1], 0, 0.52*size.Height, size.Width, 0.44*size.Height)
}
