//go:build realbrowser

package realbrowser

import (
	"context"
	"encoding/json"
	"iter"
	"os"
	"regexp"
	"strings"
	"sync"
	"time"

	"github.com/chromedp/cdproto/cdp"
	"github.com/chromedp/cdproto/network"
	"github.com/chromedp/cdproto/page"
	"github.com/chromedp/cdproto/runtime"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"shoplab/app/internal/watch"
	"shoplab/app/internal/window"
)

// patience only turns a hang into a failure.
const patience = 5 * time.Minute

type report = window.Report

// A tab shows the page. An error on its console or a request outside the folder fails the test.
type tab struct {
	watch.Watcher
	browser *chromium
	ctx     context.Context
	// density is the number of the window's pixels in one of the page's.
	density float64
	// pickers gets the input behind each file picker that opens.
	pickers chan cdp.BackendNodeID

	forbidsStorage bool
}

// newLaptop returns an empty tab with a mouse.
func (c *chromium) newLaptop() *tab { return c.newTab(1280, 720, 1) }

// newTablet returns an empty tab with a touch screen.
func (c *chromium) newTablet() *tab { return c.newTab(1024, 768, 1.5, chromedp.EmulateTouch) }

func (c *chromium) newTab(width, height int64, density float64, options ...chromedp.EmulateViewportOption) *tab {
	c.Helper()
	t := &tab{browser: c, density: density, pickers: make(chan cdp.BackendNodeID, 1)}
	t.Watcher = watch.Watcher{TB: c.TB, Patience: patience, Screenshot: t.screenshot}
	t.ctx, _ = chromedp.NewContext(c.ctx) // ends with the browser
	c.check(chromedp.Do(t.ctx))
	t.listen()
	t.do(chromedp.EmulateViewport(width, height, append(options, chromedp.EmulateScale(density))...))
	call(t, page.SetInterceptFileChooserDialog, page.SetInterceptFileChooserDialogParams{Enabled: true})
	return t
}

// listen lasts until the test ends.
func (t *tab) listen() {
	ctx, stop := context.WithCancel(t.ctx)
	console, requests := chromedp.Console(ctx), chromedp.Events(ctx, network.RequestWillBeSent)
	pickers := chromedp.Events(ctx, page.FileChooserOpened)
	var listeners sync.WaitGroup
	listeners.Go(func() { each(console, t.hear) })
	listeners.Go(func() { each(requests, t.checkRequest) })
	listeners.Go(func() { each(pickers, t.notePicker) })
	t.Cleanup(func() {
		stop()
		listeners.Wait()
	})
}

func each[E any](events iter.Seq2[E, error], handle func(E)) {
	for event, err := range events {
		if err != nil {
			return
		}
		handle(event)
	}
}

// fynesComplaint is about a database of Fyne's own, which Shoplab does not use.
var fynesComplaint = regexp.MustCompile(`failed to create repository|Cause: SecurityError|app_wasm\.go`)

func (t *tab) hear(message chromedp.ConsoleMessage) {
	var r report
	switch {
	case message.Type == chromedp.ConsoleLog && json.Unmarshal([]byte(message.Text), &r) == nil:
		t.Add(r)
	case message.Type == chromedp.ConsoleWarning || message.Type == chromedp.ConsoleDebug:
		// Chromium's own remarks on software WebGL
	case t.forbidsStorage && fynesComplaint.MatchString(message.Text):
	default: // Go's panics and Fyne's errors come as plain lines
		t.Errorf("on the console: %v", message)
	}
}

func (t *tab) notePicker(event page.EventFileChooserOpened) {
	select {
	case t.pickers <- event.BackendNodeID:
	default: // one is waiting already
	}
}

func (t *tab) checkRequest(event network.EventRequestWillBeSent) {
	address := event.Request.URL
	staysInPage := strings.HasPrefix(address, "blob:") || strings.HasPrefix(address, "data:")
	if !staysInPage && !strings.HasPrefix(address, t.browser.host.address) {
		t.Errorf("the page asked for %s, which is outside its folder", address)
	}
}

func run[T any](t *tab, action chromedp.Action[T]) T {
	t.Helper()
	ctx, cancel := context.WithTimeout(t.ctx, patience)
	defer cancel()
	result, err := chromedp.Run(ctx, action)
	t.browser.check(err)
	return result
}

// call sends a command of the DevTools protocol.
func call[P, R any](t *tab, command cdp.Command[P, R], parameters P) R {
	t.Helper()
	return run(t, func(ctx context.Context, target *chromedp.Target) (R, error) {
		return cdp.Call(ctx, target, command, parameters)
	})
}

// evaluate runs a script as if the user had asked for it, and awaits its result.
func evaluate[T any](t *tab, script string) T {
	t.Helper()
	asUser := func(p *runtime.EvaluateParams) { p.UserGesture = new(true) }
	return run(t, chromedp.Evaluate[T](script, chromedp.EvalAwaitPromise, asUser))
}

func (t *tab) do(steps ...chromedp.Action[chromedp.Void]) {
	t.Helper()
	run(t, chromedp.Steps(steps...))
}

// visit opens the page, or a link to it, and waits for the first picture.
func (t *tab) visit(link string) {
	t.Helper()
	address, fragment, _ := strings.Cut(link, "#")
	t.do(chromedp.Navigate(strings.TrimSuffix(address+"?events#"+fragment, "#")))
	t.Poll("the first picture", func() bool { return t.Last().Painted > 0 })
}

// begin visits the page, and saves time by stopping the solve that it opens with.
func (t *tab) begin() report {
	t.Helper()
	t.visit(t.browser.host.address)
	t.write(kb.Escape)
	return t.Await("the end of the first solve", func(report) bool { return true })
}

func (t *tab) reload() {
	t.Helper()
	t.do(chromedp.Reload())
	loaded := time.Now() // the old page has ended
	t.Await("the first picture", func(r report) bool { return r.Time.After(loaded) && r.Painted > 0 })
}

func (t *tab) screenshot(path string) {
	t.Helper()
	t.browser.check(os.WriteFile(path, run(t, chromedp.CaptureScreenshot()), 0o600))
}
