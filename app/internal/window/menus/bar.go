package menus

import (
	"slices"

	"fyne.io/fyne/v2"

	"shoplab/app/internal/platform"
	"shoplab/app/internal/window/dialog"
	"shoplab/app/internal/window/ui"
)

// Env is what the menus need from outside.
type Env struct {
	Window  fyne.Window
	Host    ui.Host
	Dialogs *dialog.Stack
	System  platform.System

	// OnHistory gets Undo (-1) and Redo (1) while no dialog is open.
	OnHistory func(direction int)
	// OnOtherKey gets the keys that belong to no command.
	OnOtherKey func(fyne.KeyName)
}

// Bar is the menu bar. No item is ever disabled, since Fyne rebuilds the bar
// for that, and closes an open menu; a command that cannot act says why.
type Bar struct {
	env      Env
	table    []Menu
	bar      *fyne.MainMenu
	switches map[*fyne.MenuItem]func() bool
	items    [][]*fyne.MenuItem // as in the table, offered or not
	shown    bool
}

// New puts the bar on the window, and listens for the keys.
func New(env Env, table []Menu) *Bar {
	m := &Bar{env: env, table: table, bar: fyne.NewMainMenu(), switches: map[*fyne.MenuItem]func() bool{}}
	for _, menu := range m.table {
		var items []*fyne.MenuItem
		for _, c := range menu.Commands {
			items = append(items, m.item(c))
		}
		m.items = append(m.items, items)
		m.bar.Items = append(m.bar.Items, fyne.NewMenu(menu.Title))
	}
	m.listOffered()
	m.Show(true)
	m.listenForKeys()
	return m
}

func (m *Bar) item(c Command) *fyne.MenuItem {
	if c.FoldOut != nil {
		heading := &fyne.MenuItem{Label: c.Label, ChildMenu: fyne.NewMenu("")}
		for _, member := range c.FoldOut {
			heading.ChildMenu.Items = append(heading.ChildMenu.Items, m.item(member))
		}
		return heading
	}
	if c.Act == nil {
		return fyne.NewMenuItemSeparator()
	}
	label, shortcut := c.Key.inMenu(m.env.System, c.Label)
	item := fyne.NewMenuItem(label, func() { m.Perform(c) })
	item.Shortcut, item.IsQuit = shortcut, c.Label == QuitLabel
	if c.Checked != nil {
		item.Checked, m.switches[item] = c.Checked(), c.Checked
	}
	return item
}

// listOffered fills the menus with the commands that are of use, and reports whether that changed any.
func (m *Bar) listOffered() (changed bool) {
	for i, menu := range m.table {
		var items []*fyne.MenuItem
		endsGroup := func() bool { return len(items) == 0 || items[len(items)-1].IsSeparator }
		for j, item := range m.items[i] {
			if menu.Commands[j].offered() && (!item.IsSeparator || !endsGroup()) {
				items = append(items, item)
			}
		}
		if len(items) > 0 && endsGroup() {
			items = items[:len(items)-1]
		}
		if !slices.Equal(items, m.bar.Items[i].Items) {
			m.bar.Items[i].Items, changed = items, true
		}
	}
	return changed
}

// Perform carries out a command that is of use, unless a dialog is open.
func (m *Bar) Perform(c Command) {
	if c.offered() && (m.env.Dialogs.Top() == nil || c.Label == QuitLabel) {
		m.commitTyping()
		m.env.Host.ClearHint()
		c.Act()
	}
}

// Table returns the menus that the bar was made of.
func (m *Bar) Table() []Menu { return m.table }

// Show puts the bar up or takes it away. The keys work either way.
func (m *Bar) Show(visible bool) {
	m.shown = visible
	if visible {
		m.env.Window.SetMainMenu(m.bar)
	} else {
		m.env.Window.SetMainMenu(nil)
	}
}

// Update lists what is of use, and ticks the switches that are on.
func (m *Bar) Update() {
	changed := m.listOffered()
	for item, checked := range m.switches {
		changed = changed || item.Checked != checked()
		item.Checked = checked()
	}
	if changed && m.shown {
		m.bar.Refresh()
	}
}
