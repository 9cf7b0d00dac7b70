package browser

import (
	"io"
	"os"
	"syscall/js"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/app"

	"shoplab/app/internal/platform"
	"shoplab/app/internal/window"
	"shoplab/internal/storage"
)

// Run shows the window until the page is left.
func Run(version string) {
	app.SetMetadata(fyne.AppMetadata{Name: "Shoplab", Version: version, Migrations: map[string]bool{"fyneDo": true}})
	w := window.New(app.NewWithID(""), window.Config{
		Version: version, Home: new(storage.Memory), Documents: new(storage.Memory),
		Dispatch: fyne.Do, System: platform.Current, Size: fyne.NewSize(1280, 720),
		Events: eventLog(), Exit: func(error) {},
	})
	w.Run("")
}

// eventLog is the console, if the address ends in ?events. Tests and benchmarks watch it.
func eventLog() io.Writer {
	if js.Global().Get("location").Get("search").String() != "?events" {
		return nil
	}
	return os.Stdout
}
