package homework

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"path/filepath"

	"golang.org/x/text/unicode/norm"

	"shoplab/internal/storage"
)

// ErrExists is wrapped by the refusal to overwrite an earlier set.
var ErrExists = errors.New("holds a set of homework already")

// A folder is where a set goes. Its own files are those that its earlier set lists, and no other is touched.
type folder struct {
	store   storage.Store
	dir     string
	earlier *storedSet // or nil
}

func openFolder(store storage.Store, dir string) (folder, error) {
	if info, err := fs.Stat(store, dir); err == nil && !info.IsDir() {
		return folder{}, fmt.Errorf("%s is a file; a set of homework needs a folder", store.Locate(dir))
	}
	earlier, err := readSet(store, dir)
	if errors.Is(err, errNoSet) {
		err = nil
	}
	return folder{store, dir, earlier}, err
}

// admit refuses to overwrite an earlier set unasked. One that was cut short may be made again.
func (f folder) admit(plan Plan, options Options) error {
	place := f.store.Locate(f.dir)
	switch {
	case options.Add && options.Replace:
		return errors.New("a set is either replaced or added to")
	case f.earlier == nil, options.Replace:
		return nil
	case options.Add && !f.earlier.Plan.equal(plan):
		return fmt.Errorf("students can be added to %s only under its own plan: %s", place, f.earlier.Plan)
	case options.Add, f.earlier.Unfinished != nil && f.earlier.Plan.equal(plan):
		return nil
	}
	return fmt.Errorf("%s %w", place, ErrExists)
}

// pathsFor lists what a set with such students' files has, beside set.json.
func pathsFor(names []string) []string {
	paths := []string{questionsFile, answersFile}
	for _, name := range names {
		instance, question, answer := pathsOf(name)
		paths = append(paths, instance, question, answer)
	}
	return paths
}

func (f folder) ownPaths() []string {
	if f.earlier == nil {
		return nil
	}
	return pathsFor(f.earlier.files())
}

// checkRoom refuses somebody else's file where one of the set's belongs, also in another letter case.
func (f folder) checkRoom(names []string) error {
	own, wanted := map[string]bool{}, map[string]bool{}
	for _, path := range f.ownPaths() {
		own[path] = true
	}
	for _, path := range pathsFor(names) {
		wanted[fileKey(path)] = true
	}
	for _, part := range []string{"", studentsFolder, answersFolder} {
		entries, err := fs.ReadDir(f.store, filepath.Join(f.dir, part))
		if err != nil && !errors.Is(err, fs.ErrNotExist) {
			return err
		}
		for _, entry := range entries {
			path := filepath.Join(part, norm.NFC.String(entry.Name()))
			if wanted[fileKey(path)] && (!own[path] || entry.IsDir()) {
				return fmt.Errorf("%s is in the way, and belongs to no set; move it, or choose another folder",
					f.store.Locate(filepath.Join(f.dir, path)))
			}
		}
	}
	return nil
}

// write marks the set as unfinished until its last file is there. The earlier set's files go
// first, so that no sheet of that one is ever beside a sheet of this one.
func (f folder) write(ctx context.Context, set *Set, files []file, afterFile func()) error {
	stored := &storedSet{Version: setVersion, Set: *set}
	stored.Unfinished = stored.files()
	if f.earlier != nil {
		stored.Unfinished = sortedOnce(stored.Unfinished, f.earlier.files())
	}
	for _, part := range []string{studentsFolder, answersFolder} {
		if err := f.store.MkdirAll(filepath.Join(f.dir, part)); err != nil {
			return err
		}
	}
	if err := stored.write(f.store, f.dir); err != nil {
		return err
	}
	if err := f.replaceFiles(ctx, files, afterFile); err != nil {
		return fmt.Errorf("%w; %s is unfinished, so make it again", err, f.store.Locate(f.dir))
	}
	stored.Unfinished = nil
	return stored.write(f.store, f.dir)
}

func (f folder) replaceFiles(ctx context.Context, files []file, afterFile func()) error {
	for _, path := range f.ownPaths() {
		if err := f.store.Remove(filepath.Join(f.dir, path)); err != nil && !errors.Is(err, fs.ErrNotExist) {
			return err
		}
	}
	for _, one := range files {
		if err := ctx.Err(); err != nil {
			return err
		}
		if err := storage.WriteBytes(f.store, filepath.Join(f.dir, one.path), one.data); err != nil {
			return err
		}
		afterFile()
	}
	return nil
}
