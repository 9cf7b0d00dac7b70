package storage

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"path"
	"path/filepath"
	"sync"
	"testing/fstest"
)

// Memory is a [Store] that touches no disk. The zero value is empty and ready.
// Its relative paths start at its root.
type Memory struct {
	// Refusal, unless nil, is the error of every change, as on a full disk.
	Refusal error

	mutex sync.Mutex
	// An entry of files is replaced, never changed, so an open file keeps its content.
	files  fstest.MapFS
	locked map[string]bool
}

var (
	errNotFile   = errors.New("it is not an ordinary file")
	errNotFolder = errors.New("it is not a folder")
)

// keyOf returns the one spelling of a path that an [fs.FS] accepts. As on a disk,
// the empty path names nothing.
func keyOf(name string) string {
	if name == "" {
		return ""
	}
	return cmp.Or(path.Clean("/" + filepath.ToSlash(name))[1:], ".")
}

// Locate returns the path as it is.
func (m *Memory) Locate(name string) string { return name }

// Open opens a file or a folder for reading.
func (m *Memory) Open(name string) (fs.File, error) {
	m.mutex.Lock()
	defer m.mutex.Unlock()
	return m.files.Open(keyOf(name))
}

// Write makes or replaces a file, once fill has succeeded.
func (m *Memory) Write(name string, fill func(io.Writer) error) error {
	var data bytes.Buffer
	err := fill(&data)
	if err == nil {
		err = m.change(func() error { return m.put(keyOf(name), &fstest.MapFile{Data: data.Bytes()}) })
	}
	if err != nil {
		return fmt.Errorf("cannot write %s: %w", name, err)
	}
	return nil
}

// MkdirAll makes a folder, with any that are missing above it.
func (m *Memory) MkdirAll(name string) error {
	return m.change(func() error {
		for key := keyOf(name); key != "."; key = path.Dir(key) {
			if m.isFile(key) {
				return &fs.PathError{Op: "mkdir", Path: name, Err: errNotFolder}
			}
		}
		for key := keyOf(name); key != "."; key = path.Dir(key) {
			m.files[key] = &fstest.MapFile{Mode: fs.ModeDir}
		}
		return nil
	})
}

// Remove deletes a file.
func (m *Memory) Remove(name string) error {
	return m.change(func() error {
		if !m.isFile(keyOf(name)) {
			return &fs.PathError{Op: "remove", Path: name, Err: fs.ErrNotExist}
		}
		delete(m.files, keyOf(name))
		return nil
	})
}

// Rename moves a file, and replaces any that has the new path.
func (m *Memory) Rename(from, to string) error {
	source, target := keyOf(from), keyOf(to)
	return m.change(func() error {
		if !m.isFile(source) {
			return &fs.PathError{Op: "rename", Path: from, Err: fs.ErrNotExist}
		}
		if err := m.put(target, m.files[source]); err != nil {
			return &fs.PathError{Op: "rename", Path: to, Err: err}
		}
		if source != target {
			delete(m.files, source)
		}
		return nil
	})
}

// TryLock takes the lock at a path, unless it is held.
func (m *Memory) TryLock(name string) (unlock func(), got bool, err error) {
	key := keyOf(name)
	err = m.change(func() error {
		if !m.isFolder(path.Dir(key)) {
			return &fs.PathError{Op: "lock", Path: name, Err: fs.ErrNotExist}
		}
		got = !m.locked[key]
		m.locked[key] = true
		return nil
	})
	if !got {
		return nil, false, err
	}
	return sync.OnceFunc(func() {
		m.mutex.Lock()
		defer m.mutex.Unlock()
		delete(m.locked, key)
	}), true, nil
}

// change runs edit under the mutex, which the methods below it need.
func (m *Memory) change(edit func() error) error {
	if m.Refusal != nil {
		return m.Refusal
	}
	m.mutex.Lock()
	defer m.mutex.Unlock()
	if m.files == nil {
		m.files, m.locked = fstest.MapFS{}, map[string]bool{}
	}
	return edit()
}

func (m *Memory) put(key string, file *fstest.MapFile) error {
	switch {
	case key == "" || !m.isFolder(path.Dir(key)):
		return fs.ErrNotExist
	case m.isFolder(key):
		return errNotFile
	}
	m.files[key] = file
	return nil
}

func (m *Memory) isFile(key string) bool { return m.files[key] != nil && !m.isFolder(key) }

func (m *Memory) isFolder(key string) bool {
	return key == "." || m.files[key] != nil && m.files[key].Mode.IsDir()
}
