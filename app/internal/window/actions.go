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
	direction := 1
	if name == fyne.KeyLeft || name == fyne.KeyUp {
		direction = -1
	}
	switch name {
	case fyne.KeyLeft, fyne.KeyRight:
		if !s.Stage.Step(direction) {
			w.tabs.PanBy(direction, 0)
		}
	case fyne.KeyUp, fyne.KeyDown:
		if player := s.Stage.Player(); player != nil {
			player.SetSpeed(player.Speed() - direction)
		} else {
			w.tabs.PanBy(0, direction)
		}
	}
}
