package cli

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"shoplab/app/internal/labfile"
	"shoplab/instances"
	"shoplab/internal/storage"
	"shoplab/solver/experiment"
)

// An answer is one schedule that was handed in, or the reason why it cannot be read.
type answer struct {
	name  string
	given *labfile.Given
	notes []string
	err   error
}

// readAnswers returns at least one answer: a file may hold several schedules.
func readAnswers(path string, in *instances.Instance) (answers []answer) {
	all, notes, err := labfile.ReadGiven(storage.Disk(), path, in)
	if err != nil {
		return []answer{{name: path, err: err}}
	}
	for _, given := range all {
		a := answer{name: path, given: given}
		if len(all) > 1 {
			a.name += strings.TrimPrefix(given.Name, filepath.Base(path))
		}
		answers = append(answers, a)
	}
	answers[0].notes = notes
	return answers
}

// filesIn lists the files of a folder and of its subfolders, or else just the path.
// It skips hidden files, a spreadsheet's lock files and the instance's own.
func filesIn(path, instance string) (files []string, err error) {
	if !isFolder(path) {
		return []string{path}, nil
	}
	own, _ := os.Stat(instance)
	err = fs.WalkDir(os.DirFS(path), ".", func(name string, entry fs.DirEntry, err error) error {
		hidden := name != "." && storage.IsHidden(entry.Name())
		file := filepath.Join(path, name)
		switch info, missing := os.Stat(file); {
		case hidden && entry.IsDir():
			return fs.SkipDir
		case err != nil:
			return fmt.Errorf("cannot read %s: %w", file, errors.Unwrap(err))
		case !hidden && (missing != nil || info.Mode().IsRegular() && !os.SameFile(info, own)):
			files = append(files, file)
		}
		return nil
	})
	if err == nil && files == nil {
		err = fmt.Errorf("the folder %s has no schedules", path)
	}
	return files, err
}

func isFolder(path string) bool {
	info, err := os.Stat(path)
	return err == nil && info.IsDir()
}

// entry returns the answer for a log book.
func (a answer) entry(in *instances.Instance) (experiment.Entry, error) {
	if a.err != nil {
		return experiment.Entry{}, a.err
	}
	entry, err := a.given.Entry(in)
	switch {
	case err == nil:
		return entry, nil
	case a.given.Report().Feasible():
		return entry, fmt.Errorf("%s: %w; shoplab check gives its values", a.name, err)
	}
	return entry, fmt.Errorf("%s is not feasible: %w", a.name, err)
}
