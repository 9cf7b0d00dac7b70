package lab

import (
	"slices"
	"strings"
	"testing"

	"shoplab/app/internal/lab/catalog"
	"shoplab/app/internal/lab/display"
	"shoplab/app/internal/lab/stage"
	"shoplab/instances"
	"shoplab/internal/storage"
	"shoplab/solver"
	"shoplab/solver/verify"
)

func TestOnlyShopsThatAreOftenOfAKindAreAskedAbout(t *testing.T) {
	r := newRig(t, new(storage.Memory))
	for name, want := range map[string]struct {
		kinds   int
		matters bool
	}{
		"workshop": {2, false}, "garage": {2, true}, "assembly": {1, false},
		"cannery": {4, true}, "clinic": {4, true},
	} {
		r.useBuiltin(name)
		if len(r.Shop.Kinds()) != want.kinds || r.Shop.KindMatters() != want.matters {
			t.Errorf("%s may be %v, and that matters: %v", name, r.Shop.Kinds(), r.Shop.KindMatters())
		}
	}
}

func TestAnotherKindIsSolvedAndKept(t *testing.T) {
	home := new(storage.Memory)
	r := newRig(t, home)
	r.useBuiltin("cannery")
	r.do(func() { r.Sliders.SetMethod(solver.NEH) })
	r.do(func() { r.SetKind(instances.NoWait) })
	if result := r.Result(); result.Instance.Kind != instances.NoWait || result.Settings.Method != solver.NEH {
		t.Errorf("%s solved a %s shop", result.Settings.Method, result.Instance.Kind)
	}
	r.do(func() { r.SetKind(instances.Open) })
	if r.Settings().Method != solver.SAC || !strings.Contains(r.Notices.Message(), "so the method is") {
		t.Errorf("the method is %s: %q", r.Settings().Method, r.Notices.Message())
	}
	r.close()
	if back := newRig(t, home); back.Instance().Kind != instances.Open || back.Result() == nil {
		t.Errorf("a %s shop came back", back.Instance().Kind)
	}
}

func TestADropMovesTheWholeJobWhereThereIsOneOrder(t *testing.T) {
	r := newRig(t, new(storage.Memory))
	r.useBuiltin("pottery")
	last := r.Stage.Analysis().JobOrder()[3]
	r.do(func() { r.Hand.Drop(instances.Op{Job: last, Step: 2}, stage.OwnMachine, 0) })
	a := r.Stage.Analysis()
	if a.JobOrder()[0] != last || !verify.Check(r.Instance(), a.Schedule).Feasible() {
		t.Errorf("the order is %v: %s", a.JobOrder(), r.Notices.Message())
	}
}

func TestAnOperationOfAnOpenShopMovesWithinItsJob(t *testing.T) {
	r := newRig(t, new(storage.Memory))
	r.useBuiltin("clinic")
	r.Display.Set(display.ByJob, true)
	for name, move := range map[string]func(first, second instances.Op){
		"a click": func(first, second instances.Op) { r.Hand.Swap(solver.Arc{From: first, To: second}) },
		"a drop": func(first, second instances.Op) {
			r.Hand.Drop(first, stage.OwnMachine, r.Stage.Analysis().Timing(second).End)
		},
		"a key": func(first, _ instances.Op) {
			r.Display.Mark(&first)
			r.Hand.ShiftMarked(1)
		},
	} {
		r.do(func() { r.Hand.StartFromSeed(1) })
		before := r.Stage.Analysis()
		// Two neighbours on a critical path can always change places.
		block := before.JobBlocks[slices.IndexFunc(before.JobBlocks, func(ops []instances.Op) bool { return len(ops) > 1 })]
		r.do(func() { move(block[0], block[1]) })
		after := r.Stage.Analysis()
		turned := after.Timing(block[1]).End <= after.Timing(block[0]).Start
		if !turned || !slices.EqualFunc(before.Machines, after.Machines, slices.Equal) {
			t.Errorf("%s gives the route %v: %s", name, after.Route(block[0].Job), r.Notices.Message())
		}
	}
}

func TestTheKindOfTheUsersOwnShopIsRemembered(t *testing.T) {
	home := new(storage.Memory)
	r := newRig(t, home)
	own, _ := instances.Generate(instances.Recipe{Jobs: 3, Machines: 3, MinDuration: 1, MaxDuration: 9, FlowShop: true})
	own.Name = "mine"
	r.do(func() { r.Library.Adopt(own) })
	r.do(func() { r.SetKind(instances.Permutation) })
	if line := r.Files.Command(); !strings.Contains(line, "solve mine --as permutation") || r.Notices.Notes() != nil {
		t.Errorf("the command is %s, with the notes %q", line, r.Notices.Notes())
	}
	r.useBuiltin("bakery")
	r.close()

	back := newRig(t, home)
	listings := back.Library.Listings()
	at := slices.IndexFunc(listings, func(l catalog.Listing) bool { return l.Name == "mine" })
	back.do(func() { back.Library.Choose(listings[at]) })
	if back.Instance().Kind != instances.Permutation || !strings.Contains(back.Notices.Message(), "Permutation") {
		t.Errorf("it comes back as %s: %q", back.Instance().Kind, back.Notices.Message())
	}
}
