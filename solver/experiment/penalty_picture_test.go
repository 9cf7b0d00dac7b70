package experiment

import (
	"bytes"
	"image/color"
	"os"
	"slices"
	"strconv"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/plotter"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
	"gonum.org/v1/plot/vg/vgimg"
)

// save draws the gain and the distance side by side.
func (c penaltyCurve) save(path string) error {
	plot.DefaultFont.Variant, plotter.DefaultFont.Variant = "Sans", "Sans"
	canvas := vgimg.NewWith(vgimg.UseWH(24*vg.Centimeter, 8*vg.Centimeter), vgimg.UseDPI(130))
	tiles := draw.Tiles{Rows: 1, Cols: 2, PadX: 20, PadTop: 6, PadBottom: 6, PadLeft: 6, PadRight: 6}
	c.plot("Phase 2's gain (points)", standing.Gain).Draw(tiles.At(draw.New(canvas), 0, 0))
	c.plot("Its distance from the elite (% of the edges)", standing.Distance).Draw(tiles.At(draw.New(canvas), 1, 0))
	var file bytes.Buffer
	if _, err := (vgimg.PngCanvas{Canvas: canvas}).WriteTo(&file); err != nil {
		return err
	}
	return os.WriteFile(path, file.Bytes(), 0o644)
}

func (c penaltyCurve) plot(title string, figure func(standing) float64) *plot.Plot {
	p := plot.New()
	p.Title.Text, p.X.Label.Text, p.X.Scale = title, "Penalty scale", plot.LogScale{}
	var ticks plot.ConstantTicks
	var means, band plotter.XYs
	for i, scale := range penaltyScales {
		s := c.scaled[i].mean(figure)
		ticks = append(ticks, plot.Tick{Value: scale, Label: strconv.FormatFloat(scale, 'f', -1, 64)})
		means = append(means, plotter.XY{X: scale, Y: s.Mean})
		band = slices.Concat(plotter.XYs{{X: scale, Y: s.Mean - s.Margin}}, band, plotter.XYs{{X: scale, Y: s.Mean + s.Margin}})
	}
	p.X.Tick.Marker, p.Title.Padding = ticks, 8
	orange := color.NRGBA{R: 0xe0, G: 0x74, B: 0x08, A: 255}
	p.Add(&plotter.Polygon{XYs: []plotter.XYs{band}, Color: color.NRGBA{R: 0xf9, G: 0xe0, B: 0xc8, A: 255}})
	p.Add(&plotter.Line{XYs: means, LineStyle: draw.LineStyle{Color: orange, Width: 2}})
	const left, right = 0, 1
	level := func(name string, all standings, colour color.Color, side int) {
		y := all.mean(figure).Mean
		ends := plotter.XYs{{X: means[0].X, Y: y}, {X: means[len(means)-1].X, Y: y}}
		p.Add(&plotter.Line{XYs: ends, LineStyle: draw.LineStyle{Color: colour, Width: 1, Dashes: []vg.Length{4, 3}}})
		label, _ := plotter.NewLabels(plotter.XYLabels{XYs: ends[side : side+1], Labels: []string{name}})
		label.TextStyle[0].Color, label.TextStyle[0].XAlign, label.Offset.Y = colour, draw.XAlignment(-side), 3
		p.Add(label)
	}
	level("Without penalties", c.off, color.Gray{Y: 90}, right)
	level("The elite itself", c.elite, color.NRGBA{R: 0x66, G: 0x36, B: 0xc9, A: 255}, left)
	return p
}
