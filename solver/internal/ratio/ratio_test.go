package ratio

import "testing"

func TestCompare(t *testing.T) {
	const large = 1 << 62
	for _, c := range []struct {
		a, b, c, d int64
		want       int
	}{
		{1, 3, 2, 6, 0},
		{1, 3, 1, 2, -1},
		{1, 0, 9, 1, 1},
		{large, 1, 1, large, 1},
		{large + 1, large, large, large - 1, -1}, // equal as float64s
	} {
		if got := Compare(c.a, c.b, c.c, c.d); got != c.want {
			t.Errorf("%d/%d against %d/%d: got %d, want %d", c.a, c.b, c.c, c.d, got, c.want)
		}
	}
}
