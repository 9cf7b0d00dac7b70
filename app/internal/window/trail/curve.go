package trail

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/widget"

	"shoplab/app/internal/lab/explore"
	"shoplab/app/internal/widgets"
)

// A curve has the slider's range from left to right, and the means from bottom to top.
type curve struct {
	widget.BaseWidget
	env   Env
	trail explore.Trail
}

func newCurve(env Env) *curve {
	c := &curve{env: env}
	c.ExtendBaseWidget(c)
	return c
}

func (c *curve) present(trail explore.Trail) {
	if trail.Setting.Name != c.trail.Setting.Name || !slices.Equal(trail.Points, c.trail.Points) {
		c.trail = trail
		c.Refresh()
	}
}

func meanText(mean float64, decimals int) string {
	return strings.Replace(strconv.FormatFloat(mean, 'f', decimals, 64), "-", "−", 1)
}

// means returns the range of the upright axis. It holds the intervals, so that luck does not look steep.
func (c *curve) means() (low, high float64) {
	low, high = math.Inf(1), math.Inf(-1)
	for _, p := range c.trail.Points {
		low, high = min(low, p.Mean-p.Margin), max(high, p.Mean+p.Margin)
	}
	unit := math.Pow10(1 - c.trail.Decimals)
	low, high = math.Floor(low/unit)*unit, math.Ceil(high/unit)*unit
	return low, max(high, low+unit)
}

// A frame places the points.
type frame struct {
	left, top, right, bottom float32
	low, high                float64
}

func (c *curve) frame() frame {
	f := frame{top: 0.5 * widgets.Em(), right: c.Size().Width - 1.5*widgets.Em()}
	f.low, f.high = c.means()
	widest := max(textWidth(meanText(f.low, c.trail.Decimals-1)), textWidth(meanText(f.high, c.trail.Decimals-1)))
	f.left, f.bottom = widest+widgets.Em(), c.Size().Height-1.4*widgets.Em()
	return f
}

func (f frame) at(position, mean float64) fyne.Position {
	up := float32((mean - f.low) / (f.high - f.low))
	return fyne.NewPos(f.left+float32(position)*(f.right-f.left), f.bottom-up*(f.bottom-f.top))
}

// nearest returns the point in whose column a position lies.
func (c *curve) nearest(at fyne.Position) (explore.Point, bool) {
	if len(c.trail.Points) == 0 {
		return explore.Point{}, false
	}
	f := c.frame()
	distance := func(p explore.Point) float64 { return math.Abs(float64(f.at(p.Position, p.Mean).X - at.X)) }
	nearer := func(a, b explore.Point) int { return cmp.Compare(distance(a), distance(b)) }
	point := slices.MinFunc(c.trail.Points, nearer)
	return point, distance(point) <= float64(widgets.Em())
}

// Tapped goes back to a value.
func (c *curve) Tapped(event *fyne.PointEvent) {
	if point, ok := c.nearest(event.Position); ok {
		c.env.Sliders.Set(c.trail.Setting, point.Value)
	}
}

// MouseIn is part of desktop.Hoverable.
func (c *curve) MouseIn(event *desktop.MouseEvent) { c.MouseMoved(event) }

// MouseMoved gives a point's figures.
func (c *curve) MouseMoved(event *desktop.MouseEvent) {
	hint := "The mean at each value that was tried, with its 95 % interval. Lower is better."
	if p, ok := c.nearest(event.Position); ok {
		hint = fmt.Sprintf("%s %s: mean %s ± %s. Click to go there.",
			c.trail.Setting.Title(), c.trail.Setting.Format(p.Value),
			meanText(p.Mean, c.trail.Decimals), meanText(p.Margin, c.trail.Decimals))
	}
	c.env.Host.Hint(hint, true)
}

// MouseOut is part of desktop.Hoverable.
func (c *curve) MouseOut() { c.env.Host.ClearHint() }

// CreateRenderer is part of fyne.Widget.
func (c *curve) CreateRenderer() fyne.WidgetRenderer { return &renderer{curve: c} }
