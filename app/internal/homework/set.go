package homework

import (
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"path/filepath"

	"shoplab/instances"
	"shoplab/internal/storage"
)

// What a set's folder holds.
const (
	setFile        = "set.json"
	questionsFile  = "questions.pdf"
	answersFile    = "answers.pdf"
	studentsFolder = "students"
	answersFolder  = "answers"
)

const setVersion = 1

// A Student is a row of a roster.
type Student struct {
	Name string `json:"name"`
	ID   string `json:"id,omitempty"`
	// File is the name of the student's files, without an extension. [Make] chooses it.
	File string `json:"file"`
}

// An Assignment is a student with their own instance.
type Assignment struct {
	Student
	Instance *instances.Instance `json:"instance"`
}

// A Set is a class's homework, in the order of the roster.
type Set struct {
	Plan        Plan         `json:"plan"`
	Assignments []Assignment `json:"students"`
	// Notes are what [Make] has to tell the lecturer. They are not stored.
	Notes []string `json:"-"`
}

// A storedSet holds the instances themselves, so that marking never depends on drawing them again.
type storedSet struct {
	Version int `json:"shoplab_homework"`
	// Unfinished, unless nil, says that the files are still being written. It lists each
	// [Student.File] that may be there, of this set or of the one before.
	Unfinished []string `json:"unfinished,omitempty"`
	Set
}

// Open reads the set that [Make] wrote into a folder.
func Open(store storage.Store, dir string) (*Set, error) {
	stored, err := readSet(store, dir)
	switch {
	case err != nil:
		return nil, err
	case stored.Unfinished != nil:
		return nil, fmt.Errorf("the making of %s was cut short; make it again", store.Locate(dir))
	}
	return &stored.Set, nil
}

// PlanOf returns the plan of the set in a folder, even if its making was cut short.
func PlanOf(store storage.Store, dir string) (Plan, error) {
	stored, err := readSet(store, dir)
	if err != nil {
		return Plan{}, err
	}
	return stored.Plan, nil
}

var errNoSet = errors.New("is no set of homework, as it has no " + setFile)

func readSet(store storage.Store, dir string) (*storedSet, error) {
	path := filepath.Join(dir, setFile)
	data, err := fs.ReadFile(store, path)
	if errors.Is(err, fs.ErrNotExist) {
		return nil, fmt.Errorf("%s %w", store.Locate(dir), errNoSet)
	}
	if err != nil {
		return nil, err
	}
	var stored storedSet
	err = json.Unmarshal(data, &stored)
	if stored.Version > setVersion {
		return nil, fmt.Errorf("%s was made by a newer Shoplab", store.Locate(path))
	}
	if err == nil {
		err = stored.validate()
	}
	if err != nil {
		return nil, fmt.Errorf("%s is damaged, or no set of homework: %w", store.Locate(path), err)
	}
	return &stored, nil
}

func (s *storedSet) validate() error {
	if s.Version < 1 || len(s.Assignments) == 0 {
		return errors.New("it lacks its version or its students")
	}
	for _, a := range s.Assignments {
		if a.Instance == nil {
			return fmt.Errorf("%s has no instance", a.Name)
		}
		if err := a.Instance.Validate(); err != nil {
			return fmt.Errorf("the instance of %s: %w", a.Name, err)
		}
	}
	for _, file := range s.files() {
		if file != filepath.Base(file) || !filepath.IsLocal(file) {
			return fmt.Errorf("%q is not the name of a file", file)
		}
	}
	return nil
}

// files lists each [Student.File] that belongs to the set.
func (s *storedSet) files() (files []string) {
	for _, a := range s.Assignments {
		files = append(files, a.File)
	}
	return append(files, s.Unfinished...)
}

func (s *storedSet) write(store storage.Store, dir string) error {
	data, err := json.Marshal(s)
	if err != nil {
		return err
	}
	return storage.WriteBytes(store, filepath.Join(dir, setFile), append(data, '\n'))
}
