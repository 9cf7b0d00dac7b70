package export

import (
	"context"
	"io"
	"iter"
	"time"

	"shoplab/app/internal/lab/runs"
	"shoplab/app/internal/labfile"
	"shoplab/internal/storage"
	"shoplab/viz"
)

// GIFFrames is the most frames that an exported replay has.
const GIFFrames = 120

// GIFSize is that of an exported replay.
var GIFSize = viz.Size{Width: 960, Height: 540}

// Replay writes the selected run's replay as an animated GIF: the whole run
// or, with fromHere, every step from the one on screen.
func (e *Exports) Replay(path string, chart viz.Chart, dark, fromHere bool) {
	if !e.needs.Replay.Possible() {
		return
	}
	run, first := &runs.Rerun{Place: e.needs.Runs.Place()}, 0
	doc := &labfile.Lab{
		Instance: e.core.Instance(), Settings: e.needs.Pictured(chart).Settings, Result: run.Result, Memo: e.core.Memo,
		Screen: labfile.Screen{Phase: run.Phase, Run: run.Run, View: e.needs.Display.View(chart)},
	}
	view := &doc.View
	view.Dark, view.Horizon = dark, run.Horizon()
	if fromHere {
		first = e.needs.Replay.Wanted()
	} else {
		view.Zoom = viz.Zoom{}
	}
	e.write(path, func(ctx context.Context, store storage.Store) ([]string, error) {
		start, steps, err := run.Frame(ctx, first, false)
		if err != nil {
			return nil, err
		}
		view.Horizon = runs.Widened(view.Horizon, start)
		last, delay := steps, 150*time.Millisecond
		if fromHere || steps < GIFFrames {
			last, delay = min(steps, first+GIFFrames-1), 700*time.Millisecond
		}
		scene, err := doc.Snapshot().Scene(ctx)
		if err != nil {
			return nil, err
		}
		return nil, store.Write(path, func(w io.Writer) error {
			return viz.ExportGIF(w, scenesOf(ctx, run, scene, first, last), *view, GIFSize, delay)
		})
	})
}

// scenesOf shows steps that are evenly spread from first to last.
func scenesOf(ctx context.Context, run *runs.Rerun, scene viz.Scene, first, last int) iter.Seq2[viz.Scene, error] {
	return func(yield func(viz.Scene, error) bool) {
		frames := min(last-first+1, GIFFrames)
		for i := range frames {
			var err error
			scene.Frame, _, err = run.Frame(ctx, first+(last-first)*i/max(frames-1, 1), false)
			if !yield(scene, err) {
				return
			}
		}
	}
}
