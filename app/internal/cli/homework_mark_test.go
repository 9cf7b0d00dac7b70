package cli

import (
	"encoding/json"
	"os"
	"strings"
	"testing"
)

func TestHomeworkIsMarkedAndStraysAreListed(t *testing.T) {
	scratch(t)
	must(0, os.WriteFile("class.csv", []byte("name,id\nAnn Lee,12345\nBo Ray,777\n"), 0o600))
	succeed(t, "homework make week3 --roster class.csv --jobs 3 --machines 2 --method spt")
	answer := must(os.ReadFile("week3/answers/" + must(os.ReadDir("week3/answers"))[0].Name()))
	must(0, os.Mkdir("in", 0o700))
	must(0, os.WriteFile("in/Lee_12345_assignsubmission_file_a.csv", answer, 0o600))
	must(0, os.WriteFile("in/nobody.csv", answer, 0o600))

	o := succeed(t, "homework mark week3 in --json")
	var rows []struct{ Name, Verdict string }
	must(0, json.Unmarshal([]byte(o.out), &rows))
	if len(rows) != 2 || rows[0].Verdict != "right" || rows[1].Verdict != "missing" {
		t.Errorf("got %s", o.out)
	}
	if !strings.Contains(o.err, "Not marked: nobody.csv") {
		t.Errorf("standard error has %q", o.err)
	}
	must(os.Stat("week3/marks/feedback.pdf"))

	const summary = "1 right, 1 missing. 1 file could not be matched to a student: rename, and mark again.\n"
	o = succeed(t, "homework mark week3 in --no-files")
	if _, err := os.Stat("week3/marks-2"); err == nil || !strings.HasSuffix(o.out, summary) {
		t.Errorf("got %q, and %v for a second folder", o.out, err)
	}
}
