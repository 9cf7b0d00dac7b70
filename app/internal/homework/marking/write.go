package marking

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"path/filepath"

	"shoplab/app/internal/homework"
	"shoplab/internal/storage"
	"shoplab/viz"
)

// Write puts the grade sheet and the feedback into a new folder within dir: marks, or else
// marks-2 and so on, since a lecturer may have added to an earlier sheet. It returns that folder.
func (g *Grades) Write(ctx context.Context, store storage.Store, dir string, options Options) (string, error) {
	folder, err := newFolder(store, dir)
	if err != nil {
		return "", err
	}
	sheet := g.Sheet()
	pages := filepath.Join(folder, "feedback")
	err = errors.Join(
		store.Write(filepath.Join(folder, "grades.xlsx"), sheet.WriteXLSX),
		store.Write(filepath.Join(folder, "grades.csv"), sheet.WriteCSV),
		store.Write(filepath.Join(folder, "grades.json"), g.WriteJSON),
		store.MkdirAll(pages))
	if err != nil {
		return folder, err
	}
	// A page that fails costs no other student theirs.
	failures := make([]error, len(g.Rows))
	err = homework.ForEach(ctx, len(g.Rows), options.Progress, func(ctx context.Context, i int) error {
		failures[i] = store.Write(filepath.Join(pages, g.Rows[i].File+".pdf"), func(w io.Writer) error {
			return g.writePages(ctx, w, g.Rows[i:i+1])
		})
		return nil
	})
	if err != nil {
		return folder, err
	}
	if err := cmp.Or(failures...); err != nil {
		return folder, err
	}
	return folder, store.Write(pages+".pdf", func(w io.Writer) error { return g.writePages(ctx, w, g.Rows) })
}

func newFolder(store storage.Store, dir string) (string, error) {
	folder := filepath.Join(dir, "marks")
	for number := 2; ; number++ {
		switch _, err := fs.Stat(store, folder); {
		case errors.Is(err, fs.ErrNotExist):
			return folder, store.MkdirAll(folder)
		case err != nil:
			return "", err
		}
		folder = filepath.Join(dir, fmt.Sprintf("marks-%d", number))
	}
}

func (g *Grades) writePages(ctx context.Context, w io.Writer, rows []Row) error {
	_, err := viz.ExportPages(w, "Feedback", func(yield func(viz.Page, error) bool) {
		for _, row := range rows {
			page, err := g.Page(ctx, row)
			if !yield(page, cmp.Or(ctx.Err(), err)) {
				return
			}
		}
	})
	return err
}
