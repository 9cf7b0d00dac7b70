package lab

import (
	"path/filepath"
	"testing"

	"shoplab/instances/formats"
	"shoplab/internal/storage"
	"shoplab/solver"
	"shoplab/viz"
)

func TestAQuestionOpensAsItsInstance(t *testing.T) {
	r, dir := newRig(t, new(storage.Memory)), t.TempDir()
	r.useBuiltin("laundry")
	settings := r.Settings()
	johnson := solver.Paper.Settings(solver.Johnson)
	r.do(func() { r.Sliders.Adopt(johnson); r.Solving.Update() })
	small := viz.ExportOptions{Width: 640, Height: 400}
	sheets := []viz.Chart{viz.Worksheet, viz.WorksheetAnswer}
	_, _, err := r.Pictured(viz.Gantt).ExportAll(t.Context(), storage.Disk(), dir, small, sheets...)
	if err != nil {
		t.Fatal(err)
	}
	for file, want := range map[string]solver.Method{"worksheet": settings.Method, "worksheet-answer": solver.Johnson} {
		r.Sliders.Adopt(settings)
		r.useBuiltin("bakery")
		r.do(func() { r.Files.Open(filepath.Join(dir, file+".png"), formats.Options{}) })
		if got := r.Runs.Result().Settings.Method; r.Instance().Name != "laundry" || got != want {
			t.Errorf("%s opens as %s by %s", file, r.Instance().Name, got)
		}
	}
}
