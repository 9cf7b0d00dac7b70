package phrase

import (
	"strconv"
	"testing"
)

func TestFirstFew(t *testing.T) {
	for count, want := range map[int]string{1: "0", 2: "0 and 1", 3: "0, 1 and 2", 9: "0, 1, 2 and 6 more"} {
		if got := FirstFew(count, strconv.Itoa); got != want {
			t.Errorf("%d items: got %q, want %q", count, got, want)
		}
	}
}
