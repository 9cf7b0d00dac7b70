package decimal

import (
	"math/big"
	"testing"
)

func TestFractionsAreWrittenExactlyAndReadBack(t *testing.T) {
	for _, c := range []struct {
		above, below int64
		text, plain  string
	}{
		{22, 3, "7⅓", "7.333333"}, {2, 3, "⅔", "0.666667"}, {-4, 3, "-1⅓", "-1.333333"},
		{17, 7, "2 3/7", "2.428571"}, {-1, 7, "-1/7", "-0.142857"}, {15, 2, "7.5", "7.5"}, {21, 3, "7", "7"},
	} {
		number := big.NewRat(c.above, c.below)
		if got := Fraction(number); got != c.text || Plain(got) != c.plain {
			t.Errorf("%v is written %q and %q; want %q and %q", number, got, Plain(got), c.text, c.plain)
		}
		if back, ok := ParseFraction(c.text); ok != (c.text != c.plain) || ok && back.Cmp(number) != 0 {
			t.Errorf("%q is read as %v", c.text, back)
		}
	}
}

func TestParseFractionTakesWhatPeopleType(t *testing.T) {
	for _, text := range []string{"22/3", "7 1/3", "7+1/3", "7 ⅓", " 022 / 3 "} {
		if got, ok := ParseFraction(text); !ok || got.Cmp(big.NewRat(22, 3)) != 0 {
			t.Errorf("%q is read as %v", text, got)
		}
	}
	for _, text := range []string{"1/0", "1/2/2026", "M1/2", "7", "/3"} {
		if got, ok := ParseFraction(text); ok {
			t.Errorf("%q is read as %v", text, got)
		}
	}
}
