package viz

import (
	"math"

	"shoplab/solver"
	"shoplab/viz/internal/drawing"
)

// A View says how to show a scene. The zero value is a light Gantt chart with
// its title, and a value out of range counts as zero.
type View struct {
	Chart Chart `json:"chart,omitempty"`
	Dark  bool  `json:"dark,omitempty"`
	Large bool  `json:"large,omitempty"` // type and lines for a projector
	Bare  bool  `json:"bare,omitempty"`  // without the title; a replay still has its words

	ByJob bool `json:"by_job,omitempty"` // Gantt: a row for each job
	Idle  bool `json:"idle,omitempty"`   // Gantt: idle time and utilisation
	Slack bool `json:"slack,omitempty"`  // Gantt: how far each operation could move
	Swaps bool `json:"swaps,omitempty"`  // Gantt: critical blocks and their N5 swaps
	// ByTime places each operation of the graph at its start, so that all arcs run forward.
	ByTime bool `json:"by_time,omitempty"`
	// Horizon, in ticks, is the least that the Gantt chart's time axis shows.
	// It keeps the axis still during a replay, and from one worksheet to the next.
	Horizon int64 `json:"horizon,omitempty"`
	// Extent does the same for the charts of runs, from one result to the next.
	Extent Extent `json:"-"`
	// AnyOptimum makes a worksheet ask for any optimal schedule, and not for the method that gave one.
	AnyOptimum bool `json:"-"`

	AllCritical   bool `json:"all_critical,omitempty"`  // Gantt, graph: every critical path
	Commonalities bool `json:"commonalities,omitempty"` // Gantt, graph: those that are broken
	// Chosen is shown in every chart that can, whether or not it is a commonality. One that
	// the shop cannot have is ignored.
	Chosen solver.Element `json:"chosen,omitempty"`
	// Pointed is lit in its place in a bare view of the agreement chart.
	Pointed solver.Element `json:"-"`
	// Machine picks one machine, counted from 1, for the graph's arcs, the
	// commonalities, the agreement and the precedence heat map. 0 means all.
	Machine int  `json:"machine,omitempty"`
	Part    Part `json:"part,omitempty"`
	Zoom    Zoom `json:"zoom,omitzero"` // Gantt, graph
	// Scroll is the first row of a list that is too long for a bare view; see [Picture.MaxScroll].
	Scroll int `json:"-"`
}

// Validate refuses a view, such as one from a file, whose chart does not exist.
// Nothing else in a view can keep it from being drawn.
func (v View) Validate() error {
	_, err := v.Chart.entry()
	return err
}

// internal returns the options as the charts take them.
func (v View) internal() drawing.View {
	return drawing.View{
		Dark: v.Dark, Bare: v.Bare,
		ByJob: v.ByJob, Idle: v.Idle, Slack: v.Slack, Swaps: v.Swaps,
		ByTime: v.ByTime, Horizon: v.Horizon, Extent: v.Extent.held, AnyOptimum: v.AnyOptimum,
		AllCritical: v.AllCritical, Commonalities: v.Commonalities, Machine: v.Machine,
		Chosen: v.Chosen, Pointed: v.Pointed,
		OneRun: v.Part == OneRun, AllRuns: v.Part == AllRuns,
		Zoom: drawing.Zoom(v.Zoom), Scroll: v.Scroll,
	}
}

// A Part picks one half of the convergence chart. The zero value is both.
type Part string

// The halves of the convergence chart.
const (
	OneRun  Part = "run"
	AllRuns Part = "all"
)

// A Zoom is the visible part of a chart, in fractions of the whole. The zero
// value fits the whole.
type Zoom struct {
	Left   float64 `json:"left"`
	Top    float64 `json:"top"`
	Width  float64 `json:"width"`
	Height float64 `json:"height"`
}

// About zooms in by a factor, or out by one below 1, so that what is at a pixel
// of the picture stays there. Each direction is stretched only as far as that
// chart gains by it. A chart that cannot be zoomed leaves z as it is.
func (z Zoom) About(p *Picture, x, y, factor float64) Zoom {
	if !p.Zoomable() || !(factor > 0) || math.IsNaN(x+y) {
		return z
	}
	return Zoom(drawing.Zoom(z).About(&p.layout, p.point(x, y), factor))
}

// Pan moves the content by so many pixels of the picture, as a drag does.
func (z Zoom) Pan(p *Picture, dx, dy float64) Zoom {
	if !p.Zoomable() || math.IsNaN(dx+dy) {
		return z
	}
	return Zoom(drawing.Zoom(z).Pan(&p.layout, dx/p.scale, dy/p.scale))
}
