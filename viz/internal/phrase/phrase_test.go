package phrase

import (
	"strconv"
	"strings"
	"testing"

	"shoplab/instances"
)

func TestWords(t *testing.T) {
	in := &instances.Instance{Decimals: 1}
	for _, c := range [][2]string{
		{Plural(1, "run"), "1 run"},
		{Plural(1200, "run"), "1,200 runs"},
		{Listed([]string{"A"}, "and"), "A"},
		{Listed([]string{"A", "B", "C"}, "or"), "A, B or C"},
		{FirstFew(8, strconv.Itoa), "0, 1, 2, 3, 4, 5 and 2 more"},
		{Lines("A", "", "B"), "A\nB"},
		{Signed(Time(in, 15)), "+1.5"},
		{Signed(Time(in, -15)), "−1.5"},
		{Signed("0"), "0"},
	} {
		if c[0] != c[1] {
			t.Errorf("got %q, want %q", c[0], c[1])
		}
	}
}

func TestEndIsHeldAgainstTheDueDate(t *testing.T) {
	in := &instances.Instance{Jobs: []instances.Job{{Due: new(int64(7))}, {}}}
	for end, want := range map[int64]string{5: "early by 2", 7: "just in time", 11: "late by 4"} {
		if got := End(in, 0, end); !strings.HasSuffix(got, want) {
			t.Errorf("got %q, want %q", got, want)
		}
	}
	if got := End(in, 1, 5); got != "" {
		t.Errorf("without a due date: %q", got)
	}
}
