package watch

import (
	"image"
	"image/png"
	"os"
	"strings"
	"testing"
)

// ReadPNG fails the test if it cannot.
func ReadPNG(tb testing.TB, path string) image.Image {
	tb.Helper()
	file, err := os.Open(path)
	if err != nil {
		tb.Fatal(err)
	}
	defer file.Close()
	picture, err := png.Decode(file)
	if err != nil {
		tb.Fatal(err)
	}
	return picture
}

// Share returns the fraction of an area's pixels for which something holds.
func Share(area image.Rectangle, holds func(x, y int) bool) float64 {
	count := 0
	for y := area.Min.Y; y < area.Max.Y; y++ {
		for x := area.Min.X; x < area.Max.X; x++ {
			if holds(x, y) {
				count++
			}
		}
	}
	return float64(count) / float64(area.Dx()*area.Dy())
}

// HasChart reports whether an area has both the ink and the paper of a chart.
func HasChart(picture image.Image, area image.Rectangle) bool {
	inked := Share(area, func(x, y int) bool {
		r, g, b, _ := picture.At(x, y).RGBA()
		return r+g+b < 0x28000
	})
	return inked >= 0.02 && inked < 0.9
}

// CheckExport holds a PNG of the usual size, and what "show --json" printed for it, against the window's headline.
func CheckExport(tb testing.TB, path, shown, headline string) {
	tb.Helper()
	picture := ReadPNG(tb, path)
	if area := picture.Bounds(); area.Size() != image.Pt(1920, 1080) || !HasChart(picture, area) {
		tb.Errorf("%s, which is %v, is not a chart of 1920×1080", path, area.Size())
	}
	makespan := strings.Fields(headline)[1]
	if !strings.Contains(strings.ReplaceAll(shown, " ", ""), `"makespan":`+makespan) || strings.Contains(shown, "Note:") {
		tb.Errorf("the window said %q, but the picture's recipe gives %.300s", headline, shown)
	}
}
