// Package shoptest supplies the shops that tests and benchmarks run on.
package shoptest

import (
	"os"
	"strconv"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"shoplab/instances"
	"shoplab/internal/shareddata"
)

// PaperTen names the instances of the paper's Table 2.
var PaperTen = []string{"la02", "la19", "ft10", "orb01", "la21", "la27", "la40", "abz7", "abz9", "yn1"}

// Shop builds an instance from a row of machine, duration pairs for each job.
func Shop(name string, jobs ...[]int64) *instances.Instance {
	in := &instances.Instance{Name: name}
	for _, pairs := range jobs {
		var job instances.Job
		for i := 0; i < len(pairs); i += 2 {
			job.Operations = append(job.Operations, instances.Operation{Machine: int(pairs[i]), Duration: pairs[i+1]})
			for len(in.Machines) <= int(pairs[i]) {
				in.Machines = append(in.Machines, "")
			}
		}
		in.Jobs = append(in.Jobs, job)
	}
	return in
}

// Tiny is a 3×3 shop that can be checked by hand. Its optimum is 11.
func Tiny() *instances.Instance {
	return Shop("tiny", []int64{0, 3, 1, 2, 2, 2}, []int64{0, 2, 2, 1, 1, 4}, []int64{1, 4, 2, 3})
}

// Degenerate returns the shops at the edges of the model.
func Degenerate() []*instances.Instance {
	return []*instances.Instance{
		Shop("one-operation", []int64{0, 7}),
		Shop("one-machine", []int64{0, 3}, []int64{0, 1}, []int64{0, 4}),
		Shop("one-job", []int64{0, 3, 1, 2, 0, 1, 2, 5}),
		Shop("all-zero", []int64{0, 0, 1, 0}, []int64{1, 0, 0, 0}),
		Shop("all-equal", []int64{0, 5, 1, 5, 2, 5}, []int64{0, 5, 2, 5, 1, 5}, []int64{1, 5, 0, 5, 2, 5}),
		Shop("idle-machine", []int64{0, 2, 2, 3}, []int64{2, 1, 0, 4}),
	}
}

// Any draws small shops with uneven jobs, revisits and zero durations.
func Any() *rapid.Generator[*instances.Instance] {
	return rapid.Custom(func(t *rapid.T) *instances.Instance {
		machines := rapid.IntRange(1, 5).Draw(t, "machines")
		in := &instances.Instance{Name: "drawn", Machines: make([]string, machines)}
		in.Jobs = make([]instances.Job, rapid.IntRange(1, 7).Draw(t, "jobs"))
		for j := range in.Jobs {
			for range rapid.IntRange(1, 7).Draw(t, "length") {
				in.Jobs[j].Operations = append(in.Jobs[j].Operations, instances.Operation{
					Machine:  rapid.IntRange(0, machines-1).Draw(t, "machine"),
					Duration: rapid.SampledFrom([]int64{3, 1, 0, 2, 5, 8, 13, 21}).Draw(t, "duration"),
				})
			}
		}
		return in
	})
}

// Benchmark reads one of the outside benchmark files, without the product's
// readers, so that it can serve as their oracle too.
func Benchmark(tb testing.TB, name string) *instances.Instance {
	tb.Helper()
	data, err := os.ReadFile(shareddata.Path(tb, "benchmarks", name))
	if err != nil {
		tb.Fatal(err)
	}
	var rows [][]int64
	for line := range strings.Lines(string(data)) {
		line = strings.TrimSpace(line)
		if line == "" || line[0] == '#' {
			continue
		}
		var row []int64
		for field := range strings.FieldsSeq(line) {
			number, err := strconv.ParseInt(field, 10, 64)
			if err != nil {
				tb.Fatalf("%s: %v", name, err)
			}
			row = append(row, number)
		}
		rows = append(rows, row)
	}
	return Shop(name, rows[1:]...)
}
