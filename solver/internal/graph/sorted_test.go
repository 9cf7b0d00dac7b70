package graph

import (
	"math"
	"slices"
	"testing"
)

func TestSortingByKeysKeepsTiesInOrder(t *testing.T) {
	keys := []int64{0, 256, math.MaxInt64, 1, 256, -3, 255, math.MinInt64}
	got, want := Sequence{4, 1, 2, 3, 5, 6, 7}.sortedBy(keys), Sequence{7, 5, 3, 6, 4, 1, 2}
	if !slices.Equal(got, want) {
		t.Errorf("the order is %v, want %v", got, want)
	}
}
