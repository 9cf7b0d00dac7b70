package display

import (
	"slices"

	"shoplab/viz"
)

// A TabName is the title of a tab.
type TabName string

// The tabs.
const (
	ScheduleTab      TabName = "Schedule"
	GraphTab         TabName = "Graph"
	ConvergenceTab   TabName = "Convergence"
	CommonalitiesTab TabName = "Commonalities"
	CompareTab       TabName = "Compare"
	SweepTab         TabName = "Sweep"
	TreeTab          TabName = "Tree"
	PopulationTab    TabName = "Population"
)

// A Tab is a heading over one or more pages. It is there while one of them is.
type Tab struct {
	Name  TabName
	Pages []*Page
	// Useful, unless nil, says whether the instance and the method have a use for any of its pages.
	Useful func() bool
	// Footer puts the run strip, or the mode's bar, under the chart.
	Footer bool

	page *Page // the one that it shows
}

// Page returns the one that a tab shows, or nil if none is on offer.
func (t *Tab) Page() *Page {
	if t.page.Offered() {
		return t.page
	}
	if at := slices.IndexFunc(t.Pages, (*Page).Offered); at >= 0 {
		return t.Pages[at]
	}
	return nil
}

// A Page is a chart, a table or both.
type Page struct {
	Label, Hint string
	// Chart also stands for a page that is only a table, in what is stored.
	Chart viz.Chart
	// Table, unless nil, has the figures. Layout says where they go.
	Table  Table
	Layout Layout

	// Beside is a second chart, if the page always has one.
	Beside viz.Chart
	// Name stands for the page in lessons, if its chart does not.
	Name string
	// Useful, unless nil, says whether the instance and the method have a use for it.
	Useful func() bool
	// OnRequest keeps the page out of its tab's row until something else has turned to it.
	OnRequest bool

	tab       *Tab
	requested bool // since the instance was opened
}

// Offered reports whether the page is of use now.
func (p *Page) Offered() bool {
	return holds(p.tab.Useful) && holds(p.Useful) && (p.requested || !p.OnRequest)
}

func holds(condition func() bool) bool { return condition == nil || condition() }

// A Layout places a page's table.
type Layout int

// The layouts.
const (
	ChartAlone Layout = iota // the table takes its place on request
	TableAlone
	TableAbove
)
