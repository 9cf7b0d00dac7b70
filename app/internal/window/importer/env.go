package importer

import (
	"shoplab/app/internal/lab/editing"
	"shoplab/app/internal/lab/files"
	"shoplab/app/internal/window/dialog"
	"shoplab/app/internal/window/ui"
	"shoplab/viz"
)

// Env is what the dialogs need from outside. Its methods open them.
type Env struct {
	Host    ui.Host
	Dialogs *dialog.Stack
	Files   *files.Files

	NewImport func(path, layout string, pictureSize viz.Size) *editing.Import
}
