package home

import (
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"path/filepath"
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

// A Keeper saves the work and the preferences soon after they change.
type Keeper struct {
	core  *core.Core
	store storage.Store
	prefs *Prefs
	work  func() *labfile.Lab

	// unlock gives up the files that begin with base. It is nil if nothing can be kept.
	unlock func()
	base   string

	savedWork  labfile.Lab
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

// stamp changes whenever the work does in a way worth saving, which a step of a replay is not.
func (k *Keeper) stamp() *labfile.Lab {
	doc := k.work()
	doc.Frame = nil
	if doc.Replay != nil {
		doc.Replay = new(0)
	}
	return doc
}

// Open gives the last work to restore, and reports whether there was any.
func (k *Keeper) Open(restore func(*labfile.Lab)) bool {
	if err := k.reserve(); err != nil {
		k.core.Notices.Warn(fmt.Sprintf("Shoplab cannot keep your library, preferences and last work: %v. "+
			"Solving, saving and exporting all work. SHOPLAB_HOME can name another folder.", err))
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

// reserve takes the first place that no other copy holds.
func (k *Keeper) reserve() error {
	if err := k.store.MkdirAll(workFolder); err != nil {
		return err
	}
	for copyNumber := 1; copyNumber <= maxCopies; copyNumber++ {
		base := filepath.Join(workFolder, fmt.Sprintf("last-%d", copyNumber))
		unlock, got, err := k.store.TryLock(base + ".lock")
		if err != nil {
			return err
		}
		if got {
			k.unlock, k.base = unlock, base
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

func (k *Keeper) autosave() {
	save, stamp, prefs := k.saving(), *k.stamp(), k.prefs.current
	k.core.Tasks.Spawn(func(*task.Task) func() {
		err := save()
		return func() {
			k.waiting, k.savedWork, k.savedPrefs = false, stamp, prefs
			if err != nil && !k.failed {
				k.core.Notices.Warn(fmt.Sprintf(
					"Your work is not being kept for the next start: %v. File > Save lab still works.", err))
			}
			k.failed = err != nil
		}
	})
}

// saving returns the writing of whatever has changed, for any goroutine to do.
func (k *Keeper) saving() func() error {
	doc, prefs := k.work(), k.prefs.current
	workChanged, prefsChanged := k.failed || k.workChanged(), k.prefsChanged()
	return func() error {
		var errs []error
		if workChanged {
			errs = append(errs, labfile.Save(k.store, k.last(), doc))
		}
		if prefsChanged {
			data, err := json.MarshalIndent(prefs, "", "  ")
			errs = append(errs, err, storage.WriteBytes(k.store, preferencesFile, data))
		}
		return errors.Join(errs...)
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
