package ui

import "testing"

func TestSentenceKeepsTheSpellingOfAName(t *testing.T) {
	for text, want := range map[string]string{
		"the file is empty":   "The file is empty.",
		"week3.csv is empty.": "week3.csv is empty.",
		"dpc-penalty is 0":    "dpc-penalty is 0.",
	} {
		if got := Sentence(text); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestShortenCountsCharacters(t *testing.T) {
	if whole, cut := Shorten("Säge", 4), Shorten("Sägen", 4); whole != "Säge" || cut != "Säg…" {
		t.Errorf("got %q and %q", whole, cut)
	}
}

func TestWholeNumberNamesItsField(t *testing.T) {
	if number, err := WholeNumber("jobs", " 12 "); number != 12 || err != nil {
		t.Errorf("got %d, %v", number, err)
	}
	if _, err := WholeNumber("jobs", "1.5"); err == nil || err.Error() != `jobs: "1.5" is not a whole number` {
		t.Errorf("got %v", err)
	}
}
