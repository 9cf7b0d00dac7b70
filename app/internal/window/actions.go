package window

import (
	"fyne.io/fyne/v2"

	"shoplab/instances/formats"
)

func (w *Window) open() {
	w.asker.Open("Open", func(path string) { w.lab.Files.Open(path, formats.Options{}) })
}

func (w *Window) openWithLayout() {
	w.asker.Open("Open with a layout", func(path string) { w.importer.DescribeLayout(path, "") })
}

func (w *Window) copyCommand() { w.app.Clipboard().SetContent(w.lab.Files.Command()) }

func (w *Window) onDropped(_ fyne.Position, files []fyne.URI) {
	if len(files) > 0 {
		w.lab.Files.Open(files[0].Path(), formats.Options{})
	}
	if len(files) > 1 {
		w.lab.Notices.Say("Only the first file is opened: drop them one at a time.")
	}
}

// onArrow steps through a replay or a calculation, and otherwise pans.
func (w *Window) onArrow(name fyne.KeyName) {
	s := w.lab
	dx := map[fyne.KeyName]int{fyne.KeyLeft: -1, fyne.KeyRight: 1}[name]
	dy := map[fyne.KeyName]int{fyne.KeyUp: -1, fyne.KeyDown: 1}[name]
	switch player := s.Stage.Player(); {
	case dx != 0 && s.Stage.Step(dx):
	case dy != 0 && player != nil:
		player.SetSpeed(player.Speed() - dy)
	case dx != 0 || dy != 0:
		w.tabs.PanBy(dx, dy)
	}
}
