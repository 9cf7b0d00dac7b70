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
