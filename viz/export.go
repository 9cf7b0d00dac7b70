package viz

import (
	"cmp"
	"io"
	"iter"
	"path/filepath"
	"strings"
	"time"

	"shoplab/internal/atomicfile"
	"shoplab/viz/internal/gifstream"
	"shoplab/viz/internal/pngtext"
	"shoplab/viz/internal/surface"
)

// RenderPreview draws what [Export] would write, at the size of [ExportOptions.Preview].
// Unlike [Render], it leaves out the labels that the file's type size has no room for.
func RenderPreview(scene Scene, view View, options ExportOptions, width, height int) (*Picture, error) {
	picture, err := render(scene, view, options.Preview(width, height), options.legible())
	if err != nil {
		return nil, err
	}
	picture.Notes = options.notes(picture)
	return picture, nil
}

// Export writes a chart, and returns the notes of its [Picture].
func Export(w io.Writer, scene Scene, view View, options ExportOptions) (notes []string, err error) {
	if err := options.Validate(); err != nil {
		return nil, err
	}
	options = options.withDefaults()
	size := options.size()
	if options.Format == PNG {
		picture, err := render(scene, view, size, options.legible())
		if err != nil {
			return nil, err
		}
		return options.notes(picture), pngtext.Write(w, picture.Image, options.DPI, options.TypeSize, options.Recipe)
	}
	open := surface.NewSVG
	if options.Format == PDF {
		open = surface.NewPDF
	}
	canvas, finish := open(w, surface.Page{
		Width: float64(size.Width) / size.Scale, Height: float64(size.Height) / size.Scale,
		PointsPerUnit: pointsPerInch * size.Scale / options.DPI, Title: view.Chart.Title(),
	})
	picture, err := paint(canvas, scene, view, size.Scale, options.legible())
	if err != nil {
		return nil, err
	}
	return options.notes(picture), finish()
}

// Save is [Export] to a file, which is written whole or not at all. Without a
// format in the options, the path's extension decides.
func Save(path string, scene Scene, view View, options ExportOptions) (notes []string, err error) {
	options.Format = cmp.Or(options.Format, Format(strings.ToLower(strings.TrimPrefix(filepath.Ext(path), "."))))
	err = atomicfile.Write(path, func(w io.Writer) error {
		notes, err = Export(w, scene, view, options)
		return err
	})
	return notes, err
}

// ErrNoRecipe says that a PNG file is whole, but carries no recipe.
var ErrNoRecipe = pngtext.ErrAbsent

// Recipe returns the recipe that a PNG file was exported with.
func Recipe(r io.Reader) ([]byte, error) { return pngtext.Read(r) }

// ExportGIF writes an animation that shows each scene for a delay and then
// loops. It holds two frames in memory, however many there are. The first
// error from scenes ends it.
func ExportGIF(w io.Writer, scenes iter.Seq2[Scene, error], view View, size Size, delay time.Duration) error {
	// Browsers slow down whatever asks for less than two hundredths of a second.
	hundredths := int(min(max(delay/(10*time.Millisecond), 2), 6000))
	out := gifstream.Writer{Out: w}
	for scene, err := range scenes {
		if err != nil {
			return err
		}
		picture, err := Render(scene, view, size)
		if err != nil {
			return err
		}
		if err := out.Add(picture.Image, hundredths); err != nil {
			return err
		}
	}
	return out.Close()
}
