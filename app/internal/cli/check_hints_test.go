package cli

import (
	"strings"
	"testing"
)

func TestCheckHintsAtTheFlagsThatWouldSayMore(t *testing.T) {
	writeProofCase(t)
	succeed(t, "solve orders --method lpt --schedule a.csv")
	for line, want := range map[string]struct{ objective, prove bool }{
		"orders a.csv":                                        {true, true},
		"orders a.csv a.csv --prove":                          {true, false},
		"orders a.csv --objective makespan":                   {false, true},
		"orders a.csv --objective weighted-tardiness":         {false, true},
		"orders a.csv --objective weighted-tardiness --prove": {},
		"orders a.csv --json":                                 {},
		"shop.csv best.txt":                                   {},
		"shop.csv slow.txt":                                   {false, true},
	} {
		notes := succeed(t, "check "+line).err
		if strings.Contains(notes, "--objective weighted-tardiness") != want.objective ||
			strings.Contains(notes, "--prove") != want.prove {
			t.Errorf("%s: %q, want hints %+v", line, notes, want)
		}
	}
}
