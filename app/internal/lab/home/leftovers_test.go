package home

import (
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"testing"
	"time"

	"shoplab/instances/library"
	"shoplab/internal/shoptest"
	"shoplab/internal/storage"
)

// leftover is a name that every release could have given to a temporary file.
const leftover = ".shoplab-ABCDEFG234.tmp"

func plant(t *testing.T, store storage.Store, path string, age time.Duration) {
	t.Helper()
	if err := store.MkdirAll(filepath.Dir(path)); err != nil {
		t.Fatal(err)
	}
	write(t, store, path, "{ half")
	if err := os.Chtimes(store.Locate(path), time.Time{}, time.Now().Add(-age)); err != nil {
		t.Fatal(err)
	}
}

func TestAStartRemovesWhatACrashLeftAndNothingElse(t *testing.T) {
	store := storage.Home(t.TempDir())
	files := []struct {
		path  string
		age   time.Duration
		stays bool
	}{
		{"work/" + leftover, 0, false},
		{"library/" + leftover, 0, false},
		{leftover, 2 * exportPatience, false},
		{".shoplab-EXPORTING2.tmp", 0, true},
		{"work/.shoplab-notes.tmp", 2 * exportPatience, true},
		{"work/mine.tmp", 2 * exportPatience, true},
		{"charts/" + leftover, 2 * exportPatience, true},
		{"work/last-2.lock", 0, true},
	}
	for _, file := range files {
		plant(t, store, file.path, file.age)
	}
	_, keeper, _ := start(t, store)
	stop(t, keeper)
	for _, file := range files {
		if _, err := fs.Stat(store, file.path); (err == nil) != file.stays {
			t.Errorf("%s should stay: %v; %v", file.path, file.stays, err)
		}
	}
}

// interrupted is a home in which something happens in the middle of each write.
type interrupted struct {
	storage.Store
	meanwhile func(folder string)
}

func (s interrupted) Write(path string, fill func(io.Writer) error) error {
	return s.Store.Write(path, func(w io.Writer) error {
		s.meanwhile(filepath.Dir(path))
		return fill(w)
	})
}

func TestAStartLeavesWhatAnotherCopyIsWriting(t *testing.T) {
	store := storage.Home(t.TempDir())
	starts := 0
	others := interrupted{store, func(folder string) {
		_, keeper, _ := start(t, store)
		keeper.unlock()
		starts++
		if left := storage.Temporaries(store, folder); len(left) != 1 {
			t.Errorf("%s has %d temporary files", folder, len(left))
		}
	}}
	if _, err := library.OpenFS(others).Add(shoptest.Shop("saws", []int64{0, 3}, []int64{0, 4})); err != nil {
		t.Error(err)
	}
	_, other, _ := start(t, others)
	stop(t, other)
	if starts != 2 {
		t.Errorf("%d writes were interrupted", starts)
	}
}
