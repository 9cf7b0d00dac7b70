package formula

import "testing"

func TestOnlyTheEdgeOfATieBarelyDiffers(t *testing.T) {
	root := squareRoot(Whole(2))
	for _, c := range []struct {
		name string
		x, y Number
		want bool
	}{
		{"equal fractions", Decimal(5, 1), Whole(1).Over(Whole(2)), false},
		{"parted by rounding", root.Times(root), Whole(2), false},
		{"far apart", root, Whole(1), false},
		{"no value", None(), None(), false},
		{"just tied", root, root.plus(Decimal(1, 13)), true},
		{"just apart", root, root.plus(Decimal(3, 13)), true},
		{"fractions that one rounded number ties with", Whole(1), Whole(1).plus(Decimal(1, 17)), true},
	} {
		if got := c.x.BarelyDiffers(c.y); got != c.want {
			t.Errorf("%s: got %v, want %v", c.name, got, c.want)
		}
	}
}
