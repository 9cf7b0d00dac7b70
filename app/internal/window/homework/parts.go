package homework

import (
	"fyne.io/fyne/v2"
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
