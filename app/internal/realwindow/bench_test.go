//go:build realwindow

package realwindow

import (
	"slices"
	"testing"
	"time"

	"shoplab/app/internal/lab/stage"
	"shoplab/app/internal/watch"
	"shoplab/internal/shareddata"
)

func onFT10(tb testing.TB) *desk {
	d := newDesk(tb, "1280x720")
	d.start(shareddata.Path(tb, "benchmarks", "ft10"))
	d.Await("ft10", func(r report) bool { return r.Instance == "ft10" && r.Fresh })
	return d
}

// BenchmarkLive clicks a slider on ft10, and times from just before the click to
// the end of the frame with the first new chart, and with the complete result. Then
// it goes back through the same values, and times them again.
func BenchmarkLive(b *testing.B) {
	const moves = 15
	for _, slider := range []string{"start-t", "dpc-penalty"} {
		b.Run(slider, func(b *testing.B) {
			d := onFT10(b)
			times := map[string][]float64{}
			for move := range moves {
				first, complete := d.timeMove(slider, 0.2+0.04*float64(move))
				times["first"], times["complete"] = append(times["first"], first), append(times["complete"], complete)
			}
			for move := moves - 2; move >= 0; move-- {
				_, complete := d.timeMove(slider, 0.2+0.04*float64(move))
				times["again"] = append(times["again"], complete)
			}
			b.ReportMetric(0, "ns/op")
			for name, times := range times {
				slices.Sort(times)
				b.ReportMetric(times[len(times)/2], name+"-median-ms")
				b.ReportMetric(times[len(times)-1], name+"-worst-ms")
			}
		})
	}
}

// timeMove returns milliseconds.
func (d *desk) timeMove(slider string, across float64) (first, complete float64) {
	before := d.Last().Settings
	d.point(slider, across, 0.5)
	time.Sleep(300 * time.Millisecond)
	clicked := time.Now()
	d.run("xdotool", "click", "--delay", "0", "1")
	done := d.Await("the result", func(r report) bool { return r.Settings != before && r.Fresh && !r.Stale })
	since := func(holds func(report) bool) float64 {
		reports := d.Reports()
		at := slices.IndexFunc(reports, func(r report) bool {
			return r.Time.After(clicked) && r.Settings == done.Settings && r.Fresh && holds(r)
		})
		return float64(reports[at].Time.Sub(clicked).Milliseconds())
	}
	return since(func(report) bool { return true }), since(func(r report) bool { return !r.Busy && !r.Stale })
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
			before := d.Last()
			time.Sleep(5 * time.Second)
			after := d.Last()
			b.ReportMetric(0, "ns/op")
			b.ReportMetric(float64(after.Painted-before.Painted)/after.Time.Sub(before.Time).Seconds(), "frames/s")
		})
	}
}

func BenchmarkIdle(b *testing.B) {
	const span = 10 * time.Second
	d := onFT10(b)
	time.Sleep(3 * time.Second)
	before, _ := watch.Usage(d, d.app.Process.Pid)
	time.Sleep(span)
	after, _ := watch.Usage(d, d.app.Process.Pid)
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(100*float64(after-before)/float64(span), "%-of-a-core")
}
