package classroom

import (
	"io/fs"
	"strings"
	"testing"

	"shoplab/app/internal/homework"
	"shoplab/app/internal/labtest"
	"shoplab/internal/storage"
	"shoplab/solver"
)

type rig struct {
	*labtest.Bench
	store  *storage.Memory
	setter *Setter
	marker *Marker
}

// newRig has a class of two, who are to follow SPT.
func newRig(t *testing.T) rig {
	r := rig{Bench: labtest.NewBench(t, "bakery"), store: new(storage.Memory)}
	r.marker = NewMarker(r.Core, r.store)
	r.setter = NewSetter(r.Core, r.store, r.marker.ChooseSet)
	if err := storage.WriteBytes(r.store, "class.csv", []byte("name,id\nAda,1\nBob,2\n")); err != nil {
		t.Fatal(err)
	}
	r.setter.Fill(Form{Method: solver.SPT, Name: "week3"})
	r.Do(func() { r.setter.ChooseRoster("class.csv") })
	return r
}

func TestThePreviewIsTheFirstStudentsQuestion(t *testing.T) {
	r := newRig(t)
	r.Do(func() { r.setter.Make(nil) })
	previewed, made := r.setter.preview.page.Scene.Instance, r.marker.Set().Set.Assignments[0].Instance
	if previewed.Fingerprint() != made.Fingerprint() {
		t.Errorf("the preview has %v, and the set %v", previewed, made)
	}
}

func TestEveryTaskAndShopOnOfferCanBeSet(t *testing.T) {
	var forms []Form
	for _, method := range Methods() {
		forms = append(forms, Form{Method: method, Formula: "d - R - t", Name: "a"})
	}
	for shop := range Shops() {
		forms = append(forms, Form{Shop: shop, Jobs: "4", Machines: "2", Name: "a"})
	}
	for _, form := range forms {
		plan, err := form.Plan()
		if err == nil {
			_, err = homework.Preview(t.Context(), "a", []homework.Student{{Name: "Ada"}}, plan)
		}
		if err != nil {
			t.Errorf("%+v: %v", form, err)
		}
	}
}

func TestABadFormSaysWhyAndMakesNothing(t *testing.T) {
	r := newRig(t)
	for want, form := range map[string]Form{
		"number of jobs": {Jobs: "-1", Name: "a"}, "needs a name": {Name: "../a"}, "too large": {Jobs: "30", Name: "a"},
	} {
		r.Do(func() { r.setter.Fill(form) })
		if err := r.setter.Preview().Err(); err == nil || !strings.Contains(err.Error(), want) || r.setter.CanMake() {
			t.Errorf("%+v gives %v", form, err)
		}
	}
}

func TestAStoppedSetIsNotMade(t *testing.T) {
	r := newRig(t)
	r.Do(func() {
		r.setter.Make(nil)
		r.Tasks.Stop()
	})
	if _, err := fs.Stat(r.store, "week3"); err == nil || !strings.HasPrefix(r.setter.Outcome(), "Stopped") {
		t.Errorf("%v, %q", err, r.setter.Outcome())
	}
}
