package cli

import (
	"os"
	"slices"
	"strings"
	"testing"
)

// Each answer is cut down to the columns that its question sheet asks for.
func TestAnswersHandedInAsTheSheetSaysAreRight(t *testing.T) {
	for flags, asked := range map[string][]string{
		"--method spt --jobs 5": {"job", "step", "machine", "start"},
		"--as preemptive":       {"job", "machine", "start", "end"},
		"--method cpm":          {"job", "start"},
	} {
		scratch(t)
		write(t, "class.csv", "name\nAda\n")
		succeed(t, "homework make week --roster class.csv "+flags)
		lines := strings.Fields(string(must(os.ReadFile("week/answers/Ada.csv"))))
		header, handedIn := strings.Split(lines[0], ","), strings.Join(asked, ",")
		for _, line := range lines[1:] {
			var cells []string
			for _, heading := range asked {
				cells = append(cells, strings.Split(line, ",")[slices.Index(header, heading)])
			}
			handedIn += "\n" + strings.Join(cells, ",")
		}
		write(t, "Ada.csv", handedIn)
		if out := succeed(t, "homework mark week Ada.csv --json --no-files").out; !strings.Contains(out, `:"right"`) {
			t.Errorf("%s: %s", flags, out)
		}
	}
}

func TestALatecomerIsAddedWithoutRepeatingThePlan(t *testing.T) {
	scratch(t)
	write(t, "class.csv", "name\nAda\n")
	write(t, "late.csv", "name\nBo\n")
	succeed(t, "homework make week --roster class.csv --method johnson --seed 7")
	if o := shoplab("homework", "make", "week", "--roster", "late.csv"); !strings.Contains(o.err, "--add") {
		t.Errorf("unasked: %+v", o)
	}
	out := succeed(t, "homework make week --roster late.csv --add").out
	if !strings.Contains(out, "Students: 2") || !strings.Contains(out, "johnson") {
		t.Error(out)
	}
}
