package instances_test

import (
	"fmt"
	"strings"
	"testing"

	"shoplab/instances"
	"shoplab/internal/shoptest"
)

func TestAKindSaysWhatItNeeds(t *testing.T) {
	flow, crossing := []int64{0, 2, 1, 3}, []int64{1, 2, 0, 3}
	for _, c := range []struct {
		kind   instances.Kind
		second []int64
		want   string
	}{
		{instances.Open, crossing, "<nil>"},
		{instances.Permutation, crossing, "J2 has another route than J1"},
		{instances.Permutation, []int64{0, 0, 1, 3}, "<nil>"},
		{instances.NoWait, []int64{0, 0, 1, 3}, "J2 on M1 takes none"},
		{"cyclic", flow, `there is no kind of shop "cyclic"`},
	} {
		if _, err := shoptest.Shop("shop", flow, c.second).As(c.kind); !strings.HasSuffix(fmt.Sprint(err), c.want) {
			t.Errorf("%s: got %v, want %q", c.kind, err, c.want)
		}
	}
}

func TestEachKindHasANameAndAFingerprintOfItsOwn(t *testing.T) {
	seen := map[string]bool{}
	for _, kind := range instances.Kinds() {
		in, err := shoptest.Shop("shop", []int64{0, 2}).As(kind)
		if parsed, _ := instances.ParseKind(strings.ToUpper(kind.String())); err != nil || parsed != kind || seen[in.Fingerprint()] {
			t.Fatalf("%s is parsed as %s: %v", kind, parsed, err)
		}
		seen[in.Fingerprint()] = true
	}
}
