package classroom

import (
	"context"
	"errors"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"shoplab/app/internal/homework"
	"shoplab/app/internal/homework/roster"
	"shoplab/app/internal/lab/core"
	"shoplab/app/internal/lab/task"
	"shoplab/app/internal/parcel"
	"shoplab/app/internal/phrase"
	"shoplab/internal/storage"
	"shoplab/viz"
)

// typingPause keeps the preview from being worked out for each key.
const typingPause = 200 * time.Millisecond

// A Roster is a class as it was read from a file.
type Roster struct {
	Path     string
	Students []homework.Student
	Notes    []string
	Err      error
}

// A Setter makes a set of homework.
type Setter struct {
	core            *core.Core
	documents       storage.Store
	reading, making task.Slot
	onMade          func(dir string)

	form    Form
	roster  Roster
	folder  string // which holds the set's own
	preview Sheet
	outcome string
}

// NewSetter returns one without a roster. It tells onMade of each set that it has made.
func NewSetter(c *core.Core, documents storage.Store, onMade func(dir string)) *Setter {
	return &Setter{
		core: c, documents: documents, onMade: onMade,
		form: Form{Seed: "1", Formula: "d - R - t", Name: "homework"}, preview: Sheet{tasks: c.Tasks},
	}
}

// Form returns what was last filled in.
func (s *Setter) Form() Form { return s.form }

// Roster returns the class, whose Path is empty until one is chosen.
func (s *Setter) Roster() Roster { return s.roster }

// Folder returns the one in which the set gets a folder of its own. It is the roster's, unless another is chosen.
func (s *Setter) Folder() string {
	if s.folder == "" && s.roster.Path != "" {
		return filepath.Dir(s.roster.Path)
	}
	return s.folder
}

func (s *Setter) dir() string { return filepath.Join(s.Folder(), strings.TrimSpace(s.form.Name)) }

// Preview has the first student's question, or the reason why the form gives none.
func (s *Setter) Preview() *Sheet { return &s.preview }

// Outcome says what came of the last Make, until something is changed.
func (s *Setter) Outcome() string { return s.outcome }

// Busy reports whether a set is being made.
func (s *Setter) Busy() bool { return s.making.Busy() }

// CanMake reports whether nothing is known to be missing or wrong.
func (s *Setter) CanMake() bool {
	return len(s.roster.Students) > 0 && s.preview.Err() == nil && !s.Busy() && !s.reading.Busy()
}

// Fill takes the form, and works out its preview.
func (s *Setter) Fill(form Form) {
	s.form, s.outcome = form, ""
	defer s.core.Changed()
	plan, err := form.Plan()
	if err != nil {
		s.preview.clear(err)
		return
	}
	dir, students := s.dir(), s.roster.Students
	if len(students) == 0 {
		students = []homework.Student{{Name: "A student"}}
	}
	s.preview.show(typingPause, func(ctx context.Context) (viz.Page, error) {
		return homework.Preview(ctx, dir, students, plan)
	})
}

// ChooseFolder takes the folder in which the set gets its own.
func (s *Setter) ChooseFolder(dir string) {
	s.folder, s.outcome = dir, ""
	s.core.Changed()
}

// ChooseRoster reads a class.
func (s *Setter) ChooseRoster(path string) {
	s.core.Tasks.Start(&s.reading, func(*task.Task) func() {
		class := Roster{Path: path}
		class.Students, class.Notes, class.Err = roster.Open(s.documents, path)
		if class.Err != nil {
			class.Students = nil
		}
		return func() {
			s.roster = class
			s.Fill(s.form)
		}
	})
}

// Make writes the set. If the folder has one already, it leaves that alone and calls exists, which may
// go on to Replace or Add.
func (s *Setter) Make(exists func(dir string)) { s.write(homework.Options{}, exists) }

// Replace writes the set in place of the one that is there.
func (s *Setter) Replace() { s.write(homework.Options{Replace: true}, nil) }

// Add gives the roster's new students a place in the set that is there.
func (s *Setter) Add() { s.write(homework.Options{Add: true}, nil) }

func (s *Setter) write(options homework.Options, exists func(dir string)) {
	plan, err := s.form.Plan()
	if err != nil || !s.CanMake() {
		return
	}
	dir, students := s.dir(), s.roster.Students
	s.outcome = ""
	s.core.Tasks.StartShown(&s.making, "Setting homework", func(t *task.Task) func() {
		options.Progress = advancing(t)
		out := parcel.For(s.documents)
		var download string
		set, err := homework.Make(t.Context(), out.Store, dir, students, plan, options)
		if err == nil {
			download, err = out.Send(filepath.Base(dir))
		}
		return func() {
			switch {
			case errors.Is(err, homework.ErrExists) && exists != nil:
				exists(dir)
			case errors.Is(err, context.Canceled):
				s.outcome = "Stopped before " + filepath.Base(dir) + " was made."
			case err != nil:
				s.core.Fail("The homework could not be set", err)
			case download != "":
				s.announce(set, ", and downloaded "+download+". Keep it for marking")
			default:
				s.announce(set, " in "+s.documents.Locate(dir))
				s.onMade(dir)
			}
		}
	})
}

func (s *Setter) announce(set *homework.Set, where string) {
	made := "Set homework for " + phrase.Count(len(set.Assignments), "student") + where + "."
	const advice = "Hand out its folder “students”, or print questions.pdf. The rest holds the answers."
	s.outcome = strings.Join(slices.Concat([]string{made, advice}, set.Notes), " ")
	s.core.Say(made)
}
