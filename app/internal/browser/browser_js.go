package browser

import (
	"io"
	"os"
	"syscall/js"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/app"

	"shoplab/app/internal/window"
)

const whyNoPrograms = "A web page cannot start a program. A formula works here, and programs in the desktop Shoplab."

// Run shows the window until the page is left.
func Run(version string) {
	app.SetMetadata(fyne.AppMetadata{Name: "Shoplab", Version: version, Migrations: map[string]bool{"fyneDo": true}})
	db, files := newDatabase(), newPageFiles()
	w := window.New(app.NewWithID(""), window.Config{
		Version: version, Home: db.home(), Seat: db, Documents: files.documents, Files: files,
		Handout:  lecturersFiles(),
		Dispatch: fyne.Do, System: system(), AskFullScreen: askFullScreen, Size: fyne.NewSize(1280, 720),
		Address:       pageAddress(),
		Events:        eventLog(),
		Workers:       startWorkers(),
		WhyNoPrograms: whyNoPrograms,
	})
	db.watch(w)
	files.onDropped(w.OpenDropped)
	keepGraphicsAttached()
	connectInput(w.Canvas())
	followPage(w)
	followLinks(w)
	w.Run(takeLink())
}

// eventLog is the console, if the address ends in ?events. Tests and benchmarks watch it.
func eventLog() io.Writer {
	if js.Global().Get("location").Get("search").String() != "?events" {
		return nil
	}
	return os.Stdout
}
