package labfile

import (
	"bytes"
	"context"
	"errors"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"shoplab/internal/storage"
	"shoplab/solver"
	"shoplab/viz"
)

const recipeFixture = "testdata/version1.png"

// throughPNG exports a lab and brings it back, which must give the same picture.
func throughPNG(t *testing.T, lab *Lab) *Lab {
	t.Helper()
	first, second := filepath.Join(t.TempDir(), "first.PNG"), filepath.Join(t.TempDir(), "second.png")
	must(lab.Export(t.Context(), storage.Disk(), first, small))
	back, notes, err := Restore(t.Context(), storage.Disk(), first, solver.Options{Workers: 3})
	if err != nil || notes != nil {
		t.Fatal(notes, err)
	}
	expectSame(t, lab.shown(), back)
	if isQuestion := lab.View.Chart == viz.Worksheet; isQuestion || back.IsBare() {
		if !isQuestion || !back.IsBare() {
			t.Errorf("%s came back as %+v", lab.View.Chart, back)
		}
		return back
	}
	must(back.Export(t.Context(), storage.Disk(), second, small))
	if !bytes.Equal(must(os.ReadFile(first)), must(os.ReadFile(second))) {
		t.Errorf("%s came out differently", lab.View.Chart)
	}
	return back
}

func TestEveryChartComesBack(t *testing.T) {
	lab := fullLab()
	throughPNG(t, lab)
	lab.Given = nil
	for _, lab.View.Chart = range viz.Charts(must(lab.Scene(t.Context()))) {
		throughPNG(t, lab)
	}
}

func TestEveryMethodComesBack(t *testing.T) {
	for _, method := range solver.Methods() {
		lab := Of(solved(workshop(), quick(method)))
		if method.CanReplay() {
			lab.Replay = new(3)
		}
		throughPNG(t, lab)
	}
}

func TestStoppedAndPartialResultsComeBack(t *testing.T) {
	in := workshop()
	for _, method := range []solver.Method{solver.SAC, solver.Tabu, solver.Bottleneck} {
		for _, after := range []int{0, 1, 4, 6} {
			ctx, stop := context.WithCancel(t.Context())
			count := func(*solver.Result) {
				if after--; after < 0 {
					stop()
				}
			}
			count(nil)
			throughPNG(t, Of(must(solver.Solve(ctx, in, quick(method), solver.Options{Progress: count}))))
			stop()
		}
	}
	fromMine := solver.Options{Phases: 1, From: solver.RandomSchedule(in, 9)}
	throughPNG(t, Of(must(solver.Solve(t.Context(), in, quick(solver.SAC), fromMine))))
}

func TestAMismatchIsToldAndThePicturesScheduleKept(t *testing.T) {
	lab := Of(solved(workshop(), quick(solver.SAC)))
	other := *lab.Result
	other.Settings.Seed++ // as if the annealer had changed
	lab.Result = &other
	back, notes, err := follow(t.Context(), must(lab.Recipe()), solver.Options{})
	if err != nil || len(notes) != 2 || !strings.Contains(notes[0], "could not be matched exactly") {
		t.Fatal(notes, err)
	}
	expectSame(t, lab.Schedule(), back.Schedule())
}

// The notes may tell of a mismatch, but the picture's schedule must be on screen.
func TestVersion1RecipeStillOpens(t *testing.T) {
	lab, _, err := Restore(t.Context(), storage.Disk(), recipeFixture, solver.Options{})
	if err != nil {
		t.Fatal(err)
	}
	saved := must(Load(storage.Disk(), labFixture))
	expectSame(t, saved.Result.Phases[1].Runs[2].Schedule, lab.Schedule())
	expectSame(t, saved.View, lab.View)
}

func TestRestoreSaysWhyNot(t *testing.T) {
	ctx, stop := context.WithCancel(t.Context())
	stop()
	if _, _, err := Restore(ctx, storage.Disk(), recipeFixture, solver.Options{}); !errors.Is(err, context.Canceled) {
		t.Error(err)
	}
	bare := filepath.Join(t.TempDir(), "bare.png")
	must(viz.Save(bare, viz.Scene{}, viz.View{}, small))
	if _, _, err := Restore(t.Context(), storage.Disk(), bare, solver.Options{}); !errors.Is(err, viz.ErrNoRecipe) {
		t.Error(err)
	}
	for want, recipe := range map[string][]byte{
		"cannot be unpacked": []byte("text"),
		"newer Shoplab":      compress([]byte(`{"shoplab":"recipe","version":99}`)),
	} {
		if _, _, err := follow(t.Context(), recipe, solver.Options{}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func TestExportAllWritesWhatThereIsDataFor(t *testing.T) {
	dir, lab := filepath.Join(t.TempDir(), "new", "charts"), Of(solved(workshop(), quick(solver.SPT)))
	paths, _, err := lab.ExportAll(t.Context(), storage.Disk(), dir, small)
	if err != nil || len(paths) < 3 || paths[1] != filepath.Join(dir, "graph.png") {
		t.Fatal(paths, err)
	}
	if back, _, err := Restore(t.Context(), storage.Disk(), paths[1], solver.Options{}); err != nil || back.View.Chart != viz.Graph {
		t.Error(back, err)
	}
	if _, _, err := lab.ExportAll(t.Context(), storage.Disk(), dir, small, viz.Sweep); err == nil {
		t.Error("a sweep was drawn without one")
	}
}

func FuzzRecipe(f *testing.F) {
	lab := fullLab()
	for _, lab.View.Chart = range []viz.Chart{viz.Gantt, viz.Compare} {
		f.Add(must(decompress(must(lab.Recipe()), MaxSize)))
		lab.Given, lab.Orienting, lab.OnScreen = nil, nil, 0
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		ctx, stop := context.WithTimeout(t.Context(), 200*time.Millisecond)
		defer stop()
		if lab, _, err := follow(ctx, compress(data), solver.Options{}); err == nil {
			lab.Replay = nil // a replay takes as long as the recipe's settings say
			drawAll(t, lab)
		}
	})
}
