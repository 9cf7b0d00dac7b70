package menus

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"

	"shoplab/app/internal/platform"
)

// A Key is a named key, with Ctrl or without, or a character wherever the
// keyboard's layout has it. The zero key is none.
type Key struct {
	name      fyne.KeyName
	control   bool
	character rune
}

// Plain returns a key without a modifier.
func Plain(name fyne.KeyName) Key { return Key{name: name} }

// Control returns a key with Ctrl, or with Cmd on a Mac.
func Control(name fyne.KeyName) Key { return Key{name: name, control: true} }

// Typed returns the key that gives a character.
func Typed(character rune) Key { return Key{character: character} }

// shortcut returns what a menu shows. Fyne acts on those with Ctrl only.
func (k Key) shortcut() fyne.Shortcut {
	if k.control {
		return &desktop.CustomShortcut{KeyName: k.name, Modifier: fyne.KeyModifierShortcutDefault}
	}
	return &desktop.CustomShortcut{KeyName: fyne.KeyName(k.String())}
}

// inMenu returns a menu item's label and shortcut. A menu bar of the system's would
// add Cmd to a plain key, and keep Undo and Redo from a text field, so there those
// keys only stand in the label, and the canvas hears them.
func (k Key) inMenu(system platform.System, label string) (string, fyne.Shortcut) {
	if k == (Key{}) {
		return label, nil
	}
	if system.InBrowser() {
		return label, &desktop.CustomShortcut{KeyName: fyne.KeyName(system.Key(k.String()))}
	}
	undoOrRedo := k == Control(fyne.KeyZ) || k == Control(fyne.KeyY)
	if system.OwnsMenus() && (!k.control || undoOrRedo) {
		return label + "  (" + system.Keys(k.String()) + ")", nil
	}
	return label, k.shortcut()
}

// on returns the key that is pressed for k on a system.
func (k Key) on(system platform.System) Key {
	if character, ok := system.StandIn(k.String()); ok {
		return Typed(character)
	}
	return k
}

// PresentingKey returns the key for the full screen.
func PresentingKey(system platform.System) Key {
	if system.HasF11() {
		return Plain(fyne.KeyF11)
	}
	return Control(fyne.KeyF)
}

func (k Key) String() string {
	names := map[fyne.KeyName]string{fyne.KeyEscape: "Esc", fyne.KeyPageUp: "Page Up", fyne.KeyPageDown: "Page Down"}
	switch {
	case k.character != 0:
		return string(k.character)
	case k.control:
		return "Ctrl+" + string(k.name)
	case names[k.name] != "":
		return names[k.name]
	}
	return string(k.name)
}
