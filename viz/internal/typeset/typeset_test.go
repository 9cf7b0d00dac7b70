package typeset

import (
	"slices"
	"strings"
	"testing"
)

func TestRightToLeftTextRunsFromTheRight(t *testing.T) {
	for text, fromLeft := range map[string]string{
		"אבג": "גבא", "אב 12": "12בא", "a אב b": "aבאb", "a אב 12": "a12בא",
		"אב (גד)": "(דג)בא", "a אב (גד)": "a(דג)בא", "אב a (b)": "a(b)בא", "אב [a]": "[a]בא", "a (אב) b": "a(בא)b",
		"a אב (1)": "a(1)בא", "a " + Isolated("אב (ג)") + " (10×5)": "a(ג)בא(10×5)",
	} {
		var want []Glyph
		for _, r := range fromLeft {
			want = append(want, Shape(string(r), false).Glyphs...)
		}
		if !slices.EqualFunc(Shape(text, false).Glyphs, want, func(a, b Glyph) bool { return a.Outline == b.Outline }) {
			t.Errorf("%q is in the wrong order", text)
		}
	}
}

func TestInstalledFontsFillTheGaps(t *testing.T) {
	if line := Shape("Größe × Печь", true); line.Borrowed || line.Missing {
		t.Errorf("the built-in font should do for %q", line.Text)
	}
	if Available("\U000E1234") {
		t.Error("an unassigned character has a font")
	}
	for _, footprint := range installed() {
		if footprint.Runes.Contains('車') {
			line := Shape("a車", false)
			if !line.Borrowed || line.Missing || len(line.Glyphs) != 2 {
				t.Errorf("got %+v", line)
			}
			return
		}
	}
	t.Skip("no installed font has Chinese")
}

func TestLinesAreCleanAndBounded(t *testing.T) {
	if got := Shape("a\x00b\nc", false).Text; got != "a b c" {
		t.Errorf("got %q", got)
	}
	got := len(Shape(strings.Repeat("x", 1<<20), false).Glyphs)
	if got != maxRunes+1 {
		t.Errorf("got %d glyphs", got)
	}
}
