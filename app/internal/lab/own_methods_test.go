package lab

import (
	"context"
	"strings"
	"sync/atomic"
	"testing"

	"shoplab/app/internal/lesson"
	"shoplab/instances"
	"shoplab/internal/storage"
	"shoplab/solver"
)

// write types a text key by key, over what the field has.
func (r *rig) write(text string) {
	r.Sliders.Release()
	for length := range len(text) {
		r.do(func() { r.Sliders.Write(text[:length+1]) })
	}
}

func TestTheScheduleFollowsAFormulaAsItIsTyped(t *testing.T) {
	r := newRig(t, new(storage.Memory))
	r.useBuiltin("orders")
	r.do(func() { r.Sliders.SetMethod(solver.Formula) })
	r.write("d - R -")
	if fault := r.Sliders.Fault(); fault == nil || r.Result().Settings.Formula != "d - R" || r.Solving.Warning() == "" {
		t.Errorf("the fault is %v, under the schedule of %q", fault, r.Result().Settings.Formula)
	}
	r.do(func() { r.Sliders.Write("d - R - t") })
	if r.Result().Settings.Formula != "d - R - t" || r.Solving.Warning() != "" {
		t.Errorf("the schedule is that of %q: %s", r.Result().Settings.Formula, r.Solving.Warning())
	}
	r.write("(")
	for _, want := range []string{"d - R - t", "-R"} {
		r.do(func() { r.Go(-1) })
		if r.Sliders.Text() != want || r.Result().Settings.Formula != want {
			t.Errorf("Undo gives %q, want %q", r.Sliders.Text(), want)
		}
	}
}

func TestAFormulaGivesWayToAShopWithoutItsDueDates(t *testing.T) {
	r := newRig(t, new(storage.Memory))
	r.useBuiltin("orders")
	r.do(func() { r.Sliders.SetMethod(solver.Formula) })
	r.write("d")
	r.useBuiltin("bakery")
	if r.Result() == nil || r.Sliders.Text() != "-R" {
		t.Fatalf("the formula is %q", r.Sliders.Text())
	}
	r.write("d")
	if fault := r.Sliders.Fault(); fault == nil || !strings.Contains(fault.Reason, "due dates") {
		t.Errorf("the fault is %v", fault)
	}
}

func TestAFreeNameHasAGhostAndATrail(t *testing.T) {
	r := newRig(t, new(storage.Memory))
	r.useBuiltin("orders")
	r.do(func() { r.Sliders.SetMethod(solver.Formula) })
	r.write("p + k*d")
	r.do(func() { r.Sliders.Type("k", "-2") })
	r.do(r.Explorer.Fill)
	trail, _ := r.Explorer.Trail()
	if len(trail.Points) < 9 || trail.Points[0].Value != -10 || r.Explorer.Before().Settings.Formula != "p + k*d" {
		t.Errorf("the trail is %+v", trail.Points)
	}
	r.do(r.Pins.Pin)
	if name := r.Pins.List()[0].Name; name != "Formula p + k*d, k = -2" {
		t.Errorf("the pin is called %q", name)
	}
}

// pretendProgram counts its starts, and answers with SPT's schedule unless its command is "hang".
func (r *rig) pretendProgram() *atomic.Int32 {
	starts := new(atomic.Int32)
	run := func(ctx context.Context, in *instances.Instance, s solver.Settings) (solver.ProgramAnswer, error) {
		starts.Add(1)
		if s.Program == "hang" {
			<-ctx.Done()
			return solver.ProgramAnswer{}, ctx.Err()
		}
		result, err := solver.Solve(ctx, in, s.WithMethod(solver.SPT), solver.Options{})
		if err != nil {
			return solver.ProgramAnswer{}, err
		}
		return solver.ProgramAnswer{Schedule: result.BestRun().Schedule}, nil
	}
	r.Solving.AllowPrograms(run, "")
	return starts
}

func TestOnlyItsOwnButtonStartsAProgram(t *testing.T) {
	home := new(storage.Memory)
	r := newRig(t, home)
	starts := r.pretendProgram()
	r.useBuiltin("orders")
	r.do(func() { r.Sliders.SetMethod(solver.Program) })
	r.write("mine")
	r.do(r.Solving.RunProgram)
	if r.Result().Settings.Program != "mine" || r.Solving.Warning() != "" {
		t.Fatalf("the result is of %v", r.Result().Settings)
	}
	saved := r.wholeWork()
	step := lesson.Setup{Settings: r.Settings(), Chart: "league", Action: "league"}
	for _, act := range []func(){
		func() { r.Sliders.SetObjective(instances.Lateness) },
		func() { r.Go(-1) },
		func() { r.Sliders.Type("time", "5") },
		func() { r.Solving.SetLive(true) },
		r.Solving.RunAll,
		func() { r.setUpLesson(r.Instance(), step) },
		func() { r.useBuiltin("pottery") },
		func() { r.SetKind(instances.NoWait) },
		func() { r.useBuiltin("helpdesk") },
	} {
		r.do(act)
		if r.Result() == nil || r.Solving.Stale() != (r.Solving.Warning() != "") {
			t.Errorf("under %v, the warning is %q", r.Settings(), r.Solving.Warning())
		}
	}
	r.do(func() { r.replaceWork(saved) })
	if starts.Load() != 1 || r.Sliders.Text() != "mine" || r.Result().Settings.Method != solver.Program {
		t.Errorf("%d starts, and the result is of %v", starts.Load(), r.Result().Settings)
	}
}

func TestStopEndsAProgram(t *testing.T) {
	r := newRig(t, new(storage.Memory))
	r.pretendProgram()
	r.useBuiltin("bakery")
	r.do(func() { r.Sliders.SetMethod(solver.Program) })
	r.write("hang")
	r.do(func() {
		r.Solving.RunProgram()
		r.Stop()
	})
	if !strings.Contains(r.Notices.Message(), "stopped") || !r.Solving.Stale() {
		t.Errorf("the message is %q", r.Notices.Message())
	}
}
