package lab

import (
	"strings"
	"testing"

	"shoplab/instances"
	"shoplab/internal/storage"
	"shoplab/solver"
	"shoplab/viz"
)

func (r *rig) headlineEnds(want string) {
	r.t.Helper()
	if first, _ := r.Stage.Headline(); !strings.HasSuffix(first, want) {
		r.t.Errorf("the headline is %q, want one that ends in %q", first, want)
	}
}

func TestASmallShopIsProvedUnaskedAndNoSearchHearsOfIt(t *testing.T) {
	r := newRig(t, new(storage.Memory))
	r.do(func() { r.Sliders.SetMethod(solver.LPT) })
	if offer := r.Proof.Offer(); offer.Act != nil || r.wholeWork().Proved != nil {
		t.Errorf("a published optimum is offered %q", offer.Label)
	}
	r.useBuiltin("bakery")
	r.headlineEnds("12 · optimal")
	r.useBuiltin("workshop")
	r.headlineEnds(" above the optimum 39")
	r.do(r.Solving.RunAll)
	if proved := r.scene(viz.Gantt).Proved; r.Result().LowerBound != 36 || proved == nil || proved.Bound != 39 || r.Proof.Offer().Act != nil {
		t.Errorf("the result has the bound %d, and the chart %+v", r.Result().LowerBound, proved)
	}

	r.do(r.Proof.Start)
	r.do(r.Proof.Offer().Act)
	r.headlineEnds("39 · optimal")

	r.useBuiltin("orders")
	r.do(func() { r.Sliders.SetObjective(instances.WeightedTardiness) })
	if reference := r.Shop.Reference(instances.WeightedTardiness); reference.Label != "optimum" {
		t.Errorf("another objective has %+v", reference)
	}
}

func TestAProofCanBeStoppedAndItsBoundIsKept(t *testing.T) {
	home := new(storage.Memory)
	r := newRig(t, home)
	r.do(func() { r.Sliders.SetMethod(solver.SPT) })
	r.useBuiltin("ta41")
	offer := r.Proof.Offer()
	if offer.Label != "Prove it" {
		t.Fatalf("a large shop is offered %q", offer.Label)
	}
	offer.Act()
	r.Until(t, "progress", func() bool { a, _ := r.Work.Activity(); return strings.Contains(a.Text, " between ") })
	r.do(r.Stop)
	if message := r.Notices.Message(); !strings.Contains(message, "stopped") || r.Shop.Reference(instances.Makespan).Label == "optimum" || r.Result().Settings.Method != solver.SPT {
		t.Errorf("it ends with %q", message)
	}

	r.useBuiltin("workshop")
	r.close()
	if doc := r.wholeWork(); doc.Proved == nil || newRig(t, home).wholeWork().Proved.Bound != doc.Proved.Bound {
		t.Errorf("%+v is not kept", doc.Proved)
	}
}

func TestAllMethodsAreHeldAgainstTheOptimumOfTheHeadline(t *testing.T) {
	r := newRig(t, new(storage.Memory))
	r.do(func() { r.Sliders.SetMethod(solver.LPT) })
	r.useBuiltin("workshop")
	r.headlineEnds(" above the optimum 39")
	r.Experiments.CompareMethods()
	r.Until(t, "the first method", func() bool { return len(r.Experiments.MethodRows()) > 1 })
	r.do(r.Stop)
	scene := r.scene(viz.Methods)
	charted := scene.Methods.With(scene.Instance, scene.Proved).Target
	if heading := r.Experiments.MethodRows()[0][3].Text; heading != "% above the optimum" || charted.Value != 39 {
		t.Errorf("the table has %q, and the chart %+v", heading, charted)
	}
}
