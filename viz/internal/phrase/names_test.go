package phrase

import (
	"testing"

	"shoplab/instances"
)

func TestNamesAsShortAsNumbersStandAlone(t *testing.T) {
	for names, want := range map[[2]string][3]string{
		{"", ""}:       {"J2", "J2", "2"},
		{"J1", "J2"}:   {"J2", "J2", "2"},
		{"A", "Bé"}:    {"Bé", "Bé", "Bé"},
		{"J2", "J1"}:   {"J1", "J1", "J1"},
		{"Rolls", "B"}: {"J2 B", "J2", "2"},
		{"", "J1"}:     {"J2 J1", "J2", "2"},
	} {
		n := JobNames(&instances.Instance{Jobs: []instances.Job{{Name: names[0]}, {Name: names[1]}}})
		if got := [3]string{n.Full(1), n.Short(1), n.Shortest(1)}; got != want {
			t.Errorf("the second of %q is %q, want %q", names, got, want)
		}
	}
}
