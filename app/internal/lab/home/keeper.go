package home

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"path/filepath"
	"sync"
	"time"

	"shoplab/app/internal/lab/core"
	"shoplab/app/internal/lab/task"
	"shoplab/app/internal/labfile"
	"shoplab/internal/storage"
)

const (
	autosaveDelay = 1500 * time.Millisecond
	workFolder    = "work"
	lockExtension = ".lock"
	// maxCopies is how many copies of the program can each keep their last work.
	maxCopies = 16
)

// A Seat remembers which of the copies this one is, for when it starts again: a browser's tab
// must get its own work back after a reload. The number is 0 until one is taken.
type Seat interface {
	Seat() int
	TakeSeat(number int)
}

// A Keeper saves the work and the preferences soon after they change.
type Keeper struct {
	core  *core.Core
	store storage.Store
	prefs *Prefs
	work  func() *labfile.Lab
	seat  Seat // or nil

	// unlock gives up the files that begin with base. It is nil if nothing can be kept, and unusable then says why.
	unlock   func()
	base     string
	unusable error

	// savedWork and savedPrefs are those of the last attempt, and failed says how that went.
	savedWork   labfile.Lab
	savedPrefs  Preferences
	failed      failures
	filedWork   labfile.Lab // as the user last saved it
	storedPrefs Preferences // as the home has them
	// replaced is the work from before, until its file is written.
	replaced *labfile.Lab
	waiting  bool // an autosave is due or under way
	writing  sync.WaitGroup
}

// failures has an error for each file that could not be written.
type failures struct{ work, prefs, replaced error }

func (f failures) first() error { return cmp.Or(f.work, f.replaced, f.prefs) }

// NewKeeper keeps nothing until it is opened. work returns the whole work as it is now.
func NewKeeper(c *core.Core, store storage.Store, prefs *Prefs, work func() *labfile.Lab) *Keeper {
	k := &Keeper{core: c, store: store, prefs: prefs, work: work, savedPrefs: prefs.current, storedPrefs: prefs.current}
	c.WhenChanged(k.scheduleAutosave)
	return k
}

func baseOf(copyNumber int) string {
	return filepath.Join(workFolder, fmt.Sprintf("last-%d", copyNumber))
}

func (k *Keeper) last() string     { return k.base + labfile.Extension }
func (k *Keeper) previous() string { return k.base + "-before" + labfile.Extension }

// SetSeat makes Open prefer the place that this copy had before.
func (k *Keeper) SetSeat(seat Seat) { k.seat = seat }

// stamp changes whenever the work does in a way worth saving, which a step of a replay is not.
func (k *Keeper) stamp() *labfile.Lab { return stampOf(*k.work()) }

func stampOf(doc labfile.Lab) *labfile.Lab {
	doc.Frame = nil
	if doc.Replay != nil {
		doc.Replay = new(0)
	}
	return &doc
}

// Open gives the last work to restore, and reports whether there was any.
func (k *Keeper) Open(restore func(*labfile.Lab)) bool {
	if err := k.reserve(); err != nil {
		k.unusable = err
		k.core.Notices.Warn(fmt.Sprintf("Shoplab cannot keep your library, preferences and last work: %v. "+
			"Solving and exporting work, and so does File > Save lab. %s.", err, storage.Remedy(err)))
		return false
	}
	k.removeLeftovers()
	doc := k.lastWork()
	if doc == nil {
		return false
	}
	restore(doc)
	k.savedWork = *k.stamp()
	return true
}

// reserve takes its seat, or else the first place that no other copy holds.
func (k *Keeper) reserve() error {
	if err := k.store.MkdirAll(workFolder); err != nil {
		return err
	}
	var numbers []int
	if k.seat != nil && k.seat.Seat() > 0 {
		numbers = append(numbers, k.seat.Seat())
	}
	for number := 1; number <= maxCopies; number++ {
		numbers = append(numbers, number)
	}
	for _, copyNumber := range numbers {
		base := baseOf(copyNumber)
		unlock, got, err := k.store.TryLock(base + lockExtension)
		if err != nil {
			return err
		}
		if got {
			k.unlock, k.base = unlock, base
			if k.seat != nil {
				k.seat.TakeSeat(copyNumber)
			}
			return nil
		}
	}
	return fmt.Errorf("%d copies are running already", maxCopies)
}

// lastWork sets a file that it cannot read aside, rather than have it overwritten.
func (k *Keeper) lastWork() *labfile.Lab {
	doc, err := labfile.Load(k.store, k.last())
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		aside := k.base + time.Now().Format("-20060102-150405") + labfile.Extension
		note := fmt.Sprintf("Your last work cannot be restored: %v.", err)
		if k.store.Rename(k.last(), aside) == nil {
			note += " It is kept as " + k.store.Locate(aside) + "."
		}
		k.core.Notices.Warn(note)
	}
	return doc
}

func (k *Keeper) workChanged() bool  { return !k.stamp().Same(&k.savedWork) }
func (k *Keeper) prefsChanged() bool { return k.prefs.current != k.savedPrefs }

func (k *Keeper) workUnsaved() bool  { return k.failed.work != nil || k.workChanged() }
func (k *Keeper) prefsUnsaved() bool { return k.failed.prefs != nil || k.prefsChanged() }

func (k *Keeper) scheduleAutosave() {
	if k.unlock == nil || k.waiting {
		return
	}
	if k.prefsChanged() || k.workChanged() {
		k.waiting = true
		k.core.Tasks.After(autosaveDelay, k.autosave)
	}
}

func (k *Keeper) autosave() { k.save(func() { k.waiting = false }) }

// inBackground begins to write before its task does: that may pause first, and a closing page never goes on.
func (k *Keeper) inBackground(write, then func()) {
	written := make(chan struct{})
	k.writing.Go(func() {
		defer close(written)
		write()
	})
	k.core.Tasks.Spawn(func(*task.Task) func() {
		<-written
		return then
	})
}

func (k *Keeper) save(done func()) {
	write, record := k.saving()
	k.inBackground(write, func() {
		done()
		told := k.failed.work != nil || k.failed.prefs != nil
		record()
		if err := cmp.Or(k.failed.work, k.failed.prefs); err != nil && !told {
			k.core.Notices.Warn(fmt.Sprintf(
				"Your work is not being kept for the next start: %v. File > Save lab still works.", err))
		}
	})
}

// Filed hears that the user has saved a lab file.
func (k *Keeper) Filed(doc *labfile.Lab) { k.filedWork = *stampOf(*doc) }

// FollowPrefs takes over the preferences that another copy has saved, unless this one has changes of its own.
func (k *Keeper) FollowPrefs() {
	k.core.Tasks.Spawn(func(*task.Task) func() {
		stored, err := readPreferences(k.store, preferencesFile)
		return func() {
			if err == nil && !k.prefsUnsaved() {
				k.prefs.current, k.savedPrefs, k.storedPrefs = stored, stored, stored
			}
		}
	})
}

// saving returns the writing of whatever is unsaved, for any goroutine to do, and
// what then takes note of the outcome on the UI thread.
func (k *Keeper) saving() (write, record func()) {
	doc, prefs := k.work(), k.prefs.current
	workUnsaved, prefsUnsaved := k.workUnsaved(), k.prefsUnsaved()
	var workErr, prefsErr error
	write = func() {
		var both sync.WaitGroup // side by side, since a page that is closing never hears that the first is done
		if workUnsaved {
			both.Go(func() { workErr = labfile.Save(k.store, k.last(), doc) })
		}
		if prefsUnsaved {
			both.Go(func() { prefsErr = writePreferences(k.store, prefs) })
		}
		both.Wait()
	}
	record = func() {
		if workUnsaved {
			k.savedWork, k.failed.work = *stampOf(*doc), workErr
		}
		if prefsUnsaved {
			k.savedPrefs, k.failed.prefs = prefs, prefsErr
		}
		if prefsUnsaved && prefsErr == nil {
			k.storedPrefs = prefs
		}
	}
	return write, record
}
