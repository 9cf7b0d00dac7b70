package cli

import (
	"bytes"
	"image"
	"image/png"
	"os"
	"testing"

	"shoplab/viz"
)

func TestTheFlagsOfSizeAndType(t *testing.T) {
	for _, c := range []struct {
		flags         chartFlags
		width         int
		dpi, typeSize float64
	}{
		{chartFlags{}, 1920, 144, 14},
		{chartFlags{TypeSize: 18}, 1920, 144, 18},
		{chartFlags{DPI: 192}, 1920, 192, 0},
		{chartFlags{Size: "1600x900"}, 1600, 192, 0},
		{chartFlags{Size: "print"}, 2400, 300, 0},
		{chartFlags{Size: "print", DPI: 200, TypeSize: 10}, 2400, 200, 10},
	} {
		got, err := c.flags.options()
		if err != nil || got.Width != c.width || got.DPI != c.dpi || got.TypeSize != c.typeSize {
			t.Errorf("%+v gives %+v, %v", c.flags, got, err)
		}
	}
	if (chartFlags{Format: viz.PNG, TypeSize: -3}).Validate() == nil {
		t.Error("a negative type size was taken")
	}
}

func TestShowDrawsAPictureAgainInItsOwnType(t *testing.T) {
	scratch(t)
	for _, flags := range []string{"", "--type-size 10.5", "--dpi 192"} {
		succeed(t, "solve workshop --method spt --charts first --chart gantt "+flags)
		succeed(t, "show first/gantt.png --charts again --chart gantt")
		if !bytes.Equal(pixels(t, "first/gantt.png"), pixels(t, "again/gantt.png")) {
			t.Errorf("with %q, the picture comes back otherwise", flags)
		}
	}
}

func pixels(t *testing.T, path string) []byte {
	t.Helper()
	return must(png.Decode(bytes.NewReader(must(os.ReadFile(path))))).(*image.RGBA).Pix
}
