package instances_test

import (
	"reflect"
	"slices"
	"testing"

	"shoplab/instances"
	"shoplab/internal/shoptest"
)

// labels are the fields that change no schedule and no value.
var labels = []string{
	"Name", "Description", "Machines", "LeftOut", "Ignored", "StatedObjective", "Jobs.Name", "Details.Workcentre",
	"Subdivision", // follows from the kind, as Validate sees to
}

func TestTheFingerprintHasEveryFieldButTheLabels(t *testing.T) {
	in := shoptest.Full()
	if err := in.Validate(); err != nil {
		t.Fatal(err)
	}
	for field, changed := range shoptest.EachFieldChanged(in) {
		counts := changed.Fingerprint() != in.Fingerprint()
		if want := !slices.Contains(labels, field); counts != want {
			t.Errorf("%s changes the fingerprint: %v, want %v", field, counts, want)
		}
	}
}

func TestEveryFieldBeyondTheClassicShopMakesAPart(t *testing.T) {
	classic := []string{"Jobs.Operations.Machine", "Jobs.Operations.Duration", "Decimals"}
	// These mean nothing until there is a weight, or a set-up that takes time.
	dependent := []string{
		"WeightDecimals", "Jobs.Operations.Family", "Details.Family", "Details.Setups.From", "Details.Setups.To",
	}
	in := shoptest.Tiny()
	in.WeightDecimals = 1 // so that a weight of one tick is not the usual weight
	for field, changed := range shoptest.EachFieldChanged(in) {
		isPart := !changed.Parts().Classic()
		if want := !slices.Contains(slices.Concat(labels, classic, dependent), field); isPart != want {
			t.Errorf("%s shows in Parts: %v, want %v", field, isPart, want)
		}
	}
}

func TestACloneHasEveryFieldAndSharesNone(t *testing.T) {
	for field, in := range shoptest.EachFieldChanged(shoptest.Full()) {
		clone := in.Clone()
		if !reflect.DeepEqual(clone, in) {
			t.Errorf("the clone lacks %s", field)
		} else if path := sharedMemory(reflect.ValueOf(in), reflect.ValueOf(clone), "Instance"); path != "" {
			t.Fatalf("the clone shares %s", path)
		}
	}
}

// sharedMemory returns the path of a list or a pointer that two equal values share, or "".
func sharedMemory(a, b reflect.Value, path string) string {
	switch a.Kind() {
	case reflect.Pointer:
		if a.IsNil() {
			return ""
		}
		if a.Pointer() == b.Pointer() {
			return path
		}
		return sharedMemory(a.Elem(), b.Elem(), path)
	case reflect.Slice:
		if a.Len() > 0 && a.Pointer() == b.Pointer() {
			return path
		}
		for i := range a.Len() {
			if shared := sharedMemory(a.Index(i), b.Index(i), path); shared != "" {
				return shared
			}
		}
	case reflect.Struct:
		for i := range a.NumField() {
			if shared := sharedMemory(a.Field(i), b.Field(i), path+"."+a.Type().Field(i).Name); shared != "" {
				return shared
			}
		}
	}
	return ""
}

func TestTheFullShopHasEveryPart(t *testing.T) {
	for _, has := range []instances.Parts{shoptest.Full().Parts(), shoptest.AllParts} {
		for field, value := range reflect.ValueOf(has).Fields() {
			if value.IsZero() && field.Name != "Kind" { // the kinds exclude each other: see shoptest.OfKind
				t.Errorf("shoptest.Full and shoptest.AllParts must both have %s", field.Name)
			}
		}
	}
}
