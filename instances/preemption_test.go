package instances

import (
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

func TestPreemptionKeepsAShopsTimes(t *testing.T) {
	plain, err := Generate(Recipe{Jobs: 4, Machines: 1, Copies: 3, MinDuration: 1, MaxDuration: 9})
	if err != nil {
		t.Fatal(err)
	}
	in, err := plain.As(Preemptive)
	if err == nil {
		in, err = in.WithDueDates(1.5)
	}
	if err != nil || in.Validate() != nil || in.TicksPerUnit() != 3 || in.FormatTime(22) != "7⅓" {
		t.Fatalf("got %+v, %v", in, err)
	}
	want, _ := plain.WithDueDates(1.5)
	back, _ := in.As(Plain)
	if diff := cmp.Diff(want, back); diff != "" {
		t.Error(diff)
	}
	if more, err := in.WithCopies(0, 2); err != nil || more.FormatTime(more.TotalTime()) != in.FormatTime(in.TotalTime()) {
		t.Errorf("a fourth machine gives %+v, %v", more, err)
	}
	plain.Kind = Preemptive
	if plain.Validate() == nil {
		t.Error("a pre-emptive shop without thirds is valid")
	}
}

func TestWhatCannotBePreemptive(t *testing.T) {
	long, _ := Generate(Recipe{Jobs: 2, Machines: 1, Copies: 100, MinDuration: 1, MaxDuration: 1})
	long.Jobs[0].Release = MaxTotalTime / 2
	unequal, _ := Generate(Recipe{Jobs: 2, Machines: 1, Copies: 2, MinDuration: 1, MaxDuration: 1})
	unequal.Jobs[1].Operations[0].Duration++
	bakery, _ := Builtin("bakery")
	for in, want := range map[*Instance]string{
		long: "too long to share exactly", unequal: "J2 is quicker on some", bakery: "Bread has 3",
	} {
		if _, err := in.As(Preemptive); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}
