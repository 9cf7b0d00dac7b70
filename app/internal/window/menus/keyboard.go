package menus

import (
	"fyne.io/fyne/v2"

	"shoplab/app/internal/widgets"
)

// listenForKeys registers every key with the canvas, which has them also while
// the menu bar is away.
func (m *Bar) listenForKeys() {
	env, canvas, byKey := m.env, m.env.Host.Canvas(), map[Key]Command{}
	for _, menu := range m.table {
		for _, c := range menu.Commands {
			key := c.Key.on(env.System)
			byKey[key] = c
			if key.control {
				canvas.AddShortcut(key.shortcut(), func(fyne.Shortcut) { m.Perform(c) })
			}
		}
	}
	byKey[Typed('=')] = byKey[Typed('+')] // the same key, without Shift
	canvas.AddShortcut(&fyne.ShortcutUndo{}, func(fyne.Shortcut) { m.history(-1) })
	canvas.AddShortcut(&fyne.ShortcutRedo{}, func(fyne.Shortcut) { m.history(1) })
	canvas.AddShortcut(widgets.ShiftedUndo, func(fyne.Shortcut) { m.history(1) })
	canvas.SetOnTypedRune(func(r rune) {
		if c, ok := byKey[Typed(r)]; ok && r != 0 {
			m.Perform(c)
		}
	})
	canvas.SetOnTypedKey(func(event *fyne.KeyEvent) {
		c, isCommand := byKey[Plain(event.Name)]
		switch d := env.Dialogs.Top(); {
		case d != nil && event.Name == fyne.KeyEscape:
			d.OnDismiss()
		case d != nil && event.Name == fyne.KeyReturn:
			d.Submit()
		case d != nil || event.Name == fyne.KeyUnknown:
		case isCommand:
			m.Perform(c)
		default:
			env.OnOtherKey(event.Name)
		}
	})
}

func (m *Bar) history(direction int) {
	if d := m.env.Dialogs.Top(); d == nil {
		m.env.OnHistory(direction)
	} else if d.OnHistory != nil {
		d.OnHistory(direction)
	}
}

// commitTyping makes a command see the value that is being typed.
func (m *Bar) commitTyping() {
	if _, typing := m.env.Host.Canvas().Focused().(*widgets.Entry); typing {
		m.env.Host.Canvas().Unfocus()
	}
}
