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
	"shoplab/app/internal/link"
	"shoplab/instances"
	"shoplab/instances/formats"
	"shoplab/internal/storage"
	"shoplab/solver"
)

type showCommand struct {
	File    string      `arg:"" help:"A .shoplab file, a PNG that Shoplab exported, or a link in quotes."`
	Ignore  []string    `sep:"none" placeholder:"NAME" help:"Declare a part that is left out of the instance harmless. May be repeated."`
	Workers int         `placeholder:"N" help:"The number of runs at a time; one for each core unless given."`
	Result  resultFlags `embed:""`
}

func (*showCommand) Help() string {
	return `A lab file holds its schedules. A PNG or a link holds a recipe, which is solved again; ` +
		`a note says so if that comes out differently.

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
	file := &formats.File{Instances: []*instances.Instance{lab.Instance}}
	s.ignoring.apply(file, c.Ignore)
	if err := s.ignoring.check(c.Ignore); err != nil {
		return err
	}
	if c.Ignore != nil {
		lab = lab.WithInstance(file.Instances[0])
	}
	s.noteIgnored(file.Instances)
	return c.Result.report(s, lab)
}

func (c *showCommand) open(s *session) (*labfile.Lab, error) {
	if link.Is(c.File) {
		l, err := link.Parse(c.File)
		if err != nil {
			return nil, err
		}
		return c.remake(s, l.Outline.Solve)
	}
	exported, isPNG := pngSize(c.File)
	if !isPNG {
		return labfile.Load(storage.Disk(), c.File)
	}
	if charts := &c.Result.Charts; charts.Size == "" {
		charts.Size, charts.DPI = exported.Size, cmp.Or(charts.DPI, exported.DPI)
		charts.TypeSize = cmp.Or(charts.TypeSize, exported.TypeSize)
	}
	return c.remake(s, func(ctx context.Context, options solver.Options) (*labfile.Lab, []string, error) {
		return labfile.Restore(ctx, storage.Disk(), c.File, options)
	})
}

// remake solves with progress, until the user interrupts it.
func (c *showCommand) remake(
	s *session, solve func(context.Context, solver.Options) (*labfile.Lab, []string, error),
) (*labfile.Lab, error) {
	ctx, end := s.work()
	lab, notes, err := solve(ctx, solver.Options{Workers: c.Workers, Progress: s.solveProgress})
	end()
	if errors.Is(err, context.Canceled) {
		return nil, errors.New("stopped before the experiment was back")
	}
	s.remark(notes...)
	return lab, err
}

// pngSize returns the flags that give a PNG's size. It goes by content, and leaves
// a pipe alone, which could not be read again.
func pngSize(path string) (flags chartFlags, isPNG bool) {
	if info, err := os.Stat(path); err != nil || !info.Mode().IsRegular() {
		return flags, false
	}
	file, err := os.Open(path)
	if err != nil {
		return flags, false
	}
	defer file.Close()
	// An exported PNG has its resolution right after the header, and then its type size, if any.
	var start struct {
		Magic         [4]byte
		_             [12]byte
		Width, Height uint32
		_             [13]byte
		Next          [4]byte
		PerMetre      uint32
		_             [13]byte
		Third         [4]byte
		MilliPoints   uint32
	}
	if err := binary.Read(file, binary.BigEndian, &start); err != nil || string(start.Magic[:]) != "\x89PNG" {
		return flags, false
	}
	if string(start.Next[:]) == "pHYs" {
		flags.Size = fmt.Sprintf("%dx%d", start.Width, start.Height)
		flags.DPI = math.Round(float64(start.PerMetre) * 0.0254)
	}
	if string(start.Third[:]) == "tySz" {
		flags.TypeSize = float64(start.MilliPoints) / 1000
	}
	return flags, true
}
