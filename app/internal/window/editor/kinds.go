package editor

import (
	"slices"

	"shoplab/app/internal/grid"
	"shoplab/app/internal/widgets"
	"shoplab/app/internal/window/ui"
	"shoplab/instances"
)

var kindTitles = map[instances.Kind]string{
	instances.Plain:       "Job shop or flow shop: jobs may overtake",
	instances.Open:        "Open shop: operations in any order",
	instances.Permutation: "Permutation flow shop: one order of jobs",
	instances.NoWait:      "No-wait flow shop",
	instances.Preemptive:  "Pre-emptive: jobs may be interrupted",
}

func newKindMenu(e *editor) *widgets.Select {
	titles := ui.Titles(instances.Kinds(), func(kind instances.Kind) string { return kindTitles[kind] })
	return widgets.NewSelect(titles, func(chosen int) {
		e.cells.change(func(old grid.Grid) grid.Grid { return old.WithKind(instances.Kinds()[chosen]) })
	})
}

func (e *editor) updateKind() {
	e.kind.PresentOptions(e.kind.Options, slices.Index(instances.Kinds(), e.draft.Grid().Kind()))
}
