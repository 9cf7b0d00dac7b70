package lab

import (
	"strings"
	"testing"

	"shoplab/app/internal/labfile"
	"shoplab/app/internal/labtest"
	"shoplab/instances"
	"shoplab/internal/storage"
	"shoplab/solver"
	"shoplab/solver/experiment"
)

// reportsOf returns the reports of a solve, as an autosave of any release may hold them, and its result.
func reportsOf(t *testing.T, phases int) (reports []*solver.Result, result *solver.Result) {
	in, _ := instances.Builtin("ta01")
	keep := func(report *solver.Result) {
		if len(report.Phases) > 0 && !report.Complete() {
			reports = append(reports, report)
		}
	}
	options := solver.Options{Workers: 1, Phases: phases, Progress: keep}
	result, err := solver.Solve(t.Context(), in, labtest.ShortRuns(), options)
	if err != nil {
		t.Fatal(err)
	}
	return reports, result
}

func startWith(t *testing.T, doc *labfile.Lab) *rig {
	home := new(storage.Memory)
	if err := home.MkdirAll("work"); err != nil {
		t.Fatal(err)
	}
	if err := labfile.Save(home, lastWork, doc); err != nil {
		t.Fatal(err)
	}
	return newRig(t, home)
}

func TestAResultThatACrashCutShortComesBackStopped(t *testing.T) {
	reports, _ := reportsOf(t, 0)
	for _, report := range []*solver.Result{reports[0], reports[len(reports)-1]} {
		doc := labfile.Of(report)
		doc.Pins = []experiment.Pin{{Name: "early", Result: report}}
		r := startWith(t, doc)
		if !strings.HasPrefix(r.Solving.Warning(), "Stopped") || r.Pins.List()[0].Result != r.Result() ||
			r.Pins.Rows()[1][0].Text != "early (stopped)" {
			t.Errorf("at %v, the warning is %q and the pin %v", report.Done, r.Solving.Warning(), r.Pins.Rows()[1])
		}
	}
}

func TestPhase1AloneIsNotStoppedUnlessPhase2HadBegun(t *testing.T) {
	_, alone := reportsOf(t, 1)
	if r := startWith(t, labfile.Of(alone)); r.Result().Stopped {
		t.Error("phase 1 alone is stopped")
	}
	begun := *alone
	begun.Done += 0.01
	if r := startWith(t, labfile.Of(&begun)); !r.Result().Stopped {
		t.Error("it is not stopped, though phase 2 had begun")
	}
}

func TestExperimentsThatACrashCutShortComeBackStopped(t *testing.T) {
	for done, want := range map[float64]bool{0.4: true, 1: false} {
		status := experiment.Status{Done: done}
		stored := &labfile.Lab{Experiments: labfile.Experiments{
			Sweep: &experiment.Sweep{Status: status}, Table: &experiment.Table{Status: status},
			Methods: &experiment.MethodTable{Status: status}, Repeats: &experiment.Repeats{Status: status},
			League: &experiment.League{Status: status},
		}}
		doc := atRest(stored)
		got := [...]bool{doc.Sweep.Stopped, doc.Table.Stopped, doc.Methods.Stopped, doc.Repeats.Stopped, doc.League.Stopped}
		if got != [...]bool{want, want, want, want, want} || stored.Sweep.Stopped {
			t.Errorf("at %v, stopped: %v", done, got)
		}
	}
}
