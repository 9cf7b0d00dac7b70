// Package atomicfile writes files whole or not at all.
package atomicfile

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"runtime"
	"time"
)

// Write fills a temporary file beside path and renames it into place. After a
// failure, or a kill, whatever was at path is still there. A file that is
// replaced keeps its mode, and a read-only one is refused.
func Write(path string, fill func(io.Writer) error) error {
	if err := replace(path, fill); err != nil {
		return fmt.Errorf("cannot write %s: %w", path, cause(err))
	}
	return nil
}

func replace(path string, fill func(io.Writer) error) error {
	if target, err := filepath.EvalSymlinks(path); err == nil {
		path = target
	}
	mode, exists, err := modeToKeep(path)
	if err != nil {
		return err
	}
	temporary := filepath.Join(filepath.Dir(path), temporaryName())
	file, err := os.OpenFile(temporary, os.O_WRONLY|os.O_CREATE|os.O_EXCL, mode)
	if err != nil {
		return err
	}
	defer os.Remove(temporary)
	defer file.Close()
	if exists {
		_ = file.Chmod(mode) // undoes the umask; a file system without modes may refuse
	}

	buffered := bufio.NewWriter(file)
	if err := fill(buffered); err != nil {
		return err
	}
	for _, finish := range []func() error{buffered.Flush, file.Sync, file.Close} {
		if err := finish(); err != nil {
			return err
		}
	}
	return renamePatiently(runtime.GOOS, func() error { return os.Rename(temporary, path) }, time.Sleep)
}

var errReadOnly = errors.New("it is read-only; allow writing to it, or choose another name")

// modeToKeep refuses a file that must not be replaced. A rename would not: it
// asks only for the right to change the folder.
func modeToKeep(path string) (mode fs.FileMode, exists bool, err error) {
	old, missing := os.Stat(path)
	switch {
	case missing != nil:
		return 0o666, false, nil
	case !old.Mode().IsRegular():
		return 0, true, errors.New("it is not an ordinary file")
	case old.Mode().Perm()&0o222 == 0 || forbidden(path):
		return 0, true, errReadOnly
	}
	return old.Mode().Perm(), true, nil
}

// forbidden reports whether only other users may write to a file.
func forbidden(path string) bool {
	file, err := os.OpenFile(path, os.O_WRONLY, 0)
	if err == nil {
		file.Close()
	}
	return errors.Is(err, fs.ErrPermission)
}

// cause drops the temporary file's name, which would mean nothing to the user.
func cause(err error) error {
	if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
		return pathErr.Err
	}
	if linkErr, ok := errors.AsType[*os.LinkError](err); ok {
		return linkErr.Err
	}
	return err
}
