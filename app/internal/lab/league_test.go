package lab

import (
	"context"
	"errors"
	"path/filepath"
	"strings"
	"sync/atomic"
	"testing"

	"shoplab/app/internal/lab/compare"
	"shoplab/instances"
	"shoplab/internal/storage"
	"shoplab/solver"
	"shoplab/viz"
)

func TestTheLeagueTakesOwnMethodsButOnlyAllowedPrograms(t *testing.T) {
	r := newRig(t, storage.Home(t.TempDir()))
	r.useBuiltin("workshop")
	var started atomic.Int32
	crash := func(context.Context, *instances.Instance, solver.Settings) (solver.ProgramAnswer, error) {
		started.Add(1)
		return solver.ProgramAnswer{}, errors.New("boom")
	}
	league := compare.NewLeague(r.Experiments, r.Pins, storage.Disk(), crash)
	last := func() string {
		entrants := r.scene(viz.League).League.Entrants
		return entrants[len(entrants)-2].Name + "; " + entrants[len(entrants)-1].Name
	}
	settings := solver.Paper.Settings(solver.Formula)
	settings.Formula = "p/R"
	r.do(func() { r.Sliders.Apply(settings) })
	r.do(r.Pins.Pin)
	r.do(func() { league.Run(league.Variations()) })
	if last() != "random; p/R" || len(r.scene(viz.League).League.Lines) != compare.Variations {
		t.Errorf("the pin is the formula in force, but the last entrants are %s", last())
	}

	settings.Method, settings.Program = solver.Program, "mine"
	r.do(func() { r.Sliders.Apply(settings) })
	r.do(func() { league.Run(league.Variations(), "another") })
	if last() != "random; p/R" || started.Load() != 0 {
		t.Errorf("the last entrants are %s, after %d starts", last(), started.Load())
	}
	folder := filepath.Dir(tempFile(t, "shop.txt", "2 2\n0 3 1 2\n1 4 0 1\n"))
	r.do(func() { league.Run(league.ChooseFolder(folder), league.Commands()...) })
	if last() != "p/R; mine" || started.Load() != 1 || !strings.Contains(strings.Join(r.Notices.Notes(), ""), "boom") {
		t.Errorf("the last entrants are %s, after %d starts: %q", last(), started.Load(), r.Notices.Notes())
	}
	r.do(func() { league.Run(league.Chosen()) })
	if notes := r.Notices.Notes(); len(notes) > 0 {
		t.Errorf("the last league's notes stay: %q", notes)
	}
}
