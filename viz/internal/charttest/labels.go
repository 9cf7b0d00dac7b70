package charttest

import (
	"fmt"
	"image"
	"strings"
	"testing"

	"shoplab/viz/internal/drawing"
	"shoplab/viz/internal/hit"
	"shoplab/viz/internal/kit"
	"shoplab/viz/internal/scene"
	"shoplab/viz/internal/surface"
)

// Draw lays a chart out on a sheet of a size. Its pixels are of no use here, so the canvas has only one.
func Draw(chart drawing.Painter, s scene.Scene, view drawing.View, width, height int) *drawing.Drawing {
	canvas, finish := surface.NewRaster(image.NewRGBA(image.Rect(0, 0, 1, 1)), 1)
	defer finish()
	sheet := kit.NewSheet(canvas, view.Dark, false)
	sheet.Bounds = kit.Rect(0, 0, float64(width), float64(height))
	return chart.Paint(sheet, "Chart", s, view)
}

// WantWords draws a chart, and fails unless it is tidy and has all the texts.
func WantWords(t *testing.T, chart drawing.Painter, s scene.Scene, view drawing.View, want ...string) *drawing.Drawing {
	t.Helper()
	d := Draw(chart, s, view, 1280, 720)
	for _, text := range want {
		if !strings.Contains(Words(d.Labels), text) {
			t.Errorf("the chart lacks %q in %q", text, Words(d.Labels))
		}
	}
	if fault := Untidy(d.Labels, d.Bounds); fault != "" {
		t.Error(fault)
	}
	return d
}

// Words returns the text of the labels, a line for each.
func Words(labels []kit.Label) string {
	text := "\n"
	for _, label := range labels {
		text += label.Text + "\n"
	}
	return text
}

// Untidy returns what is wrong with the labels on a sheet, or nothing.
func Untidy(labels []kit.Label, sheet kit.Box) string {
	for i, a := range labels {
		if !sheet.Holds(a.Box) {
			return fmt.Sprintf("%q spills over the edge", a.Text)
		}
		if strings.Contains(a.Text, "NaN") || strings.Contains(a.Text, "Inf") || strings.Contains(a.Text, "%!") {
			return fmt.Sprintf("%q is not for people", a.Text)
		}
		for _, b := range labels[:i] {
			if a.Box.Overlaps(b.Box) {
				return fmt.Sprintf("%q overlaps %q", a.Text, b.Text)
			}
		}
	}
	return ""
}

// Scan returns the targets of a kind that are found on a grid over the sheet.
func Scan(d *drawing.Drawing, kind hit.Kind, step float64) map[hit.Target]bool {
	found := map[hit.Target]bool{}
	for y := 0.0; y < d.Bounds.Bottom; y += step {
		for x := 0.0; x < d.Bounds.Right; x += step {
			target := d.Hits.At(kit.Pt(x, y))
			if target.Kind == kind {
				found[target] = true
			}
		}
	}
	return found
}
