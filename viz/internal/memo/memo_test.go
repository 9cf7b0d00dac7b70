package memo

import (
	"slices"
	"testing"
)

func TestOnlyTheLatestAnswerIsKept(t *testing.T) {
	var squares Latest[int, int]
	var worked []int
	for _, n := range []int{0, 0, 3, 3, 0} {
		got := squares.Get(n, func() int {
			worked = append(worked, n)
			return n * n
		})
		if got != n*n {
			t.Errorf("the answer for %d is %d", n, got)
		}
	}
	if !slices.Equal(worked, []int{0, 3, 0}) {
		t.Errorf("it worked out %v", worked)
	}
}
