package editor

import (
	"shoplab/app/internal/lab/catalog"
	"shoplab/app/internal/lab/core"
	"shoplab/app/internal/lab/editing"
	"shoplab/app/internal/platform"
	"shoplab/app/internal/window/dialog"
	"shoplab/app/internal/window/ui"
	"shoplab/instances"
	"shoplab/viz"
)

// Env is what the dialogs need from outside. Its methods open them.
type Env struct {
	ui.Current
	Host    ui.Host
	Dialogs *dialog.Stack
	System  platform.System
	Shop    *core.Shop
	Library *catalog.Library

	NewDraft     func(in *instances.Instance, previewSize viz.Size) *editing.Draft
	GiveDueDates func(factor float64, objective instances.Objective) error
}
