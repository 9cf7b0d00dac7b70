package release

import (
	"crypto/sha256"
	"fmt"
	"hash"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"testing"

	"shoplab/solver"
)

// pinned reads the lines "case = digest" of every testdata/digests-*.txt.
var pinned = sync.OnceValues(func() (map[string]string, error) {
	paths, err := filepath.Glob("testdata/digests-*.txt")
	digests := map[string]string{}
	for _, path := range paths {
		data, err := os.ReadFile(path)
		if err != nil {
			return nil, err
		}
		for line := range strings.Lines(string(data)) {
			name, digest, found := strings.Cut(strings.TrimSpace(line), " = ")
			if _, again := digests[name]; again {
				return nil, fmt.Errorf("%s pins %q a second time", path, name)
			}
			if found && !strings.HasPrefix(name, "#") {
				digests[name] = digest
			}
		}
	}
	return digests, err
})

func holdToPin(t *testing.T, name, digest string) {
	t.Helper()
	digests, err := pinned()
	if err != nil {
		t.Fatal(err)
	}
	switch want, found := digests[name]; {
	case !found:
		t.Errorf("no digest yet; add this line to an unreleased testdata/digests-*.txt:\nPIN %s = %s", name, digest)
	case digest != want:
		t.Errorf("%s has changed, which spoils users' recipes:\n got %s\nwant %s", name, digest, want)
	}
}

// A digest takes fields one by one, so that a new field of a type changes nothing.
type digest struct{ hash hash.Hash }

func newDigest() digest { return digest{sha256.New()} }

func (d digest) add(values ...any) { fmt.Fprintln(d.hash, values...) }

func (d digest) String() string { return fmt.Sprintf("%x", d.hash.Sum(nil)[:6]) }

// digestOf has separate parts, so that a failure says what moved.
func digestOf(result *solver.Result) string {
	schedules, traces := newDigest(), newDigest()
	for _, phase := range result.Phases {
		if c := phase.Commonalities; c != nil {
			traces.add(c.APC, c.SEC, c.DPC, c.CPC, c.Chain)
		}
		for _, run := range phase.Runs {
			schedules.add(run.Number, run.Makespan, [][]int64(run.Schedule))
			if run.Machines != nil || run.Cost != nil {
				schedules.add(run.Value(), [][]int(run.Machines))
			}
			for _, piece := range run.Pieces {
				schedules.add(piece.Job, piece.Machine, piece.Start, piece.End)
			}
			traces.add(run.Iterations, run.Ending)
			for _, p := range run.Trace {
				// These floats are only drawn, so their last bits are free.
				traces.add(p.Iteration, p.Current, p.Best, float32(p.T), float32(p.Taken), float32(p.Penalty))
			}
		}
	}
	return fmt.Sprintf("%s %d, bound %d, schedules %s, traces %s",
		result.Settings.Objective, result.BestRun().Value(), result.LowerBound, schedules, traces)
}
