package input

import (
	"unicode"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/driver/mobile"

	"shoplab/app/internal/platform"
)

// A Keyboard gives keys and text to the control that has the focus, or else to the canvas.
type Keyboard struct {
	Canvas    fyne.Canvas
	System    platform.System
	Clipboard fyne.Clipboard
}

// menuBar is what Fyne's canvas can do with its menus.
type menuBar interface {
	ToggleMenu()
	DismissMenu() bool
}

// Action returns what a stroke does in the window, or nil if the stroke is the browser's.
func (k Keyboard) Action(s Stroke) func() {
	if character, ok := s.character(k.System); ok {
		return func() { k.pressCharacter(character, s) }
	}
	if shortcut := s.shortcut(k.System, k.Clipboard); shortcut != nil {
		return func() { k.sendShortcut(shortcut) }
	}
	if name, ok := namedKeys[s.Key]; ok && !s.hasModifier() {
		return func() { k.pressNamed(name, s.Shift) }
	}
	return nil
}

// Field returns the text field that has the focus, or nil.
func (k Keyboard) Field() fyne.CanvasObject {
	if _, takesText := k.Canvas.Focused().(mobile.Keyboardable); !takesText {
		return nil
	}
	field, _ := k.Canvas.Focused().(fyne.CanvasObject)
	return field
}

// Edit takes back some characters and types others, as a virtual keyboard or a composition does.
func (k Keyboard) Edit(erased int, text string) {
	for range erased {
		k.sendKey(fyne.KeyBackspace)
	}
	for _, character := range text {
		if character == '\n' {
			k.sendKey(fyne.KeyReturn)
		} else {
			k.sendRune(character)
		}
	}
}

// Paste needs no permission to read the clipboard, since the browser has handed over the text.
func (k Keyboard) Paste(text string) { k.sendShortcut(&fyne.ShortcutPaste{Clipboard: pasted(text)}) }

type pasted string

func (p pasted) Content() string { return string(p) }
func (pasted) SetContent(string) {}

// pressCharacter lets Shift alone, and not Caps Lock, choose between a letter's two commands.
func (k Keyboard) pressCharacter(character rune, s Stroke) {
	isCommand := k.Field() == nil
	isLetter := s.Letter != "" && unicode.IsLetter(character) && !s.hasModifier()
	switch {
	case isCommand && isLetter && s.Shift:
		k.sendRune(rune(s.Letter[0]))
	case isCommand && isLetter:
		k.sendKey(s.Letter)
	case isCommand && character == ' ':
		k.sendKey(fyne.KeySpace)
		k.sendRune(character)
	default:
		k.sendRune(character)
	}
}

func (k Keyboard) pressNamed(name fyne.KeyName, shift bool) {
	menus, hasMenus := k.Canvas.(menuBar)
	switch {
	case name == fyne.KeyF2 && hasMenus && k.Canvas.Overlays().Top() == nil:
		menus.ToggleMenu()
	case name == fyne.KeyEscape && hasMenus && menus.DismissMenu():
	case name == fyne.KeyTab:
		k.pressTab(shift)
	case shift:
		k.sendShifted(name)
	default:
		k.sendKey(name)
	}
}

func (k Keyboard) pressTab(shift bool) {
	field, ok := k.Canvas.Focused().(fyne.Tabbable)
	switch keepsTab := ok && field.AcceptsTab(); {
	case keepsTab && shift:
		k.sendShortcut(&desktop.CustomShortcut{KeyName: fyne.KeyTab, Modifier: fyne.KeyModifierShift})
	case keepsTab:
		k.sendKey(fyne.KeyTab)
	case shift:
		k.Canvas.FocusPrevious()
	default:
		k.Canvas.FocusNext()
	}
}

// sendShifted holds Shift down meanwhile, which makes a field select.
func (k Keyboard) sendShifted(name fyne.KeyName) {
	if field, ok := k.Canvas.Focused().(desktop.Keyable); ok {
		shift := &fyne.KeyEvent{Name: desktop.KeyShiftLeft}
		field.KeyDown(shift)
		defer field.KeyUp(shift)
	}
	k.sendKey(name)
}

func (k Keyboard) sendKey(name fyne.KeyName) {
	if focused := k.Canvas.Focused(); focused != nil {
		focused.TypedKey(&fyne.KeyEvent{Name: name})
	} else if typed := k.Canvas.OnTypedKey(); typed != nil {
		typed(&fyne.KeyEvent{Name: name})
	}
}

func (k Keyboard) sendRune(character rune) {
	if focused := k.Canvas.Focused(); focused != nil {
		focused.TypedRune(character)
	} else if typed := k.Canvas.OnTypedRune(); typed != nil {
		typed(character)
	}
}

func (k Keyboard) sendShortcut(shortcut fyne.Shortcut) {
	if focused, ok := k.Canvas.Focused().(fyne.Shortcutable); ok {
		focused.TypedShortcut(shortcut)
	} else if canvas, ok := k.Canvas.(fyne.Shortcutable); ok {
		canvas.TypedShortcut(shortcut)
	}
}
