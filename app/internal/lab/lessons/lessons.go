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
	core  *core.Core
	needs Needs
	place Place
	// bringBack, unless nil, restores the work from before the lesson.
	bringBack func()
}

// Needs is where lessons and their instances come from, and how they take over the lab.
type Needs struct {
	Documents fs.FS
	Shelf     *library.Library
	// SetAside takes note of the work as it is, and returns what restores it.
	SetAside func() (bringBack func())
	// SetUp puts the lab as a step says.
	SetUp func(*instances.Instance, lesson.Setup)
}

// New returns with no lesson open.
func New(c *core.Core, needs Needs) *Lessons { return &Lessons{core: c, needs: needs} }

// Place returns the step that is open.
func (ls *Lessons) Place() Place { return ls.place }

// Open starts a lecturer's own lesson.
func (ls *Lessons) Open(path string) {
	ls.core.Tasks.Start(&ls.core.Opening, func(*task.Task) func() {
		l, err := lesson.Read(ls.needs.Documents, path)
		return func() {
			if err != nil {
				ls.core.Fail("This lesson cannot be read", err)
			} else {
				ls.Show(l, 0)
			}
		}
	})
}

// HasSetWorkAside reports whether Close would bring back the work from before the lesson.
func (ls *Lessons) HasSetWorkAside() bool { return ls.bringBack != nil }

// Close ends the lesson, and brings back the work that it has set aside.
func (ls *Lessons) Close() {
	bringBack := ls.bringBack
	ls.Abandon()
	if bringBack != nil {
		bringBack()
	}
}

// Abandon ends the lesson for other work, and leaves the lab as it is.
func (ls *Lessons) Abandon() { ls.Resume(Place{}) }

// Resume opens a step, or none, and leaves the lab as it is. There is no way back from there.
func (ls *Lessons) Resume(place Place) {
	if ls.HasSetWorkAside() {
		ls.core.Notices.ClearMessage() // it may still promise the way back
	}
	ls.place, ls.bringBack = place, nil
	ls.core.Changed()
}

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
			ls.enter(Place{l, step}, in)
		}
	})
}

func (ls *Lessons) enter(place Place, in *instances.Instance) {
	begins, replaced := ls.place.Lesson == nil, ls.core.Instance().Name
	if begins {
		ls.bringBack = ls.needs.SetAside()
	}
	ls.place = place
	ls.needs.SetUp(in, place.Setup())
	if begins {
		ls.core.Say("Your work on " + replaced + " is set aside. Closing the lesson brings it back.")
	}
}

// InstanceOf reads a step's instance, on any goroutine.
func (ls *Lessons) InstanceOf(setup lesson.Setup) (*instances.Instance, error) {
	in, err := ls.needs.Shelf.Find(setup.Instance)
	if err != nil || setup.Kind == nil {
		return in, err
	}
	return in.As(*setup.Kind)
}
