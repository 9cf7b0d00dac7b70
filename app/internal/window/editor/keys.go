package editor

import (
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
)

func (g *cellGrid) onKey(event *fyne.KeyEvent) bool {
	columns := len(g.columns)
	switch event.Name {
	case fyne.KeyTab:
		next, start := g.row*columns+g.column+1, g.column-g.tabs
		if shiftHeld() {
			next = max(next-2, 0)
		}
		g.goTo(next/columns, next%columns)
		if g.column > start {
			g.tabs = g.column - start
		}
	case fyne.KeyReturn, fyne.KeyEnter:
		g.goTo(g.row+1, max(g.column-g.tabs, 0))
	case fyne.KeyDown:
		g.goTo(g.row+1, g.column)
	case fyne.KeyUp:
		g.goTo(g.row-1, g.column)
	default:
		return false
	}
	return true
}

func (g *cellGrid) onShortcut(shortcut fyne.Shortcut) bool {
	switch s := shortcut.(type) {
	case *fyne.ShortcutUndo:
		g.editor.OnHistory(-1)
	case *fyne.ShortcutRedo:
		g.editor.OnHistory(1)
	case *fyne.ShortcutPaste:
		if !strings.ContainsAny(s.Clipboard.Content(), "\t\n") {
			return false
		}
		g.paste(s.Clipboard.Content())
	case *desktop.CustomShortcut:
		if s.KeyName != fyne.KeyReturn {
			return false
		}
		g.editor.use()
	default:
		return false
	}
	return true
}

func shiftHeld() bool {
	driver, ok := fyne.CurrentApp().Driver().(desktop.Driver)
	return ok && driver.CurrentKeyModifiers()&fyne.KeyModifierShift != 0
}
