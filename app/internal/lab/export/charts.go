package export

import (
	"context"
	"io/fs"
	"path/filepath"
	"slices"
	"strings"

	"shoplab/app/internal/lab/home"
	"shoplab/app/internal/labfile"
	"shoplab/internal/storage"
	"shoplab/viz"
)

// A Look is how exported charts are drawn.
type Look struct {
	Size   home.PictureSize
	Format viz.Format
	Dark   bool
	// Ghost keeps the result from before the last change, in the charts that show one.
	Ghost bool
}

// Apply makes a document look so.
func (l Look) Apply(doc *labfile.Lab) {
	doc.View.Dark = l.Dark
	if !l.Ghost {
		doc.Before = nil
	}
}

// picturing returns the work as one chart shows it, and remembers the size.
func (e *Exports) picturing(chart viz.Chart, look Look) *labfile.Lab {
	doc := e.needs.Pictured(chart)
	look.Apply(doc)
	e.needs.Prefs.SetExportSize(look.Size)
	return doc
}

// Chart writes one chart.
func (e *Exports) Chart(path string, chart viz.Chart, look Look) {
	doc := e.picturing(chart, look)
	e.write(path, func(ctx context.Context, store storage.Store) ([]string, error) {
		return doc.Export(ctx, store, path, look.Size.Options(look.Format))
	})
}

// Worksheet writes the worksheet and its answer.
func (e *Exports) Worksheet(path, answerPath string, look Look) {
	sheet, answer := e.picturing(viz.Worksheet, look), e.picturing(viz.WorksheetAnswer, look)
	both := path + " and " + filepath.Base(answerPath)
	e.writeThen(path, both, func(ctx context.Context, store storage.Store) ([]string, error) {
		notes, err := sheet.Export(ctx, store, path, look.Size.Options(look.Format))
		if err == nil {
			_, err = answer.Export(ctx, store, answerPath, look.Size.Options(look.Format))
		}
		return notes, err
	}, func() {})
}

// Charts writes the named charts, or else all that have data, into a folder.
func (e *Exports) Charts(dir string, look Look, charts ...viz.Chart) {
	doc := e.picturing(e.needs.Display.Chart(), look)
	e.write(dir, func(ctx context.Context, store storage.Store) ([]string, error) {
		_, notes, err := doc.ExportAll(ctx, store, dir, look.Size.Options(look.Format), charts...)
		return notes, err
	})
}

// HoldsCharts reports whether Charts might replace files in a folder.
func (e *Exports) HoldsCharts(dir string, format viz.Format) bool {
	entries, _ := fs.ReadDir(e.needs.Documents, dir) // a folder that cannot be read fails at the writing
	return slices.ContainsFunc(entries, func(entry fs.DirEntry) bool {
		name, ok := strings.CutSuffix(entry.Name(), "."+string(format))
		return ok && name != "" && viz.Chart(name).Title() != ""
	})
}
