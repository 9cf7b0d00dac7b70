package lab

import (
	"path/filepath"
	"testing"

	"shoplab/instances/formats"
	"shoplab/internal/shareddata"
	"shoplab/internal/storage"
)

func TestLEKINsSchedulesGoIntoTheLogBookAndOursComeBack(t *testing.T) {
	r, dir := newRig(t, new(storage.Memory)), t.TempDir()
	r.do(func() { r.Files.Open(shareddata.Path(t, "cases/lekin-flexible.job"), formats.Options{}) })
	theirs, err := formats.ReadSchedulesFile(shareddata.Path(t, "cases/lekin-flexible.seq"), r.Instance())
	if kept := r.wholeWork().Kept; err != nil || len(kept) != len(theirs) || kept[0].Name != theirs[0].Name {
		t.Fatalf("the log book has %v (%v)", kept, err)
	}
	ours := r.Stage.Analysis()
	r.do(func() {
		r.Exports.Instance(filepath.Join(dir, "own.job"), formats.LEKIN)
		r.Exports.Schedule(filepath.Join(dir, "own.seq"), formats.LEKIN)
	})
	other := newRig(t, new(storage.Memory))
	other.do(func() { other.Files.Open(filepath.Join(dir, "own.job"), formats.Options{}) })
	if kept := other.wholeWork().Kept; len(kept) != 1 || !kept[0].Schedule.Equal(ours.Schedule) || !kept[0].Machines.Equal(ours.Assignment) {
		t.Errorf("%v came back; notes %v", kept, other.Notices.Notes())
	}
}
