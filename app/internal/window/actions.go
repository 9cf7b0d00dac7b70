package window

import (
	"fyne.io/fyne/v2"

	"shoplab/app/internal/window/ui"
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
	w.OpenDropped(ui.Titles(files, fyne.URI.Path))
}

// OpenDropped opens the first of the documents that were dropped on the window.
func (w *Window) OpenDropped(paths []string) {
	if len(paths) > 0 {
		w.lab.Files.Open(paths[0], formats.Options{})
	}
	if len(paths) > 1 {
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
