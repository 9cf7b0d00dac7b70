package labfile

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"shoplab/instances"
	"shoplab/internal/shoptest"
	"shoplab/internal/storage"
	"shoplab/solver"
)

// The fixtures were written by the first version of each format, and never change.
const labFixture = "testdata/version1.shoplab"

func TestWhatIsSavedLoadsEqual(t *testing.T) {
	labs := []*Lab{fullLab(), {Instance: workshop(), Settings: quick(solver.SA)}}
	for _, in := range append(shoptest.Degenerate(), workshop()) {
		for _, method := range solver.Methods() {
			labs = append(labs, Of(solved(in, quick(method))))
		}
	}
	path := filepath.Join(t.TempDir(), "work.shoplab")
	for _, lab := range labs {
		if err := Save(storage.Disk(), path, lab); err != nil {
			t.Fatal(err)
		}
		loaded, err := Load(storage.Disk(), path)
		if err != nil {
			t.Fatal(lab.Instance.Name, lab.Settings, err)
		}
		expectSame(t, lab, loaded)
	}
}

func TestEverySnapshotOfASolveCanBeSaved(t *testing.T) {
	in, settings := workshop(), quick(solver.SAC)
	must(solver.Solve(t.Context(), in, settings, solver.Options{Progress: func(result *solver.Result) {
		if _, err := parse(must(encode(labKind, &Lab{Instance: in, Settings: settings, Result: result}, pack))); err != nil {
			t.Error(err)
		}
	}}))
}

func TestVersion1StillOpens(t *testing.T) {
	lab, err := Load(storage.Disk(), labFixture)
	if err != nil {
		t.Fatal(err)
	}
	if lab.Instance.Size() != "7×4" || lab.Pins[1].Name != "Tür" || lab.Pins[0].Result != lab.Result || lab.OnScreen != 2 ||
		len(lab.Result.Phases[1].Runs[2].Trace) != 19 || len(lab.Sweep.Points) != 3 || lab.Table == nil || lab.Repeats == nil {
		t.Errorf("got %+v", lab)
	}
	if lab.Result.ReusablePhases(lab.Instance, lab.Settings, nil) != 2 {
		t.Error("the loaded phases cannot be reused")
	}
	drawAll(t, lab)
}

func TestDamageIsNamed(t *testing.T) {
	good := string(must(os.ReadFile(labFixture)))
	change := func(pattern, to string) string {
		at := regexp.MustCompile(pattern).FindStringIndex(good)
		return good[:at[0]] + to + good[at[1]:]
	}
	for _, c := range []struct{ text, want string }{
		{"", "not a Shoplab lab file"},
		{`{"jobs": 3}`, "not a Shoplab lab file"},
		{good[:len(good)/2], "damaged: it ends too early"},
		{change(`"version":1,`, `"version":`+strconv.Itoa(nextVersion)+","), "newer Shoplab"},
		{change(`"version":1,"settings":\{`, `"version":99,"settings":{"warp":9,`), "newer Shoplab"},
		{change(`"cooling":0.5`, `"cooling":7`), "cooling: 7 is out of range"},
		{change(`"run":2`, `"run":4`), "the selected run is out of range"},
		{change(`"run":2`, `"run":"two"`), "cannot be a string"},
		{change(`"on_screen":2`, `"on_screen":3`), "the schedule on screen"},
		{change(`"result":0`, `"result":9`), "a reference"},
		{change(`"instances":\[`, `"instances":[null,`), "an instance is missing"},
		{change(`"makespan":\d+`, `"makespan":1`), "phase 1, run 1: the makespan is given as 1"},
		{change(`"schedules":\[\[\[\d+`, `"schedules":[[[999`), "hand-made schedule 1"},
		{change(`"trace_lengths":\[\d+`, `"trace_lengths":[2000000000`), "traces"},
		{change(`"number":1`, `"number":0`), "a run's number"},
		{change(`"points":3`, `"points":4`), "the sweep: the points"},
		{change(`"arcs":\[\{"from":\{"job":\d+`, `"arcs":[{"from":{"job":70`), "an oriented edge"},
		{`{"shoplab":"lab","pins":[` + strings.Repeat("{},", maxBrackets), "over the limit"},
	} {
		if _, err := parse([]byte(c.text)); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("got %v, want %q", err, c.want)
		}
	}
}

func TestMissingAndOversizedFiles(t *testing.T) {
	path := filepath.Join(t.TempDir(), "big.shoplab")
	if _, err := Load(storage.Disk(), path); !errors.Is(err, fs.ErrNotExist) {
		t.Error(err)
	}
	if err := errors.Join(os.WriteFile(path, nil, 0o600), os.Truncate(path, MaxSize+1)); err != nil {
		t.Fatal(err)
	}
	if _, err := Load(storage.Disk(), path); !errors.Is(err, errTooLarge) || !strings.Contains(err.Error(), "big.shoplab") {
		t.Error(err)
	}
}

func TestARefusedSaveLeavesTheOldFile(t *testing.T) {
	path, lab := filepath.Join(t.TempDir(), "work.shoplab"), Of(solved(workshop(), quick(solver.SPT)))
	if err := Save(storage.Disk(), path, lab); err != nil {
		t.Fatal(err)
	}
	if lab.Run = 5; Save(storage.Disk(), path, lab) == nil {
		t.Error("a lab that would not load was saved")
	}
	must(Load(storage.Disk(), path))
}

func FuzzLab(f *testing.F) {
	f.Add(must(os.ReadFile(labFixture)))
	f.Add(must(encode(labKind, Of(solved(shoptest.Tiny(), quick(solver.SPT))), pack)))
	f.Fuzz(func(t *testing.T, data []byte) {
		if lab, err := parse(data); err == nil {
			lab.Replay = nil // a replay takes as long as the file's settings say
			drawAll(t, lab)
		}
	})
}

func BenchmarkSave(b *testing.B) {
	in, _ := instances.Builtin("ta01")
	lab, path := Of(solved(in, solver.Paper.Settings(solver.SAC))), filepath.Join(b.TempDir(), "work.shoplab")
	for b.Loop() {
		if err := Save(storage.Disk(), path, lab); err != nil {
			b.Fatal(err)
		}
	}
	b.ReportMetric(float64(must(os.Stat(path)).Size())/1000, "kB")
}
