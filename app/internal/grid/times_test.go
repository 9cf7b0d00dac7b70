package grid

import (
	"strings"
	"testing"

	"shoplab/instances"
)

func TestATableOfTimesIsAFlowShop(t *testing.T) {
	for table, want := range map[string]string{
		"A 5 9 4\nB 9 3 8\n":                            "B on M3",
		"5 9 4\n\n9, 3, 8":                              "J2 on M3",
		"Job Saw Drill Paint\n1 5 9 4\n2 9 3 8":         "J2 on Paint",
		"Saw Drill Paint\n1 5 9 4\n2 9 3 8":             "J2 on Paint",
		"\tX\tY\tZ\nOak 1\t5\t9\t4\nOak 2\t9\t3\t8\r\n": "Oak 2 on Z",
	} {
		g, err := Grid{}.WithKind(instances.Permutation).WithTimes(table)
		in, faults := g.Instance("typed")
		if err != nil || faults != nil {
			t.Fatalf("%q gives %v, %v", table, err, faults)
		}
		last := in.JobName(1) + " on " + in.MachineName(in.Jobs[1].Operations[2].Machine)
		if last != want || in.TotalTime() != 38 || in.Kind != instances.Permutation {
			t.Errorf("%q gives %+v", table, in)
		}
	}
	for table, want := range map[string]string{
		"": "a line for each job", "A 5 9\n\nB 9": "line 3", "1 5 9\n2 9 3\n3 4 4": "jobs or times",
	} {
		if _, err := (Grid{}).WithTimes(table); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q gives %v", table, err)
		}
	}
}

func TestPastedTimesAreAFlowShop(t *testing.T) {
	g, notes, err := Grid{}.Paste(0, Job, "A\t5\t9\t4\nB\t9\t3\t8\nC\t8\t10\t5\n")
	if err != nil || len(g.Rows()) != 9 || len(notes) != 1 {
		t.Errorf("got %v, %q, %v", g.Rows(), notes, err)
	}
}
