package editor

import (
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
)

func (g *cellGrid) onKey(event *fyne.KeyEvent) bool {
	switch event.Name {
	case fyne.KeyTab:
		g.tab(shiftHeld())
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

func (g *cellGrid) tab(back bool) {
	columns := len(g.columns)
	next, start := g.row*columns+g.column+1, g.column-g.tabs
	if back {
		next = max(next-2, 0)
	}
	g.goTo(next/columns, next%columns)
	if g.column > start {
		g.tabs = g.column - start
	}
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
		switch {
		case s.KeyName == fyne.KeyReturn:
			g.editor.use()
		case s.KeyName == fyne.KeyTab && s.Modifier == fyne.KeyModifierShift: // where shiftHeld cannot tell
			g.tab(true)
		default:
			return false
		}
	default:
		return false
	}
	return true
}

func shiftHeld() bool {
	driver, ok := fyne.CurrentApp().Driver().(desktop.Driver)
	return ok && driver.CurrentKeyModifiers()&fyne.KeyModifierShift != 0
}
