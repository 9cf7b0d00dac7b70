package release

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"shoplab/app/internal/link"
	"shoplab/solver"
)

// meaning says what a link opens. Its digest holds the schedules: a difference makes a note.
func meaning(t *testing.T, text string) string {
	l := must(link.Parse(text))
	lab, notes, err := l.Outline.Solve(t.Context(), solver.Options{})
	if err != nil {
		t.Fatal(err)
	}
	s, v := lab.Settings, lab.View
	return fmt.Sprintln(
		lab.Instance.Name, lab.Instance.Fingerprint()[:8], s.Method, s.Objective, s.Seed, s.Runs, s.Budget, s.Text(),
		"| run", lab.Phase, lab.Run, lab.Result.Phases[lab.Phase].Runs[lab.Run].Value(),
		"| step", valueOf(lab.Replay), valueOf(lab.Node),
		"| view", v.Chart, v.Slack, v.Machine, l.Page, l.SideBySide, l.AsTable, valueOf(l.Step), "| notes", len(notes))
}

func valueOf[T any](pointer *T) string {
	if pointer == nil {
		return "none"
	}
	return fmt.Sprint(*pointer)
}

// links.txt has each link, and under it what it opened.
func TestEveryLinkOpensWhatItDid(t *testing.T) {
	forEachRelease(t, "links.txt", func(t *testing.T) {
		for pair := range slices.Chunk(lines("links.txt"), 2) {
			if got := strings.TrimSpace(meaning(t, pair[0])); got != pair[1] {
				t.Errorf("got  %s\nwant %s", got, pair[1])
			}
			if status, out, notes := shoplab("show " + pair[0] + " --json"); status != 0 || out == "" {
				t.Errorf("shoplab show, for %s: %s", pair[1], notes)
			}
			if _, out, notes := shoplab("info " + pair[0]); !strings.HasPrefix(out, strings.Fields(pair[1])[0]) {
				t.Errorf("shoplab info, for %s: %s", pair[1], notes)
			}
		}
	})
}
