package trail

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/theme"

	"shoplab/app/internal/lab/explore"
	"shoplab/app/internal/lab/sliders"
	"shoplab/app/internal/widgets"
)

// A renderer makes the curve's few dozen objects afresh at each change.
type renderer struct {
	curve   *curve
	objects []fyne.CanvasObject
	// labelled holds the stretches of the level axis that have a label.
	labelled [][2]float32
}

func (r *renderer) Layout(fyne.Size) {
	r.objects, r.labelled = nil, nil
	if len(r.curve.trail.Points) == 0 {
		return
	}
	f := r.curve.frame()
	r.addAxes(f)
	points := r.curve.trail.Points
	for i, p := range points {
		r.line(f.at(p.Position, p.Mean-p.Margin), f.at(p.Position, p.Mean+p.Margin), theme.ColorNameDisabled, 1)
		if i > 0 {
			r.line(f.at(points[i-1].Position, points[i-1].Mean), f.at(p.Position, p.Mean), theme.ColorNamePrimary, 1.5)
		}
	}
	for _, p := range points {
		switch centre := f.at(p.Position, p.Mean); {
		case p.Current:
			r.dot(centre, 0.42, theme.ColorNameForeground)
			r.dot(centre, 0.28, theme.ColorNamePrimary)
		case p.Before:
			r.dot(centre, 0.34, theme.ColorNameDisabled)
		default:
			r.dot(centre, 0.2, theme.ColorNamePrimary)
		}
	}
}

// addAxes labels the value in force first, then the one before, then the slider's ends.
func (r *renderer) addAxes(f frame) {
	trail := r.curve.trail
	for _, mean := range []float64{f.low, f.high} {
		text, from := meanText(mean, trail.Decimals-1), f.at(0, mean)
		r.line(from, f.at(1, mean), theme.ColorNameSeparator, 1)
		r.text(text, from.AddXY(-textWidth(text)-0.5*widgets.Em(), 0), widgets.ColorNameQuiet)
	}
	if at := slices.IndexFunc(trail.Points, func(p explore.Point) bool { return p.Current }); at >= 0 {
		r.labelValue(f, trail.Points[at].Value, theme.ColorNameForeground)
	}
	if at := slices.IndexFunc(trail.Points, func(p explore.Point) bool { return p.Before }); at >= 0 {
		r.labelValue(f, trail.Points[at].Value, widgets.ColorNameQuiet)
	}
	scale := sliders.Scale{Setting: trail.Setting}
	r.labelValue(f, scale.Value(0), widgets.ColorNameQuiet)
	r.labelValue(f, scale.Value(1), widgets.ColorNameQuiet)
}

// labelValue drops a label that would touch another.
func (r *renderer) labelValue(f frame, value float64, color fyne.ThemeColorName) {
	setting := r.curve.trail.Setting
	text, at := setting.Format(value), f.at(sliders.Scale{Setting: setting}.Position(value), f.low)
	width := textWidth(text)
	left := min(at.X-width/2, r.curve.Size().Width-width-theme.Padding())
	touches := func(other [2]float32) bool { return left < other[1]+4 && other[0] < left+width+4 }
	if !slices.ContainsFunc(r.labelled, touches) {
		r.labelled = append(r.labelled, [2]float32{left, left + width})
		r.text(text, fyne.NewPos(left, at.Y+0.85*widgets.Em()), color)
	}
}

func textWidth(text string) float32 {
	return fyne.MeasureText(text, theme.Size(theme.SizeNameCaptionText), fyne.TextStyle{}).Width
}

// text begins at a position, which is level with its middle.
func (r *renderer) text(words string, at fyne.Position, color fyne.ThemeColorName) {
	text := &canvas.Text{Text: words, Color: theme.Color(color), TextSize: theme.Size(theme.SizeNameCaptionText)}
	size := text.MinSize()
	widgets.Place(text, at.X, at.Y-size.Height/2, size.Width, size.Height)
	r.objects = append(r.objects, text)
}

func (r *renderer) line(from, to fyne.Position, color fyne.ThemeColorName, width float32) {
	line := &canvas.Line{Position1: from, Position2: to, StrokeColor: theme.Color(color), StrokeWidth: width}
	r.objects = append(r.objects, line)
}

// dot has a radius in ems.
func (r *renderer) dot(centre fyne.Position, radius float32, color fyne.ThemeColorName) {
	dot, radius := canvas.NewCircle(theme.Color(color)), radius*widgets.Em()
	widgets.Place(dot, centre.X-radius, centre.Y-radius, 2*radius, 2*radius)
	r.objects = append(r.objects, dot)
}

func (r *renderer) Refresh() {
	r.Layout(r.curve.Size())
	canvas.Refresh(r.curve)
}

func (r *renderer) Objects() []fyne.CanvasObject { return r.objects }
func (*renderer) MinSize() fyne.Size             { return fyne.NewSize(8*widgets.Em(), 3*widgets.Em()) }
func (*renderer) Destroy()                       {}
