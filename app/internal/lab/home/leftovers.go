package home

import (
	"errors"
	"io/fs"
	"path/filepath"
	"slices"
	"time"

	"shoplab/internal/storage"
)

const (
	libraryFolder = "library"
	libraryLock   = libraryFolder + "/.lock"
	// exportPatience spares the home's own folder, into which a command may export without any lock.
	exportPatience = time.Hour
)

// removeLeftovers deletes the temporary files of writes that a crash has cut short.
// In every release, whoever writes in the home holds a lock meanwhile. This copy has not written yet.
func (k *Keeper) removeLeftovers() {
	var otherCopies []string
	for number := 1; number <= maxCopies; number++ {
		if baseOf(number) != k.base {
			otherCopies = append(otherCopies, baseOf(number)+lockExtension)
		}
	}
	k.removeLeftoversIn(workFolder, 0, otherCopies...)
	k.removeLeftoversIn(".", exportPatience, otherCopies...)
	k.removeLeftoversIn(libraryFolder, 0, libraryLock)
}

// removeLeftoversIn lists the files before it tries the locks: whoever was writing one of them
// then still holds a lock, or has ended. What it cannot remove is left to a later start.
func (k *Keeper) removeLeftoversIn(folder string, minAge time.Duration, writersLocks ...string) {
	files := storage.Temporaries(k.store, folder)
	if len(files) == 0 || slices.ContainsFunc(writersLocks, k.mayBeHeld) {
		return
	}
	for _, file := range files {
		if minAge == 0 || time.Since(file.ModTime()) > minAge {
			_ = k.store.Remove(filepath.Join(folder, file.Name()))
		}
	}
}

func (k *Keeper) mayBeHeld(lock string) bool {
	if _, err := fs.Stat(k.store, lock); errors.Is(err, fs.ErrNotExist) {
		return false
	}
	unlock, got, _ := k.store.TryLock(lock)
	if got {
		unlock()
	}
	return !got
}
