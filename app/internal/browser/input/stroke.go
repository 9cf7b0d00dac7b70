package input

import (
	"unicode/utf8"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"

	"shoplab/app/internal/platform"
	"shoplab/app/internal/widgets"
)

// A Stroke is a key that went down, as a browser tells it.
type Stroke struct {
	// Key is the character, or a name such as ArrowLeft.
	Key string
	// Letter is the key's Latin capital, also on a layout that has none, or empty.
	Letter fyne.KeyName
	// AltGr is set in place of Ctrl and Alt where those choose a character.
	Shift, Ctrl, Alt, AltGr, Meta bool
}

// namedKeys are all that the window takes, but for characters and shortcuts.
var namedKeys = map[string]fyne.KeyName{
	"Enter": fyne.KeyReturn, "Escape": fyne.KeyEscape, "Tab": fyne.KeyTab, "F2": fyne.KeyF2,
	"Backspace": fyne.KeyBackspace, "Delete": fyne.KeyDelete,
	"ArrowLeft": fyne.KeyLeft, "ArrowRight": fyne.KeyRight, "ArrowUp": fyne.KeyUp, "ArrowDown": fyne.KeyDown,
	"Home": fyne.KeyHome, "End": fyne.KeyEnd, "PageUp": fyne.KeyPageUp, "PageDown": fyne.KeyPageDown,
}

func (s Stroke) hasModifier() bool { return s.Ctrl || s.Alt || s.Meta }

// character returns what the stroke types, if anything.
func (s Stroke) character(system platform.System) (rune, bool) {
	isOption := system == platform.MacBrowser && !s.Ctrl && !s.Meta // a Mac's AltGr
	character, size := utf8.DecodeRuneInString(s.Key)
	return character, size > 0 && size == len(s.Key) && (!s.hasModifier() || s.AltGr || isOption)
}

// shortcut returns nil for all but the shortcuts of editing, which browsers leave to a page.
// Pasting is not among them: the browser answers its key with the text.
func (s Stroke) shortcut(system platform.System, clipboard fyne.Clipboard) fyne.Shortcut {
	onMac := system == platform.MacBrowser
	if s.Alt || s.Meta != onMac || s.Ctrl == onMac {
		return nil
	}
	name := namedKeys[s.Key]
	switch {
	case name == fyne.KeyReturn, !onMac && movesByWords(name):
		modifier := fyne.KeyModifierShortcutDefault
		if s.Shift {
			modifier |= fyne.KeyModifierShift
		}
		return &desktop.CustomShortcut{KeyName: name, Modifier: modifier}
	case s.Shift && s.Letter == fyne.KeyZ:
		return widgets.ShiftedUndo
	case s.Shift, onMac && s.Letter == fyne.KeyY:
		return nil
	}
	return map[fyne.KeyName]fyne.Shortcut{
		fyne.KeyZ: &fyne.ShortcutUndo{}, fyne.KeyY: &fyne.ShortcutRedo{}, fyne.KeyA: &fyne.ShortcutSelectAll{},
		fyne.KeyC: &fyne.ShortcutCopy{Clipboard: clipboard}, fyne.KeyX: &fyne.ShortcutCut{Clipboard: clipboard},
	}[s.Letter]
}

func movesByWords(name fyne.KeyName) bool { return name == fyne.KeyLeft || name == fyne.KeyRight }
