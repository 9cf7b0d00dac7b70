package kit

import (
	"slices"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/plotter"
	"gonum.org/v1/plot/vg/draw"
)

// A Panel is a pair of axes round an area, on which gonum's plotters draw.
type Panel struct {
	Area         Box
	XAxis, YAxis Axis
	sheet        *Sheet
}

func (s *Sheet) verticalTicks(a Axis, height float64) []plot.Tick {
	return a.ticks(min(2.6*s.Em/height, max(0.25, 1.2*s.Em/height)))
}

func (s *Sheet) horizontalTicks(a Axis, width float64) []plot.Tick {
	widest := s.Em
	for _, tick := range a.ticks(0.1) {
		widest = max(widest, s.Small().Width(tick.Label))
	}
	return a.ticks((widest + min(2.6*s.Em, width/12)) / width)
}

// AxisWidth returns the room that a vertical axis needs for its title and labels.
func (s *Sheet) AxisWidth(a Axis, height float64) float64 {
	width := 0.0
	if !a.NoLabels {
		for _, tick := range s.verticalTicks(a.withRange(), height) {
			width = max(width, s.Small().Width(tick.Label)+0.6*s.Em)
		}
	}
	if a.Title != "" {
		width += 1.5 * s.Em
	}
	return width
}

// AxisHeight returns the room that a horizontal axis needs.
func (s *Sheet) AxisHeight(a Axis) float64 {
	switch {
	case a.NoLabels:
		return 0
	case a.Title == "":
		return 1.5 * s.Em
	}
	return 2.8 * s.Em
}

// Axes draws a pair of axes that fill a box.
func (s *Sheet) Axes(box Box, x, y Axis) *Panel {
	area := box
	area.CutBottom(s.AxisHeight(x))
	area.CutTop(0.5 * s.Em)
	area.CutLeft(s.AxisWidth(y, area.H()))
	area.CutRight(0.6 * s.Em)
	return s.AxesAround(area, box.Left, x, y)
}

// NewPanel returns a panel without drawing its axes.
func (s *Sheet) NewPanel(area Box, x, y Axis) *Panel {
	area.Right, area.Bottom = max(area.Right, area.Left+1), max(area.Bottom, area.Top+1)
	return &Panel{Area: area, XAxis: x.withRange(), YAxis: y.withRange(), sheet: s}
}

// AxesAround draws axes outside an area, with the vertical one's title at left.
func (s *Sheet) AxesAround(area Box, left float64, x, y Axis) *Panel {
	p := s.NewPanel(area, x, y)
	area = p.Area
	for _, tick := range s.verticalTicks(p.YAxis, area.H()) {
		at := Point{area.Left, p.Y(tick.Value)}
		if !y.NoGrid {
			s.Rule(at, Point{area.Right, at.Y}, s.Grid)
		}
		if !y.NoLabels {
			s.Try(tick.Label, at.Add(-0.5*s.Em, 0), s.Small().Aligned(Right))
		}
	}
	s.SideTitle(y.Title, Box{left, area.Top - 0.4*s.Em, left + 1.1*s.Em, area.Bottom + 0.4*s.Em})
	p.DrawXAxis()
	return p
}

// SideTitle writes a vertical axis's title in a box.
func (s *Sheet) SideTitle(title string, in Box) {
	f := s.Small().Aligned(Centre).In(s.Ink)
	f.Upwards = true
	s.Write(title, in, f)
}

// DrawXAxis draws the horizontal axis and its grid.
func (p *Panel) DrawXAxis() {
	s, area := p.sheet, p.Area
	for _, tick := range s.horizontalTicks(p.XAxis, area.W()) {
		at := Point{p.X(tick.Value), area.Bottom}
		if !p.XAxis.NoGrid {
			s.Rule(Point{at.X, area.Top}, at, s.Grid)
		}
		if !p.XAxis.NoLabels && s.Try(tick.Label, at.Add(0, 0.95*s.Em), s.Small().Aligned(Centre)) {
			s.Rule(at, at.Add(0, 0.25*s.Em), s.Faint)
		}
	}
	s.Rule(Point{area.Left, area.Bottom}, Point{area.Right, area.Bottom}, s.Faint)
	if !p.XAxis.NoLabels {
		below := Box{area.Left, area.Bottom + 1.6*s.Em, area.Right, area.Bottom + 2.8*s.Em}
		s.Write(p.XAxis.Title, below, s.Small().Aligned(Centre).In(s.Ink))
	}
}

// X returns where a value lies from left to right.
func (p *Panel) X(value float64) float64 { return p.Area.Left + p.XAxis.share(value)*p.Area.W() }

// Y returns where a value lies from bottom to top.
func (p *Panel) Y(value float64) float64 { return p.Area.Bottom - p.YAxis.share(value)*p.Area.H() }

// At returns where a pair of values lies.
func (p *Panel) At(x, y float64) Point { return Point{p.X(x), p.Y(y)} }

// ValueAt is the inverse of X.
func (p *Panel) ValueAt(x float64) float64 { return p.XAxis.value((x - p.Area.Left) / p.Area.W()) }

// plot draws one of gonum's plotters in the area.
func (p *Panel) plot(data plot.Plotter) {
	axes := &plot.Plot{
		X: plot.Axis{Min: p.XAxis.Min, Max: p.XAxis.Max, Scale: p.XAxis.scale()},
		Y: plot.Axis{Min: p.YAxis.Min, Max: p.YAxis.Max, Scale: p.YAxis.scale()},
	}
	data.Plot(draw.Canvas{Canvas: p.sheet.surface, Rectangle: p.sheet.rectangle(p.Area)}, axes)
}

func (p *Panel) pairs(xs, ys []float64) plotter.XYs {
	pairs := make(plotter.XYs, 0, len(xs))
	for i, x := range xs {
		if finite(x) && finite(ys[i]) {
			pairs = append(pairs, plotter.XY{X: p.XAxis.onScale(x), Y: p.YAxis.onScale(ys[i])})
		}
	}
	return pairs
}

// Line joins the values.
func (p *Panel) Line(xs, ys []float64, pen Pen) { p.join(xs, ys, pen, plotter.NoStep) }

// Steps draws values that each hold until the next.
func (p *Panel) Steps(xs, ys []float64, pen Pen) { p.join(xs, ys, pen, plotter.PostStep) }

func (p *Panel) join(xs, ys []float64, pen Pen, steps plotter.StepKind) {
	pairs := p.pairs(xs, ys)
	if len(pairs) > 1 {
		p.plot(&plotter.Line{XYs: pairs, StepStyle: steps, LineStyle: p.sheet.style(pen)})
	}
}

// Band paints the area between two lines.
func (p *Panel) Band(xs, lows, highs []float64, colour Colour) {
	back := p.pairs(xs, lows)
	slices.Reverse(back)
	ring := append(p.pairs(xs, highs), back...)
	if len(ring) > 2 {
		p.plot(&plotter.Polygon{XYs: []plotter.XYs{ring}, Color: colour})
	}
}

// Horizontal draws a line across the area at a value, if that is on the axis.
func (p *Panel) Horizontal(value float64, pen Pen) {
	y := p.Y(value)
	if y >= p.Area.Top && y <= p.Area.Bottom {
		p.sheet.Line(pen, Point{p.Area.Left, y}, Point{p.Area.Right, y})
	}
}

// Vertical draws a line up the area at a value, if that is on the axis.
func (p *Panel) Vertical(value float64, pen Pen) bool {
	x := p.X(value)
	visible := x >= p.Area.Left-0.01 && x <= p.Area.Right+0.01
	if visible {
		p.sheet.Line(pen, Point{x, p.Area.Top}, Point{x, p.Area.Bottom})
	}
	return visible
}

// BoxPlot draws the quartiles and whiskers of values lying along x, at y.
func (p *Panel) BoxPlot(values []float64, y, thickness float64, colour Colour) {
	s := p.sheet
	box, err := plotter.NewBoxPlot(s.point(Point{X: thickness}).X, y, plotter.Values(values))
	if err != nil {
		return
	}
	box.Horizontal, box.FillColor, box.Outside = true, s.Tint(colour, 0.18), nil
	box.BoxStyle = s.style(Stroke(colour, 1.2))
	box.WhiskerStyle = s.style(Stroke(colour, 1.2))
	box.MedianStyle = s.style(Stroke(colour, 3))
	box.CapWidth = box.Width / 2
	p.plot(box)
}
