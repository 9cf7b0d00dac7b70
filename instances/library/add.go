package library

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"time"

	"shoplab/instances"
	"shoplab/internal/storage"
)

const (
	lockPatience = 30 * time.Second
	lockRetry    = 10 * time.Millisecond
	maxAliases   = 100
)

// Add keeps the instances and returns an entry for each, in order. Content that
// is there already is not stored twice. An entry's name differs from its
// instance's where that was taken, or unfit for a command line. An entry goes on
// ignoring what it did, besides what the instance does.
func (l *Library) Add(list ...*instances.Instance) ([]Entry, error) { return l.add(list, true) }

func (l *Library) add(list []*instances.Instance, keepIgnored bool) ([]Entry, error) {
	for _, in := range list {
		if err := in.Validate(); err != nil {
			return nil, fmt.Errorf("cannot add %s to the library: %w", in.Name, err)
		}
	}
	var entries []Entry
	var stored []header
	var c *catalogue
	given := l.given()
	for _, in := range list {
		whole := in.WithIgnored()
		h := headerOf(whole)
		if i := slices.IndexFunc(given, func(b header) bool { return b.key == h.key }); i >= 0 {
			entries = append(entries, given[i].entry())
			continue
		}
		if c == nil {
			unlock, err := l.lock()
			if err != nil {
				return entries, fmt.Errorf("cannot add to your library: %w. %s", err, storage.Remedy(err))
			}
			defer unlock()
			stored, _ = l.headers()
			c = newCatalogue(slices.Concat(given, stored))
		}
		if l.reorderAsStored(whole, stored) {
			h = headerOf(whole)
		}
		ignored := in.Ignored
		if keepIgnored {
			ignored = slices.Concat(ignored, c.byKey[h.key].Ignored)
		}
		h, err := l.keep(c, h, whole, ignored)
		if err != nil {
			return entries, fmt.Errorf("cannot add %s to your library: %w", h.Name, err)
		}
		entries = append(entries, h.entry())
	}
	return entries, nil
}

// keep writes an entry, unless its file says all that already.
func (l *Library) keep(c *catalogue, h header, whole *instances.Instance, ignored []string) (header, error) {
	h, renamed := c.admit(h)
	shown := whole.WithIgnored(ignored...)
	h.Ignored, h.Qualification = shown.Ignored, shown.Qualification()
	c.record(h)
	var old instances.Instance
	before, err := l.read(h.key, &old)
	whole.StatedObjective = cmp.Or(whole.StatedObjective, old.StatedObjective)
	sameVerdict := slices.Equal(before.Ignored, h.Ignored) && before.Qualification == h.Qualification
	upToDate := sameVerdict && old.StatedObjective == whole.StatedObjective
	if err == nil && upToDate && !renamed {
		return h, nil
	}
	return h, l.store(h, whole)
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
