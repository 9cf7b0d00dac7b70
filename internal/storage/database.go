package storage

import (
	"bytes"
	"fmt"
	"io"
	"io/fs"
	"maps"
	"path"
	"slices"
	"strings"
	"sync"
	"testing/fstest"
)

// A Database holds values by key, as a browser's does. Several programs may share it.
type Database interface {
	// Keys lists all that have a value.
	Keys() ([]string, error)
	// Read returns the values of those keys that have one.
	Read(keys ...string) (map[string][]byte, error)
	// Change sets and removes values, all or none. Once it has returned, the change lasts.
	Change(set map[string][]byte, remove ...string) error
	// TryLock is as in [Store], for any name.
	TryLock(name string) (unlock func(), got bool, err error)
}

// In returns the store whose files are the values of a database. What another program
// changes in a folder that has been listed is seen when it is listed again.
func In(db Database) (Store, error) {
	s := &inDatabase{
		db: db, folders: map[string]bool{".": true}, listed: map[string]fstest.MapFS{}, changes: map[string]int{},
	}
	if _, err := s.keys(); err != nil {
		return nil, err
	}
	return s, nil
}

// inDatabase keeps a file under its path, and a folder under its path and a slash.
//
// A question to the database may wait for a whole redraw, so a folder's files are read in one go. And
// a page that is closing gets no more answers, so a write asks nothing first and waits for no other.
type inDatabase struct {
	db Database

	mutex   sync.Mutex
	folders map[string]bool         // those seen so far; none is ever removed
	listed  map[string]fstest.MapFS // the content of the folders that have been listed
	changes map[string]int          // counts this program's, by folder
}

func (s *inDatabase) Locate(name string) string { return name + " in the browser's storage" }

// keys also learns of the folders that other programs have made.
func (s *inDatabase) keys() ([]string, error) {
	keys, err := s.db.Keys()
	s.mutex.Lock()
	defer s.mutex.Unlock()
	for _, key := range keys {
		if folder, ok := strings.CutSuffix(key, "/"); ok {
			s.folders[folder] = true
		}
	}
	return keys, err
}

func (s *inDatabase) isFolder(key string) bool {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	return s.folders[key]
}

// checkPlace says why no file can be at a key.
func (s *inDatabase) checkPlace(key string) error {
	if !s.isFolder(path.Dir(key)) {
		if _, err := s.keys(); err != nil {
			return err
		}
	}
	switch {
	case key == "" || !s.isFolder(path.Dir(key)):
		return fs.ErrNotExist
	case s.isFolder(key):
		return errNotFile
	}
	return nil
}

func (s *inDatabase) Open(name string) (fs.File, error) {
	key := keyOf(name)
	files, err := s.around(key)
	if err != nil {
		return nil, &fs.PathError{Op: "open", Path: name, Err: err}
	}
	return files.Open(key)
}

// around returns files among which is the file or the whole folder at a key, if there is one.
func (s *inDatabase) around(key string) (fstest.MapFS, error) {
	if s.isFolder(key) {
		return s.list(key)
	}
	s.mutex.Lock()
	files, isListed := s.listed[path.Dir(key)]
	s.mutex.Unlock()
	if isListed {
		return files, nil
	}
	values, err := s.db.Read(key, key+"/")
	if _, isNewFolder := values[key+"/"]; isNewFolder {
		return s.list(key)
	}
	return withValues(fstest.MapFS{}, values), err
}

func (s *inDatabase) list(folder string) (fstest.MapFS, error) {
	s.mutex.Lock()
	changesBefore := s.changes[folder]
	s.mutex.Unlock()
	keys, err := s.keys()
	if err != nil {
		return nil, err
	}
	elsewhere := func(key string) bool { return path.Dir(path.Clean(key)) != folder }
	values, err := s.db.Read(slices.DeleteFunc(keys, elsewhere)...)
	if err != nil {
		return nil, err
	}
	files := withValues(fstest.MapFS{folder: {Mode: fs.ModeDir}}, values)
	s.mutex.Lock()
	defer s.mutex.Unlock()
	if s.changes[folder] == changesBefore {
		s.listed[folder] = files
	} else {
		delete(s.listed, folder)
	}
	return files, nil
}

// withValues returns a copy, since files may be in use.
func withValues(files fstest.MapFS, values map[string][]byte) fstest.MapFS {
	files = maps.Clone(files)
	for key, data := range values {
		if folder, ok := strings.CutSuffix(key, "/"); ok {
			files[folder] = &fstest.MapFile{Mode: fs.ModeDir}
		} else {
			files[key] = &fstest.MapFile{Data: data}
		}
	}
	return files
}

// change keeps the listings in step with the database.
func (s *inDatabase) change(set map[string][]byte, remove ...string) error {
	if err := s.db.Change(set, remove...); err != nil {
		return err
	}
	s.mutex.Lock()
	defer s.mutex.Unlock()
	for key, data := range set {
		folder := path.Dir(path.Clean(key))
		s.changes[folder]++
		if files, ok := s.listed[folder]; ok {
			s.listed[folder] = withValues(files, map[string][]byte{key: data})
		}
	}
	for _, key := range remove {
		s.changes[path.Dir(key)]++
		delete(s.listed, path.Dir(key))
	}
	return nil
}

func (s *inDatabase) Write(name string, fill func(io.Writer) error) error {
	var data bytes.Buffer
	err := s.checkPlace(keyOf(name))
	if err == nil {
		err = fill(&data)
	}
	if err != nil {
		return fmt.Errorf("cannot write %s: %w", s.Locate(name), err)
	}
	return s.change(map[string][]byte{keyOf(name): data.Bytes()}) // its refusal is about no one file
}

func (s *inDatabase) MkdirAll(name string) error {
	if s.isFolder(keyOf(name)) {
		return nil
	}
	keys, err := s.keys()
	if err != nil {
		return err
	}
	missing := map[string][]byte{}
	for key := keyOf(name); !s.isFolder(key); key = path.Dir(key) {
		if key == "" || slices.Contains(keys, key) {
			return &fs.PathError{Op: "mkdir", Path: name, Err: errNotFolder}
		}
		missing[key+"/"] = nil
	}
	if err := s.change(missing); err != nil {
		return err
	}
	_, err = s.keys()
	return err
}

func (s *inDatabase) read(op, name string) ([]byte, error) {
	values, err := s.db.Read(keyOf(name))
	data, found := values[keyOf(name)]
	if err == nil && !found {
		err = &fs.PathError{Op: op, Path: name, Err: fs.ErrNotExist}
	}
	return data, err
}

func (s *inDatabase) Remove(name string) error {
	if _, err := s.read("remove", name); err != nil {
		return err
	}
	return s.change(nil, keyOf(name))
}

func (s *inDatabase) Rename(from, to string) error {
	data, err := s.read("rename", from)
	if err != nil || keyOf(from) == keyOf(to) {
		return err
	}
	if err := s.checkPlace(keyOf(to)); err != nil {
		return &fs.PathError{Op: "rename", Path: to, Err: err}
	}
	return s.change(map[string][]byte{keyOf(to): data}, keyOf(from))
}

func (s *inDatabase) TryLock(name string) (unlock func(), got bool, err error) {
	if err := s.checkPlace(keyOf(name)); err != nil {
		return nil, false, &fs.PathError{Op: "lock", Path: name, Err: err}
	}
	return s.db.TryLock(keyOf(name))
}
