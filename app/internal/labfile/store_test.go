package labfile

import (
	"path/filepath"
	"testing"

	"shoplab/internal/storage"
	"shoplab/solver"
	"shoplab/viz"
)

func TestALabAndItsChartNeedNoDisk(t *testing.T) {
	store, lab := new(storage.Memory), Of(solved(workshop(), quick(solver.SA)))
	if err := Save(store, "work.shoplab", lab); err != nil {
		t.Fatal(err)
	}
	expectSame(t, lab, must(Load(store, "work.shoplab")))

	if _, _, err := lab.ExportAll(t.Context(), store, "charts", small, viz.Gantt); err != nil {
		t.Fatal(err)
	}
	back, notes, err := Restore(t.Context(), store, filepath.Join("charts", "gantt.png"), solver.Options{})
	if err != nil || notes != nil {
		t.Fatal(notes, err)
	}
	if !back.Schedule().Equal(lab.Schedule()) {
		t.Errorf("the picture gives %v, want %v", back.Schedule(), lab.Schedule())
	}
}
