package handout

import (
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"path/filepath"
	"slices"
	"strings"

	"shoplab/app/internal/lesson"
	"shoplab/instances/formats"
	"shoplab/instances/library"
	"shoplab/internal/storage"
)

// Collect checks a lecturer's files, and returns them as one for [Decode]. A path is a file
// or a folder, of which the Markdown files are lessons and all others instances.
// The notes say what was assumed, left out or renamed.
func Collect(files fs.FS, instancePaths, lessonPaths []string) (data []byte, notes []string, err error) {
	c := collector{files: files, shelf: library.OpenFS(new(storage.Memory)), seen: map[string]bool{}}
	if err := c.addAll(instancePaths, "instance", isInstance, c.addInstances); err != nil {
		return nil, nil, err
	}
	if err := c.addAll(lessonPaths, "lesson", isLesson, c.addLesson); err != nil {
		return nil, nil, err
	}
	data, err = json.Marshal(c.bundle)
	return data, c.notes, err
}

func isLesson(name string) bool   { return strings.EqualFold(filepath.Ext(name), ".md") }
func isInstance(name string) bool { return !isLesson(name) }

type collector struct {
	files fs.FS
	// shelf gives out the names, as a student's library would.
	shelf  *library.Library
	seen   map[string]bool
	bundle bundle
	notes  []string
}

// addAll goes on after a bad file, so that the error names them all.
func (c *collector) addAll(paths []string, what string, belongs func(string) bool, add func(string) error) error {
	var failures []error
	for _, path := range paths {
		found, err := c.filesAt(path, belongs)
		if err == nil && len(found) == 0 {
			err = fmt.Errorf("the folder %s holds no %s", path, what)
		}
		failures = append(failures, err)
		for _, file := range found {
			if err := add(file); err != nil {
				failures = append(failures, fmt.Errorf("cannot add %s: %w", file, err))
			}
		}
	}
	return errors.Join(failures...)
}

// filesAt returns a file itself, or those in and below a folder that belong and are not hidden.
func (c *collector) filesAt(path string, belongs func(string) bool) (found []string, err error) {
	info, err := fs.Stat(c.files, path)
	if err != nil {
		return nil, err
	}
	if !info.IsDir() {
		return []string{path}, nil
	}
	entries, err := fs.ReadDir(c.files, path)
	if err != nil {
		return nil, err
	}
	for _, entry := range entries {
		name := entry.Name()
		if storage.IsHidden(name) || !entry.IsDir() && !belongs(name) {
			continue
		}
		below, err := c.filesAt(filepath.Join(path, name), belongs)
		if err != nil {
			return nil, err
		}
		found = append(found, below...)
	}
	return found, nil
}

func (c *collector) addInstances(path string) error {
	file, err := formats.ReadFS(c.files, path, formats.Options{})
	if err != nil {
		return err
	}
	entries, err := c.shelf.Add(file.Instances...)
	if err != nil {
		return err
	}
	for _, note := range file.Notes {
		c.notes = append(c.notes, path+": "+note)
	}
	for i, entry := range entries {
		in := file.Instances[i]
		if entry.Name != in.Name {
			c.notes = append(c.notes, fmt.Sprintf("%s: %s is listed as %s.", path, in.Name, entry.Name))
		}
		if !entry.Builtin && !c.seen[entry.Name] {
			in.Name = entry.Name
			c.seen[entry.Name] = true
			c.bundle.Instances = append(c.bundle.Instances, in)
		}
	}
	return nil
}

func (c *collector) addLesson(path string) error {
	l, err := lesson.Read(c.files, path)
	if err != nil {
		return err
	}
	if err := c.checkSteps(l); err != nil {
		return err
	}
	text, err := fs.ReadFile(c.files, path)
	if err != nil {
		return err
	}
	file := lessonFile{filepath.Base(path), string(text)}
	if !slices.Contains(c.bundle.Lessons, file) {
		c.bundle.Lessons = append(c.bundle.Lessons, file)
	}
	return nil
}

// checkSteps looks for each step's instance where a new student would.
func (c *collector) checkSteps(l *lesson.Lesson) error {
	offered := library.OpenFS(new(storage.Memory)).Offering(c.bundle.Instances...)
	for i, step := range l.Steps {
		in, err := offered.Find(step.Setup.Instance)
		if err != nil {
			return fmt.Errorf("step %d needs %q, which is neither built in nor among the instances that you add",
				i+1, step.Setup.Instance)
		}
		if kind := step.Setup.Kind; kind != nil {
			if _, err := in.As(*kind); err != nil {
				return fmt.Errorf("step %d: %w", i+1, err)
			}
		}
	}
	return nil
}
