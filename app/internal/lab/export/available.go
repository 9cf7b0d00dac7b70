package export

import (
	"shoplab/app/internal/lab/task"
	"shoplab/app/internal/labfile"
	"shoplab/viz"
)

// available holds the charts for which a lab has the data.
type available struct {
	slot   task.Slot
	lab    *labfile.Lab // nil until the first list is made
	charts []viz.Chart
}

// Available returns the charts that AllCharts would write. Finding them may take time, so it
// returns none until they are known for the work on screen.
func (e *Exports) Available() []viz.Chart {
	known, doc := &e.available, e.needs.Pictured(e.needs.Display.Chart())
	doc.Replay, doc.Frame = nil, nil // the list must hold still while a replay plays
	if known.lab != nil && known.lab.Same(doc) {
		return known.charts
	}
	if !known.slot.Busy() {
		e.core.Tasks.Start(&known.slot, func(t *task.Task) func() {
			charts, _ := new(*doc).Charts(t.Context()) // an export reports the same error
			return func() { known.lab, known.charts = doc, charts }
		})
	}
	return nil
}
