package widgets

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/widget"
)

// An Entry is a one-line field.
type Entry struct {
	widget.Entry
	// OnCommit, unless nil, gets changed text on Enter or when the focus leaves.
	OnCommit func(text string)
	// OnKey and OnShortcut, unless nil, may claim a key before the field does.
	OnKey      func(*fyne.KeyEvent) bool
	OnShortcut func(fyne.Shortcut) bool
	// OnFocus, unless nil, hears when the focus comes and goes.
	OnFocus func(gained bool)
	// KeepsTab sends Tab to OnKey, instead of moving the focus.
	KeepsTab bool

	presented string
}

// NewEntry returns a field with some text.
func NewEntry(text string) *Entry {
	e := &Entry{presented: text}
	e.Text, e.Scroll, e.Wrapping = text, container.ScrollHorizontalOnly, fyne.TextWrap(fyne.TextTruncateClip)
	e.ExtendBaseWidget(e)
	return e
}

// Present sets the text, unless the user is in the middle of typing another.
func (e *Entry) Present(text string) {
	typing := e.Text != e.presented
	e.presented = text
	if !typing && e.Text != text {
		e.SetText(text)
	}
}

// commit goes back to the presented text first, which then stays if the new one
// is refused.
func (e *Entry) commit() {
	if typed := e.Text; e.OnCommit != nil && typed != e.presented {
		e.SetText(e.presented)
		e.OnCommit(typed)
	}
}

// TypedKey commits on Enter, gives up on Esc, and passes function keys on.
func (e *Entry) TypedKey(key *fyne.KeyEvent) {
	switch {
	case e.OnKey != nil && e.OnKey(key):
	case e.OnCommit != nil && (key.Name == fyne.KeyReturn || key.Name == fyne.KeyEnter):
		e.commit()
		unfocus(e)
	case key.Name == fyne.KeyEscape && e.OnCommit != nil:
		e.SetText(e.presented)
		unfocus(e)
		PassKey(e, key)
	case key.Name == fyne.KeyEscape || isFunctionKey(key.Name):
		PassKey(e, key)
	default:
		e.Entry.TypedKey(key)
	}
}

func isFunctionKey(name fyne.KeyName) bool { return len(name) > 1 && name[0] == 'F' }

// AcceptsTab is part of fyne.Tabbable.
func (e *Entry) AcceptsTab() bool { return e.KeepsTab }

// ShiftedUndo is Redo as a Mac has it. Fyne knows only the one with Y.
var ShiftedUndo = &desktop.CustomShortcut{
	KeyName:  fyne.KeyZ,
	Modifier: fyne.KeyModifierShortcutDefault | fyne.KeyModifierShift,
}

// TypedShortcut offers the shortcut to OnShortcut first.
func (e *Entry) TypedShortcut(shortcut fyne.Shortcut) {
	if shortcut.ShortcutName() == ShiftedUndo.ShortcutName() {
		shortcut = &fyne.ShortcutRedo{}
	}
	if e.OnShortcut == nil || !e.OnShortcut(shortcut) {
		e.Entry.TypedShortcut(shortcut)
	}
}

// FocusGained is part of fyne.Focusable.
func (e *Entry) FocusGained() {
	e.Entry.FocusGained()
	notify(e.OnFocus, true)
}

// FocusLost commits what was typed.
func (e *Entry) FocusLost() {
	e.Entry.FocusLost()
	e.commit()
	notify(e.OnFocus, false)
}

// SelectAll lets the next character replace the text.
func (e *Entry) SelectAll() { e.Entry.TypedShortcut(&fyne.ShortcutSelectAll{}) }

// Replace sets the text with nothing selected. Fyne's SetText goes on selecting in
// an empty field, where the second character that is typed then replaces the first.
func (e *Entry) Replace(text string) {
	changed := e.OnChanged
	e.OnChanged = nil
	e.SetText("?")
	e.SelectAll()
	e.TypedRune('?')
	e.OnChanged = changed
	e.SetText(text)
}
