package lab

import (
	"os"
	"path/filepath"
	"testing"

	"go.uber.org/goleak"

	"shoplab/app/internal/lab/catalog"
	"shoplab/app/internal/labtest"
	"shoplab/internal/storage"
	"shoplab/solver"
	"shoplab/viz"
)

func TestMain(m *testing.M) { goleak.VerifyTestMain(m) }

// A rig is a State with a screen that only takes notes.
type rig struct {
	*State
	labtest.Queue
	t         *testing.T
	failures  []error
	offered   []catalog.Listing
	questions []error
}

func (*rig) Tell(_, _ string)                         {}
func (*rig) AskForSchedule()                          {}
func (*rig) Changed()                                 {}
func (r *rig) Fail(_ string, err error)               { r.failures = append(r.failures, err) }
func (r *rig) ChooseAmong(listings []catalog.Listing) { r.offered = listings }
func (r *rig) AskAboutFile(_ string, err error)       { r.questions = append(r.questions, err) }

// newRig starts on ta01 with short runs, unless home has earlier work.
func newRig(t *testing.T, home storage.Store) *rig { return newRigWith(t, home, labtest.Server(t, "")) }

func newRigWith(t *testing.T, home storage.Store, downloadAddress string) *rig {
	r := &rig{t: t}
	r.State = New(Env{
		Screen: r, Dispatch: r.Dispatch, Home: home, Documents: storage.Disk(), DownloadAddress: downloadAddress,
	})
	r.Sliders.Adopt(labtest.ShortRuns())
	t.Cleanup(r.close)
	r.Begin("")
	r.settle()
	return r
}

func (r *rig) close() {
	if err := r.Close(); err != nil {
		r.t.Error(err)
	}
}

func (r *rig) settle() {
	r.t.Helper()
	r.Until(r.t, "the tasks to end", r.Work.Idle)
}

// do acts, waits, and expects no failure.
func (r *rig) do(act func()) {
	r.t.Helper()
	act()
	if r.settle(); len(r.failures) > 0 {
		r.t.Fatal(r.failures)
	}
}

func (r *rig) useBuiltin(name string) {
	r.do(func() { r.Library.ChooseNamed(name) })
}

// fresh solves the instance on screen with the sliders' settings.
func (r *rig) fresh() *solver.Result {
	result, err := solver.Solve(r.t.Context(), r.Instance(), r.Settings(), solver.Options{})
	if err != nil {
		r.t.Fatal(err)
	}
	return result
}

func (r *rig) scene(chart viz.Chart) viz.Scene {
	scene, err := r.Snapshot(chart).Scene(r.t.Context())
	if err != nil {
		r.t.Fatal(err)
	}
	return scene
}

func tempFile(t *testing.T, name, content string) string {
	path := filepath.Join(t.TempDir(), name)
	if err := os.WriteFile(path, []byte(content), 0o666); err != nil {
		t.Fatal(err)
	}
	return path
}
