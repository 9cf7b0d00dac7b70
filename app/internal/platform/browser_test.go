package platform

import "testing"

func TestABrowsersHelpNamesOnlyKeysThatWorkThere(t *testing.T) {
	const text = "Export (Ctrl+E). Ctrl+Enter finishes, Ctrl+Y redoes. Machine F1. F11: leave"
	for system, want := range map[System]string{
		Browser:    "Export (Shift+E). Ctrl+Enter finishes, Ctrl+Y redoes. Machine F1. Shift+F: leave",
		MacBrowser: "Export (Shift+E). Cmd+Enter finishes, Cmd+Shift+Z redoes. Machine F1. Shift+F: leave",
	} {
		if got := system.Keys(text); got != want {
			t.Errorf("%s: %q", system, got)
		}
	}
	if Browser.Key("F1") != "?" || Linux.Key("F1") != "F1" {
		t.Errorf("F1 is %q in a browser and %q on Linux", Browser.Key("F1"), Linux.Key("F1"))
	}
}

func TestTheWindowShrinksToFitThePage(t *testing.T) {
	for name, c := range map[string]struct {
		page         Page
		height, want float64
	}{
		"a projector":       {Page{1280, 720, 1}, 500, 1},
		"a tablet":          {Page{1024, 768, 2}, 500, 1.8},
		"upright":           {Page{820, 1180, 2}, 500, 1.4},
		"a tall window":     {Page{1366, 650, 1}, 700, 0.9},
		"a page of no size": {Page{0, 0, 1}, 500, 0.1},
	} {
		if got := c.page.Scale(800, c.height); got != c.want {
			t.Errorf("%s: the scale is %g, want %g", name, got, c.want)
		}
	}
}
