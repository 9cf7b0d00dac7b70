package core

import (
	"shoplab/app/internal/lab/task"
	"shoplab/app/internal/labfile"
	"shoplab/instances"
	"shoplab/solver"
)

// A Screen shows the state. It is called on the UI thread only.
type Screen interface {
	Changed()
	Fail(title string, err error)
	Tell(title, text string)
}

// A Part holds some of the work.
type Part interface {
	// Reset drops what belonged to the instance before; the shop has the new one.
	Reset()
	// SaveTo puts into a document only what will never change.
	SaveTo(doc *labfile.Lab)
	// LoadFrom follows Reset, with a document that labfile has checked.
	LoadFrom(doc *labfile.Lab)
}

// Core is what every part is built on.
type Core struct {
	Tasks   *task.Runner
	Notices *Notices
	Shop    *Shop
	Memo    *labfile.Memo
	// Opening serves whatever replaces the instance or the schedule on screen.
	Opening task.Slot

	screen    Screen
	listeners []func()
}

// New returns a core without an instance. dispatch queues a function for the UI thread.
func New(screen Screen, dispatch func(func())) *Core {
	c := &Core{screen: screen, Shop: new(Shop), Memo: new(labfile.Memo)}
	c.Tasks = task.NewRunner(dispatch, c.Changed)
	c.Notices = &Notices{changed: c.Changed}
	return c
}

// WhenChanged has a part hear of every change, before the screen does.
func (c *Core) WhenChanged(listen func()) { c.listeners = append(c.listeners, listen) }

// Changed ends every method that changes something. The screen may hear it more
// than once, and merges its updates.
func (c *Core) Changed() {
	for _, listen := range c.listeners {
		listen()
	}
	c.screen.Changed()
}

// Say makes a passing remark.
func (c *Core) Say(message string) { c.Notices.Say(message) }

// Fail interrupts the user with an error.
func (c *Core) Fail(title string, err error) { c.screen.Fail(title, err) }

// Tell interrupts the user with a text.
func (c *Core) Tell(title, text string) { c.screen.Tell(title, text) }

// Instance returns the one on screen.
func (c *Core) Instance() *instances.Instance { return c.Shop.instance }

// Analyse takes a schedule of the shop that was solved or verified here, so it fits.
func (c *Core) Analyse(
	objective instances.Objective, schedule solver.Schedule, machines instances.Assignment, pieces ...instances.Piece,
) *solver.Analysis {
	analysis, _ := c.Memo.Analysis(c.Instance(), objective, schedule, machines, pieces...)
	return analysis
}
