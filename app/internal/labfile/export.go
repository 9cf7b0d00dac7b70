package labfile

import (
	"cmp"
	"context"
	"fmt"
	"io"
	"path/filepath"
	"slices"
	"strings"

	"shoplab/internal/storage"
	"shoplab/viz"
)

// Export writes the chart in the lab's View, whole or not at all; a PNG gets its
// recipe. Without a format in the options, the path's extension decides. The
// notes are the picture's.
func (l *Lab) Export(
	ctx context.Context, store storage.Store, path string, options viz.ExportOptions,
) (notes []string, err error) {
	if err := l.checkScreen(); err != nil {
		return nil, err
	}
	scene, err := l.Snapshot().Scene(ctx)
	if err != nil {
		return nil, err
	}
	extension := strings.ToLower(strings.TrimPrefix(filepath.Ext(path), "."))
	options.Format = cmp.Or(options.Format, viz.Format(extension))
	if options.Format == viz.PNG {
		options.Recipe, err = l.Recipe()
		if err != nil {
			return nil, fmt.Errorf("cannot put the recipe into %s: %w", filepath.Base(path), err)
		}
	}
	err = store.Write(path, func(w io.Writer) error {
		notes, err = viz.Export(w, scene, l.View, options)
		return err
	})
	return notes, err
}

// ExportAll writes charts into a folder, which it makes if need be, as gantt.png
// and so on: those named, or else all for which the lab has the data. It returns
// the paths that it wrote, also after an error.
func (l *Lab) ExportAll(
	ctx context.Context, store storage.Store, dir string, options viz.ExportOptions, charts ...viz.Chart,
) (paths, notes []string, err error) {
	return l.ExportAllAs(ctx, store, dir, "", options, charts...)
}

// ExportAllAs is ExportAll with a prefix to each file's name.
func (l *Lab) ExportAllAs(
	ctx context.Context, store storage.Store, dir, prefix string, options viz.ExportOptions, charts ...viz.Chart,
) (paths, notes []string, err error) {
	if err := options.Validate(); err != nil {
		return nil, nil, err
	}
	one := *l
	one.Memo = cmp.Or(l.Memo, new(Memo))
	available, err := one.Charts(ctx)
	if err != nil {
		return nil, nil, err
	}
	if len(charts) == 0 {
		charts = available
	}
	if err := store.MkdirAll(dir); err != nil {
		return nil, nil, err
	}
	options.Format = cmp.Or(options.Format, viz.PNG)
	for _, chart := range charts {
		if !slices.Contains(available, chart) {
			return paths, notes, fmt.Errorf("there is no data for the chart %s; these can be drawn: %s",
				chart, strings.Trim(fmt.Sprint(available), "[]"))
		}
		one.View = l.View
		if chart != cmp.Or(l.View.Chart, viz.Gantt) {
			one.View.Chart, one.View.Zoom = chart, viz.Zoom{}
		}
		path := filepath.Join(dir, prefix+string(chart)+"."+string(options.Format))
		more, err := one.Export(ctx, store, path, options)
		if err != nil {
			return paths, notes, err
		}
		paths = append(paths, path)
		for _, note := range more {
			indexIn(&notes, note)
		}
		if ctx.Err() != nil {
			return paths, notes, ctx.Err()
		}
	}
	return paths, notes, nil
}

// Charts lists those for which the lab has the data. It leaves the replay's frame
// in the lab, so that the run is made again only once.
func (l *Lab) Charts(ctx context.Context) ([]viz.Chart, error) {
	own := *l
	own.Given = nil
	scene, err := own.Scene(ctx)
	if err != nil {
		return nil, err
	}
	l.Frame = scene.Frame
	available := viz.Charts(scene)
	if l.Given == nil {
		return available, nil
	}
	scene, err = l.Scene(ctx)
	if err != nil {
		return nil, err
	}
	ofSchedule := func(chart viz.Chart) bool { return viz.View{Chart: chart}.Needs().Any(viz.NeedsSchedule) }
	ofGiven := slices.DeleteFunc(viz.Charts(scene), func(chart viz.Chart) bool { return !ofSchedule(chart) })
	return append(ofGiven, slices.DeleteFunc(available, ofSchedule)...), nil
}
