package tabs

import (
	"slices"
	"testing"

	"fyne.io/fyne/v2"

	"shoplab/app/internal/lab/display"
	"shoplab/app/internal/window/uitest"
	"shoplab/solver"
	"shoplab/viz"
)

// besideTheSidebar is the room that the tabs have in a window of 1280×720.
var besideTheSidebar = fyne.NewSize(945, 560)

func TestEveryRowOfOptionsFitsBesideTheSidebar(t *testing.T) {
	for shop, method := range map[string]solver.Method{"atelier": solver.DP, "orders": solver.SAC} {
		r := uitest.New(t, shop)
		tabs, shown := show(r), r.State.Display
		r.Window.Resize(besideTheSidebar)
		r.State.Sliders.SetMethod(method)
		shown.ShowBound()
		for _, tab := range shown.Tabs() {
			for _, page := range tab.Pages {
				if page.Offered() {
					shown.ShowPage(page)
					r.Settle()
				}
				if width := tabs.options[tab].row.MinSize().Width; page.Offered() && width > besideTheSidebar.Width {
					t.Errorf("%s, %s: the row is %v wide", shop, page.Label, width)
				}
			}
		}
	}
}

func TestAFoldedSwitchWorksFromTheMenuAndComesBack(t *testing.T) {
	r := uitest.New(t, "bakery")
	tabs := show(r)
	r.State.Display.ShowChart(viz.Gantt)
	row := tabs.options[r.State.Display.Tab()]
	r.Window.Resize(fyne.NewSize(500, 560))
	items := row.menu().Items
	at := slices.IndexFunc(items, func(item *fyne.MenuItem) bool { return item.Label == display.Swaps.Label })
	if at < 0 || !row.more.Visible() {
		t.Fatalf("the menu has %d items", len(items))
	}
	items[at].Action()
	r.Window.Resize(fyne.NewSize(1278, 560))
	if !r.State.Display.On(display.Swaps) || row.more.Visible() || len(row.folded) > 0 {
		t.Errorf("%d switches stay folded", len(row.folded))
	}
}
