package library

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"

	"shoplab/instances"
	"shoplab/internal/storage"
)

// ErrNotFound is wrapped by the error for a name that is not in the library.
var ErrNotFound = errors.New("neither built in nor in your library")

// A Library is a folder of instances. It holds no state of its own, so it is
// safe for concurrent use and needs no closing.
type Library struct {
	home  storage.Store
	offer *offer
}

// An Entry describes an instance without its operations.
type Entry struct {
	Name        string `json:"name"`
	Description string `json:"description,omitempty"`
	Jobs        int    `json:"jobs"`
	Machines    int    `json:"machines"`
	Operations  int    `json:"operations"`
	Fingerprint string `json:"fingerprint"`
	// Qualification is the instance's, which must go with its published figures too.
	Qualification string `json:"qualification,omitempty"`
	// Kind, Precedence and Waits are as in [instances.Parts].
	Kind       instances.Kind `json:"kind,omitempty"`
	Precedence bool           `json:"precedence,omitempty"`
	Waits      bool           `json:"waits,omitempty"`
	// Known holds the published figures, or is nil.
	Known   *instances.Record `json:"-"`
	Builtin bool              `json:"-"`
}

// Size returns "jobs×machines", such as "15×10", or a project's "7 activities".
func (e Entry) Size() string {
	switch {
	case e.Machines > 0 || !e.Waits:
		return fmt.Sprintf("%d×%d", e.Jobs, e.Machines)
	case e.Operations == 1:
		return "1 activity"
	}
	return fmt.Sprintf("%d activities", e.Operations)
}

// DefaultDir returns SHOPLAB_HOME, or else Shoplab's place in the usual
// configuration folder. It is empty on a system that has neither.
func DefaultDir() string {
	if dir := os.Getenv("SHOPLAB_HOME"); dir != "" {
		return dir
	}
	config, err := os.UserConfigDir()
	if err != nil {
		return ""
	}
	return filepath.Join(config, "shoplab")
}

// Open returns the library that is kept under dir. Nothing is created until an
// instance is added, so the built-in ones work even where dir is of no use.
func Open(dir string) *Library { return OpenFS(storage.Home(dir)) }

// OpenFS is [Open] for a library that is kept in any store.
func OpenFS(home storage.Store) *Library { return &Library{home: home} }

// List returns the built-in instances and then the user's, by name. A note
// tells of each file that had to be skipped.
func (l *Library) List() (entries []Entry, notes []string) {
	stored, notes := l.headers()
	for _, h := range slices.Concat(l.given(), stored) {
		if !h.Builtin || !anyAnswersTo(stored, h.Name) {
			entries = append(entries, h.entry())
		}
	}
	return entries, append(notes, l.hiddenOffers(stored)...)
}

// Find returns the instance of that name, in any letter case.
func (l *Library) Find(name string) (*instances.Instance, error) {
	if in, ok := l.builtin(name); ok {
		return in, nil
	}
	h, err := l.locate(name)
	if err != nil {
		return nil, err
	}
	return l.load(h)
}

// Remove takes one of the user's instances out of the library.
func (l *Library) Remove(name string) error {
	if _, ok := l.builtin(name); ok {
		return fmt.Errorf("%s is built in and cannot be removed", name)
	}
	h, err := l.locate(name)
	if err != nil {
		return err
	}
	if err := l.files().Remove(pathOf(h.key)); err != nil && !errors.Is(err, fs.ErrNotExist) {
		return fmt.Errorf("cannot remove %s from the library: %w", name, err)
	}
	return nil
}

// builtin gives way to a user's instance that had the name before a release
// built one in.
func (l *Library) builtin(name string) (*instances.Instance, bool) {
	in, ok := l.findGiven(name)
	if !ok {
		return nil, false
	}
	stored, _ := l.headers()
	return in, !anyAnswersTo(stored, name)
}

func anyAnswersTo(stored []header, name string) bool {
	return slices.ContainsFunc(stored, func(h header) bool { return h.answersTo(name) })
}

func (l *Library) locate(name string) (header, error) {
	stored, notes := l.headers()
	if i := slices.IndexFunc(stored, func(h header) bool { return h.answersTo(name) }); i >= 0 {
		return stored[i], nil
	}
	hint := `"shoplab library list" shows the names`
	if record, ok := instances.KnownByName(name); ok {
		// A benchmark is there under its own name too, whatever its file was called.
		for _, h := range stored {
			if known := h.entry().Known; known != nil && *known == record {
				return h, nil
			}
		}
		if inORLibrary(record.Name) {
			hint = `it is one of the OR-Library instances: get them with "shoplab library download", or open jobshop1.txt`
		}
	}
	if len(notes) > 0 {
		hint += " (" + strings.TrimSuffix(notes[0], ".") + ")"
	}
	return header{}, fmt.Errorf("%q is %w; %s", name, ErrNotFound, hint)
}

var builtins = sync.OnceValue(func() []header {
	var all []header
	for _, name := range instances.BuiltinNames() {
		in, _ := instances.Builtin(name)
		h := headerOf(in)
		h.Builtin = true
		all = append(all, h)
	}
	return all
})

func byName(a, b header) int {
	return cmp.Or(cmp.Compare(fold(a.Name), fold(b.Name)), cmp.Compare(a.key, b.key))
}
