package core

import "slices"

// Notices is what the user is told without being interrupted.
type Notices struct {
	changed         func()
	notes, warnings []string
	message         string
}

// Notes returns what was assumed or left out. They stay until they are dismissed.
func (n *Notices) Notes() []string { return n.notes }

// Message returns the latest passing remark.
func (n *Notices) Message() string { return n.message }

// Say makes a passing remark.
func (n *Notices) Say(message string) {
	n.message = message
	n.changed()
}

// Dismiss clears the notes.
func (n *Notices) Dismiss() {
	n.notes, n.warnings = nil, nil
	n.changed()
}

// Warn adds notes about the lab itself, which outlast a change of instance.
func (n *Notices) Warn(notes ...string) {
	n.AddNotes(notes)
	n.warnings = append(n.warnings, notes...)
}

// SetNotes replaces the notes on what is on screen.
func (n *Notices) SetNotes(notes []string) { n.notes = slices.Concat(notes, n.warnings) }

// AddNotes adds to them.
func (n *Notices) AddNotes(notes []string) { n.notes = slices.Concat(n.notes, notes) }

// Withdraw takes away the notes that no longer hold.
func (n *Notices) Withdraw(outdated func(note string) bool) {
	n.notes = slices.DeleteFunc(slices.Clone(n.notes), outdated)
}

// ClearMessage takes the passing remark away.
func (n *Notices) ClearMessage() { n.message = "" }
