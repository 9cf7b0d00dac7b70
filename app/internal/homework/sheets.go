package homework

import (
	"bytes"
	"context"
	"errors"
	"path/filepath"

	"shoplab/app/internal/labfile"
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
		page.Below = h.howToHandIn()
	} else {
		_, _, answer := pathsOf(h.File)
		page.Below = []string{"This schedule is in " + filepath.ToSlash(answer) + ". Others may be right too."}
	}
	return page
}

// files returns the student's own three.
func (h handout) files(ctx context.Context) ([]file, error) {
	const longestTitle = 100
	title := h.in.Name + ": " + sheet.Brief(h.Name, longestTitle)
	shop, shopErr := studentsFile(h.in)
	question, _, questionErr := printed(ctx, title, []handout{h}, viz.Worksheet, func() {})
	answer, answerErr := h.answerFile()
	shopPath, questionPath, answerPath := pathsOf(h.File)
	files := []file{{shopPath, shop}, {questionPath, question}, {answerPath, answer}}
	return files, errors.Join(shopErr, questionErr, answerErr)
}

func (h handout) answerFile() ([]byte, error) {
	best := h.result.BestRun()
	answer := labfile.Given{Instance: h.in, Starts: best.Schedule, Machines: best.Machines, Pieces: best.Pieces}
	var table bytes.Buffer
	err := answer.Write(&table, formats.CSV)
	return table.Bytes(), err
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
