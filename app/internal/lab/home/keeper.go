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

	// unlock gives up the files that begin with base. It is nil if nothing can be kept.
	unlock func()
	base   string

	savedWork  labfile.Lab
	filedWork  labfile.Lab // as the user last saved it
	savedPrefs Preferences
	waiting    bool // an autosave is due or under way
	failed     bool // and the user has been told
}

// NewKeeper keeps nothing until it is opened. work returns the whole work as it is now.
func NewKeeper(c *core.Core, store storage.Store, prefs *Prefs, work func() *labfile.Lab) *Keeper {
	k := &Keeper{core: c, store: store, prefs: prefs, work: work, savedPrefs: prefs.current}
	c.WhenChanged(k.scheduleAutosave)
	return k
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
		k.core.Notices.Warn(fmt.Sprintf("Shoplab cannot keep your library, preferences and last work: %v. "+
			"Solving and exporting work, and so does File > Save lab. %s.", err, storage.Remedy(err)))
		return false
	}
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
		base := filepath.Join(workFolder, fmt.Sprintf("last-%d", copyNumber))
		unlock, got, err := k.store.TryLock(base + ".lock")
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

// save begins before its task does: that may pause first, and a closing page never goes on.
func (k *Keeper) save(done func()) {
	save, stamp, prefs := k.saving(), *k.stamp(), k.prefs.current
	saved := make(chan error, 1)
	go func() { saved <- save() }()
	k.core.Tasks.Spawn(func(*task.Task) func() {
		err := <-saved
		return func() {
			done()
			k.savedWork, k.savedPrefs = stamp, prefs
			if err != nil && !k.failed {
				k.core.Notices.Warn(fmt.Sprintf(
					"Your work is not being kept for the next start: %v. File > Save lab still works.", err))
			}
			k.failed = err != nil
		}
	})
}

// KeepNow begins to save without the usual delay, and reports whether the work would be lost
// all the same: it is not being kept, and has changed since the user saved it.
func (k *Keeper) KeepNow() (atRisk bool) {
	if k.unlock != nil && (k.failed || k.prefsChanged() || k.workChanged()) {
		k.save(func() {})
	}
	return (k.unlock == nil || k.failed) && !k.stamp().Same(&k.filedWork)
}

// Filed hears that the user has saved a lab file.
func (k *Keeper) Filed(doc *labfile.Lab) { k.filedWork = *stampOf(*doc) }

// FollowPrefs takes over the preferences that another copy has saved, unless this one has changes of its own.
func (k *Keeper) FollowPrefs() {
	k.core.Tasks.Spawn(func(*task.Task) func() {
		stored, err := readPreferences(k.store, preferencesFile)
		return func() {
			if err == nil && !k.prefsChanged() {
				k.prefs.current, k.savedPrefs = stored, stored
			}
		}
	})
}

// saving returns the writing of whatever has changed, for any goroutine to do.
func (k *Keeper) saving() func() error {
	doc, prefs := k.work(), k.prefs.current
	workChanged, prefsChanged := k.failed || k.workChanged(), k.prefsChanged()
	return func() error {
		var workErr, prefsErr error
		var both sync.WaitGroup // side by side, since a page that is closing never hears that the first is done
		if workChanged {
			both.Go(func() { workErr = labfile.Save(k.store, k.last(), doc) })
		}
		if prefsChanged {
			both.Go(func() { prefsErr = writePreferences(k.store, prefs) })
		}
		both.Wait()
		return cmp.Or(workErr, prefsErr)
	}
}

// Close saves what has changed, and leaves the place to the next start.
func (k *Keeper) Close() error {
	if k.unlock == nil {
		return nil
	}
	defer k.unlock()
	return k.saving()()
}

// KeepPrevious saves what took the user's time, before something replaces it.
func (k *Keeper) KeepPrevious() {
	if k.unlock == nil || k.core.Instance() == nil {
		return
	}
	doc, path := k.work(), k.previous()
	if len(doc.Pins)+len(doc.Schedules)+len(doc.Kept) == 0 && doc.Experiments == (labfile.Experiments{}) {
		return
	}
	k.core.Tasks.Spawn(func(*task.Task) func() {
		err := labfile.Save(k.store, path, doc)
		return func() {
			if err != nil {
				k.core.Say(fmt.Sprintf("The work before could not be kept: %v.", err))
			}
		}
	})
}

// Previous returns where KeepPrevious has saved a lab file, if it has.
func (k *Keeper) Previous() (store fs.FS, path string, ok bool) {
	_, err := fs.Stat(k.store, k.previous())
	return k.store, k.previous(), k.unlock != nil && err == nil
}
