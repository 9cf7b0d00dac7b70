//go:build realbrowser

package realbrowser

import (
	"io/fs"
	"os"
	"slices"
	"testing"
	"time"

	"shoplab/internal/shareddata"
	"shoplab/internal/shoptest"
	"shoplab/solver"
)

// turns is how often a time is taken. It is odd, for the median.
const turns = 9

func median(values []float64) float64 { return slices.Sorted(slices.Values(values))[len(values)/2] }

func milliseconds(d time.Duration) float64 { return d.Seconds() * 1000 }

// on returns a tab that has solved one of the benchmark instances.
func on(b *testing.B, name string) *tab {
	path, h := shareddata.Path(b, "benchmarks", name), newHost(b)
	t := newChromium(b, h).newLaptop()
	t.begin()
	t.drop(path)
	t.Await(name, func(r report) bool { return r.Instance == name && isSolved(r) })
	b.ReportMetric(0, "ns/op")
	return t
}

// BenchmarkDownload counts what a first visit fetches up to a solved chart. The programs
// are in gzip, and this host compresses nothing else.
func BenchmarkDownload(b *testing.B) {
	h := newHost(b)
	t := newChromium(b, h).newLaptop()
	t.visit(h.address)
	t.Await("both phases", isSolved)
	var folder int64
	t.browser.check(fs.WalkDir(os.DirFS(*site), ".", func(_ string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		info, err := entry.Info()
		if err == nil {
			folder += info.Size()
		}
		return err
	}))
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(float64(h.sent.Load())/1e6, "MB-fetched")
	b.ReportMetric(float64(folder)/1e6, "MB-folder")
}

// BenchmarkBothPhases alternates ft10 on the page and in the bare solver, each on all cores. The page's time
// runs from the click until Stop goes away, and so includes the charts that it draws meanwhile.
func BenchmarkBothPhases(b *testing.B) {
	t, in := on(b, "ft10"), shoptest.Benchmark(b, "ft10")
	var page, pictured, desktop []float64
	for range turns {
		time.Sleep(settling)
		began := time.Now()
		done := t.solve()
		page = append(page, milliseconds(t.endOfWork().Sub(began)))
		pictured = append(pictured, milliseconds(done.Time.Sub(began)))

		time.Sleep(settling)
		began = time.Now()
		_, err := solver.Solve(b.Context(), in, solver.Paper.Settings(solver.SAC), solver.Options{})
		t.browser.check(err)
		desktop = append(desktop, milliseconds(time.Since(began)))
	}
	b.ReportMetric(median(page), "ms-page")
	b.ReportMetric(median(pictured), "ms-to-last-picture")
	b.ReportMetric(median(desktop), "ms-desktop")
	b.ReportMetric(median(page)/median(desktop), "times-desktop")
}

// settling lets the autosave pass.
const settling = 2500 * time.Millisecond

// endOfWork returns when the window, which is at rest, stopped offering Stop.
func (t *tab) endOfWork() time.Time {
	reports := t.Reports()
	last := len(reports) - 1
	for !isWorking(reports[last-1]) {
		last--
	}
	return reports[last].Time
}

// ticker is a timer that notes the longest wait between two of its ticks.
const ticker = `{
	let last = performance.now();
	globalThis.longestWait = 0;
	setInterval(() => {
		const now = performance.now();
		longestWait = Math.max(longestWait, now - last);
		last = now;
	}, 4);
}`

// longestStall returns milliseconds.
func (t *tab) longestStall(during func()) float64 {
	time.Sleep(settling)
	evaluate[float64](t, "longestWait = 0")
	during()
	return evaluate[float64](t, "new Promise(done => setTimeout(() => done(longestWait), 100))")
}

// BenchmarkStall holds the longest stall during both phases against that during an ordinary redraw:
// the Gantt chart of another run, with no solve under way.
func BenchmarkStall(b *testing.B) {
	for _, name := range []string{"ft10", "ta31"} {
		b.Run(name, func(b *testing.B) {
			t := on(b, name)
			evaluate[float64](t, ticker)
			var solve, redraw []float64
			for range turns {
				solve = append(solve, t.longestStall(func() { t.solve() }))
				redraw = append(redraw, t.longestStall(func() { t.redrawBy("]") }))
			}
			b.ReportMetric(median(solve), "ms-solve")
			b.ReportMetric(slices.Max(solve), "ms-solve-worst")
			b.ReportMetric(median(redraw), "ms-redraw")
			b.ReportMetric(slices.Max(redraw), "ms-redraw-worst")
			b.ReportMetric(median(solve)/median(redraw), "times-redraw")
		})
	}
}

func (t *tab) redrawBy(key string) {
	painted := t.Last().Painted
	t.write(key)
	t.Await("another picture", func(r report) bool { return r.Painted > painted && !r.Gliding })
}
