package display

import (
	"slices"

	"shoplab/app/internal/lab/core"
	"shoplab/app/internal/labfile"
	"shoplab/instances"
	"shoplab/solver"
	"shoplab/viz"
)

// Display is which page is in front, and how charts are drawn.
type Display struct {
	core  *core.Core
	tabs  []*Tab
	front *Tab
	// options holds the choices that all charts share; see View for the rest.
	options                         viz.View
	asTable, sideBySide, presenting bool
	marked                          *instances.Op
	pointed                         solver.Element
	zooms                           map[viz.Chart]viz.Zoom
}

// New returns a display that still needs its tabs.
func New(c *core.Core) *Display { return &Display{core: c} }

// SetTabs brings the first to the front.
func (d *Display) SetTabs(tabs []*Tab) {
	d.tabs, d.front, d.zooms = tabs, tabs[0], map[viz.Chart]viz.Zoom{}
	for _, tab := range tabs {
		tab.page = tab.Pages[0]
		for _, page := range tab.Pages {
			page.tab = tab
		}
	}
}

// AllTabs includes those that are of no use now.
func (d *Display) AllTabs() []*Tab { return d.tabs }

// Tabs returns those on offer.
func (d *Display) Tabs() []*Tab {
	return slices.DeleteFunc(slices.Clone(d.tabs), func(tab *Tab) bool { return tab.Page() == nil })
}

// Tab returns the one in front.
func (d *Display) Tab() *Tab {
	if d.front.Page() == nil {
		return d.tabs[0]
	}
	return d.front
}

// Page returns the one in front.
func (d *Display) Page() *Page { return d.Tab().Page() }

// Chart returns that of the page in front.
func (d *Display) Chart() viz.Chart { return d.Page().Chart }

// Layout says where the table of the page in front goes.
func (d *Display) Layout() Layout {
	page := d.Page()
	if d.asTable && page.Table != nil && page.Layout == ChartAlone {
		return TableAlone
	}
	return page.Layout
}

// Charts returns those in sight, or "".
func (d *Display) Charts() (first, second viz.Chart) {
	switch tab := d.Tab().Name; {
	case d.Layout() == TableAlone:
		return "", ""
	case d.sideBySide && !d.core.Shop.IsPreemptive() && (tab == ScheduleTab || tab == GraphTab):
		return d.pageOf(viz.Gantt).tab.Page().Chart, d.pageOf(viz.Graph).tab.Page().Chart
	}
	return d.Chart(), d.Page().Beside
}

func (d *Display) findPage(matches func(*Page) bool) *Page {
	for _, tab := range d.tabs {
		if at := slices.IndexFunc(tab.Pages, matches); at >= 0 {
			return tab.Pages[at]
		}
	}
	return nil
}

// pageOf returns nil for a chart that is in no tab.
func (d *Display) pageOf(chart viz.Chart) *Page {
	return d.findPage(func(page *Page) bool { return page.Chart == chart })
}

func (d *Display) pageNamed(name string) *Page {
	return d.findPage(func(page *Page) bool { return page.Name == name })
}

func (d *Display) turnTo(page *Page) {
	if page != nil {
		d.front = page.tab
		page.tab.page, page.requested = page, true
		d.asTable, d.options.Scroll = false, 0
	}
}

func (d *Display) show(chart viz.Chart) { d.turnTo(d.pageOf(chart)) }

// BringUp turns to the Gantt chart, unless the chart in front shows a subject well. The
// steps of a project's replay are on its network.
func (d *Display) BringUp(subject viz.Needs) {
	if subject == viz.NeedsFrame && d.core.Shop.IsProject() {
		if chart := d.Chart(); chart != viz.Network && chart != viz.Working {
			d.show(viz.Network)
		}
		d.marked = nil // a selection would dim the steps
		return
	}
	if needs := (viz.View{Chart: d.Chart()}).Needs(); !needs.Any(subject) || needs.Any(viz.NeedsElite) {
		d.show(viz.Gantt)
	}
}

// BringUpWorking puts a replay's working beside the Gantt chart, if that is alone in front.
func (d *Display) BringUpWorking() {
	page, ganttAlone := d.pageOf(viz.Working), d.Chart() == viz.Gantt && !d.sideBySide
	if ganttAlone && page != nil && page.Offered() {
		d.turnTo(page)
	}
}

// ShowGraphToo puts the oriented graph beside the schedule.
func (d *Display) ShowGraphToo() {
	graph := d.pageOf(viz.Graph)
	graph.tab.page = graph
	if d.Tab().Name != ScheduleTab {
		return
	}
	if d.Page().Beside == viz.Gantt { // the graph would take its place
		d.show(viz.Gantt)
	}
	d.sideBySide = true
}

// ShowPage brings a page to the front.
func (d *Display) ShowPage(page *Page) {
	d.turnTo(page)
	d.core.Changed()
}

// ShowChart brings a chart to the front.
func (d *Display) ShowChart(chart viz.Chart) { d.ShowPage(d.pageOf(chart)) }

// ShowBound brings the pre-emptive schedule of the machine that gives the bound to the front.
func (d *Display) ShowBound() {
	d.options.Machine = 0
	d.ShowChart(viz.Relaxation)
}

// ShowNamed brings the page of a name to the front.
func (d *Display) ShowNamed(name string) { d.ShowPage(d.pageNamed(name)) }

// ShowTab brings a tab to the front.
func (d *Display) ShowTab(tab *Tab) {
	if page := tab.Page(); page != nil {
		d.ShowPage(page)
	} else {
		d.core.Say("The " + string(tab.Name) + " tab has nothing to show for this instance and method.")
	}
}

// NextTab goes round the tabs, on (1) or back (-1).
func (d *Display) NextTab(direction int) {
	tabs := d.Tabs()
	d.ShowTab(tabs[(slices.Index(tabs, d.Tab())+direction+len(tabs))%len(tabs)])
}

// NextChart goes round the charts of the tab in front.
func (d *Display) NextChart() {
	front := d.Page()
	pages := slices.DeleteFunc(slices.Clone(d.Tab().Pages), func(page *Page) bool {
		return page != front && (!page.Offered() || page.Layout == TableAlone)
	})
	d.ShowPage(pages[(slices.Index(pages, front)+1)%len(pages)])
}

// Reset is part of [core.Part].
func (d *Display) Reset() {
	d.marked, d.options.Machine = nil, 0
	d.options.Chosen, d.pointed = "", ""
	clear(d.zooms)
	for _, tab := range d.tabs {
		for _, page := range tab.Pages {
			page.requested = false
		}
		if tab.page.OnRequest {
			tab.page = tab.Pages[0]
		}
	}
}

// SaveTo leaves the view to the caller, since the stage has a say in it.
func (*Display) SaveTo(*labfile.Lab) {}

// LoadFrom is part of [core.Part].
func (d *Display) LoadFrom(doc *labfile.Lab) { d.adopt(doc.View) }
