package experiment

import "testing"

func TestValuesAreShownAsFractionsOnlyIfTheyRecur(t *testing.T) {
	for want, got := range map[string]Cell{
		"7⅓": valueCell(22.0 / 3), "-2 3/7": valueCell(-17.0 / 7), "7.333333": valueCell(7.333333),
		"1234.567890123456": valueCell(1234.567890123456), "⅔": difference(8, 22.0/3), "0.2": difference(0.3, 0.1),
	} {
		if got.Text != want {
			t.Errorf("got %s, want %s", got.Text, want)
		}
	}
}

func TestAMeanHasTwoDecimalsUnlessItIsBelowOne(t *testing.T) {
	for value, want := range map[float64]string{
		22.0 / 3: "7.33", -22.0 / 3: "-7.33", 220.0 / 3: "73.33", 22000.0 / 3: "7333.3", 0.022 / 3: "0.00733",
	} {
		if got := mean(value).Text; got != want {
			t.Errorf("%v is written as %s, want %s", value, got, want)
		}
	}
}
