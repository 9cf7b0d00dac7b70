package toolbar

import (
	"slices"

	"fyne.io/fyne/v2"

	"shoplab/app/internal/widgets"
	"shoplab/app/internal/window/ui"
	"shoplab/instances"
	"shoplab/solver"
)

const (
	// shortMenu is how many methods need no fold-outs.
	shortMenu = 12
	// openGroups is how many groups of a longer menu stand in the menu itself.
	openGroups = 2
)

// methodMenu offers the methods that suit, by group.
type methodMenu struct {
	*widgets.Select
	env       Env
	suitable  []solver.Method
	listedFor problem
}

// A problem is what decides whether a method suits.
type problem struct {
	instance  *instances.Instance
	objective instances.Objective
}

func newMethodMenu(env Env) *methodMenu {
	m := &methodMenu{env: env}
	m.Select = widgets.NewSelect(nil, func(i int) { m.env.Sliders.SetMethod(m.suitable[i]) })
	m.OnPointed = func(over bool) { env.Host.Hint(m.env.Settings().Method.Help(), over) }
	m.Menu, m.FitsChosen = m.menu, true
	return m
}

func (m *methodMenu) menu() *fyne.Menu {
	var items []*fyne.MenuItem
	for i, group := range byGroup(m.suitable) {
		open := i < openGroups || len(m.suitable) <= shortMenu
		if i > 0 && (open || i == openGroups) {
			items = append(items, fyne.NewMenuItemSeparator())
		}
		if open || len(group) == 1 {
			items = append(items, m.items(group)...)
			continue
		}
		items = append(items, &fyne.MenuItem{
			Label: group[0].Group(), ChildMenu: fyne.NewMenu("", m.items(group)...),
			Checked: slices.Contains(group, m.env.Settings().Method),
		})
	}
	others := fyne.NewMenuItem(otherMethods+"…", func() { showOtherMethods(m.env) })
	return fyne.NewMenu("", append(items, fyne.NewMenuItemSeparator(), others)...)
}

func (m *methodMenu) items(methods []solver.Method) (items []*fyne.MenuItem) {
	suggested := m.env.Sliders.Suggested()
	for _, method := range methods {
		item := fyne.NewMenuItem(method.Title(), func() { m.env.Sliders.SetMethod(method) })
		if method == suggested {
			item.Label += " (suggested)"
		}
		item.Checked = method == m.env.Settings().Method
		items = append(items, item)
	}
	return items
}

// byGroup keeps the order in which the groups first appear.
func byGroup(methods []solver.Method) (groups [][]solver.Method) {
	for _, method := range methods {
		at := slices.IndexFunc(groups, func(group []solver.Method) bool { return group[0].Group() == method.Group() })
		if at < 0 {
			groups = append(groups, []solver.Method{method})
		} else {
			groups[at] = append(groups[at], method)
		}
	}
	return groups
}

// update reports whether its width may have changed. The arrow keys go through the options.
func (m *methodMenu) update() (changed bool) {
	now := problem{m.env.Instance(), m.env.Settings().Objective}
	changed = now != m.listedFor
	if changed {
		m.listedFor, m.suitable = now, slices.Concat(byGroup(m.env.Sliders.Methods())...)
		m.SetOptions(ui.Titles(m.suitable, solver.Method.Title))
	}
	title := m.env.Settings().Method.Title()
	changed = changed || title != m.Selected
	m.Present(title)
	return changed
}
