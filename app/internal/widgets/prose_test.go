package widgets

import (
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"
)

func TestProseBreaksOnlyBetweenWordsAtAnyWidth(t *testing.T) {
	test.NewTempApp(t).Settings().SetTheme(Theme{})
	p := NewProse()
	p.SetMarkdown("## A title\n\nIt is taken with probability *t*, which begins at **0.5**.\n\n" +
		"- one\n- [two](http://127.0.0.1/)")
	const want = "A title It is taken with probability t, which begins at 0.5. • one • two"
	for width := float32(120); width < 400; width++ {
		var text strings.Builder
		var last fyne.Position
		p.flow(width, func(i int, at fyne.Position) {
			if at.Y != last.Y || p.words[i].before == space {
				text.WriteString(" ")
			}
			text.WriteString(p.words[i].text)
			last = at
			if at.X+TextWidth(p.words[i].text, false) > width {
				t.Fatalf("at width %v, %q runs over the edge", width, p.words[i].text)
			}
		})
		if got := strings.TrimSpace(text.String()); got != want {
			t.Fatalf("at width %v: %s", width, got)
		}
	}
}
