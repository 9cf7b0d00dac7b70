package atomicfile

import (
	"errors"
	"io"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"testing"
	"time"
)

func TestFailedWriteKeepsTheOldFileAndLeavesNoOther(t *testing.T) {
	path := filepath.Join(t.TempDir(), "chart.png")
	if err := writeBytes(path, []byte("old")); err != nil {
		t.Fatal(err)
	}
	full := errors.New("disk full")
	err := Write(path, func(w io.Writer) error {
		_, _ = w.Write(make([]byte, 1<<20))
		return full
	})
	if !errors.Is(err, full) || !strings.Contains(err.Error(), path) {
		t.Errorf("error = %v, want the path and the cause", err)
	}
	if data, _ := os.ReadFile(path); string(data) != "old" {
		t.Errorf("the file holds %d bytes, want the old content", len(data))
	}
	if entries, _ := os.ReadDir(filepath.Dir(path)); len(entries) != 1 {
		t.Errorf("the folder holds %d files, want 1", len(entries))
	}
}

func TestErrorNamesTheTargetOnly(t *testing.T) {
	err := writeBytes(filepath.Join(t.TempDir(), "missing", "a.png"), nil)
	if err == nil || strings.Contains(err.Error(), ".tmp") {
		t.Errorf("error = %v", err)
	}
}

func oldFile(t *testing.T, mode os.FileMode) string {
	path := filepath.Join(t.TempDir(), "plan.csv")
	if err := errors.Join(os.WriteFile(path, []byte("old"), 0o600), os.Chmod(path, mode)); err != nil {
		t.Fatal(err)
	}
	return path
}

func TestAReadOnlyFileIsRefused(t *testing.T) {
	path := oldFile(t, 0o444)
	err := writeBytes(path, []byte("new"))
	if data, _ := os.ReadFile(path); !errors.Is(err, errReadOnly) || !strings.Contains(err.Error(), path) || string(data) != "old" {
		t.Errorf("error = %v, and the file holds %q", err, data)
	}
}

func TestTheModeIsKept(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("files have no modes here")
	}
	for _, mode := range []os.FileMode{0o664, 0o666, 0o600, 0o775} {
		path := oldFile(t, mode)
		if err := writeBytes(path, []byte("new")); err != nil {
			t.Fatal(err)
		}
		if info, _ := os.Stat(path); info.Mode().Perm() != mode || info.Size() != 3 {
			t.Errorf("%v became %v", mode, info.Mode())
		}
	}
}

func TestARenameIsTriedAgainWhileWindowsHoldsTheFile(t *testing.T) {
	for _, c := range []struct {
		system          string
		failures, tries int
		want            error
	}{
		{"windows", 0, 1, nil},
		{"windows", 2, 3, nil},
		{"windows", 99, len(renameWaits) + 1, errInUse},
		{"linux", 99, 1, sharingViolation},
		{"darwin", 99, 1, sharingViolation},
	} {
		var tries int
		err := renamePatiently(c.system, func() error {
			if tries++; tries <= c.failures {
				return &os.LinkError{Err: sharingViolation}
			}
			return nil
		}, func(time.Duration) {})
		if !errors.Is(err, c.want) || tries != c.tries {
			t.Errorf("%+v: %v after %d tries", c, err, tries)
		}
	}
}

func writeBytes(path string, data []byte) error {
	return Write(path, func(w io.Writer) error {
		_, err := w.Write(data)
		return err
	})
}
