package storage

import (
	"errors"
	"io"
	"io/fs"
	"path/filepath"
	"strings"
	"testing"
)

// eachStore runs a clause of the contract on every kind of store. Each starts with
// one file, work/a.txt, which holds "old".
func eachStore(t *testing.T, clause func(*testing.T, Store)) {
	t.Chdir(t.TempDir())
	for name, store := range map[string]Store{
		"disk": Disk(), "home": Home(filepath.Join(t.TempDir(), "new")), "memory": new(Memory),
		"database": openIn(t, newFakeDatabase()),
	} {
		t.Run(name, func(t *testing.T) {
			succeed(t, store.MkdirAll("work"))
			succeed(t, WriteBytes(store, "work/a.txt", []byte("old")))
			clause(t, store)
		})
	}
}

func succeed(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// wantWork compares the folder work with a text such as "a.txt=old drafts/".
func wantWork(t *testing.T, store Store, want string) {
	t.Helper()
	entries, err := fs.ReadDir(store, "work")
	succeed(t, err)
	var found []string
	for _, entry := range entries {
		if entry.IsDir() {
			found = append(found, entry.Name()+"/")
			continue
		}
		data, err := fs.ReadFile(store, filepath.Join("work", entry.Name()))
		succeed(t, err)
		found = append(found, entry.Name()+"="+string(data))
	}
	if got := strings.Join(found, " "); got != want {
		t.Errorf("the folder holds %q, want %q", got, want)
	}
}

func TestWhatIsWrittenIsRead(t *testing.T) {
	eachStore(t, func(t *testing.T, store Store) {
		succeed(t, WriteBytes(store, "work/b.txt", []byte("other")))
		succeed(t, WriteBytes(store, "./work/../work/a.txt", []byte("new")))
		succeed(t, store.MkdirAll("work/drafts/may"))
		succeed(t, store.MkdirAll("work"))
		wantWork(t, store, "a.txt=new b.txt=other drafts/")
		info, err := fs.Stat(store, "work/b.txt")
		if err != nil || info.Size() != 5 || !info.Mode().IsRegular() {
			t.Errorf("Stat = %v, %v, want an ordinary file of 5 bytes", info, err)
		}
	})
}

func TestAFailedWriteChangesNothing(t *testing.T) {
	eachStore(t, func(t *testing.T, store Store) {
		full := errors.New("disk full")
		err := store.Write("work/a.txt", func(w io.Writer) error {
			_, _ = w.Write(make([]byte, 1<<16))
			return full
		})
		if !errors.Is(err, full) || !strings.Contains(err.Error(), store.Locate("work/a.txt")) {
			t.Errorf("error = %v, want the place and the cause", err)
		}
		wantWork(t, store, "a.txt=old")
	})
}

func TestAFileIsNoFolder(t *testing.T) {
	eachStore(t, func(t *testing.T, store Store) {
		if WriteBytes(store, "work", nil) == nil {
			t.Error("a file has replaced a folder")
		}
		if store.MkdirAll("work/a.txt/below") == nil {
			t.Error("a folder has replaced a file")
		}
		wantWork(t, store, "a.txt=old")
	})
}

func TestRenameAndRemove(t *testing.T) {
	eachStore(t, func(t *testing.T, store Store) {
		succeed(t, WriteBytes(store, "work/b.txt", []byte("other")))
		succeed(t, store.Rename("work/a.txt", "work/b.txt"))
		succeed(t, store.Rename("work/b.txt", "work/b.txt"))
		wantWork(t, store, "b.txt=old")
		succeed(t, store.Remove("work/b.txt"))
		wantWork(t, store, "")
	})
}

func TestWhatIsMissingDoesNotExist(t *testing.T) {
	eachStore(t, func(t *testing.T, store Store) {
		_, open := store.Open("work/none")
		_, stat := fs.Stat(store, "work/none")
		_, list := fs.ReadDir(store, "none")
		_, _, lock := store.TryLock("none/lock")
		for call, err := range map[string]error{
			"Open": open, "Stat": stat, "ReadDir": list, "TryLock": lock,
			"Write":       WriteBytes(store, "none/a.txt", nil),
			"Remove":      store.Remove("work/none"),
			"Rename from": store.Rename("work/none", "work/a.txt"),
			"Rename to":   store.Rename("work/a.txt", "none/a.txt"),
		} {
			if !errors.Is(err, fs.ErrNotExist) {
				t.Errorf("%s: error = %v", call, err)
			}
		}
		wantWork(t, store, "a.txt=old")
	})
}

func TestALockHasOneHolder(t *testing.T) {
	eachStore(t, func(t *testing.T, store Store) {
		try := func(path string, want bool) (unlock func()) {
			t.Helper()
			unlock, got, err := store.TryLock(path)
			if got != want || err != nil {
				t.Fatalf("TryLock(%s) = %v, %v, want %v", path, got, err, want)
			}
			return unlock
		}
		unlock := try("work/1.lock", true)
		try("work/1.lock", false)
		defer try("work/2.lock", true)()
		unlock()
		defer try("work/1.lock", true)()
	})
}

func TestHomeIsAFolderOfTheDisk(t *testing.T) {
	dir := t.TempDir()
	succeed(t, WriteBytes(Home(dir), "a.txt", []byte("kept")))
	path := Home(dir).Locate("a.txt")
	data, err := fs.ReadFile(Disk(), path)
	if path != filepath.Join(dir, "a.txt") || string(data) != "kept" {
		t.Errorf("%s holds %q, %v", path, data, err)
	}
}

func TestWithoutAHomeNothingIsKept(t *testing.T) {
	home := Home("")
	for _, err := range []error{home.MkdirAll("work"), WriteBytes(home, "a.txt", nil)} {
		if err == nil || !strings.Contains(err.Error(), "no configuration folder") {
			t.Errorf("error = %v", err)
		}
	}
	if _, err := home.Open("a.txt"); !errors.Is(err, fs.ErrNotExist) {
		t.Errorf("Open: error = %v", err)
	}
}
