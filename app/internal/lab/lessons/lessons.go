package lessons

import (
	"fmt"
	"io/fs"

	"shoplab/app/internal/lab/core"
	"shoplab/app/internal/lab/task"
	"shoplab/app/internal/lesson"
	"shoplab/instances"
	"shoplab/instances/library"
)

// Place is the step of the lesson that is open. Lesson is nil if none is.
type Place struct {
	Lesson *lesson.Lesson
	Step   int
}

// AtEnd reports whether the lesson's last step is open.
func (p Place) AtEnd() bool { return p.Lesson != nil && p.Step == len(p.Lesson.Steps)-1 }

// Setup returns that of the step. A lesson must be open.
func (p Place) Setup() lesson.Setup { return p.Lesson.Steps[p.Step].Setup }

// Lessons turns the pages of a lesson.
type Lessons struct {
	core      *core.Core
	documents fs.FS
	shelf     *library.Library
	setUp     func(*instances.Instance, lesson.Setup)
	place     Place
}

// New returns with no lesson open. setUp puts the lab as a step says.
func New(c *core.Core, documents fs.FS, shelf *library.Library, setUp func(*instances.Instance, lesson.Setup)) *Lessons {
	return &Lessons{core: c, documents: documents, shelf: shelf, setUp: setUp}
}

// Place returns the step that is open.
func (ls *Lessons) Place() Place { return ls.place }

// Open starts a lecturer's own lesson.
func (ls *Lessons) Open(path string) {
	ls.core.Tasks.Start(&ls.core.Opening, func(*task.Task) func() {
		l, err := lesson.Read(ls.documents, path)
		return func() {
			if err != nil {
				ls.core.Fail("This lesson cannot be read", err)
			} else {
				ls.Show(l, 0)
			}
		}
	})
}

// Close leaves the lab as the lesson has set it up.
func (ls *Lessons) Close() { ls.Resume(Place{}) }

// Turn goes to the next step (1) or the one before (-1).
func (ls *Lessons) Turn(direction int) {
	l, step := ls.place.Lesson, ls.place.Step+direction
	if l != nil && step >= 0 && step < len(l.Steps) {
		ls.Show(l, step)
	}
}

// GoOn goes to the next step, and from the last to the next lesson of the course.
func (ls *Lessons) GoOn() {
	if ls.place.AtEnd() && ls.place.Lesson.Next != nil {
		ls.Show(ls.place.Lesson.Next, 0)
	} else {
		ls.Turn(1)
	}
}

// Show sets up one step, whatever the user did in the step before.
func (ls *Lessons) Show(l *lesson.Lesson, step int) {
	setup := l.Steps[step].Setup
	ls.core.Tasks.Start(&ls.core.Opening, func(*task.Task) func() {
		in, err := ls.InstanceOf(setup)
		return func() {
			if err != nil {
				ls.core.Fail("This step cannot be shown", fmt.Errorf("%s, step %d: %w", l.Title, step+1, err))
				return
			}
			ls.place = Place{l, step}
			ls.setUp(in, setup)
		}
	})
}

// InstanceOf reads a step's instance, on any goroutine.
func (ls *Lessons) InstanceOf(setup lesson.Setup) (*instances.Instance, error) {
	in, err := ls.shelf.Find(setup.Instance)
	if err != nil || setup.Kind == nil {
		return in, err
	}
	return in.As(*setup.Kind)
}
