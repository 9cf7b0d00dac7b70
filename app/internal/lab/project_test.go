package lab

import (
	"path/filepath"
	"strings"
	"testing"

	"shoplab/app/internal/lab/display"
	"shoplab/internal/storage"
	"shoplab/solver"
	"shoplab/viz"
)

func TestAProjectSetsTheUsersSettingsAside(t *testing.T) {
	r := newRig(t, new(storage.Memory))
	r.useBuiltin("bakery")
	r.do(func() { r.Sliders.SetMethod(solver.SA) })
	r.do(func() { r.Sliders.Type("runs", "5") })
	own := r.Settings()

	r.useBuiltin("project")
	tabs := r.Display.Tabs()
	if r.Result().Settings.Method != solver.CPM || len(tabs) != 2 || tabs[1].Name != display.GraphTab {
		t.Errorf("a project has the method %s and %d tabs", r.Result().Settings.Method, len(tabs))
	}
	if rows := r.Activities.Rows(); len(rows) != 10 || rows[5][0].Text != "Pipes" || rows[5][6].Text != "5" {
		t.Errorf("the table is\n%s", rows)
	}

	r.useBuiltin("workshop")
	if r.Settings() != own || r.Activities.Rows() != nil {
		t.Errorf("the next shop has %v, want %v", r.Settings(), own)
	}
}

func TestAProjectReopensAtItsStep(t *testing.T) {
	r, path := newRig(t, new(storage.Memory)), filepath.Join(t.TempDir(), "cabin.shoplab")
	r.useBuiltin("project")
	r.do(func() { r.Replay.Seek(12) })
	r.do(func() { r.Files.SaveLab(path) })
	r.useBuiltin("bakery")
	own := r.Settings()
	r.do(func() { r.Files.OpenArgument(path) })
	if r.Display.Chart() != viz.Network || r.scene(viz.Network).Frame.Step != 12 {
		t.Errorf("it reopens with the chart %s", r.Display.Chart())
	}
	r.useBuiltin("bakery")
	if r.Settings() != own {
		t.Errorf("the next shop has %v, want %v", r.Settings(), own)
	}
}

func TestAProjectsTableFollowsTheReplay(t *testing.T) {
	r := newRig(t, new(storage.Memory))
	r.useBuiltin("project")
	r.Display.ShowNamed("activities")
	const activities, earliestStart, latestStart = 9, 2, 4
	for _, step := range []int{0, 1, activities, activities + 2, 2 * activities} {
		r.do(func() { r.Replay.Seek(step) })
		known := map[int]int{}
		for _, row := range r.Activities.Rows()[1:] {
			for column, cell := range row {
				known[column] += min(len(cell.Text), 1)
			}
		}
		if known[earliestStart] != min(step, activities) || known[latestStart] != max(step-activities, 0) {
			t.Errorf("after step %d, the table is\n%s", step, r.Activities.Rows())
		}
		if hint := r.Stage.Bars()[r.Stage.Mode()].Hint(); !strings.HasSuffix(hint, r.scene(viz.Network).Frame.Text) {
			t.Errorf("step %d has the words %q", step, hint)
		}
	}
}
