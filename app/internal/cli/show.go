package cli

import (
	"cmp"
	"context"
	"encoding/binary"
	"errors"
	"fmt"
	"math"
	"os"

	"shoplab/app/internal/labfile"
	"shoplab/internal/storage"
	"shoplab/solver"
)

type showCommand struct {
	File    string      `arg:"" help:"A .shoplab file, or a PNG that Shoplab exported."`
	Workers int         `placeholder:"N" help:"The number of runs at a time; one for each core unless given."`
	Result  resultFlags `embed:""`
}

func (*showCommand) Help() string {
	return `A lab file holds its schedules. A PNG holds a recipe, which is solved again; ` +
		`a note says so if that does not match the picture.

Examples:

	shoplab show lecture.shoplab --json
	shoplab show gantt.png --charts again --chart gantt --format pdf
	shoplab show gantt.png --save found.shoplab`
}

func (c *showCommand) Run(s *session) error {
	lab, err := c.open(s)
	if err != nil {
		return err
	}
	return c.Result.report(s, lab)
}

func (c *showCommand) open(s *session) (*labfile.Lab, error) {
	size, dpi, isPNG := pngSize(c.File)
	if !isPNG {
		return labfile.Load(storage.Disk(), c.File)
	}
	if charts := &c.Result.Charts; charts.Size == "" {
		charts.Size, charts.DPI = size, cmp.Or(charts.DPI, dpi)
	}
	ctx, end := s.work()
	lab, notes, err := labfile.Restore(ctx, storage.Disk(), c.File, solver.Options{Workers: c.Workers, Progress: s.solveProgress})
	end()
	if errors.Is(err, context.Canceled) {
		return nil, errors.New("stopped before the experiment was back")
	}
	for _, note := range notes {
		s.note("Note: " + note)
	}
	return lab, err
}

// pngSize goes by content. It leaves a pipe alone, which could not be read again.
func pngSize(path string) (size string, dpi float64, isPNG bool) {
	if info, err := os.Stat(path); err != nil || !info.Mode().IsRegular() {
		return "", 0, false
	}
	file, err := os.Open(path)
	if err != nil {
		return "", 0, false
	}
	defer file.Close()
	// An exported PNG has its resolution right after the header.
	var start struct {
		Magic         [4]byte
		_             [12]byte
		Width, Height uint32
		_             [13]byte
		Next          [4]byte
		PerMetre      uint32
	}
	if err := binary.Read(file, binary.BigEndian, &start); err != nil || string(start.Magic[:]) != "\x89PNG" {
		return "", 0, false
	}
	if string(start.Next[:]) == "pHYs" {
		size, dpi = fmt.Sprintf("%dx%d", start.Width, start.Height), math.Round(float64(start.PerMetre)*0.0254)
	}
	return size, dpi, true
}
