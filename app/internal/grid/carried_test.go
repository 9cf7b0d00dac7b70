package grid

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"shoplab/instances"
	"shoplab/internal/shoptest"
)

func TestAnEditKeepsWhatIsKnownOfTheFile(t *testing.T) {
	in := shoptest.Full()
	edited, faults := Of(in).Set(1, Duration, "7").Instance("edited")
	if faults != nil {
		t.Fatal(faults)
	}
	sameParts := slices.Equal(edited.LeftOut, in.LeftOut) && slices.Equal(edited.Ignored, in.Ignored)
	if !sameParts || edited.StatedObjective != in.StatedObjective {
		t.Errorf("got %+v", edited)
	}
}

func TestAnEditKeepsTheKindOfShopOrSaysWhyNot(t *testing.T) {
	in := shoptest.Shop("", []int64{0, 1, 1, 6}, []int64{0, 5, 1, 2})
	in.Kind = instances.NoWait
	if edited, faults := Of(in).Set(1, Duration, "7").Instance("edited"); faults != nil || edited.Kind != in.Kind {
		t.Errorf("got %+v, %v", edited, faults)
	}
	_, faults := Of(in).Set(3, Machine, "M3").Instance("edited")
	if len(faults) != 1 || !strings.Contains(fmt.Sprint(faults), "J2 has another route than J1") {
		t.Errorf("got %v", faults)
	}
}

func TestAPreemptiveShopIsEditedInItsFilesTimes(t *testing.T) {
	in, _ := instances.Builtin("chargers")
	edited, faults := Of(in).Set(0, Duration, "6").Instance("edited")
	if faults != nil || edited.Kind != instances.Preemptive || edited.FormatTime(edited.TotalTime()) != "23" {
		t.Errorf("got %+v, %v", edited, faults)
	}
}
