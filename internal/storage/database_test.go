package storage

import (
	"errors"
	"io/fs"
	"maps"
	"net/url"
	"slices"
	"testing"
)

// A fakeDatabase is for one goroutine.
type fakeDatabase struct {
	values    map[string][]byte
	locks     Memory
	refusal   error // of every change
	questions int
}

func newFakeDatabase() *fakeDatabase { return &fakeDatabase{values: map[string][]byte{}} }

func (d *fakeDatabase) Keys() ([]string, error) {
	d.questions++
	return slices.Collect(maps.Keys(d.values)), nil
}

func (d *fakeDatabase) Read(keys ...string) (map[string][]byte, error) {
	d.questions++
	values := maps.Clone(d.values)
	maps.DeleteFunc(values, func(key string, _ []byte) bool { return !slices.Contains(keys, key) })
	return values, nil
}

func (d *fakeDatabase) Change(set map[string][]byte, remove ...string) error {
	if d.refusal == nil {
		maps.Copy(d.values, set)
		maps.DeleteFunc(d.values, func(key string, _ []byte) bool { return slices.Contains(remove, key) })
	}
	return d.refusal
}

func (d *fakeDatabase) TryLock(name string) (unlock func(), got bool, err error) {
	return d.locks.TryLock(url.PathEscape(name))
}

func openIn(t *testing.T, db Database) Store {
	t.Helper()
	store, err := In(db)
	succeed(t, err)
	return store
}

func TestTwoProgramsShareADatabase(t *testing.T) {
	db := newFakeDatabase()
	first, second := openIn(t, db), openIn(t, db)
	succeed(t, first.MkdirAll("work"))
	succeed(t, WriteBytes(first, "work/a.txt", []byte("first")))
	wantWork(t, second, "a.txt=first")
	succeed(t, WriteBytes(second, "work/b.txt", []byte("second")))
	succeed(t, WriteBytes(first, "work/a.txt", []byte("again")))
	wantWork(t, first, "a.txt=again b.txt=second")
	succeed(t, first.Remove("work/b.txt"))
	wantWork(t, second, "a.txt=again")
	succeed(t, WriteBytes(second, "work/a.txt", []byte("own")))
	if data, err := fs.ReadFile(second, "work/a.txt"); string(data) != "own" {
		t.Errorf("a listed folder hides a later write: %q, %v", data, err)
	}
}

func TestAFullDatabaseKeepsWhatItHadAndKnowsARemedy(t *testing.T) {
	db := newFakeDatabase()
	store := openIn(t, db)
	succeed(t, store.MkdirAll("work"))
	succeed(t, WriteBytes(store, "work/a.txt", []byte("old")))
	wantWork(t, store, "a.txt=old")
	db.refusal = &Refusal{Cause: "it is full", Remedy: "Make room"}
	succeed(t, store.MkdirAll("work"))
	for _, err := range []error{WriteBytes(store, "work/a.txt", []byte("new")), store.Rename("work/a.txt", "work/b")} {
		if !errors.Is(err, db.refusal) || Remedy(err) != "Make room" {
			t.Errorf("error = %v", err)
		}
	}
	if data, err := fs.ReadFile(store, "work/a.txt"); string(data) != "old" {
		t.Errorf("the file holds %q, %v", data, err)
	}
}

func TestADatabaseIsAskedLittle(t *testing.T) {
	db := newFakeDatabase()
	store := openIn(t, db)
	succeed(t, store.MkdirAll("work"))
	db.questions = 0
	for _, name := range []string{"work/a", "work/b", "work/c"} {
		succeed(t, WriteBytes(store, name, []byte("x")))
	}
	if db.questions != 0 {
		t.Errorf("writing took %d questions, which a closing page has no time for", db.questions)
	}
	wantWork(t, store, "a=x b=x c=x")
	if db.questions != 2 {
		t.Errorf("reading a folder's files took %d questions", db.questions)
	}
}
