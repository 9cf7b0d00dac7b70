package export

import (
	"shoplab/app/internal/lab/compare"
	"shoplab/app/internal/lab/display"
	"shoplab/app/internal/lab/explore"
	"shoplab/app/internal/lab/export"
	"shoplab/app/internal/lab/files"
	"shoplab/app/internal/lab/home"
	"shoplab/app/internal/lab/painter"
	"shoplab/app/internal/lab/runs"
	"shoplab/app/internal/lab/stage"
	"shoplab/app/internal/window/dialog"
	"shoplab/app/internal/window/filedialog"
	"shoplab/app/internal/window/ui"
	"shoplab/solver/experiment"
	"shoplab/viz"
)

// Env is what the dialogs need from outside. Its methods open them.
type Env struct {
	ui.Current
	Host     ui.Host
	Dialogs  *dialog.Stack
	Asker    *filedialog.Asker
	InSight  InSight
	Display  *display.Display
	Stage    *stage.Stage
	Replay   *stage.Replay
	Runs     *runs.Runs
	Explorer *explore.Explorer
	Pins     *compare.Pins
	Prefs    *home.Prefs
	Files    *files.Files
	Exports  *export.Exports

	Activities *runs.Activities

	NewPainter func() *painter.Painter
}

// InSight says what the page in front shows.
type InSight interface {
	// Charts returns an empty one for a place that has none.
	Charts() []viz.Chart
	Rows() experiment.Rows
}
