package bounds

import (
	"testing"

	"shoplab/instances"
	"shoplab/internal/parts"
	"shoplab/internal/shoptest"
	"shoplab/solver/internal/general"
)

func TestAnUnknownPartLeavesOnlyTheTrivialBound(t *testing.T) {
	// One job, released at 2, takes 3 and is due at 4.
	in := shoptest.Shop("released", []int64{0, 3})
	in.Jobs[0].Release, in.Jobs[0].Due = 2, new(int64(4))
	makespan, lateness := general.NewShop(in, instances.Makespan), general.NewShop(in, instances.Lateness)
	if Best(makespan) != 5 || Best(lateness) != 1 {
		t.Errorf("the bounds are %d and %d, want 5 and 1", Best(makespan), Best(lateness))
	}

	defer func(known parts.Set) { generalKnows = known }(generalKnows)
	generalKnows &^= parts.Releases
	if Best(makespan) != 0 || Best(lateness) != -4 {
		t.Errorf("knowing no release times, the bounds are %d and %d, want 0 and -4", Best(makespan), Best(lateness))
	}
	if got := Refusal(makespan); got != "takes no release times" {
		t.Errorf("the refusal is %q", got)
	}
}

func TestNoBoundKnowsAPartBeforeItExists(t *testing.T) {
	if future := (classicKnows | generalKnows) &^ (parts.Of(shoptest.AllParts) | parts.Kinds | parts.Preemptive); future != 0 {
		t.Errorf("the bounds claim the parts %b, which the model does not have", future)
	}
}
