package lab

import (
	"bytes"
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync/atomic"
	"testing"

	"shoplab/app/internal/labfile"
	"shoplab/instances/formats"
	"shoplab/internal/shoptest"
	"shoplab/internal/storage"
)

const lastWork = "work/last-1.shoplab"

var errFull = errors.New("no space left on device")

// A smallDisk fails at the end of each write while it is full.
type smallDisk struct {
	storage.Store
	full atomic.Bool
}

func (d *smallDisk) Write(path string, fill func(io.Writer) error) error {
	return d.Store.Write(path, func(w io.Writer) error {
		if err := fill(w); err != nil || !d.full.Load() {
			return err
		}
		return errFull
	})
}

// onAFullDisk has the bakery on screen and in the home, which has just run out of room.
func onAFullDisk(t *testing.T) (*rig, *smallDisk) {
	disk := &smallDisk{Store: storage.Home(t.TempDir())}
	r := newRig(t, disk)
	r.useBuiltin("bakery")
	r.Flush()
	disk.full.Store(true)
	t.Cleanup(func() { disk.full.Store(false) })
	return r, disk
}

func TestAFullDiskSpoilsNothingAndEverythingIsTriedAgain(t *testing.T) {
	r, disk := onAFullDisk(t)
	if loss := r.Flush(); loss.Any() {
		t.Errorf("with nothing new, %q would be lost", loss.Items())
	}
	good, _ := fs.ReadFile(disk, lastWork)
	r.LogBook.Keep()
	r.Pins.Pin()
	r.Prefs.SetDark(true)
	r.do(func() { r.Library.Adopt(shoptest.Shop("saws", []int64{0, 3}, []int64{0, 4})) })
	r.do(func() { r.KeepNow() })
	want := []string{
		"Your work on saws: pins", "Your earlier work on bakery: pins, the log book",
		"The instance saws, which is new in your library", "The changes to your preferences",
	}
	if loss := r.Flush(); !slices.Equal(loss.Items(), want) || !errors.Is(loss.Cause, errFull) || !r.KeepNow() {
		t.Errorf("%q would be lost, because of %v", loss.Items(), loss.Cause)
	}
	r.settle()
	if now, _ := fs.ReadFile(disk, lastWork); !bytes.Equal(now, good) || storage.Temporaries(disk.Store, "work") != nil {
		t.Error("the failed saves have left their mark")
	}

	disk.full.Store(false)
	if loss := r.Flush(); loss.Any() {
		t.Errorf("with room again, %q would be lost", loss.Items())
	}
	r.close()
	again := newRig(t, disk)
	if _, err := again.shelf.Find("saws"); err != nil || len(again.Pins.List()) != 1 || !again.Prefs.Dark() {
		t.Errorf("%d pins, dark %v, and the library says %v", len(again.Pins.List()), again.Prefs.Dark(), err)
	}
	if again.do(again.Files.ReopenPrevious); len(again.wholeWork().Kept) != 1 {
		t.Error("the log book is lost")
	}
}

func TestALossIsSavedElsewhereWithoutReplacingOtherFiles(t *testing.T) {
	r, _ := onAFullDisk(t)
	r.LogBook.Keep()
	r.do(func() { r.Library.Adopt(shoptest.Shop("saws", []int64{0, 3}, []int64{0, 4})) })
	r.useBuiltin("workshop")
	r.Pins.Pin()
	taken := tempFile(t, "stick-earlier.shoplab", "mine")
	stem, saved := filepath.Join(filepath.Dir(taken), "stick"), false
	r.do(func() { r.SaveElsewhere(stem+".shoplab", r.Flush(), func() { saved = true }) })

	work, workErr := labfile.Load(storage.Disk(), stem+".shoplab")
	earlier, earlierErr := labfile.Load(storage.Disk(), stem+"-earlier-2.shoplab")
	file, fileErr := formats.ReadFS(storage.Disk(), stem+"-instance.json", formats.Options{})
	mine, mineErr := os.ReadFile(taken)
	if err := errors.Join(workErr, earlierErr, fileErr, mineErr); err != nil || !saved {
		t.Fatalf("saved %v: %v", saved, err)
	}
	if len(work.Pins) != 1 || len(earlier.Kept) != 1 || file.Instances[0].Name != "saws" || string(mine) != "mine" {
		t.Errorf("%d pins, %d kept, %s, and %q", len(work.Pins), len(earlier.Kept), file.Instances[0].Name, mine)
	}
}

func TestReplacedWorkThatCannotBeWrittenIsToldAndCanBeReopened(t *testing.T) {
	r, _ := onAFullDisk(t)
	r.LogBook.Keep()
	r.useBuiltin("workshop")
	if notes := strings.Join(r.Notices.Notes(), " "); !strings.Contains(notes, "Your work on bakery cannot be kept") {
		t.Errorf("notes %q", notes)
	}
	if r.do(r.Files.ReopenPrevious); r.Instance().Name != "bakery" || len(r.wholeWork().Kept) != 1 {
		t.Errorf("%s with %d schedules in the log book", r.Instance().Name, len(r.wholeWork().Kept))
	}
}

func TestAPinOfAnotherInstanceKeepsTheWorkAndPinsDoNotPushItOut(t *testing.T) {
	r := newRig(t, new(storage.Memory))
	r.Pins.Pin()
	r.useBuiltin("bakery")
	r.LogBook.Keep()
	r.do(func() { r.Pins.Restore(0) })
	r.useBuiltin("workshop")
	if r.do(r.Files.ReopenPrevious); r.Instance().Name != "bakery" || len(r.wholeWork().Kept) != 1 {
		t.Errorf("%s with %d schedules in the log book", r.Instance().Name, len(r.wholeWork().Kept))
	}
}

func TestAHomeThatWasUnusableIsTriedAgainButUnseenWorkStays(t *testing.T) {
	home := new(storage.Memory)
	for _, hasWork := range []bool{false, true} {
		home.Refusal = errFull
		r := newRig(t, home)
		if loss := r.Flush(); loss.Work == nil || !errors.Is(loss.Cause, errFull) {
			t.Errorf("%q would be lost, because of %v", loss.Items(), loss.Cause)
		}
		home.Refusal = nil
		if loss := r.Flush(); loss.Any() != hasWork {
			t.Errorf("the home has work: %v; %q would be lost", hasWork, loss.Items())
		}
		r.close()
	}
}
