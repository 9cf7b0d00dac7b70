//go:build realbrowser

package realbrowser

import (
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/chromedp/cdproto/dom"
	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
)

func (t *tab) write(keys string) {
	t.Helper()
	t.do(chromedp.KeyEvent(keys))
}

// at returns a point of the page in a control, by a fraction of its width.
func (t *tab) at(name string, across float64) (x, y float64) {
	t.Helper()
	column, row := t.Locate(name, across, 0.5)
	return float64(column) / t.density, float64(row) / t.density
}

func (t *tab) clickAt(name string, across float64) {
	t.Helper()
	x, y := t.at(name, across)
	t.do(chromedp.MouseEvent(input.DispatchMouseEventTypeMouseMoved, x, y), chromedp.MouseClickXY(x, y))
}

func (t *tab) click(name string) {
	t.Helper()
	t.clickAt(name, 0.5)
}

// tap dates both its events alike, or a slow machine would make it a long press.
func (t *tab) tap(name string) {
	t.Helper()
	x, y := t.at(name, 0.5)
	now := input.TimeSinceEpoch(float64(time.Now().UnixMilli()) / 1000)
	call(t, input.DispatchTouchEvent, input.DispatchTouchEventParams{
		Type: input.DispatchTouchEventTypeTouchStart, Timestamp: now, TouchPoints: []*input.TouchPoint{{X: x, Y: y}},
	})
	call(t, input.DispatchTouchEvent, input.DispatchTouchEventParams{
		Type: input.DispatchTouchEventTypeTouchEnd, Timestamp: now,
	})
}

// swipe draws a finger along a control, between two fractions of its width.
func (t *tab) swipe(name string, from, to float64) {
	t.Helper()
	const steps = 4
	start, y := t.at(name, from)
	end, _ := t.at(name, to)
	touch := func(kind input.DispatchTouchEventType, points ...*input.TouchPoint) {
		call(t, input.DispatchTouchEvent, input.DispatchTouchEventParams{Type: kind, TouchPoints: points})
	}
	touch(input.DispatchTouchEventTypeTouchStart, &input.TouchPoint{X: start, Y: y})
	for step := range steps {
		x := start + (end-start)*float64(step+1)/steps
		touch(input.DispatchTouchEventTypeTouchMove, &input.TouchPoint{X: x, Y: y})
	}
	touch(input.DispatchTouchEventTypeTouchEnd)
}

// pick answers the file picker that is about to open.
func (t *tab) pick(path string) {
	t.Helper()
	t.Poll("the file picker", func() bool {
		if len(t.pickers) == 0 { // on a slow machine the click has expired, and the page asks for another
			evaluate[chromedp.Void](t, `document.querySelector("dialog[open] input")?.click()`)
		}
		return len(t.pickers) > 0
	})
	call(t, dom.SetFileInputFiles, dom.SetFileInputFilesParams{Files: []string{path}, BackendNodeID: <-t.pickers})
}

func (t *tab) drop(path string) {
	t.Helper()
	const asCopy = 1
	x, y := t.at("chart", 0.5)
	data := &input.DragData{Files: []string{path}, DragOperationsMask: asCopy}
	for _, kind := range []input.DispatchDragEventType{
		input.DispatchDragEventTypeDragEnter, input.DispatchDragEventTypeDragOver, input.DispatchDragEventTypeDrop,
	} {
		call(t, input.DispatchDragEvent, input.DispatchDragEventParams{Type: kind, X: x, Y: y, Data: data})
	}
}

// choose takes an instance from the list that is about to open.
func (t *tab) choose(name string) report {
	t.Helper()
	t.Await("the list of instances", func(r report) bool { return strings.Contains(r.Dialog, "instance") })
	t.write(name + kb.Enter)
	return t.Await(name, func(r report) bool { return r.Instance == name && strings.HasPrefix(r.Headline, "Makespan") })
}

// solve presses Run, and waits for the whole result.
func (t *tab) solve() report {
	t.Helper()
	before := len(t.Reports())
	t.click("Run")
	t.Poll("the solve to begin", func() bool { return slices.ContainsFunc(t.Reports()[before:], isWorking) })
	return t.Await("both phases", isSolved)
}

func isWorking(r report) bool { return r.Places["Stop"][2] > 0 }
func isSolved(r report) bool  { return r.Fresh && !r.Stale && !r.Gliding }

// export returns the PNG that the browser has downloaded.
func (t *tab) export() string {
	t.Helper()
	t.click("Export…")
	t.Await("the export dialog", func(r report) bool { return r.Dialog == "Export" })
	t.write(kb.Enter)
	var found []string
	t.Poll("the download", func() bool {
		found, _ = filepath.Glob(filepath.Join(t.browser.downloads, "*.png")) // it has that name once it is whole
		return len(found) > 0
	})
	return found[0]
}

// copyLink takes the File menu's last command, by keys.
func (t *tab) copyLink() string {
	t.Helper()
	t.write(kb.F2 + kb.ArrowUp + kb.Enter)
	t.Await("the link", func(r report) bool { return strings.HasPrefix(r.Message, "Copied a link") })
	var link string
	t.Poll("the clipboard", func() bool {
		link = evaluate[string](t, "navigator.clipboard.readText()")
		return link != ""
	})
	return link
}
