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
	// Previous keeps the result from before the last change, in the charts that show one.
	Previous bool
}

// Apply makes a document look so.
func (l Look) Apply(doc *labfile.Lab) {
	doc.View.Dark = l.Dark
	if !l.Previous {
		doc.Before = nil
	}
}

// prepare returns the work as one chart shows it, and remembers the size.
func (e *Exports) prepare(chart viz.Chart, look Look) *labfile.Lab {
	doc := e.needs.Pictured(chart)
	look.Apply(doc)
	e.needs.Prefs.SetExportSize(look.Size)
	return doc
}

// Chart writes one chart.
func (e *Exports) Chart(path string, chart viz.Chart, look Look) {
	doc := e.prepare(chart, look)
	e.write(path, func(ctx context.Context, store storage.Store) ([]string, error) {
		return doc.Export(ctx, store, path, look.Size.Options(look.Format))
	})
}

// Worksheet writes the worksheet and its answer.
func (e *Exports) Worksheet(path, answerPath string, look Look) {
	sheet, answer := e.prepare(viz.Worksheet, look), e.prepare(viz.WorksheetAnswer, look)
	both := path + " and " + filepath.Base(answerPath)
	e.writeThen(path, both, func(ctx context.Context, store storage.Store) ([]string, error) {
		notes, err := sheet.Export(ctx, store, path, look.Size.Options(look.Format))
		if err == nil {
			_, err = answer.Export(ctx, store, answerPath, look.Size.Options(look.Format))
		}
		return notes, err
	}, func() {})
}

// FileName proposes a name such as ft10-gantt.png.
func (e *Exports) FileName(suffix string) string {
	return strings.Map(func(r rune) rune {
		if r < ' ' || strings.ContainsRune(`/\:*?"<>|`, r) {
			return '_'
		}
		return r
	}, e.core.Instance().Name) + suffix
}

// AllCharts writes all that have data into a folder, each named after the instance.
func (e *Exports) AllCharts(dir string, look Look) {
	doc, prefix := e.prepare(e.needs.Display.Chart(), look), e.FileName("-")
	e.write(dir, func(ctx context.Context, store storage.Store) ([]string, error) {
		_, notes, err := doc.ExportAllAs(ctx, store, dir, prefix, look.Size.Options(look.Format))
		return notes, err
	})
}

// HoldsCharts reports whether AllCharts might replace files in a folder.
func (e *Exports) HoldsCharts(dir string, format viz.Format) bool {
	entries, _ := fs.ReadDir(e.needs.Documents, dir) // a folder that cannot be read fails at the writing
	prefix := strings.ToLower(e.FileName("-"))       // some disks ignore letter case
	return slices.ContainsFunc(entries, func(entry fs.DirEntry) bool {
		name, ofInstance := strings.CutPrefix(strings.ToLower(entry.Name()), prefix)
		chart, ofFormat := strings.CutSuffix(name, "."+string(format))
		return ofInstance && ofFormat && chart != "" && viz.Chart(chart).Title() != ""
	})
}
