package home

import (
	"fmt"
	"io/fs"

	"shoplab/app/internal/labfile"
)

// KeepPrevious saves the work before something replaces it. If that fails, it stays in memory.
func (k *Keeper) KeepPrevious() {
	k.replaced, k.failed.replaced = k.work(), nil
	if k.unlock != nil {
		k.saveReplaced()
	}
}

func (k *Keeper) saveReplaced() {
	doc, path := k.replaced, k.previous()
	var err error
	k.inBackground(func() { err = labfile.Save(k.store, path, doc) }, func() {
		if k.replaced != doc {
			return
		}
		if err != nil && k.failed.replaced == nil {
			k.core.Notices.Warn(fmt.Sprintf(
				"Your work on %s cannot be kept: %v. File > Reopen replaced work has it until you leave.",
				doc.Instance.Name, err))
		}
		k.recordReplaced(err)
	})
}

func (k *Keeper) recordReplaced(err error) {
	k.failed.replaced = err
	if err == nil {
		k.replaced = nil
	}
}

// TakePrevious hands back what KeepPrevious has not written to a file, or nil.
func (k *Keeper) TakePrevious() *labfile.Lab {
	doc := k.replaced
	k.replaced, k.failed.replaced = nil, nil
	return doc
}

// Previous returns where KeepPrevious has saved a lab file, if it has.
func (k *Keeper) Previous() (store fs.FS, path string, ok bool) {
	_, err := fs.Stat(k.store, k.previous())
	return k.store, k.previous(), k.unlock != nil && err == nil
}
