package library

import (
	"errors"
	"fmt"
	"slices"
	"time"

	"shoplab/instances"
)

const (
	lockPatience = 30 * time.Second
	lockRetry    = 10 * time.Millisecond
	maxAliases   = 100
)

// Add keeps the instances and returns an entry for each, in order. Content that
// is there already is not stored twice. An entry's name differs from its
// instance's where that was taken, or unfit for a command line.
func (l *Library) Add(list ...*instances.Instance) ([]Entry, error) {
	for _, in := range list {
		if err := in.Validate(); err != nil {
			return nil, fmt.Errorf("cannot add %s to the library: %w", in.Name, err)
		}
	}
	var entries []Entry
	var c *catalogue
	for _, in := range list {
		h := headerOf(in)
		if i := slices.IndexFunc(builtins(), func(b header) bool { return b.key == h.key }); i >= 0 {
			entries = append(entries, builtins()[i].entry())
			continue
		}
		if c == nil {
			unlock, err := l.lock()
			if err != nil {
				return entries, fmt.Errorf("cannot add to your library: %w; SHOPLAB_HOME can name another folder", err)
			}
			defer unlock()
			stored, _ := l.headers()
			c = newCatalogue(stored)
		}
		h, changed := c.admit(h)
		if _, err := l.read(h.key, new(instances.Instance)); changed || err != nil {
			if err := l.store(h, in); err != nil {
				return entries, fmt.Errorf("cannot add %s to your library: %w", h.Name, err)
			}
		}
		entries = append(entries, h.entry())
	}
	return entries, nil
}

// lock keeps two programs from giving out the same name.
func (l *Library) lock() (unlock func(), err error) {
	if err := l.files().MkdirAll(folder); err != nil {
		return nil, err
	}
	for start := time.Now(); time.Since(start) < lockPatience; time.Sleep(lockRetry) {
		unlock, got, err := l.files().TryLock(folder + "/.lock")
		if got || err != nil {
			return unlock, err
		}
	}
	return nil, errors.New("another Shoplab keeps it busy")
}
