package storage

import (
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"

	"github.com/gofrs/flock"

	"shoplab/internal/atomicfile"
)

// Disk returns the computer's file system.
func Disk() Store { return disk{} }

// Home returns the store whose paths start in the folder dir, which need not exist
// yet. If dir is empty, the store holds nothing and refuses every change.
func Home(dir string) Store {
	if dir == "" {
		return &Memory{Refusal: errors.New("this system has no configuration folder")}
	}
	return disk{root: dir}
}

// disk takes paths as they are if it has no root.
type disk struct{ root string }

func (d disk) Locate(path string) string {
	if d.root == "" {
		return path
	}
	return filepath.Join(d.root, path)
}

func (d disk) Open(path string) (fs.File, error) {
	file, err := os.Open(d.Locate(path))
	if err != nil {
		return nil, err
	}
	return file, nil
}

// Stat keeps [fs.Stat] from opening the file, which for a pipe would wait.
func (d disk) Stat(path string) (fs.FileInfo, error) { return os.Stat(d.Locate(path)) }

// ReadDir does the same for [fs.ReadDir].
func (d disk) ReadDir(path string) ([]fs.DirEntry, error) { return os.ReadDir(d.Locate(path)) }

func (d disk) Write(path string, fill func(io.Writer) error) error {
	return atomicfile.Write(d.Locate(path), fill)
}

func (d disk) MkdirAll(path string) error { return os.MkdirAll(d.Locate(path), 0o777) }

func (d disk) Remove(path string) error { return os.Remove(d.Locate(path)) }

func (d disk) Rename(from, to string) error { return os.Rename(d.Locate(from), d.Locate(to)) }

func (d disk) TryLock(path string) (unlock func(), got bool, err error) {
	lock := flock.New(d.Locate(path))
	got, err = lock.TryLock()
	if !got {
		return nil, false, err
	}
	// Should unlocking fail, the system does it when the program ends.
	return func() { _ = lock.Unlock() }, true, nil
}

// Temporaries lists the files in a folder that a write has begun and not finished: it is
// still under way, or its program was killed. Only a disk has any.
func Temporaries(store Store, folder string) (files []fs.FileInfo) {
	d, onDisk := store.(disk)
	if !onDisk {
		return nil
	}
	entries, _ := d.ReadDir(folder) // a folder that is not there has none
	for _, entry := range entries {
		if !entry.Type().IsRegular() || !atomicfile.IsTemporary(entry.Name()) {
			continue
		}
		if info, err := entry.Info(); err == nil {
			files = append(files, info)
		}
	}
	return files
}
