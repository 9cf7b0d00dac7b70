package home

import (
	"errors"
	"io/fs"

	"shoplab/app/internal/labfile"
)

// Unkept is what the home has refused, and the user has not saved elsewhere.
type Unkept struct {
	// Work is that on screen and Replaced that from before. Either may be nil.
	Work, Replaced *labfile.Lab
	Preferences    bool
	Cause          error
}

// Any reports whether something would be lost.
func (u Unkept) Any() bool { return u.Work != nil || u.Replaced != nil || u.Preferences }

func (k *Keeper) unkept() Unkept {
	failed := k.failed
	if k.unlock == nil {
		failed = failures{k.unusable, k.unusable, k.unusable}
	}
	u := Unkept{Cause: failed.first()}
	if failed.work != nil && !k.IsFiled() {
		u.Work = k.work()
	}
	if failed.replaced != nil {
		u.Replaced = k.replaced
	}
	u.Preferences = failed.prefs != nil && !k.prefs.current.sameChoices(k.storedPrefs)
	return u
}

// IsFiled reports whether the work is as the user last saved it.
func (k *Keeper) IsFiled() bool { return k.stamp().Same(&k.filedWork) }

// KeepNow begins to save without the usual delay, and reports whether work would be lost all the same.
func (k *Keeper) KeepNow() (atRisk bool) {
	if k.unlock != nil && (k.workUnsaved() || k.prefsUnsaved()) {
		k.save(func() {})
	}
	if k.failed.replaced != nil {
		k.saveReplaced()
	}
	u := k.unkept()
	return u.Work != nil || u.Replaced != nil
}

// Flush saves all that is unsaved before it returns, which a web page cannot wait for.
func (k *Keeper) Flush() Unkept {
	if k.unlock == nil {
		k.reserveLate()
	}
	if k.unlock != nil {
		k.writeAll()
	}
	return k.unkept()
}

// reserveLate tries a home again that could not be used at the start. It leaves a
// place that has a last work, since the user has never seen that.
func (k *Keeper) reserveLate() {
	if k.reserve() != nil {
		return
	}
	if _, err := fs.Stat(k.store, k.last()); !errors.Is(err, fs.ErrNotExist) {
		k.unlock()
		k.unlock = nil
	}
}

func (k *Keeper) writeAll() {
	k.writing.Wait() // or an older autosave might land on top
	write, record := k.saving()
	write()
	record()
	if k.replaced != nil {
		k.recordReplaced(labfile.Save(k.store, k.previous(), k.replaced))
	}
}

// Close saves what has changed, and leaves the place to the next start.
func (k *Keeper) Close() error {
	if k.unlock == nil {
		return nil
	}
	defer k.unlock()
	k.writeAll()
	return k.failed.first()
}
