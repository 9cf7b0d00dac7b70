package cli

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"shoplab/app/internal/labfile"
	"shoplab/internal/storage"
	"shoplab/viz"
)

// chartFlags say which charts to write, and how they look.
type chartFlags struct {
	Charts   string      `group:"Charts" placeholder:"DIR" help:"Write the charts into this folder."`
	Chart    []viz.Chart `group:"Charts" placeholder:"NAME" help:"Write only these, such as gantt,graph."`
	Format   viz.Format  `group:"Charts" default:"png" help:"png, svg or pdf. A PNG carries its recipe."`
	Size     string      `group:"Charts" placeholder:"SIZE" help:"slide (the default), print, or pixels such as 1600x900."`
	DPI      float64     `group:"Charts" placeholder:"N" help:"The resolution. Type is then 9 points, so a higher one makes it larger."`
	TypeSize float64     `group:"Charts" placeholder:"POINTS" help:"The size of the smallest type; 14 on a slide."`
	Dark     bool        `group:"Charts" help:"Use the dark theme."`
	View     []string    `group:"Charts" placeholder:"OPTION" help:"Any of ${switches}."`
	Machine  int         `group:"Charts" placeholder:"N" help:"Show the arcs and commonalities of this machine only, counted from 1."`
	Part     viz.Part    `group:"Charts" placeholder:"run|all" help:"One half of the convergence chart: one run, or all runs."`
	Zoom     []float64   `group:"Charts" placeholder:"LEFT,TOP,WIDTH,HEIGHT" help:"The visible part of the first chart, in fractions of the whole."`
}

// Validate is called by kong, so that a slip shows before the work and not after.
func (f chartFlags) Validate() error {
	if f.Charts == "" && len(f.Chart) > 0 {
		return errors.New("--chart needs --charts DIR")
	}
	_, err := f.options()
	return errors.Join(err, f.apply(&viz.View{}))
}

// pixelsDPI is the resolution of a size that is given in pixels.
const pixelsDPI = 192

func (f chartFlags) options() (viz.ExportOptions, error) {
	options := viz.ForSlide()
	switch f.Size {
	case "", "slide":
	case "print":
		options = viz.ForPrint()
	default:
		options = viz.ExportOptions{DPI: pixelsDPI}
		size := strings.NewReplacer("×", " ", "x", " ", "X", " ").Replace(f.Size)
		if _, err := fmt.Sscanln(size, &options.Width, &options.Height); err != nil || options.Width == 0 {
			return options, fmt.Errorf("--size: %q is not slide, print or of the form 1600x900", f.Size)
		}
	}
	if f.DPI != 0 {
		// Type is then 9 points, so that the resolution alone says how large it is in pixels.
		options.DPI, options.TypeSize = f.DPI, 0
	}
	options.TypeSize = cmp.Or(f.TypeSize, options.TypeSize)
	options.Format = viz.Format(strings.ToLower(string(f.Format)))
	return options, options.Validate()
}

// apply changes a view in what the flags name.
func (f chartFlags) apply(view *viz.View) error {
	for _, chart := range f.Chart {
		if err := (viz.View{Chart: chart}).Validate(); err != nil {
			return err
		}
	}
	if len(f.Chart) > 0 && !slices.Contains(f.Chart, view.Chart) {
		view.Chart, view.Zoom = f.Chart[0], viz.Zoom{}
	}
	switches := labfile.Switches(view)
	for _, name := range f.View {
		at := slices.IndexFunc(switches, func(s labfile.Switch) bool { return s.Name == name })
		if at < 0 {
			return fmt.Errorf("--view: there is no option %q; choose from %s", name, helpVariables("")["switches"])
		}
		*switches[at].On = true
	}
	view.Dark = view.Dark || f.Dark
	switch {
	case f.Machine < 0:
		return errors.New("--machine counts from 1")
	case f.Part != "" && f.Part != viz.OneRun && f.Part != viz.AllRuns:
		return fmt.Errorf("--part: %q is neither run nor all", f.Part)
	case f.Zoom != nil && (len(f.Zoom) != 4 || !(slices.Min(f.Zoom) >= 0 && slices.Max(f.Zoom) <= 1)):
		return errors.New("--zoom takes four numbers from 0 to 1, such as 0.5,0,0.5,1 for the right half")
	}
	if f.Machine > 0 {
		view.Machine = f.Machine
	}
	if f.Part != "" {
		view.Part = f.Part
	}
	if f.Zoom != nil {
		view.Zoom = viz.Zoom{Left: f.Zoom[0], Top: f.Zoom[1], Width: f.Zoom[2], Height: f.Zoom[3]}
	}
	return nil
}

// write draws the charts named by --chart, or else the usual ones, or else all.
func (f chartFlags) write(s *session, lab labfile.Lab, usual ...viz.Chart) error {
	if f.Charts == "" {
		return nil
	}
	switch machines := len(lab.Instance.Machines); {
	case f.Machine > 0 && machines == 0:
		return fmt.Errorf("--machine: %s is a project, which has no machines", lab.Instance.Name)
	case f.Machine > machines:
		return fmt.Errorf("--machine: %s has only %d machines", lab.Instance.Name, machines)
	}
	options, err := f.options()
	if err := errors.Join(err, f.apply(&lab.View)); err != nil {
		return err
	}
	if len(f.Chart) > 0 {
		usual = f.Chart
	}
	paths, notes, err := lab.ExportAll(context.Background(), storage.Disk(), f.Charts, options, usual...)
	s.remark(notes...)
	if len(paths) == 1 {
		s.note("Wrote " + paths[0])
	} else if len(paths) > 1 {
		s.note(fmt.Sprintf("Wrote %d charts to %s", len(paths), f.Charts))
	}
	return err
}
