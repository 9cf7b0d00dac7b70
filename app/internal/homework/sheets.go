package homework

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"path/filepath"

	"shoplab/instances"
	"shoplab/instances/formats"
	"shoplab/internal/sheet"
	"shoplab/viz"
)

// A file is one of a set, by its path from the set's folder.
type file struct {
	path string
	data []byte
}

// pathsOf returns where a student's instance, question and answer are, by [Student.File].
func pathsOf(name string) (instance, question, answer string) {
	return filepath.Join(studentsFolder, name+".csv"), filepath.Join(studentsFolder, name+".pdf"),
		filepath.Join(answersFolder, name+".csv")
}

// A handout is a student's exercise, ready for paper.
type handout struct {
	Student
	exercise
	// grid is the length of the time axis, which is the same for the whole class.
	grid int64
}

func (h handout) page(chart viz.Chart) viz.Page {
	page := viz.Page{
		Scene:   viz.Scene{Instance: h.in, Settings: h.result.Settings, Result: h.result, Analysis: h.answer},
		View:    viz.View{Chart: chart, Horizon: h.grid, AnyOptimum: !h.followsMethod},
		Heading: h.Name,
	}
	if h.ID != "" {
		page.Corner = "ID " + h.ID
	}
	if chart == viz.Worksheet {
		page.Below = []string{h.howToHandIn()}
	} else {
		_, _, answer := pathsOf(h.File)
		page.Below = []string{"This schedule is in " + filepath.ToSlash(answer) + ". Others may be right too."}
	}
	return page
}

func (h handout) howToHandIn() string {
	rows := "a row for each operation, under the headings job, step, machine and start"
	switch {
	case h.in.Kind == instances.Preemptive:
		rows = "a row for each piece, under the headings job, machine, start and end"
	case h.in.IsProject():
		rows = "a row for each activity and its earliest start, under the headings job and start"
	}
	return fmt.Sprintf("Hand in your schedule as a table in a file named “%s.csv” or “%s.xlsx”, with %s. "+
		"Time begins at 0.", h.File, h.File, rows)
}

// files returns the student's own three.
func (h handout) files(ctx context.Context) ([]file, error) {
	var shop, answer bytes.Buffer
	err := formats.Write(&shop, h.in, formats.CSV)
	if best := h.result.BestRun(); best.Pieces != nil {
		err = errors.Join(err, formats.WritePieces(&answer, h.in, best.Pieces, formats.CSV))
	} else {
		err = errors.Join(err, formats.WriteScheduleOn(&answer, h.in, best.Schedule, best.Machines, formats.CSV))
	}
	const longestTitle = 100
	title := h.in.Name + ": " + sheet.Brief(h.Name, longestTitle)
	question, _, drawErr := printed(ctx, title, []handout{h}, viz.Worksheet, func() {})
	instancePath, questionPath, answerPath := pathsOf(h.File)
	files := []file{{instancePath, shop.Bytes()}, {questionPath, question}, {answerPath, answer.Bytes()}}
	return files, errors.Join(err, drawErr)
}

// printed returns a PDF with a page for each handout, and the notes on what its pages have no room for.
func printed(
	ctx context.Context, title string, handouts []handout, chart viz.Chart, afterPage func(),
) (pdf []byte, notes []string, err error) {
	var out bytes.Buffer
	notes, err = viz.ExportPages(&out, title, func(yield func(viz.Page, error) bool) {
		for _, h := range handouts {
			page, err := h.page(chart), ctx.Err()
			if lack := chart.Lacks(page.Scene); lack != "" {
				err = errors.New(lack)
			}
			if !yield(page, err) {
				return
			}
			afterPage()
		}
	})
	return out.Bytes(), notes, err
}
