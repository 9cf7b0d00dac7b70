package picker

import (
	"shoplab/app/internal/lab/catalog"
	"shoplab/app/internal/window/dialog"
	"shoplab/app/internal/window/filedialog"
	"shoplab/app/internal/window/ui"
)

// Env is what the dialogs need from outside. Its methods open them.
type Env struct {
	Host    ui.Host
	Dialogs *dialog.Stack
	Asker   *filedialog.Asker
	Library *catalog.Library

	RunTable func([]catalog.Listing)
	// The other ways to an instance, which the list offers too.
	OpenFile, NewInstance, Generate func()
}
