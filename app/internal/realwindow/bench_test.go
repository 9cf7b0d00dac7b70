//go:build realwindow

package realwindow

import (
	"slices"
	"testing"
	"time"

	"shoplab/app/internal/lab/stage"
	"shoplab/internal/shareddata"
)

func onFT10(tb testing.TB) *desk {
	d := newDesk(tb, "1280x720")
	d.start(shareddata.Path(tb, "benchmarks", "ft10"))
	d.await("ft10", func(r report) bool { return r.Instance == "ft10" && r.Fresh })
	return d
}

// BenchmarkLive clicks a slider on ft10, and times from just before the click to
// the end of the frame with the first new chart, and with the complete result.
func BenchmarkLive(b *testing.B) {
	for _, slider := range []string{"start-t", "dpc-penalty"} {
		b.Run(slider, func(b *testing.B) {
			d := onFT10(b)
			var first, complete []float64
			for move := range 15 {
				before := d.last().Settings
				d.point(slider, 0.2+0.04*float64(move), 0.5)
				time.Sleep(300 * time.Millisecond)
				clicked := time.Now()
				d.run("xdotool", "click", "--delay", "0", "1")
				done := d.await("the result", func(r report) bool {
					return r.Settings != before && r.Fresh && !r.Stale
				})
				d.mu.Lock()
				at := slices.IndexFunc(d.reports, func(r report) bool { return r.Settings == done.Settings && r.Fresh })
				first = append(first, float64(d.reports[at].Time.Sub(clicked).Milliseconds()))
				d.mu.Unlock()
				complete = append(complete, float64(done.Time.Sub(clicked).Milliseconds()))
			}
			b.ReportMetric(0, "ns/op")
			for name, times := range map[string][]float64{"first": first, "complete": complete} {
				slices.Sort(times)
				b.ReportMetric(times[len(times)/2], name+"-median-ms")
				b.ReportMetric(times[len(times)-1], name+"-worst-ms")
			}
		})
	}
}

// BenchmarkReplay counts the pictures that reach the screen at 30 steps a second.
func BenchmarkReplay(b *testing.B) {
	for name, key := range map[string]string{"gantt": "1", "graph": "2", "side-by-side": "s"} {
		b.Run(name, func(b *testing.B) {
			d := onFT10(b)
			d.key(key, "space")
			d.awaitMode(stage.Replaying)
			d.key("Up", "Up", "Up")
			time.Sleep(time.Second)
			before := d.last()
			time.Sleep(5 * time.Second)
			after := d.last()
			b.ReportMetric(0, "ns/op")
			b.ReportMetric(float64(after.Painted-before.Painted)/after.Time.Sub(before.Time).Seconds(), "frames/s")
		})
	}
}

func BenchmarkIdle(b *testing.B) {
	const span = 10 * time.Second
	d := onFT10(b)
	time.Sleep(3 * time.Second)
	before, _ := d.usage()
	time.Sleep(span)
	after, _ := d.usage()
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(100*float64(after-before)/float64(span), "%-of-a-core")
}
