package logbook

import (
	"testing"

	"shoplab/instances"
	"shoplab/solver/experiment"
)

func TestManyWinsAreNamedByTheirExceptions(t *testing.T) {
	for wins, want := range map[int]string{5: "as listed", 6: "All but ΣU ΣwU", 8: "All"} {
		cell, best := experiment.Cell{Text: "as listed"}, make([]bool, len(instances.Objectives()))
		for column := range wins {
			best[column] = true
		}
		if shortenWins(&cell, instances.Objectives(), best); cell.Text != want {
			t.Errorf("%d wins: %q", wins, cell.Text)
		}
	}
}
