package lesson

import (
	"slices"
	"testing"
)

func TestAStepUsesTheSlidersThatItNames(t *testing.T) {
	l, err := Parse("a.md", "## A\n```setup\nsliders: elite\nruns: 3\n```\nRaise Start t, then Cooling. Fixed Runsheets.\n## B\nLook.")
	if err != nil {
		t.Fatal(err)
	}
	if got := slices.Sorted(slices.Values(l.Steps[0].Sliders())); !slices.Equal(got, []string{"cooling", "elite", "start-t"}) {
		t.Errorf("the first step uses %v", got)
	}
	if got := l.Steps[1].Sliders(); len(got) > 0 {
		t.Errorf("the second step uses %v", got)
	}
	if _, err := Parse("a.md", "## A\n```setup\nsliders: warmth\n```"); err == nil {
		t.Error("a slider that does not exist was taken")
	}
}

func TestSlidersGoByTheirTitlesAndByTheirReleasedLabels(t *testing.T) {
	for text, want := range map[string][]string{
		"Raise APC penalty, then DPC threshold.":      {"apc-penalty", "dpc-threshold"},
		"SEC penalty, CPC threshold and MAC penalty":  {"cpc-threshold", "mac-penalty", "sec-penalty"},
		"Raise Before (APC) penalty.":                 {"apc-penalty"},
		"Move the sliders of First or last (SEC).":    {"sec-penalty", "sec-threshold"},
		"Next to (DPC) threshold, and Penalty scale":  {"dpc-threshold", "penalty-scale"},
		"The Chain is forged before the APC is found": nil,
		"Chain penalty": {"chain-penalty"},
	} {
		if got := slices.Sorted(slices.Values(Step{Text: text}.Sliders())); !slices.Equal(got, want) {
			t.Errorf("%q uses %v, want %v", text, got, want)
		}
	}
}
