//go:build realbrowser

package realbrowser

import (
	"slices"
	"strconv"
	"testing"
	"time"

	"github.com/chromedp/cdproto/cdp"
	"github.com/chromedp/cdproto/runtime"
	"github.com/chromedp/cdproto/systeminfo"
	"github.com/chromedp/chromedp"

	"shoplab/app/internal/watch"
	"shoplab/viz"
)

// BenchmarkMemory solves ta71, and looks at every chart of every tab.
func BenchmarkMemory(b *testing.B) {
	const tabs, mostCharts = 6, 7
	t := on(b, "ta71")
	t.click("Pin")
	for number := 1; number <= tabs; number++ {
		t.look(strconv.Itoa(number))
		for range mostCharts {
			t.look("c")
		}
	}
	for _, chart := range []viz.Chart{viz.Gantt, viz.Graph, viz.Convergence, viz.Hypotheses, viz.Compare, viz.Sweep} {
		if !slices.ContainsFunc(t.Reports(), func(r report) bool { return r.Chart == chart && !r.Busy }) {
			b.Errorf("the chart %s was never on screen", chart)
		}
	}

	b.ReportMetric(t.browser.resident("renderer"), "MB-renderer-resident")
	b.ReportMetric(t.browser.resident("GPU"), "MB-GPU-resident")
	page, heaps := t.memory()
	var inWorkers float64
	workers := t.workers()
	for _, worker := range workers {
		wasm, heap := worker.memory()
		inWorkers, heaps = inWorkers+wasm, heaps+heap
	}
	b.ReportMetric(page, "MB-page-wasm")
	b.ReportMetric(float64(len(workers)), "workers")
	b.ReportMetric(inWorkers, "MB-workers-wasm")
	b.ReportMetric(heaps, "MB-JS")
	b.ReportMetric(page+inWorkers+heaps, "MB-in-all")
}

// look presses a key that may or may not change the chart.
func (t *tab) look(key string) {
	t.write(key)
	time.Sleep(500 * time.Millisecond)
	evaluate[float64](t, "new Promise(requestAnimationFrame)")
	t.Await("the chart", func(report) bool { return true })
}

// workers returns those of the browser's one page. They serve only to be asked for their memory.
func (t *tab) workers() (workers []*tab) {
	targets, err := chromedp.Targets(t.ctx)
	t.browser.check(err)
	for _, target := range targets {
		if target.Type == "worker" {
			ctx, _ := chromedp.NewContext(t.ctx, chromedp.WithTargetID(target.TargetID)) // ends with the browser
			t.browser.check(chromedp.Do(ctx))
			workers = append(workers, &tab{Watcher: watch.Watcher{TB: t.TB}, browser: t.browser, ctx: ctx})
		}
	}
	return workers
}

// memory returns the megabytes of WebAssembly's memories, which never shrink, and those of
// JavaScript's heap with its buffers.
func (t *tab) memory() (wasm, heap float64) {
	usage := call(t, runtime.GetHeapUsage, cdp.Empty{}) // first, since a query collects the garbage
	prototype := call(t, runtime.Evaluate, runtime.EvaluateParams{Expression: "WebAssembly.Memory.prototype"})
	memories := call(t, runtime.QueryObjects, runtime.QueryObjectsParams{PrototypeObjectID: prototype.Result.ObjectID})
	bytes := run(t, chromedp.CallFunctionOn[float64](
		"function () { return this.reduce((sum, memory) => sum + memory.buffer.byteLength, 0) }",
		func(p *runtime.CallFunctionOnParams) { p.ObjectID = memories.Objects.ObjectID }))
	return bytes / 1e6, (usage.TotalSize + usage.EmbedderHeapUsedSize + usage.BackingStorageSize) / 1e6
}

// resident returns the megabytes of the largest process of a kind.
func (c *chromium) resident(kind string) (largest float64) {
	processes, err := chromedp.CallBrowser(c.ctx, systeminfo.GetProcessInfo, cdp.Empty{})
	c.check(err)
	for _, process := range processes.ProcessInfo {
		if process.Type == kind {
			_, megabytes := watch.Usage(c, int(process.ID))
			largest = max(largest, megabytes)
		}
	}
	return largest
}
